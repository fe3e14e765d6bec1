/** A run's evidence pack: the traceability matrix, the test reports and the exports. */
@NullMarked
package dev.sheetproof.reports.audit;

import org.jspecify.annotations.NullMarked;
