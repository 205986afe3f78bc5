/** Sorting for every container: of primitives in place, and of anything else by its positions. */
package dev.snug.runtime.sort;
