/** The parts of a multimap that need to know nothing of its tables. See {@code MultiTable}. */
@NullMarked
package dev.snug.runtime.multi;

import org.jspecify.annotations.NullMarked;
