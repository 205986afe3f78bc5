package dev.snug.reliability;

/** A flat record that is one {@code long}. */
public record Id(long value) {}
