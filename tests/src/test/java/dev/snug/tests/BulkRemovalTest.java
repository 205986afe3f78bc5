package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.IntCollection;
import dev.snug.tests.types.CaselessArraySet;
import dev.snug.tests.types.IntHashSet;
import dev.snug.tests.types.IntIntMap;
import dev.snug.tests.types.ObjectArraySet;
import dev.snug.tests.types.ObjectHashSet;
import dev.snug.tests.types.ObjectSortedSet;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code removeAll} may walk either side, but always goes by the container's own equality. */
class BulkRemovalTest {
  private static final List<String> MANY = List.of("A", "b", "c", "d", "e");

  @Test
  void aLargerSetWithAnotherIdeaOfEqualityIsNotAsked() {
    Set<String> caseBlind = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    caseBlind.addAll(MANY);
    Set<String> identities = Collections.newSetFromMap(new IdentityHashMap<>());
    MANY.forEach(text -> identities.add(String.valueOf(text.toCharArray())));

    for (Set<String> other :
        List.of(caseBlind, identities, CaselessArraySet.copyOf(MANY).asSet())) {
      ObjectHashSet<String> set = ObjectHashSet.of("a", "b");
      assertTrue(set.removeAll(other));
      assertEquals(Set.of("a"), set.asSet());
    }
  }

  @Test
  void aContainerWithItsOwnIdeaOfEqualityKeepsIt() {
    CaselessArraySet set = CaselessArraySet.of("a", "z");
    set.removeAll(new HashSet<>(MANY));
    assertEquals(List.of("z"), set.asList());

    ObjectSortedSet<String> sorted = new ObjectSortedSet<>(String.CASE_INSENSITIVE_ORDER);
    sorted.addAll(List.of("a", "z"));
    sorted.removeAll(ObjectSortedSet.copyOf(MANY));
    assertEquals(List.of("z"), sorted.asList());
  }

  @Test
  void aLargerSetThatRefusesSomeQuestionsIsNotAskedThem() {
    Set<String> concurrent = ConcurrentHashMap.newKeySet();
    concurrent.addAll(MANY);
    for (Set<String> other : List.of(Set.copyOf(MANY), new TreeSet<>(MANY), concurrent)) {
      ObjectArraySet<Object> set = ObjectArraySet.of(null, 1, "b");
      assertTrue(set.removeAll(other));
      assertEquals(Arrays.asList(null, 1), set.asList());
    }
  }

  @Test
  void aSmallMapAsksALargerUnboxedSetAndDoesNotCopyIt() {
    IntIntMap map = IntIntMap.copyOf(Map.of(1, 10, 2, 20, -3, 30));
    IntHashSet many = IntHashSet.of(IntStream.range(2, 100).toArray());
    List<String> calls = new ArrayList<>();
    IntCollection watched =
        (IntCollection)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {IntCollection.class},
                (proxy, method, arguments) -> {
                  calls.add(method.getName());
                  return method.invoke(many, arguments);
                });

    assertTrue(map.removeAll(watched));
    assertEquals(Map.of(1, 10, -3, 30), map.asMap());
    assertEquals(List.of("size", "spliterator", "contains", "contains", "contains"), calls);
  }

  @Test
  void anOrderThatIsNotEqualityIsNotTakenForIt() {
    Set<BigDecimal> other = new TreeSet<>(List.of(new BigDecimal("1.0"), BigDecimal.TEN));
    assertFalse(ObjectHashSet.of(BigDecimal.ONE).removeAll(other));
  }
}
