package dev.snug.runtime.json;

/** Lets the runtime use what is on the class path. Java 9 and later load a twin of this class. */
final class ClassPath {
  private ClassPath() {}

  /** Without modules there is nothing to do. */
  static void read() {}
}
