/**
 * What every generated container shares.
 *
 * <p>Programs use {@link dev.snug.runtime.IntCollection} and its two siblings, {@link
 * dev.snug.runtime.Equivalence}, {@link dev.snug.runtime.Snapshots}, {@link
 * dev.snug.runtime.Registrations} and the public methods that containers inherit from {@link
 * dev.snug.runtime.Container} and its subclasses. The rest is there for generated code, which sits
 * compiled in other people's jars: nothing public or protected here may be removed or change its
 * meaning.
 *
 * <p>This package has what the layouts share, and the names that released code knows. Each layout
 * has a package of its own: {@code linear}, {@code indexed}, {@code paged}, which builds on {@code
 * SortedTable} here, and {@code dense}. What only the classes of earlier releases use is compiled
 * into this package too, from the folder {@code src/released}.
 */
// Not @NullMarked: javac warns about that annotation's targets at release 8, in users' builds too.
package dev.snug.runtime;
