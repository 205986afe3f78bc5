package dev.snug.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One generated container, set or map, behind calls that are the same for all. */
public record Handle(Subject subject, Container container) {
  public Object call(String name, Object... arguments) {
    return Dynamic.call(container, name, arguments);
  }

  public boolean has(String name) {
    return !Dynamic.overloads(subject.type(), name).isEmpty();
  }

  public int size() {
    return container.size();
  }

  public int capacity() {
    return container.capacity();
  }

  /** Maps a key to a value, or adds it to a set. */
  public void put(Object key, Object value) {
    if (subject.isMap()) {
      call("set", key, value);
    } else {
      call("add", key);
    }
  }

  /** Puts a range of the samples. */
  public Handle fill(int from, int to) {
    for (int i = from; i < to; i++) {
      put(subject.key().sample(i), subject.valueSample(i));
    }
    return this;
  }

  public void remove(Object key) {
    call("remove", key);
  }

  public boolean contains(Object key) {
    return (Boolean) call(subject.isMap() ? "containsKey" : "contains", key);
  }

  public Handle copy() {
    return new Handle(subject, (Container) Dynamic.construct(subject.type(), container));
  }

  /** {@code asSet()} or {@code asMap()}. */
  public Object view() {
    return call(subject.isMap() ? "asMap" : "asSet");
  }

  @SuppressWarnings("unchecked") // Callers put in only samples of the subject's kinds.
  public Map<Object, Object> map() {
    return (Map<Object, Object>) view();
  }

  /** The view of a set's elements or of a map's keys. */
  @SuppressWarnings("unchecked") // As above.
  public Set<Object> keySet() {
    return subject.isMap() ? map().keySet() : (Set<Object>) view();
  }

  public List<Object> keys() {
    return new ArrayList<>(keySet());
  }

  /** A copy of the entries, in order. A set's have null values. */
  public List<Map.Entry<Object, Object>> entries() {
    List<Map.Entry<Object, Object>> entries = new ArrayList<>();
    if (subject.isMap()) {
      map().forEach((key, value) -> entries.add(new SimpleImmutableEntry<>(key, value)));
    } else {
      keySet().forEach(key -> entries.add(new SimpleImmutableEntry<>(key, null)));
    }
    return entries;
  }

  /** Asserts that the size, iteration, lookup and order all agree. */
  public void assertConsistent() {
    List<Object> keys = keys();
    assertEquals(size(), keys.size(), "keys iterated");
    assertEquals(size(), new HashSet<>(keys).size(), "distinct keys");
    assertTrue(size() <= capacity(), "size within capacity");
    assertTrue(keySet().containsAll(keys), "every key iterated is found");
    if (subject.isSorted()) {
      List<Object> sorted = new ArrayList<>(keys);
      Collections.sort(sorted, subject.order());
      assertEquals(sorted, keys);
    }
  }
}
