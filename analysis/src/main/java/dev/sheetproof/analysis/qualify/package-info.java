/** Proves a suite on modelled parts: it must catch the bad ones and pass the good ones. */
@NullMarked
package dev.sheetproof.analysis.qualify;

import org.jspecify.annotations.NullMarked;
