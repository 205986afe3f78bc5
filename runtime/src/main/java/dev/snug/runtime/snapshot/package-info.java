/**
 * The snapshot format, which the manual's page on storing data describes. All of this is for
 * generated code: programs call a container's {@code writeTo} and {@code readFrom}, and {@link
 * dev.snug.runtime.Snapshots}.
 *
 * <p>A generated class names its {@link dev.snug.runtime.snapshot.Columns}, and gets a plain array
 * for each. It moves entries between those arrays and its own, a block at a time, so matching the
 * columns by name costs nothing for each entry.
 */
package dev.snug.runtime.snapshot;
