package dev.snug.tests.types;

/** A record of two words and two references, one of which runs user code. */
public record Ticket(short row, Collider holder, long price, String note, int seat) {}
