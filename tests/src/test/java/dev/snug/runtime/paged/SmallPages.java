package dev.snug.runtime.paged;

/** Gives sorted containers pages of 8 slots, so that some dozens of entries make a deep tree. */
public final class SmallPages {
  private SmallPages() {}

  public static void during(Runnable test) {
    Directory.bitsInTests = 3;
    try {
      test.run();
    } finally {
      Directory.bitsInTests = 0;
    }
  }

  public static boolean isPaged(Object container) {
    return ((PagedSlots) container).isPaged();
  }
}
