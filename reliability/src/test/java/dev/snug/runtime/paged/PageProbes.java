package dev.snug.runtime.paged;

/** Shows the tests a sorted container's form, and lets them choose the size of its pages. */
public final class PageProbes {
  private PageProbes() {}

  /** Runs a test in which pages have 8 slots. */
  public static void inSmallPages(Runnable test) {
    Directory.bitsInTests = 3;
    try {
      test.run();
    } finally {
      Directory.bitsInTests = 0;
    }
  }

  public static boolean isPaged(Object container) {
    return container instanceof PagedSlots table && table.isPaged();
  }
}
