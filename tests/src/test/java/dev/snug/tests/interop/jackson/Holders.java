package dev.snug.tests.interop.jackson;

import static dev.snug.tests.interop.jackson.Subject.type;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.snug.tests.interop.jackson.Subject.Shape;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.ObjectArrayList;
import dev.snug.tests.types.ObjectObjectOrderedMap;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** Properties that are no container, but have one somewhere inside. */
final class Holders {
  private Holders() {}

  /** A class that is written as what it holds. */
  interface Holder {
    Object held();
  }

  private static final List<Subject> HELD =
      List.of(
          new Subject(
              type(ObjectArrayList.class, Shape.class),
              type(List.class, Shape.class),
              List.of("[{'@type':'circle','r':1}]", "[]", "{}")),
          new Subject(
              type(ObjectArrayList.class, type(List.class, Shape.class)),
              type(List.class, type(List.class, Shape.class)),
              List.of("[[{'@type':'circle','r':1}]]", "[]")),
          new Subject(
              type(ObjectObjectOrderedMap.class, String.class, Shape.class),
              type(LinkedHashMap.class, String.class, Shape.class),
              List.of("{'a':{'@type':'circle','r':1}}", "{}")),
          new Subject(
              type(ObjectArrayList.class, String.class),
              type(List.class, String.class),
              List.of("['a','b']")),
          new Subject(IntArrayList.class, type(List.class, Integer.class), List.of("[1,2]")));

  static List<Subject> all() {
    List<Subject> all = new ArrayList<>();
    for (Subject held : HELD) {
      all.add(around(held, "%s", each -> type(Value.class, each)));
      all.add(around(held, "[%s]", each -> type(Iterable.class, each)));
      all.add(around(held, "[%s]", each -> type(Iterable.class, type(Value.class, each))));
      all.add(around(held, "[%s]", each -> type(Iterator.class, each)));
      all.add(around(held, "%s", each -> type(Optional.class, each)));
      all.add(around(held, "{'k':%s}", each -> type(Map.Entry.class, String.class, each)));
    }
    all.add(new Subject(InContainer.class, InList.class, HELD.get(0).inputs()));
    return all;
  }

  private static Subject around(Subject held, String format, UnaryOperator<Type> holder) {
    return new Subject(
        holder.apply(held.container()),
        holder.apply(held.counterpart()),
        held.inputs().stream().map(input -> format.replace("%s", input)).toList());
  }

  public static final class Value<T> implements Holder {
    private final T held;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Value(T held) {
      this.held = held;
    }

    @JsonValue
    @Override
    public T held() {
      return held;
    }
  }

  @com.fasterxml.jackson.databind.annotation.JsonSerialize(converter = Jackson2.ToContainer.class)
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(
      converter = Jackson2.FromContainer.class)
  @JsonSerialize(converter = Jackson3.ToContainer.class)
  @JsonDeserialize(converter = Jackson3.FromContainer.class)
  record InContainer(ObjectArrayList<Shape> held) implements Holder {}

  @com.fasterxml.jackson.databind.annotation.JsonSerialize(converter = Jackson2.ToList.class)
  @com.fasterxml.jackson.databind.annotation.JsonDeserialize(converter = Jackson2.FromList.class)
  @JsonSerialize(converter = Jackson3.ToList.class)
  @JsonDeserialize(converter = Jackson3.FromList.class)
  record InList(List<Shape> held) implements Holder {}
}
