/** Reads what users type and save, and says clearly what is wrong with it. */
@NullMarked
package dev.sheetproof.core.input;

import org.jspecify.annotations.NullMarked;
