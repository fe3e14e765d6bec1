/** The links between requirements and scenarios, without a run. */
@NullMarked
package dev.sheetproof.analysis.trace;

import org.jspecify.annotations.NullMarked;
