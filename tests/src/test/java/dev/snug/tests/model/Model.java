package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Subject;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * What a container should hold, in a {@code LinkedHashMap} or a {@code TreeMap}. A set is a map
 * whose values are all null.
 */
final class Model {
  private final Subject subject;

  /** From each key's identity, so that an equivalence needs no map of its own. */
  private final Map<Object, Object> values;

  /** The form in which each key first came. */
  private final Map<Object, Object> forms = new LinkedHashMap<>();

  Model(Subject subject) {
    this.subject = subject;
    values = subject.isSorted() ? new TreeMap<>(subject.order()) : new LinkedHashMap<>();
  }

  int size() {
    return values.size();
  }

  boolean contains(Object key) {
    return values.containsKey(identity(key));
  }

  Object get(Object key) {
    return values.get(identity(key));
  }

  /** The form in which a key is held. */
  Object form(Object key) {
    return forms.get(identity(key));
  }

  /** Applies a {@code Map} method to one key, and returns its result. */
  Object apply(Object key, BiFunction<Map<Object, Object>, Object, Object> method) {
    if (!contains(key)) {
      forms.put(identity(key), key);
    }
    return method.apply(values, identity(key));
  }

  /** Tells whether the key is new. */
  boolean put(Object key, Object value) {
    boolean added = !contains(key);
    apply(key, (map, k) -> map.put(k, value));
    return added;
  }

  boolean remove(Object key) {
    return values.keySet().remove(identity(key));
  }

  List<Map.Entry<Object, Object>> entries() {
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    values.forEach((key, value) -> entries.add(new SimpleImmutableEntry<>(forms.get(key), value)));
    return entries;
  }

  List<Object> keys() {
    return new ArrayList<>(values.keySet().stream().map(forms::get).toList());
  }

  List<Object> values() {
    return new ArrayList<>(values.values());
  }

  /** Changes the entries as an {@code ArrayList}. */
  void edit(Consumer<List<Map.Entry<Object, Object>>> change) {
    List<Map.Entry<Object, Object>> entries = entries();
    change.accept(entries);
    values.clear();
    entries.forEach(entry -> put(entry.getKey(), entry.getValue()));
  }

  int indexOf(Object key) {
    return new ArrayList<>(values.keySet()).indexOf(identity(key));
  }

  NavigableMap<Object, Object> tree() {
    return (NavigableMap<Object, Object>) values;
  }

  /** The {@code java.util} hash code, which under an equivalence is that of the identities. */
  int hash() {
    return subject.isSorted() ? new HashSet<>(entries()).hashCode() : values.hashCode();
  }

  /**
   * Asserts that a container holds just these entries, in this order if it has one. If it has none
   * the model adopts the container's, against which every other traversal is then checked.
   */
  void assertHeldBy(Handle handle) {
    List<Map.Entry<Object, Object>> actual = handle.entries();
    assertEquals(size(), handle.size(), "size");
    assertEquals(size(), actual.size(), "entries iterated");
    if (!subject.isOrdered()) {
      for (Map.Entry<Object, Object> entry : actual) {
        Object key = identity(entry.getKey());
        assertTrue(values.containsKey(key), () -> "stray entry " + entry);
        values.put(key, values.remove(key));
      }
    }
    assertEquals(entries(), actual);
    assertTrue(handle.keySet().containsAll(keys()), "every key is found");
  }

  private Object identity(Object key) {
    return subject.key().identity(key);
  }
}
