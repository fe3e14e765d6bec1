/** The run record, results.json, from which every report can be rebuilt. */
@NullMarked
package dev.sheetproof.core.run;

import org.jspecify.annotations.NullMarked;
