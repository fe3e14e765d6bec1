/** Numbers with units, as datasheets write them. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.sheetproof.core.quantity;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
