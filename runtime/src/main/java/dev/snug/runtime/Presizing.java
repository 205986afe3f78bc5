package dev.snug.runtime;

/**
 * Sizes a container for the entries that a stream promises.
 *
 * <p>A count may be false, so it is believed in stages, each {@link #CREDIT} times the one before,
 * as entries really arrive. The last stage is the count itself. So the container ends at just the
 * right size, and its last move needs an eighth more than that.
 */
public final class Presizing {
  /** How many entries each one that has arrived vouches for. */
  public static final int CREDIT = 8;

  /** So many are believed on no evidence. */
  private static final int FEW = 64;

  private Presizing() {}

  /**
   * Tells how much of a promise to believe.
   *
   * @param promised how many entries or bytes are said to come in all
   * @param arrived how many have
   * @return more than have arrived, or else all
   */
  public static int believed(int promised, long arrived) {
    int stage = promised;
    while (stage > FEW && stage / CREDIT > arrived) {
      stage /= CREDIT;
    }
    return stage;
  }

  /**
   * Makes room for the entries that can be believed. Unlike after {@code ensureCapacity}, the
   * container may shrink again.
   *
   * @param container the container
   * @param promised how many entries are said to come in all, within its limit
   * @param arrived how many have
   * @return how many there is room for at least
   */
  public static int makeRoom(Container container, int promised, long arrived) {
    int room = believed(promised, arrived);
    if (room > container.capacity()) {
      container.resize(room);
    }
    return room;
  }

  /**
   * Returns the limit on a container's size.
   *
   * @param container the container
   * @return the most entries that it can hold
   */
  public static int limitOf(Container container) {
    return container.maxSize();
  }
}
