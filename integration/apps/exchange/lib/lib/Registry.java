package lib;

import dev.snug.GenerateArraySet;
import dev.snug.Order;
import dev.snug.runtime.IntCollection;

@GenerateArraySet(value = int.class, order = Order.SORTED, implementing = Ids.class)
public final class Registry {
  private Registry() {}

  public static Ids sorted(IntCollection ids) {
    return IntSortedSet.copyOf(ids);
  }

  public static void addZero(Ids ids) {
    ids.add(0);
  }
}
