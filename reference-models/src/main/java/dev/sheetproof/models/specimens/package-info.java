/** Parts that are not the typical one: faults, legal variants and random legal parts. */
@NullMarked
package dev.sheetproof.models.specimens;

import org.jspecify.annotations.NullMarked;
