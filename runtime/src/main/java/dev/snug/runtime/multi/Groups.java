package dev.snug.runtime.multi;

import dev.snug.runtime.Sequence;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The lists or sets of the keys that have too many values for a block, each under an index. */
public final class Groups {
  private @Nullable Sequence[] all;

  /** A stack of the indices below {@link #end} that are not in use. */
  private int[] vacant;

  private int vacancies;
  private int end;

  /** Starts with none. */
  public Groups() {
    this(0);
  }

  /** Starts with none, and with room for some. */
  public Groups(int capacity) {
    all = new Sequence[capacity];
    vacant = new int[capacity];
  }

  /** Returns a copy that has the same groups under the same indices. */
  public Groups copy() {
    Groups copy = new Groups();
    copy.all = all.clone();
    copy.vacant = vacant.clone();
    copy.vacancies = vacancies;
    copy.end = end;
    return copy;
  }

  /** Returns how many there are. */
  public int count() {
    return end - vacancies;
  }

  /** Returns the group at an index that is in use. */
  public Sequence get(int index) {
    return Objects.requireNonNull(all[index]);
  }

  /** Replaces that group. */
  public void set(int index, Sequence group) {
    all[index] = group;
  }

  /** Adds a group and returns its index. The indices count up from 0 until one is removed. */
  public int add(Sequence group) {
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
  public void remove(int index) {
    all[index] = null;
    vacant[vacancies++] = index;
  }

  /** Removes all groups. */
  public void clear() {
    Arrays.fill(all, 0, end, null);
    vacancies = 0;
    end = 0;
  }
}
