/** Circuit blocks that the chips share. */
@NullMarked
package dev.sheetproof.models.blocks;

import org.jspecify.annotations.NullMarked;
