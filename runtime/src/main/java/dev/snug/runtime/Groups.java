package dev.snug.runtime;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lists or sets of the keys that have too many values for a block, each under an index. */
final class Groups {
  private @Nullable Sequence[] all;

  /** A stack of the indices below {@link #end} that are not in use. */
  private int[] vacant;

  private int vacancies;
  private int end;

  /** Starts with none. */
  Groups() {
    this(0);
  }

  /** Starts with none, and with room for some. */
  Groups(int capacity) {
    all = new Sequence[capacity];
    vacant = new int[capacity];
  }

  /** Returns a copy that has the same groups under the same indices. */
  Groups copy() {
    Groups copy = new Groups();
    copy.all = all.clone();
    copy.vacant = vacant.clone();
    copy.vacancies = vacancies;
    copy.end = end;
    return copy;
  }

  /** Returns how many there are. */
  int count() {
    return end - vacancies;
  }

  /** Returns the group at an index that is in use. */
  Sequence get(int index) {
    return Objects.requireNonNull(all[index]);
  }

  /** Replaces that group. */
  void set(int index, Sequence group) {
    all[index] = group;
  }

  /** Adds a group and returns its index. The indices count up from 0 until one is removed. */
  int add(Sequence group) {
    if (count() == all.length) {
      int[] longer = new int[end + end / 2 + 2];
      all = Arrays.copyOf(all, longer.length);
      vacant = longer;
    }
    int index = vacancies == 0 ? end++ : vacant[--vacancies];
    all[index] = group;
    return index;
  }

  /** Removes a group. */
  void remove(int index) {
    all[index] = null;
    vacant[vacancies++] = index;
  }

  /** Removes all groups. */
  void clear() {
    Arrays.fill(all, 0, end, null);
    vacancies = 0;
    end = 0;
  }
}
