/** The Seiko NPC SM8135B: four backlight channels, set by a resistor and dimmed by pulses. */
@NullMarked
package dev.sheetproof.models.sm8135b;

import org.jspecify.annotations.NullMarked;
