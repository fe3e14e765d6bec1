/** Taking a lot's units one by one: whose turn it is, and what is recorded. */
@NullMarked
package dev.sheetproof.inspection.testing;

import org.jspecify.annotations.NullMarked;
