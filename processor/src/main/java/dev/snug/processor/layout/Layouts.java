package dev.snug.processor.layout;

import dev.snug.processor.code.Members;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.storage.Slots;

/** Chooses the layout of a container. */
public final class Layouts {
  private Layouts() {}

  public static Layout of(ContainerSpec spec, Slots slots, Members members) {
    return switch (spec.order()) {
      case NONE ->
          LinearLayout.suits(slots)
              ? new LinearLayout(slots, members)
              : new UnorderedLayout(slots, members);
      case INSERTION -> new OrderedLayout(slots, members);
      case SORTED -> new SortedLayout(slots, members);
      case LIST -> new ListLayout(slots, members);
      case DEQUE -> new RingLayout(slots, members);
      case HEAP -> new HeapLayout(slots, members, spec.descending());
    };
  }
}
