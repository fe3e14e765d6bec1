/** Single sampling plans by attributes, as in MIL-STD-105E and ANSI/ASQ Z1.4. */
@NullMarked
package dev.sheetproof.inspection.plan;

import org.jspecify.annotations.NullMarked;
