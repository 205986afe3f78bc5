package dev.snug.examples.manual;

import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.Order;
import dev.snug.runtime.IntCollection;

@GenerateArraySet(value = int.class, order = Order.NONE, implementing = Ids.class)
@GenerateArrayList(value = int.class, implementing = Ids.class)
interface Ids extends IntCollection {
  boolean add(int id);
}
