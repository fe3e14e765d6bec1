/** The Seiko NPC SM8150A: seven LED channels, two LDOs and a buck converter, on I²C. */
@NullMarked
package dev.sheetproof.models.sm8150a;

import org.jspecify.annotations.NullMarked;
