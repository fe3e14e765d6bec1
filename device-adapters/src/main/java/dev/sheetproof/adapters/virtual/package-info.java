/** A rig with a model in it, which speaks the rig protocol. */
@NullMarked
package dev.sheetproof.adapters.virtual;

import org.jspecify.annotations.NullMarked;
