/** A device adapter. */
@NullMarked
package com.example.meter;

import org.jspecify.annotations.NullMarked;
