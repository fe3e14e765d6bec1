/** The tool's version, and work on every core. */
@NullMarked
package dev.sheetproof.core;

import org.jspecify.annotations.NullMarked;
