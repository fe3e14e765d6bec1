/** The command line. Each command only wires the other modules together. */
@NullMarked
package dev.sheetproof.cli;

import org.jspecify.annotations.NullMarked;
