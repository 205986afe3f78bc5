package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Kind.Storage;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.CellIntMap;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntArraySet;
import dev.snug.tests.types.IntIntMap;
import dev.snug.tests.types.IntObjectSortedMap;
import dev.snug.tests.types.LongQuoteMap;
import dev.snug.tests.types.PackedArraySet;
import dev.snug.tests.types.PackedIntMap;
import dev.snug.tests.types.Quote;
import dev.snug.tests.types.StringIntMap;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In a steady state, the unboxed methods allocate nothing. */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private static void assertNoAllocation(Runnable round) {
    assertEquals(0, allocatedBy(round), "bytes allocated");
  }

  /** Takes the best of a few rounds, since the first links and loads classes. */
  private static long allocatedBy(Runnable round) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 4; i++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      round.run();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  @Test
  void bulkWritesToASubListAllocateInProportionToIt() {
    IntArrayList list = IntArrayList.of(IntStream.range(0, 400_000).toArray());
    List<Consumer<List<Integer>>> writes =
        List.of(
            part -> part.removeIf(part.get(1)::equals),
            part -> part.removeAll(Set.of(part.get(1))),
            part -> part.retainAll(Set.of(part.get(1))),
            part -> part.replaceAll(each -> each + 1),
            part -> part.sort(null),
            List::clear);
    for (Consumer<List<Integer>> write : writes) {
      long bytes =
          allocatedBy(() -> write.accept(list.asList().subList(list.size() - 4, list.size() - 1)));
      assertTrue(bytes < 2_000, bytes + " bytes");
    }
    assertEquals(400_000 - 4 * (1 + 1 + 2 + 3), list.size());
    assertEquals(399_999, list.last());
  }

  @Test
  void theMeasurementSeesAnAllocation() {
    IntArraySet set = IntArraySet.of(1, 2);
    assertThrows(
        AssertionError.class, () -> assertNoAllocation(() -> assertNotNull(set.toArray())));
  }

  /**
   * Leaves out keys whose own code allocates, or must be handed a rebuilt record, or have bytes.
   */
  @TestFactory
  Stream<DynamicTest> insertionLookupUpdateAndRemovalBelowCapacity() {
    return Subjects.each(
        subject -> !Set.of(Kind.CASELESS, Kind.VERSION, Kind.PACKED).contains(subject.key()),
        subject -> {
          for (int width : new int[] {6, 26, 200}) {
            slide(subject, Math.min(width, subject.key().count() - 1));
          }
        });
  }

  /** Slides a window over a full container, for long enough to force rebuilds in place. */
  private static void slide(Subject subject, int width) {
    Handle handle = subject.create(width).fill(0, width);
    int count = Math.min(1500, subject.key().count());
    Object[] keys = IntStream.range(0, count).mapToObj(subject.key()::sample).toArray();
    Object value = subject.valueSample(0);
    // A map of flat values hands the caller the record that it removes.
    MethodHandle remove =
        subject.hasValues(Storage.FLAT)
            ? bind(Set.class, handle.keySet(), "remove", 1)
            : bind(subject.type(), handle.container(), "remove", 1);
    MethodHandle[] onNewKey =
        Stream.of(
                "contains",
                "add",
                "containsKey",
                "set",
                "addTo",
                "indexOf",
                "indexOfKey",
                "moveToLast",
                "floorIndex",
                "getOrDefault")
            .filter(
                name ->
                    handle.has(name)
                        && !(name.equals("getOrDefault") && subject.hasValues(Storage.FLAT)))
            .map(
                name ->
                    bind(
                        subject.type(),
                        handle.container(),
                        name,
                        Set.of("set", "addTo", "getOrDefault").contains(name) ? 2 : 1))
            .toArray(MethodHandle[]::new);
    assertNoAllocation(
        () -> {
          for (int i = 0; i < 1500 / count * count; i++) {
            call(remove, keys[i % count], value);
            for (MethodHandle method : onNewKey) {
              call(method, keys[(i + width) % count], value);
            }
          }
        });
    assertEquals(width, handle.size());
  }

  /**
   * A method of a key, or of a key and a value, as a handle that unboxes both and returns nothing.
   */
  private static MethodHandle bind(Class<?> type, Object target, String name, int parameters) {
    Method method =
        Dynamic.overloads(type, name).stream()
            .filter(m -> m.getParameterCount() == parameters)
            .findFirst()
            .orElseThrow();
    try {
      MethodHandle bound = MethodHandles.publicLookup().unreflect(method).bindTo(target);
      return (parameters == 2 ? bound : MethodHandles.dropArguments(bound, 1, Object.class))
          .asType(MethodType.methodType(void.class, Object.class, Object.class));
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private static void call(MethodHandle method, Object key, Object value) {
    try {
      method.invokeExact(key, value);
    } catch (Throwable e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void callbacksOnAHashMap() {
    IntIntMap map = new IntIntMap(300);
    assertNoAllocation(
        () -> {
          for (int key = 1000; key < 1300; key++) {
            map.computeIfAbsent(key, k -> k);
            map.compute(key, 0, (k, v) -> v + 1);
            map.merge(key, 1000, Integer::sum);
          }
          map.forEach((k, v) -> assertEquals(k + 1001, v));
          map.forEachKey(k -> assertTrue(k >= 1000));
          assertEquals(300, map.count((k, v) -> v > k));
          map.removeIf((k, v) -> k % 2 == 0);
          map.clear();
        });
  }

  /** Each round has a new map, since one that has turned dense and back stays hashed. */
  @ParameterizedTest
  @ValueSource(ints = {300, 430_000})
  void turningDenseAndBack(int capacity) {
    Iterator<IntIntMap> maps =
        Stream.generate(() -> new IntIntMap(capacity)).limit(4).toList().iterator();
    assertNoAllocation(
        () -> {
          IntIntMap map = maps.next();
          for (int key = 0; key < 200; key++) {
            map.put(key, key);
          }
          map.put(Integer.MAX_VALUE, 0);
          assertEquals(201, map.size());
        });
  }

  @Test
  void callbacksAndPositionsOnAnArraySet() {
    IntArraySet set = new IntArraySet(300);
    assertNoAllocation(
        () -> {
          for (int element = 1000; element < 1300; element++) {
            set.addAt(set.size() / 2, element);
          }
          set.removeIf(element -> element % 2 == 0);
          set.forEach(element -> assertEquals(1, element % 2));
          set.forEachReverse(element -> assertEquals(1, element % 2));
          assertEquals(set.valueAt(70), set.removeAt(70));
          set.truncate(0);
        });
  }

  @Test
  void callbacksAndBatchedRemovalOnASortedMap() {
    IntObjectSortedMap<String> map = new IntObjectSortedMap<>(300);
    assertNoAllocation(
        () -> {
          for (int key = 1300; key > 1000; key--) {
            map.computeIfAbsent(key, k -> "value");
          }
          map.removeIf((key, value) -> key % 2 == 0);
          map.forEach((key, value) -> assertEquals(1, key % 2));
          map.removeRange(0, map.size());
        });
  }

  @Test
  void slicesOfWellFormedText() {
    StringIntMap strings = new StringIntMap();
    PackedIntMap packed = new PackedIntMap(300);
    String text = "caf\u00e9 \ud83d\ude00 and then more than fifteen bytes";
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    ByteBuffer buffer = ByteBuffer.allocateDirect(utf8.length).put(utf8);
    StringIntMap.Slices inStrings = strings.slices();
    PackedIntMap.Slices inPacked = packed.slices();
    for (int end = 7; end <= text.length(); end += 2) {
      inStrings.set(text, 0, end, end);
      inPacked.set(text, 0, end, end);
    }
    assertNoAllocation(
        () -> {
          for (int end = 7; end <= text.length(); end++) {
            int expected = end % 2 == 1 ? end : -1;
            assertEquals(expected, inStrings.getOrDefault(text, 0, end, -1));
            assertEquals(expected, inStrings.getOrDefault(utf8, 0, end + 3, -1));
            assertEquals(expected, inStrings.getOrDefault(buffer, 0, end + 3, -1));
            assertEquals(expected, inPacked.getOrDefault(text, 0, end, -1));
            assertEquals(expected, inPacked.getOrDefault(utf8, 0, end + 3, -1));
            assertEquals(expected, inPacked.getOrDefault(buffer, 0, end + 3, -1));
          }
          assertEquals(1, inPacked.addTo(utf8, 0, 3, 1));
          assertTrue(packed.remove("caf"));
        });
  }

  @Test
  void componentsOfFlatKeysAndValues() {
    CellIntMap counts = new CellIntMap(100);
    counts.set(3, -4, 0);
    LongQuoteMap quotes = new LongQuoteMap();
    quotes.set(7, new Quote(1000, 2000, 3000));
    assertNoAllocation(
        () -> {
          assertEquals(counts.addTo(3, -4, 1000), counts.getOrDefault(3, -4, -1));
          assertFalse(counts.containsKey(-4, 3));
          assertEquals(2000, quotes.getSize(7, -1));
        });
  }

  @Test
  void packedKeysKeepTheirRoomWhenCleared() {
    String[] keys =
        IntStream.range(0, 500).mapToObj(i -> "too long for a slot " + i).toArray(String[]::new);
    PackedIntMap map = new PackedIntMap();
    PackedArraySet set = new PackedArraySet();
    assertNoAllocation(
        () -> {
          map.clear();
          set.clear();
          for (String key : keys) {
            map.set(key, 1);
            set.add(key);
          }
        });
    assertEquals(List.of(keys), set.asList());
    assertEquals(Set.of(keys), map.asMap().keySet());
  }

  @Test
  void packedKeysGoFromOneContainerToAnotherWithoutStrings() {
    PackedIntMap source = new PackedIntMap();
    IntStream.range(0, 500).forEach(i -> source.set("key".repeat(i % 9) + i, i));
    PackedIntMap target = new PackedIntMap();
    PackedArraySet some = PackedArraySet.copyOf(source.keySet());
    PackedArraySet others = new PackedArraySet();
    assertNoAllocation(
        () -> {
          target.clear();
          target.putAll(source);
          target.clear();
          target.mergeAll(source, Integer::sum);
          target.mergeAll(source, (held, given) -> given);
          others.clear();
          others.addAll(some);
          others.retainAll(some);
          assertTrue(target.equals(source) && others.containsAll(some));
        });
    assertEquals(source.asMap(), target.asMap());
  }
}
