package dev.snug.benchmarks.costs;

import dev.snug.benchmarks.contestants.IntArraySet;
import dev.snug.benchmarks.contestants.IntIntMap;
import dev.snug.benchmarks.harness.Scramble;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A container or a view, and what does its job in {@code java.util}.
 *
 * @param api whose methods to call on Snug's side
 * @param theirApi whose methods to call on the other
 */
record Counterparts(String name, Class<?> api, Maker snug, Class<?> theirApi, Maker theirs) {
  /** Methods with no namesake in {@code java.util} whose stated cost is a pass over the entries. */
  private static final Set<String> PASSES =
      Set.of(
          "addAt",
          "allMatch",
          "anyMatch",
          "count",
          "ensureCapacity",
          "findFirst",
          "forEachKey",
          "forEachReverse",
          "forEachValue",
          "indexOfValue",
          "joinToString",
          "keys",
          "mergeAll",
          "noneMatch",
          "removeAll",
          "removeIf",
          "reverse",
          "shuffle",
          "sort",
          "toString",
          "trim",
          "truncate",
          "values");

  /** The same in a list, a deque or a queue, whose counterparts may not compare their contents. */
  private static final Set<String> PASSES_WITHOUT_LOOKUP =
      Set.of(
          "addAllAt",
          "equals",
          "fill",
          "hashCode",
          "removeAt",
          "removeElement",
          "removeRange",
          "resize",
          "toArray");

  /** Makes a container by single writes. */
  interface Maker {
    /** Adds the first {@code most} keys, and removes all but {@code kept}: of a set, the first. */
    Object make(int most, int kept);
  }

  static List<Counterparts> all() {
    List<Counterparts> all = new ArrayList<>();
    elements(all, IntHashSet::new, IntHashSet::asSet, Set.class, HashSet::new);
    elements(all, IntArraySet::new, IntArraySet::asSet, Set.class, LinkedHashSet::new);
    elements(all, IntSortedSet::new, IntSortedSet::asSet, NavigableSet.class, TreeSet::new);
    maps(all, IntIntMap::new, IntIntMap::asMap, Map.class, HashMap::new);
    maps(all, IntIntOrderedMap::new, IntIntOrderedMap::asMap, Map.class, LinkedHashMap::new);
    maps(all, IntIntSortedMap::new, IntIntSortedMap::asMap, NavigableMap.class, TreeMap::new);
    elements(all, IntArrayList::new, IntArrayList::asList, List.class, ArrayList::new);
    elements(all, IntArrayDeque::new, IntArrayDeque::asDeque, Deque.class, ArrayDeque::new);
    elements(
        all, IntPriorityQueue::new, IntPriorityQueue::asQueue, Queue.class, PriorityQueue::new);
    return all;
  }

  private static <T> void maps(
      List<Counterparts> all,
      Supplier<T> empty,
      Function<T, Map<Integer, Integer>> view,
      Class<?> api,
      Supplier<Map<Integer, Integer>> theirs) {
    Class<?> type = empty.get().getClass();
    Maker own =
        (most, kept) -> {
          T map = empty.get();
          fill(view.apply(map), most, kept);
          return map;
        };
    all.add(
        new Counterparts(
            type.getSimpleName(), type, own, api, (most, kept) -> fill(theirs.get(), most, kept)));
    List<Part> parts =
        new ArrayList<>(
            List.of(
                new Part("", api, map -> map),
                new Part(".keySet()", Set.class, Map::keySet),
                new Part(".values()", Collection.class, Map::values),
                new Part(".entrySet()", Set.class, Map::entrySet)));
    if (api == NavigableMap.class) {
      parts.add(
          new Part(
              ".headMap(0)", api, map -> ((NavigableMap<Integer, Integer>) map).headMap(0, true)));
      parts.add(
          new Part(
              ".descendingMap()",
              api,
              map -> ((NavigableMap<Integer, Integer>) map).descendingMap()));
    }
    for (Part part : parts) {
      all.add(
          new Counterparts(
              type.getSimpleName() + ".asMap()" + part.name(),
              part.api(),
              (most, kept) -> part.of().apply(fill(view.apply(empty.get()), most, kept)),
              part.api(),
              (most, kept) -> part.of().apply(fill(theirs.get(), most, kept))));
    }
  }

  private static <T> void elements(
      List<Counterparts> all,
      Supplier<T> empty,
      Function<T, Collection<Integer>> view,
      Class<?> api,
      Supplier<Collection<Integer>> theirs) {
    Class<?> type = empty.get().getClass();
    String viewName = Set.class.isAssignableFrom(api) ? "Set" : api.getSimpleName();
    Maker other = (most, kept) -> fill(theirs.get(), most, kept);
    Maker own =
        (most, kept) -> {
          T container = empty.get();
          fill(view.apply(container), most, kept);
          return container;
        };
    all.add(new Counterparts(type.getSimpleName(), type, own, api, other));
    all.add(
        new Counterparts(
            type.getSimpleName() + ".as" + viewName + "()",
            api,
            (most, kept) -> fill(view.apply(empty.get()), most, kept),
            api,
            other));
  }

  private static Collection<Integer> fill(Collection<Integer> elements, int most, int kept) {
    for (int i = 0; i < most; i++) {
      elements.add(Scramble.toInt(i));
    }
    for (int i = kept; i < most; i++) {
      if (elements instanceof List<Integer> list) {
        list.remove(list.size() - 1);
      } else if (elements instanceof Queue<Integer> queue) {
        queue.remove();
      } else {
        elements.remove(Scramble.toInt(i));
      }
    }
    return elements;
  }

  private record Part(String name, Class<?> api, Function<Map<Integer, Integer>, Object> of) {}

  private static Map<Integer, Integer> fill(Map<Integer, Integer> map, int most, int kept) {
    for (int i = 0; i < most; i++) {
      map.put(Scramble.toInt(i), i);
    }
    for (int i = kept; i < most; i++) {
      map.remove(Scramble.toInt(i));
    }
    return map;
  }

  /** Whether it is a set, a map or a view of one. */
  boolean looksUp() {
    return Set.class.isAssignableFrom(theirApi)
        || Map.class.isAssignableFrom(theirApi)
        || theirApi == Collection.class;
  }

  /** Returns Snug's public instance methods. */
  List<Method> methods() {
    return methodsOf(api);
  }

  /** Returns a method's namesake, or else a pass over the entries or a lookup. */
  Method counterpart(Method method) {
    if (api == theirApi) {
      return method;
    }
    String name = method.getName();
    List<Method> others = methodsOf(theirApi);
    boolean isPass = !looksUp() && PASSES_WITHOUT_LOOKUP.contains(name);
    String standIn = standIn(isPass || PASSES.contains(name));
    return others.stream()
        .filter(
            other ->
                other.getName().equals(name)
                    && !isPass
                    && !name.equals("values")
                    && other.getParameterCount() == method.getParameterCount())
        .findFirst()
        .orElseGet(
            () ->
                others.stream()
                    .filter(other -> other.getName().equals(standIn))
                    .findFirst()
                    .orElseThrow());
  }

  private String standIn(boolean isPass) {
    if (!looksUp()) {
      return isPass ? "toArray" : "size";
    }
    return isPass ? "hashCode" : Map.class.isAssignableFrom(theirApi) ? "containsKey" : "contains";
  }

  private static List<Method> methodsOf(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(
            method ->
                !Modifier.isStatic(method.getModifiers())
                    && method.getDeclaringClass() != Object.class)
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }
}
