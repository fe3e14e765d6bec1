/** The host's end of the rig protocol. */
@NullMarked
package dev.sheetproof.adapters.rig;

import org.jspecify.annotations.NullMarked;
