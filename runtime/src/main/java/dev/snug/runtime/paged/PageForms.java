package dev.snug.runtime.paged;

/** Turns a {@link PagedTable}'s run into pages and back, in place and with no comparison. */
abstract class PageForms extends PageTree {
  PageForms() {}

  PageForms(PageForms other) {
    super(other);
  }

  /**
   * Spreads the run over leaves, half full if there are enough. Else half of the spare slots go
   * into the leaves, for scattered insertions, and half stay whole pages, for those in one place.
   */
  final void takePages() {
    int[] directory = directory();
    int least = pageOf(size - 1) + 1;
    int count = Math.min(2 * least - 1, (least + Directory.leaves(directory)) >>> 1);
    shiftRunTo(0);
    Directory.freeAll(directory);
    for (int leaf = count - 1; leaf >= 0; leaf--) {
      Directory.take(directory, true);
      int from = share(size, leaf, count);
      setCount(leaf, share(size, leaf + 1, count) - from);
      moveSlots(from, startOf(leaf), countOf(leaf));
      releaseSlots(endOf(leaf), startOf(leaf + 1));
    }
    int first = 0;
    while (count > 1) {
      int branches = (count - 1) / (pageSize() / 4 * 3) + 1;
      for (int i = 0; i < branches; i++) {
        root = Directory.take(directory, false);
        int from = share(count, i, branches);
        setCount(root, share(count, i + 1, branches) - from);
        for (int link = startOf(root); link < endOf(root); link++, from++) {
          attach(first + from, link);
          if (from != 0) {
            copyKey(startOf(first + from), link);
          }
        }
      }
      first = root + 1 - branches;
      count = branches;
    }
  }

  /** Where one of so many equal parts starts. */
  private static int share(int total, int part, int parts) {
    return (int) ((long) total * part / parts);
  }

  /** Makes the entries one run, if they are not. Each leaf in turn clears its place in line. */
  final void leavePages() {
    if (root == 0) {
      return;
    }
    // The keys of branches are of no further use.
    int scratch = startOf(root);
    for (int place = 1, leaf = 0, end = countOf(0); end < size; place++) {
      leaf = nextLeaf(leaf);
      int count = countOf(leaf);
      int from = startOf(leaf);
      int link = linkOf(leaf);
      setCount(leaf, 0);
      if (countOf(place) != 0) {
        moveSlots(from, scratch, count);
        moveSlots(startOf(place), from, countOf(place));
        setCount(leaf, countOf(place));
        attach(leaf, linkOf(place));
        from = scratch;
      }
      moveSlots(from, end, count);
      end += count;
      leaf = place;
      attach(leaf, link);
    }
    dropPages(size);
  }

  /** Releases all but the first slots, which are then the run. */
  final void dropPages(int kept) {
    int[] directory = directory();
    releaseSlots(kept, startOf(Directory.firstUntouched(directory, true)));
    releaseSlots(
        startOf(Directory.leaves(directory)), startOf(Directory.firstUntouched(directory, false)));
    root = 0;
    countChange();
  }
}
