/** The event simulator: virtual time, and the board that a modelled part sits on. */
@NullMarked
package dev.sheetproof.models.sim;

import org.jspecify.annotations.NullMarked;
