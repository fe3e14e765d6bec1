/** The lot database, on SQLite or PostgreSQL. */
@NullMarked
package dev.sheetproof.inspection.store;

import org.jspecify.annotations.NullMarked;
