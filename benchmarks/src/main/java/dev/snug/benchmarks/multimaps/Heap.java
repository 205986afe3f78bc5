package dev.snug.benchmarks.multimaps;

/** Weighs by the heap, since JOL would take minutes to walk the peer's millions of objects. */
final class Heap {
  private Heap() {}

  static long used() {
    System.gc();
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
