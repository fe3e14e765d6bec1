/** The lines, words and capabilities of docs/rig-protocol.md, for both of its ends. */
@NullMarked
package dev.sheetproof.adapters.protocol;

import org.jspecify.annotations.NullMarked;
