package dev.snug.runtime.paged;

/**
 * What is known of a {@link PagedTable}'s pages, in one {@code int[]}, since users have registered
 * no other class with Kryo.
 *
 * <p>After a header, each page has its count and its <em>link</em>: the slot of a branch that leads
 * to it. Then each slot of a branch has its child, and its <em>weight</em>: the entries below it.
 * Pages are numbered by where they lie in the table's arrays, the leaves first.
 */
final class Directory {
  private static final int BITS = 0;
  private static final int LEAVES = 1;
  private static final int PAGES = 2;

  /** Where the child of slot 0 would be, if that were a branch's. */
  private static final int CHILDREN = 3;

  // Each of these is for leaves, and the next element is for branches.
  private static final int FIRST_UNTOUCHED = 4;
  private static final int FIRST_FREED = 6;

  private static final int HEADER = 8;

  /** Zero, unless a test wants pages of fewer slots: then the logarithm of that, at least 3. */
  static int bitsInTests;

  private Directory() {}

  /** The logarithm of the slots in a page of a new directory. */
  static int newBits() {
    return bitsInTests == 0 ? 7 : bitsInTests;
  }

  /** Has leaves for so many slots and two pages more, and branches for them at half their room. */
  static int[] allocate(int slots) {
    int bits = newBits();
    int leaves = (slots >>> bits) + 3;
    int branches = 0;
    for (int level = leaves; level > 1; branches += level) {
      level = ((level - 1) >>> (bits - 1)) + 1;
    }
    int pages = leaves + branches;
    int[] directory = new int[HEADER + 2 * pages + 2 * (branches << bits)];
    directory[BITS] = bits;
    directory[LEAVES] = leaves;
    directory[PAGES] = pages;
    directory[CHILDREN] = HEADER + 2 * pages - 2 * (leaves << bits);
    return directory;
  }

  static int bits(int[] directory) {
    return directory[BITS];
  }

  static int leaves(int[] directory) {
    return directory[LEAVES];
  }

  static int slots(int[] directory) {
    return directory[PAGES] << directory[BITS];
  }

  /** Where a page's count is. That of a freed page is 0. */
  static int count(int page) {
    return HEADER + 2 * page;
  }

  /** Where a page's link is. That of a freed page is the next freed page, or -1. */
  static int link(int page) {
    return HEADER + 2 * page + 1;
  }

  /** Where the child of a branch's slot is. */
  static int child(int[] directory, int slot) {
    return directory[CHILDREN] + 2 * slot;
  }

  /** Where the weight of a branch's slot is. */
  static int weight(int[] directory, int slot) {
    return child(directory, slot) + 1;
  }

  /** Makes every page free, in constant time. They are then taken in ascending order. */
  static void freeAll(int[] directory) {
    directory[FIRST_UNTOUCHED] = 0;
    directory[FIRST_UNTOUCHED + 1] = directory[LEAVES];
    directory[FIRST_FREED] = -1;
    directory[FIRST_FREED + 1] = -1;
  }

  /** The first page of a kind that has not been taken since {@link #freeAll}. */
  static int firstUntouched(int[] directory, boolean leaf) {
    return directory[FIRST_UNTOUCHED + (leaf ? 0 : 1)];
  }

  /** Returns a page whose count and link the caller sets, or -1 if none of the kind is free. */
  static int take(int[] directory, boolean leaf) {
    int kind = leaf ? 0 : 1;
    int page = directory[FIRST_FREED + kind];
    if (page >= 0) {
      directory[FIRST_FREED + kind] = directory[link(page)];
      return page;
    }
    return directory[FIRST_UNTOUCHED + kind] == directory[leaf ? LEAVES : PAGES]
        ? -1
        : directory[FIRST_UNTOUCHED + kind]++;
  }

  static void free(int[] directory, int page) {
    int list = FIRST_FREED + (page < directory[LEAVES] ? 0 : 1);
    directory[count(page)] = 0;
    directory[link(page)] = directory[list];
    directory[list] = page;
  }
}
