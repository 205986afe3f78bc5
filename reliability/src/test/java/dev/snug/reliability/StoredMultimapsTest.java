package dev.snug.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.common.primitives.Bytes;
import dev.snug.runtime.MultiTable;
import dev.snug.runtime.Registrations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Multimaps in snapshots, in Java serialisation and in Kryo. */
class StoredMultimapsTest {
  private static final String ALL = "dev.snug.reliability.MultiKind#all";
  private static final String WITH_SNAPSHOTS = "dev.snug.reliability.MultiKind#withSnapshots";
  private static final List<Integer> SIZES = List.of(0, 5, 300, 30_000);

  @ParameterizedTest
  @MethodSource(ALL)
  void javaSerialisationAndKryoKeepEveryPair(MultiKind<?, ?, ?> kind) throws Exception {
    for (int size : SIZES) {
      MultiTable original = kind.filled(size);
      kind.assertWorks(Serial.copy(original), size);
      Kryo kryo = new Kryo();
      Registrations.of(original.getClass()).forEach(kryo::register);
      Output out = new Output(1_024, -1);
      kryo.writeClassAndObject(out, original);
      kind.assertWorks(kryo.readClassAndObject(new Input(out.toBytes())), size);
      kind.assertWorks(kryo.copy(original), size);
      kind.assertWorks(original, size);
    }
    assertThrows(IllegalArgumentException.class, () -> Registrations.of(String.class));
  }

  @ParameterizedTest
  @MethodSource(WITH_SNAPSHOTS)
  void aSnapshotTakesItsOwnBytesAndFillsOnlyAnEmptyMultimap(MultiKind<?, ?, ?> kind)
      throws Exception {
    MultiTable used = kind.filled(1_000);
    for (int size : SIZES) {
      byte[] snapshot = Snapshot.of(kind.filled(size));
      assertThrows(IllegalStateException.class, () -> Snapshot.read(used, snapshot));
      used.clear();
      ByteArrayInputStream in =
          new ByteArrayInputStream(Arrays.copyOf(snapshot, snapshot.length + 3));
      kind.assertWorks(Snapshot.read(used, in), size);
      assertEquals(3, in.available());
    }
  }

  private static String refusal(MultiTable multimap, byte[] snapshot) {
    String message =
        assertThrows(IOException.class, () -> Snapshot.read(multimap, snapshot)).getMessage();
    assertEquals(List.of(0, 0), List.of(multimap.size(), multimap.keyCount()), message);
    return message;
  }

  @ParameterizedTest
  @MethodSource(WITH_SNAPSHOTS)
  void everyCutAndEveryChangedByteIsRefused(MultiKind<?, ?, ?> kind) throws Exception {
    byte[] snapshot = Snapshot.of(kind.filled(90));
    MultiTable multimap = kind.empty();
    for (int at = 0; at < snapshot.length; at++) {
      refusal(multimap, Arrays.copyOf(snapshot, at));
      byte[] changed = snapshot.clone();
      changed[at] ^= 0x10;
      refusal(multimap, changed);
    }
    kind.assertWorks(Snapshot.read(multimap, snapshot), 90);
  }

  /** A snapshot of the key 7, made as the manual describes it, with no more than two values. */
  private static byte[] forged(int count, int promised, long first, long second) {
    return Bytes.concat(
        Frames.join(
            List.of(
                Frames.body(1, 2, "key", "long", 0, 0, "count", "int", 0, 0),
                Frames.body(1, 7L, count))),
        Frames.join(
            List.of(
                Frames.body(promised, 1, "value", "long", 0, 0), Frames.body(2, first, second))));
  }

