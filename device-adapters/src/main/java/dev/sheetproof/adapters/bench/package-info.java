/** A bench made of a rig, its fixture, instruments and an operator. */
@NullMarked
package dev.sheetproof.adapters.bench;

import org.jspecify.annotations.NullMarked;
