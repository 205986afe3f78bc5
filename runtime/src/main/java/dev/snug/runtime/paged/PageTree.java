package dev.snug.runtime.paged;

/** The writes to a {@link PagedTable} that has pages, which split and merge as in a B+ tree. */
abstract class PageTree extends PagedSlots {
  PageTree() {}

  PageTree(PageTree other) {
    super(other);
  }

  /**
   * Copies the key, and no value, from one slot to another.
   *
   * @param from the slot to read
   * @param to the slot to write
   */
  protected abstract void copyKey(int from, int to);

  /** Makes way for an entry in a leaf that has room. Only in page 0 may it become the first. */
  final void openInLeaf(int leaf, int slot) {
    open(leaf, slot);
    addWeight(leaf, 1);
  }

  /** Removes some entries of one leaf. The root may be left with one child. */
  final void closeInLeaf(int slot, int count) {
    int page = pageOf(slot);
    close(page, slot, count);
    addWeight(page, -count);
    if (slot == startOf(page) && countOf(page) != 0) {
      passUpFirstKey(page);
    }
    while (page != root && countOf(page) < pageSize() / 4) {
      int link = linkOf(page);
      page = pageOf(link);
      share(link == startOf(page) ? link : link - 1);
    }
    if (countOf(root) == 1 && !isLeaf(childOf(startOf(root)))) {
      int child = childOf(startOf(root));
      Directory.free(directory(), root);
      root = child;
    }
  }

  /**
   * Moves half of a full page to a new one.
   *
   * @return false if the pages ran out. The table must then become a run, as the root may have one
   *     child
   */
  final boolean split(int page) {
    boolean parentHasRoom =
        page == root
            ? addRoot()
            : countOf(pageOf(linkOf(page))) < pageSize() || split(pageOf(linkOf(page)));
    int right = parentHasRoom ? Directory.take(directory(), isLeaf(page)) : -1;
    if (right < 0) {
      return false;
    }
    setCount(right, 0);
    moveRight(page, right, pageSize() / 2);
    int link = linkOf(page);
    open(pageOf(link), link + 1);
    attach(page, link);
    attach(right, link + 1);
    copyKey(startOf(right), link + 1);
    return true;
  }

  private boolean addRoot() {
    int top = Directory.take(directory(), false);
    if (top >= 0) {
      setCount(top, 1);
      attach(root, startOf(top));
      root = top;
    }
    return top >= 0;
  }

  /** Evens out the children of a slot and of the next, or merges them if that leaves room. */
  private void share(int link) {
    int left = childOf(link);
    int right = childOf(link + 1);
    int had = countOf(left);
    int both = had + countOf(right);
    int keeps = both <= pageSize() / 4 * 3 ? both : both / 2;
    if (keeps < had) {
      moveRight(left, right, had - keeps);
    } else {
      move(startOf(right), endOf(left), keeps - had);
      setCount(left, keeps);
      close(right, startOf(right), keeps - had);
    }
    attach(left, link);
    if (had == 0) {
      passUpFirstKey(left);
    }
    if (keeps == both) {
      Directory.free(directory(), right);
      close(pageOf(link), link + 1, 1);
    } else {
      attach(right, link + 1);
      copyKey(startOf(right), link + 1);
    }
  }

  /**
   * A branch holds exactly its children's first keys, so that a removed one is released. It holds
   * none for page 0, whose first key changes only after {@link #openInLeaf} has returned.
   */
  private void passUpFirstKey(int leaf) {
    if (leaf == 0) {
      return;
    }
    for (int page = leaf; ; page = pageOf(linkOf(page))) {
      int link = linkOf(page);
      copyKey(startOf(leaf), link);
      if (link != startOf(pageOf(link))) {
        return;
      }
    }
  }

  /** Makes a slot of a branch lead to a page, and weighs that. */
  final void attach(int page, int link) {
    int[] directory = directory();
    directory[Directory.link(page)] = link;
    directory[Directory.child(directory, link)] = page;
    directory[Directory.weight(directory, link)] =
        isLeaf(page) ? countOf(page) : weightOf(startOf(page), endOf(page));
  }

  final void setCount(int page, int count) {
    directory()[Directory.count(page)] = count;
  }

  private void addWeight(int page, int entries) {
    for (; page != root; page = pageOf(linkOf(page))) {
      directory()[Directory.weight(directory(), linkOf(page))] += entries;
    }
  }

  private void open(int page, int slot) {
    move(slot, slot + 1, endOf(page) - slot);
    setCount(page, countOf(page) + 1);
  }

  private void close(int page, int slot, int count) {
    int end = endOf(page);
    move(slot + count, slot, end - slot - count);
    releaseSlots(end - count, end);
    setCount(page, countOf(page) - count);
  }

  private void moveRight(int left, int right, int count) {
    move(startOf(right), startOf(right) + count, countOf(right));
    move(endOf(left) - count, startOf(right), count);
    setCount(right, countOf(right) + count);
    close(left, endOf(left) - count, count);
  }

  private void move(int from, int to, int count) {
    if (count == 0) {
      return;
    }
    moveSlots(from, to, count);
    if (!isLeaf(pageOf(to))) {
      int[] directory = directory();
      System.arraycopy(
          directory,
          Directory.child(directory, from),
          directory,
          Directory.child(directory, to),
          2 * count);
      for (int slot = to; slot < to + count; slot++) {
        directory[Directory.link(childOf(slot))] = slot;
      }
    }
  }
}
