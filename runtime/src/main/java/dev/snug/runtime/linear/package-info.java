/**
 * The layout of {@code Order.NONE} for a primitive key with a value of at most 24 bytes. {@link
 * dev.snug.runtime.linear.LinearTable} has the notes on how it works. All of this is for generated
 * code.
 */
package dev.snug.runtime.linear;
