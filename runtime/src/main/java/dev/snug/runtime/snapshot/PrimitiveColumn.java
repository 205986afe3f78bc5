package dev.snug.runtime.snapshot;

import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A column of any primitive type. */
final class PrimitiveColumn extends Column {
  private final Object array;

  PrimitiveColumn(String name, Object array, int width) {
    super(new Heading(name, array.getClass().getComponentType().getName()), width);
    this.array = array;
  }

  @Override
  void write(FrameOutput out, int from, int to) throws IOException {
    int rows = to - from;
    ByteBuffer bytes = out.take(rows * width);
    if (array instanceof long[]) {
      bytes.asLongBuffer().put((long[]) array, from, rows);
    } else if (array instanceof double[]) {
      bytes.asDoubleBuffer().put((double[]) array, from, rows);
    } else if (array instanceof int[]) {
      bytes.asIntBuffer().put((int[]) array, from, rows);
    } else if (array instanceof float[]) {
      bytes.asFloatBuffer().put((float[]) array, from, rows);
    } else if (array instanceof short[]) {
      bytes.asShortBuffer().put((short[]) array, from, rows);
    } else if (array instanceof char[]) {
      bytes.asCharBuffer().put((char[]) array, from, rows);
    } else if (array instanceof byte[]) {
      bytes.put((byte[]) array, from, rows);
    } else {
      for (int row = from; row < to; row++) {
        bytes.put((byte) (((boolean[]) array)[row] ? 1 : 0));
      }
    }
  }

  @Override
  void read(ByteBuffer fixed, ByteBuffer rest, int rows) {
    if (array instanceof long[]) {
      fixed.asLongBuffer().get((long[]) array, 0, rows);
    } else if (array instanceof double[]) {
      fixed.asDoubleBuffer().get((double[]) array, 0, rows);
    } else if (array instanceof int[]) {
      fixed.asIntBuffer().get((int[]) array, 0, rows);
    } else if (array instanceof float[]) {
      fixed.asFloatBuffer().get((float[]) array, 0, rows);
    } else if (array instanceof short[]) {
      fixed.asShortBuffer().get((short[]) array, 0, rows);
    } else if (array instanceof char[]) {
      fixed.asCharBuffer().get((char[]) array, 0, rows);
    } else if (array instanceof byte[]) {
      fixed.get((byte[]) array, 0, rows);
    } else {
      for (int row = 0; row < rows; row++) {
        ((boolean[]) array)[row] = fixed.get() != 0;
      }
    }
  }

  @Override
  void fill(@Nullable Object value) {
    for (int row = Array.getLength(array) - 1; row >= 0; row--) {
      Array.set(array, row, value);
    }
  }
}
