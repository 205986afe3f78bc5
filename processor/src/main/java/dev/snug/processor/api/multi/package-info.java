/** The methods of a multimap, and the map and the list or set that it is made of. */
@NullMarked
package dev.snug.processor.api.multi;

import org.jspecify.annotations.NullMarked;
