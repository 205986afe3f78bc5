package dev.snug.reliability;

import org.jspecify.annotations.Nullable;

/** A record with references, of which the second may be anything. */
public record Note(String text, int page, @Nullable Object tag) {}
