/** Renders the templates from which all HTML, SVG and XML is made. */
@NullMarked
package dev.sheetproof.reports.page;

import org.jspecify.annotations.NullMarked;
