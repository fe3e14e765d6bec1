/** Drivers of bench supplies and meters, and the operator. */
@NullMarked
package dev.sheetproof.adapters.instruments;

import org.jspecify.annotations.NullMarked;
