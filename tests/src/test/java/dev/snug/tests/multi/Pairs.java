package dev.snug.tests.multi;

import static dev.snug.tests.support.Dynamic.call;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import dev.snug.runtime.MultiTable;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;

/** A multimap beside its model, which is one of Guava's and the order in which the keys came. */
final class Pairs {
  final Specimen specimen;
  final Multimap<Object, Object> model;
  private final Set<Object> arrival = new LinkedHashSet<>();
  MultiTable multimap;

  Pairs(Specimen specimen) {
    this.specimen = specimen;
    model = specimen.is("Distinct") ? LinkedHashMultimap.create() : ArrayListMultimap.create();
    multimap = specimen.create();
  }

  void put(Object key, Object value) {
    Object added = call(multimap, "put", key, specimen.value().twin(value));
    assertEquals(putInModel(key, value), added);
  }

  boolean putInModel(Object key, Object value) {
    if (!model.containsKey(key)) {
      arrival.remove(key);
      arrival.add(key);
    }
    return model.put(key, value);
  }

  List<Object> valuesOf(Object key) {
    return new ArrayList<>(model.get(key));
  }

  /** The keys in their order, if they have one. */
  List<Object> keys() {
    arrival.retainAll(model.keySet());
    List<Object> keys = new ArrayList<>(arrival);
    if (specimen.is("Sorted")) {
      keys.sort(specimen.keyOrder());
    }
    return keys;
  }

  /** Checks every way to read one key's values. */
  void checkKey(Object reader, Object key) {
    List<Object> expected = valuesOf(key);
    Object sought = specimen.key().twin(key);
    assertEquals(expected.size(), call(reader, "count", sought));
    assertEquals(!expected.isEmpty(), call(reader, "containsKey", sought));
    checkView(expected, call(reader, "get", sought));
    List<Object> seen = new ArrayList<>();
    call(reader, "forEach", sought, (Fn) arguments -> seen.add(arguments[0]));
    assertEquals(expected, seen);
  }

  static void checkView(List<Object> expected, Object view) {
    assertEquals(expected, Lists.newArrayList((Iterable<?>) view));
    assertEquals(expected.size(), call(view, "size"));
    assertEquals(expected.isEmpty(), call(view, "isEmpty"));
    assertEquals(expected, Dynamic.elements(call(view, "toArray")));
    assertEquals(expected, call(view, "asList"));
    assertEquals(expected.toString(), view.toString());
    assertEquals(
        Lists.transform(expected, Dynamic::widen),
        Lists.newArrayList(((BaseStream<?, ?>) call(view, "stream")).iterator()));
    for (int index = 0; index < expected.size(); index += 1 + expected.size() / 4) {
      assertEquals(expected.get(index), call(view, "get", index));
      assertEquals(true, call(view, "contains", expected.get(index)));
    }
  }

  /** Checks every way to read all pairs, of the multimap or of its read-only view. */
  void checkAll(Object reader) {
    assertEquals(model.size(), call(reader, "size"));
    assertEquals(model.keySet().size(), call(reader, "keyCount"));
    List<Object> keys = Lists.newArrayList((Iterable<?>) call(reader, "keySet"));
    if (specimen.is("Sorted") || specimen.is("Ordered")) {
      assertEquals(keys(), keys);
    }
    assertEquals(model.keySet(), new HashSet<>(keys));

    List<Object> seen = new ArrayList<>();
    call(reader, "forEachKey", (Fn) arguments -> seen.add(arguments[0]));
    assertEquals(keys, seen);

    List<Object> pairs = new ArrayList<>();
    Object cursor = call(reader, "cursor");
    for (Object key : keys) {
      assertEquals(true, call(cursor, "moveNext"));
      assertEquals(key, call(cursor, "key"));
      assertEquals(valuesOf(key), call(call(cursor, "values"), "asList"));
      model.get(key).forEach(value -> pairs.add(List.of(key, value)));
    }
    assertEquals(false, call(cursor, "moveNext"));
    seen.clear();
    call(reader, "forEach", (Fn) arguments -> seen.add(List.of(arguments)));
    assertEquals(pairs, seen);

    Map<?, ?> map = (Map<?, ?>) call(reader, "asMap");
    assertEquals(model.asMap(), map);
    assertEquals(map, model.asMap());
    assertEquals(map.toString(), reader.toString());
    assertEquals(map.hashCode(), reader.hashCode());
  }
}
