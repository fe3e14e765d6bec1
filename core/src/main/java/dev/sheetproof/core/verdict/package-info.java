/** The rules that turn readings into statuses, and statuses into a verdict. */
@NullMarked
package dev.sheetproof.core.verdict;

import org.jspecify.annotations.NullMarked;
