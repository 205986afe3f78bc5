package dev.snug.runtime.snapshot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a container's entries. A generated class declares them all, before it moves the
 * first entry, and gets for each an array with the rows of one block.
 */
public abstract class Columns {
  final List<Column> all = new ArrayList<>();

  Columns() {}

  /** How many rows each array has. */
  abstract int rows();

  final List<Heading> headings() {
    List<Heading> headings = new ArrayList<>();
    for (Column column : all) {
      headings.add(column.heading);
    }
    return headings;
  }

  /** The bytes that each entry takes, not counting its text. */
  static int widthOf(List<Column> columns) {
    int width = 0;
    for (Column column : columns) {
      width += column.width;
    }
    return width;
  }

  private <A> A primitives(String name, A array, int width) {
    all.add(new PrimitiveColumn(name, array, width));
    return array;
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final boolean[] booleans(String name) {
    return primitives(name, new boolean[rows()], 1);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final byte[] bytes(String name) {
    return primitives(name, new byte[rows()], Byte.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final short[] shorts(String name) {
    return primitives(name, new short[rows()], Short.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final char[] chars(String name) {
    return primitives(name, new char[rows()], Character.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final int[] ints(String name) {
    return primitives(name, new int[rows()], Integer.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final long[] longs(String name) {
    return primitives(name, new long[rows()], Long.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final float[] floats(String name) {
    return primitives(name, new float[rows()], Float.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final double[] doubles(String name) {
    return primitives(name, new double[rows()], Double.BYTES);
  }

  /**
   * Declares the next column.
   *
   * @param <E> the enum
   * @param name its name
   * @param constants all constants, by ordinal
   * @return its rows
   */
  public final <E extends Enum<E>> E[] enums(String name, E[] constants) {
    E[] array = Arrays.copyOf(constants, rows());
    all.add(new EnumColumn(name, constants, array));
    return array;
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @return its rows
   */
  public final @Nullable String[] strings(String name) {
    @Nullable String[] array = new String[rows()];
    all.add(new StringColumn(name, array));
    return array;
  }

  /**
   * Declares the next column.
   *
   * @param name its name
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @return the column
   */
  public final PackedColumn packed(String name, long[] words, byte[] store) {
    PackedColumn column = new PackedColumn(name, words, store, rows());
    all.add(column);
    return column;
  }
}
