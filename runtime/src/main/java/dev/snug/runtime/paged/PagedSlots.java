package dev.snug.runtime.paged;

import dev.snug.runtime.SortedTable;
import org.jspecify.annotations.Nullable;

/** The reads of a {@link PagedTable}: the way to a key's page, and between indices and slots. */
abstract class PagedSlots extends SortedTable {
  /** Allocated with the arrays, so that no write below the capacity need allocate. */
  int @Nullable [] directory;

  /** The top branch, or 0 while the entries are one run. Page 0 is always the first leaf. */
  int root;

  PagedSlots() {}

  PagedSlots(PagedSlots other) {
    super(other);
    directory = other.directory == null ? null : other.directory.clone();
    root = other.root;
  }

  /**
   * Tells which form the table has.
   *
   * @return false if the entries are one run, from {@link #runStart}
   */
  protected final boolean isPaged() {
    return root != 0;
  }

  /**
   * Returns where the search of a paged table starts.
   *
   * @return a branch
   */
  protected final int rootPage() {
    return root;
  }

  /**
   * Tells whether a page holds entries.
   *
   * @param page a page in use
   * @return false if it holds the first key of each of its children. That of the first is not to be
   *     read
   */
  protected final boolean isLeaf(int page) {
    return page < Directory.leaves(directory());
  }

  /**
   * Returns where a page is.
   *
   * @param page a page in use
   * @return its first slot
   */
  protected final int startOf(int page) {
    return page << Directory.bits(directory());
  }

  /**
   * Returns how full a page is.
   *
   * @param page a page in use
   * @return how many of its slots are in use, from the first
   */
  protected final int countOf(int page) {
    return directory()[Directory.count(page)];
  }

  /**
   * Follows a branch down.
   *
   * @param slot a slot of the branch
   * @return the page whose first key is there
   */
  protected final int childOf(int slot) {
    return directory()[Directory.child(directory(), slot)];
  }

  @Override
  protected final int slotAt(int index) {
    return root == 0 ? runStart() + index : select(index);
  }

  /** Counts from the nearer end of each branch. */
  private int select(int index) {
    int page = root;
    for (int total = size; !isLeaf(page); ) {
      int slot = startOf(page);
      if (index < total >>> 1) {
        while (index >= weightOf(slot)) {
          index -= weightOf(slot++);
        }
      } else {
        slot += countOf(page);
        for (index -= total; index < 0; ) {
          index += weightOf(--slot);
        }
      }
      total = weightOf(slot);
      page = childOf(slot);
    }
    return startOf(page) + index;
  }

  /** Turns a miss into the complement of the index at which the key belongs. */
  @Override
  protected final int indexOfSlot(int slot) {
    if (slot < 0) {
      return slot == ~0 ? slot : ~(rank(~slot - 1) + 1);
    }
    return rank(slot);
  }

  private int rank(int slot) {
    if (root == 0) {
      return slot - runStart();
    }
    int page = pageOf(slot);
    int index = slot - startOf(page);
    while (page != root) {
      int link = linkOf(page);
      page = pageOf(link);
      index += weightOf(startOf(page), link);
    }
    return index;
  }

  @Override
  protected final int slotAfter(int position, int previous) {
    if (root == 0 || previous < 0) {
      return slotAt(position);
    }
    int page = pageOf(previous);
    return previous + 1 < endOf(page) ? previous + 1 : startOf(nextLeaf(page));
  }

  @Override
  protected final int slotBefore(int position, int following) {
    return root == 0 || following < 0 || following == startOf(pageOf(following))
        ? slotAt(position)
        : following - 1;
  }

  @Override
  protected final int endOfRun(int slot) {
    return root == 0 ? runStart() + size : endOf(pageOf(slot));
  }

  /** There must be one. */
  final int nextLeaf(int page) {
    int link = linkOf(page);
    while (link + 1 == endOf(pageOf(link))) {
      link = linkOf(pageOf(link));
    }
    page = childOf(link + 1);
    while (!isLeaf(page)) {
      page = childOf(startOf(page));
    }
    return page;
  }

  @SuppressWarnings("NullAway") // Only a table that has one is ever asked about pages.
  final int[] directory() {
    return directory;
  }

  final int pageSize() {
    return startOf(1);
  }

  final int pageOf(int slot) {
    return slot >>> Directory.bits(directory());
  }

  final int endOf(int page) {
    return startOf(page) + countOf(page);
  }

  final int linkOf(int page) {
    return directory()[Directory.link(page)];
  }

  private int weightOf(int slot) {
    return directory()[Directory.weight(directory(), slot)];
  }

  /** How many entries are below a range of a branch's slots. */
  final int weightOf(int from, int to) {
    int sum = 0;
    for (int slot = from; slot < to; slot++) {
      sum += weightOf(slot);
    }
    return sum;
  }
}
