/** Finds a chip's catalogue and feature files, and parses them into scenarios. */
@NullMarked
package dev.sheetproof.steps.suite;

import org.jspecify.annotations.NullMarked;
