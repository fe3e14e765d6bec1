/** A chip's catalogue, chip.yaml: its pins, ratings, errata and requirements. */
@NullMarked
package dev.sheetproof.core.catalogue;

import org.jspecify.annotations.NullMarked;
