package dev.snug.processor.layout;

import dev.snug.processor.code.Members;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.storage.Slots;

/** Chooses the layout of a container. */
public final class Layouts {
  private Layouts() {}

  public static Layout of(ContainerSpec spec, Slots slots, Members members) {
    return switch (spec.order()) {
      case NONE -> unordered(slots, members);
      case INSERTION -> new OrderedLayout(slots, members);
      case SORTED -> new SortedLayout(slots, members, Direction.of(spec));
      case LIST -> new ListLayout(slots, members);
      case DEQUE -> new RingLayout(slots, members);
      case HEAP -> new HeapLayout(slots, members, spec.descending());
    };
  }

  private static Layout unordered(Slots slots, Members members) {
    if (LinearLayout.suits(slots)) {
      return new LinearLayout(slots, members);
    }
    return WideLayout.suits(slots, members)
        ? new WideLayout(slots, members)
        : new UnorderedLayout(slots, members);
  }
}
