package dev.snug.reliability;

/** A flat record that is too wide a value for the linear table. */
public record Quad(long a, long b, long c, long d) {}
