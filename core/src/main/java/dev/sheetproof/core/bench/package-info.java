/** What a test bench can do to a part, and what a device adapter implements. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.sheetproof.core.bench;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
