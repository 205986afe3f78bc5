package dev.snug.runtime.snapshot;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A column of enum constants, each as its place in the header's list of names. */
final class EnumColumn extends Column {
  private final Enum<?>[] constants;
  private final Enum<?>[] array;
  private List<String> storedNames = Collections.emptyList();

  /** The constant that has each of those names now, or null. */
  private final List<@Nullable Enum<?>> present = new ArrayList<>();

  EnumColumn(String name, Enum<?>[] constants, Enum<?>[] array) {
    super(new Heading(name, Heading.ENUM, namesOf(constants), 0), Character.BYTES);
    this.constants = constants;
    this.array = array;
  }

  private static List<String> namesOf(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(constant.name());
    }
    return names;
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // It is the constant's place in the heading.
  void write(FrameOutput out, int from, int to) throws IOException {
    ByteBuffer bytes = out.take((to - from) * width);
    for (int row = from; row < to; row++) {
      bytes.putChar((char) array[row].ordinal());
    }
  }

  @Override
  void expect(Heading stored, int count, long sureBytes) {
    Map<String, Enum<?>> byName = new HashMap<>();
    for (Enum<?> constant : constants) {
      byName.put(constant.name(), constant);
    }
    storedNames = stored.constants;
    for (String name : storedNames) {
      present.add(byName.get(name));
    }
  }

  @Override
  void read(ByteBuffer fixed, ByteBuffer rest, int rows) throws IOException {
    for (int row = 0; row < rows; row++) {
      int place = fixed.getChar();
      if (place >= present.size()) {
        throw Format.damaged(heading.name + " has a constant that the header does not name");
      }
      Enum<?> constant = present.get(place);
      if (constant == null) {
        throw new IOException(
            "The snapshot has the constant "
                + storedNames.get(place)
                + " in "
                + heading.name
                + ", which "
                + array.getClass().getComponentType().getName()
                + " lacks");
      }
      array[row] = constant;
    }
  }

  @Override
  void fill(@Nullable Object value) {
    Arrays.fill(array, (Enum<?>) value);
  }
}
