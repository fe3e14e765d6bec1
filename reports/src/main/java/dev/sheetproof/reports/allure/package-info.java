/** The Allure results and the single-file Allure report of a chip. */
@NullMarked
package dev.sheetproof.reports.allure;

import org.jspecify.annotations.NullMarked;
