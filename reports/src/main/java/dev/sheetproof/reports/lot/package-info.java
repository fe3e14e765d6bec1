/** A lot's report: a page, a PDF, CSV and STDF. */
@NullMarked
package dev.sheetproof.reports.lot;

import org.jspecify.annotations.NullMarked;
