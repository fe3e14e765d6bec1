/** The Diodes AP3154A: four backlight channels, set by counted pulses or dimmed by PWM. */
@NullMarked
package dev.sheetproof.models.ap3154a;

import org.jspecify.annotations.NullMarked;
