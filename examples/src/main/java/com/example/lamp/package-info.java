/** The EX1001, an invented lamp driver: its model, and a step of its own. */
@NullMarked
package com.example.lamp;

import org.jspecify.annotations.NullMarked;
