package dev.snug.reliability;

import java.time.Instant;

/** A record of one of the JDK's values and a string. */
public record Visit(Instant at, String page) {}
