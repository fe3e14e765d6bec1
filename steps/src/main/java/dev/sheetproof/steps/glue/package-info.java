/** The vocabulary of the feature files, as Cucumber step definitions. */
@NullMarked
package dev.sheetproof.steps.glue;

import org.jspecify.annotations.NullMarked;
