/** Two runs of one chip, lined up measurement by measurement. */
@NullMarked
package dev.sheetproof.analysis.compare;

import org.jspecify.annotations.NullMarked;
