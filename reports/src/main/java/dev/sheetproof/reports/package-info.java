/**
 * Writes a run's reports. It reads records only, so any report can be rebuilt without the device.
 */
@NullMarked
package dev.sheetproof.reports;

import org.jspecify.annotations.NullMarked;
