/** Bytes and lines over a serial port or TCP, with a deadline on every call. */
@NullMarked
package dev.sheetproof.adapters.link;

import org.jspecify.annotations.NullMarked;
