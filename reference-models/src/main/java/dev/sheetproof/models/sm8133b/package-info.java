/** The Seiko NPC SM8133B: six backlight channels in two groups, a flash channel and an LDO. */
@NullMarked
package dev.sheetproof.models.sm8133b;

import org.jspecify.annotations.NullMarked;
