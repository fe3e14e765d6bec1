/** The entry point for running a suite from JUnit. */
@NullMarked
package dev.sheetproof.steps;

import org.jspecify.annotations.NullMarked;
