package app;

import dev.snug.GenerateArrayDeque;
import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Reads a container of each layout, and creates none. */
@GeneratePrimitiveMap(key = long.class, value = long.class)
@GenerateArraySet(char.class)
@GenerateArraySet(value = short.class, order = Order.SORTED)
@GenerateArrayDeque(byte.class)
public final class Reader {
  private Reader() {}

  public static void main(String[] args) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new FileInputStream("containers.ser"))) {
      Checks.same(2L, ((LongLongMap) in.readObject()).get(1));
      Checks.same('b', ((CharArraySet) in.readObject()).first());
      Checks.same((byte) 5, ((ByteArrayDeque) in.readObject()).first());
      Checks.same((short) 3, ((ShortSortedSet) in.readObject()).first());
    }
    System.out.println("ok");
  }

  /** Another program, which writes them. */
  public static final class Writer {
    private Writer() {}

    public static void main(String[] args) throws IOException {
      try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream("containers.ser"))) {
        LongLongMap map = new LongLongMap();
        map.put(1, 2);
        out.writeObject(map);
        out.writeObject(CharArraySet.of('b', 'a'));
        out.writeObject(ByteArrayDeque.of((byte) 5));
        out.writeObject(ShortSortedSet.of((short) 4, (short) 3));
      }
      System.out.println("ok");
    }
  }
}
