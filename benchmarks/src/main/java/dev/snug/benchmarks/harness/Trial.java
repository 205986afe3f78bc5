package dev.snug.benchmarks.harness;

import java.util.function.LongSupplier;

/**
 * Work that is ready to be timed.
 *
 * @param operations what its time is divided by
 * @param work gives a digest of its result, on which all entrants must agree
 */
public record Trial(long operations, LongSupplier work) {}
