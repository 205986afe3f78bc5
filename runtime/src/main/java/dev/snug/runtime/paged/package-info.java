/**
 * The layout of {@code Order.SORTED}. {@link dev.snug.runtime.paged.PagedTable} has the notes on
 * how it works. All of this is for generated code.
 */
package dev.snug.runtime.paged;
