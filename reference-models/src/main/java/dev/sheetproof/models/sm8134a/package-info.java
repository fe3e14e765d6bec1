/** The Seiko NPC SM8134A: four backlight channels and a flash channel, on a 3-wire port. */
@NullMarked
package dev.sheetproof.models.sm8134a;

import org.jspecify.annotations.NullMarked;
