package dev.snug.benchmarks.contestants;

import dev.snug.GeneratePrimitiveMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;
import java.util.UUID;

/**
 * Maps to {@code int} from keys that {@code flattenAll} takes apart. The keys exist before the
 * timing.
 */
@GeneratePrimitiveMap(key = UUID.class, value = int.class, name = "UuidIntMap", flattenAll = true)
public final class ObjectKeyMaps {
  private ObjectKeyMaps() {}

  /** Snug's hash table, with flat keys. */
  public static final class Uuids extends Contestant<UuidIntMap, UUID[]> {
    @Override
    UuidIntMap create() {
      return new UuidIntMap();
    }

    @Override
    void insert(UuidIntMap map, UUID[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(UuidIntMap map, UUID[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(UuidIntMap map, UUID[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(UuidIntMap map, UUID[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(UuidIntMap map) {
      map.forEach((key, value) -> sum += (long) key.hashCode() + value);
    }
  }

  /** Snug's hash table, with flat keys. */
  public static final class Persons extends Contestant<PersonIntMap, Person[]> {
    @Override
    PersonIntMap create() {
      return new PersonIntMap();
    }

    @Override
    void insert(PersonIntMap map, Person[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(PersonIntMap map, Person[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(PersonIntMap map, Person[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(PersonIntMap map, Person[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(PersonIntMap map) {
      map.forEach((key, value) -> sum += (long) key.hashCode() + value);
    }
  }

  /** The JDK's hash map. */
  public static final class Jdk<K> extends Contestant<HashMap<K, Integer>, K[]>
      implements HoldsObjects {
    @Override
    HashMap<K, Integer> create() {
      return new HashMap<>();
    }

    @Override
    void insert(HashMap<K, Integer> map, K[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(HashMap<K, Integer> map, K[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(HashMap<K, Integer> map, K[] keys, int i) {
      map.merge(keys[i], 1, Integer::sum);
    }

    @Override
    void remove(HashMap<K, Integer> map, K[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(HashMap<K, Integer> map) {
      map.forEach((key, value) -> sum += (long) key.hashCode() + value);
    }
  }

  /** fastutil's open hash map. */
  public static final class Fastutil<K> extends Contestant<Object2IntOpenHashMap<K>, K[]>
      implements HoldsObjects {
    @Override
    Object2IntOpenHashMap<K> create() {
      return new Object2IntOpenHashMap<>();
    }

    @Override
    void insert(Object2IntOpenHashMap<K> map, K[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(Object2IntOpenHashMap<K> map, K[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(Object2IntOpenHashMap<K> map, K[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(Object2IntOpenHashMap<K> map, K[] keys, int i) {
      map.removeInt(keys[i]);
    }

    @Override
    void iterate(Object2IntOpenHashMap<K> map) {
      map.forEach((K key, int value) -> sum += (long) key.hashCode() + value);
    }
  }
}
