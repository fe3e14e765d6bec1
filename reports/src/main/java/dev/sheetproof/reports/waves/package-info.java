/** Draws and exports what was measured: timing diagrams, table plots and VCD files. */
@NullMarked
package dev.sheetproof.reports.waves;

import org.jspecify.annotations.NullMarked;
