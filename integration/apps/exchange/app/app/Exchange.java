package app;

import dev.snug.GenerateArrayList;
import lib.Ids;
import lib.Registry;

@GenerateArrayList(value = int.class, implementing = Ids.class)
public final class Exchange {
  private Exchange() {}

  public static void main(String[] args) {
    IntArrayList list = IntArrayList.of(3, 1, 3);
    Ids sorted = Registry.sorted(list.asReadOnly());
    Registry.addZero(list);
    list.addAll(sorted);
    boolean right = list.toString().equals("[3, 1, 3, 0, 1, 3]") && sorted.getClass().getAnnotations().length == 0;
    System.out.println(right ? "ok" : list.toString());
  }
}
