package dev.snug.tests.types;

/** A record of a string and a primitive. */
public record Person(String name, int age) {}
