/** What a lot's measurements show: spread, capability, outliers, drift and failures. */
@NullMarked
package dev.sheetproof.inspection.statistics;

import org.jspecify.annotations.NullMarked;