  @Test
  void theFormatIsAsTheManualSays() throws IOException {
    LongLongMultimap read = Snapshot.read(new LongLongMultimap(), forged(2, 2, 5, 5));
    assertEquals(Map.of(7L, List.of(5L, 5L)), read.asMap());
    assertArrayEquals(forged(2, 2, 5, 5), Snapshot.of(read));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 3, 33, 2_000_000_000, Integer.MAX_VALUE})
  void aFalseCountAllocatesLittle(int count) {
    for (int promised : new int[] {2, count}) {
      byte[] snapshot = forged(count, promised, 5, 6);
      refusal(new LongLongMultimap(), snapshot);
      long before = Allocated.bytes();
      refusal(new LongLongMultimap(), snapshot);
      assertTrue(Allocated.bytes() - before < 500_000);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 40})
  void aListAndASetReadEachOtherButNoValuesAreMerged(int count) throws IOException {
    LongLongMultimap lists = new LongLongMultimap();
    for (int i = 0; i < count; i++) {
      lists.put(1, -i);
    }
    LongLongOrderedDistinctMultimap sets =
        Snapshot.read(new LongLongOrderedDistinctMultimap(), Snapshot.of(lists));
    assertEquals(lists, Snapshot.read(new LongLongMultimap(), Snapshot.of(sets)));
    lists.put(1, 0);
    assertTrue(
        refusal(new LongLongOrderedDistinctMultimap(), Snapshot.of(lists)).contains("merged"));
  }

  @Test
  void aKeyThatComesTwiceIsRefused() {
    byte[] keys =
        Frames.join(
            List.of(
                Frames.body(2, 2, "key", "long", 0, 0, "count", "int", 0, 0),
                Frames.body(2, 7L, 7L, 1, 1)));
    byte[] values =
        Frames.join(List.of(Frames.body(2, 1, "value", "long", 0, 0), Frames.body(2, 5L, 6L)));
    for (MultiTable each :
        List.of(
            new LongLongMultimap(),
            new LongLongOrderedDistinctMultimap(),
            new LongTradeSortedMultimap())) {
      String message = refusal(each, Bytes.concat(keys, values));
      assertTrue(message.contains("merged"), message);
    }
  }

  @Test
  void otherShapesAreRefused() throws IOException {
    byte[] longs = Snapshot.of(LongLongMultimap.copyOf(Map.of(1L, List.of(2L))));
    assertTrue(refusal(new LongTradeSortedMultimap(), longs).contains("long value.id"));
    assertTrue(refusal(new LongTradeSortedMultimap(), longs).contains("Multimap cannot read"));
    assertTrue(Snapshot.refusal(new LongIntMap(), longs).contains("count"));
    refusal(new LongLongMultimap(), Snapshot.of(LongIntMap.copyOf(Map.of(1L, 2))));
  }

  @Test
  void aComponentThatASnapshotLacksComesFromTheDefaults() throws IOException {
    byte[] onlyIds =
        Bytes.concat(
            Frames.join(
                List.of(
                    Frames.body(1, 2, "key", "long", 0, 0, "count", "int", 0, 0),
                    Frames.body(1, 7L, 1))),
            Frames.join(List.of(Frames.body(1, 1, "value.id", "long", 0, 0), Frames.body(1, 99L))));
    LongTradeSortedMultimap trades = new LongTradeSortedMultimap();
    assertTrue(refusal(trades, onlyIds).contains("no default"));
    trades.readFrom(new ByteArrayInputStream(onlyIds), Kind.trade(5));
    assertEquals(99, trades.get(7).getId(0));
    assertEquals(Kind.trade(5).fee(), trades.get(7).getFee(0));
  }

  @Test
  void aStreamThatIsCutOrChangedIsRefused() throws IOException {
    byte[] stream = Serial.write(MultiKind.all().get(0).filled(90));
    int entries = Bytes.indexOf(stream, "long ->> long".getBytes(UTF_8));
    assertTrue(entries > 0);
    for (int at = entries; at < stream.length - 1; at++) {
      byte[] cut = Arrays.copyOf(stream, at);
      assertThrows(IOException.class, () -> Serial.read(cut));
      byte[] changed = stream.clone();
      changed[at] ^= 0x10;
      assertThrows(IOException.class, () -> Serial.read(changed));
    }
  }

  @Test
  void aFilterLimitsTheKeysAndTheBytesAndNeedsNoOtherClass() throws Exception {
    MultiKind<?, ?, ?> kind = MultiKind.all().get(0);
    MultiTable multimap = kind.filled(3_000);
    byte[] stream = Serial.write(multimap);
    String allowed = ";" + LongLongMultimap.class.getName() + ";!*";
    kind.assertWorks(read(stream, "maxarray=" + multimap.keyCount() + allowed), 3_000);
    assertThrows(InvalidClassException.class, () -> read(stream, "maxarray=10" + allowed));
    assertThrows(InvalidClassException.class, () -> read(stream, "maxbytes=5000" + allowed));
  }

  private static Object read(byte[] stream, String filter)
      throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(filter));
      return in.readObject();
    }
  }

  /** Its fields are read in the order of their names, so its name comes after its graph. */
  private static final class Node implements Serializable {
    private static final long serialVersionUID = 1;
    final ObjectObjectDistinctMultimap<Node, Node> graph;
    String name;

    Node(ObjectObjectDistinctMultimap<Node, Node> graph, String name) {
      this.graph = graph;
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Node that && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(name);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 50})
  void keysAndValuesMayReferToTheirMultimap(int count) throws Exception {
    ObjectObjectDistinctMultimap<Node, Node> graph = new ObjectObjectDistinctMultimap<>();
    Node hub = new Node(graph, "hub");
    graph.put(hub, hub);
    graph.put(hub, new Node(graph, null));
    for (int i = 0; i < count; i++) {
      graph.put(hub, new Node(graph, "n" + i));
      graph.put(new Node(graph, "n" + i), hub);
    }
    Node copy = Serial.copy(hub);
    assertEquals(graph, copy.graph);
    assertTrue(copy.graph.containsEntry(copy, copy));
  }

  @Test
  void keysOrValuesThatHaveBecomeEqualAreRefused() {
    for (boolean asKeys : new boolean[] {true, false}) {
      ObjectObjectDistinctMultimap<Node, Node> graph = new ObjectObjectDistinctMultimap<>();
      Node first = new Node(graph, "a");
      Node second = new Node(graph, "b");
      for (Node node : Set.of(first, second)) {
        graph.put(asKeys ? node : first, asKeys ? new Node(graph, node.name) : node);
      }
      second.name = "a";
      assertThrows(InvalidObjectException.class, () -> Serial.copy(graph));
    }
  }
}
