package dev.snug.benchmarks.contestants;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.HashMap;

/** The peers' maps from any object to {@code int}. An update adds one to the value. */
public final class PeerKeyMaps {
  private PeerKeyMaps() {}

  /** Gives keys from an array, or makes them from what is in it. */
  public interface KeySource<K, A> {
    /** Returns the key at an index. */
    K at(A keys, int i);

    /** Returns the number that iteration adds up for a key. */
    default long digest(K key) {
      return key.hashCode();
    }
  }

  /** The JDK's hash map. */
  public static final class Jdk<K, A> extends Contestant<HashMap<K, Integer>, A> {
    private final KeySource<K, A> source;

    /** Takes the source of the keys. */
    public Jdk(KeySource<K, A> source) {
      this.source = source;
    }

    @Override
    HashMap<K, Integer> create() {
      return new HashMap<>();
    }

    @Override
    void insert(HashMap<K, Integer> map, A keys, int i) {
      map.put(source.at(keys, i), i);
    }

    @Override
    long get(HashMap<K, Integer> map, A keys, int i) {
      return Values.orAbsent(map.get(source.at(keys, i)));
    }

    @Override
    void update(HashMap<K, Integer> map, A keys, int i) {
      map.merge(source.at(keys, i), 1, Integer::sum);
    }

    @Override
    void remove(HashMap<K, Integer> map, A keys, int i) {
      map.remove(source.at(keys, i));
    }

    @Override
    void iterate(HashMap<K, Integer> map) {
      map.forEach((key, value) -> sum += source.digest(key) + value);
    }
  }

  /** fastutil's open hash map. */
  public static final class Fastutil<K, A> extends Contestant<Object2IntOpenHashMap<K>, A> {
    private final KeySource<K, A> source;

    /** Takes the source of the keys. */
    public Fastutil(KeySource<K, A> source) {
      this.source = source;
    }

    @Override
    Object2IntOpenHashMap<K> create() {
      return new Object2IntOpenHashMap<>();
    }

    @Override
    void insert(Object2IntOpenHashMap<K> map, A keys, int i) {
      map.put(source.at(keys, i), i);
    }

    @Override
    long get(Object2IntOpenHashMap<K> map, A keys, int i) {
      return map.getOrDefault(source.at(keys, i), ABSENT);
    }

    @Override
    void update(Object2IntOpenHashMap<K> map, A keys, int i) {
      map.addTo(source.at(keys, i), 1);
    }

    @Override
    void remove(Object2IntOpenHashMap<K> map, A keys, int i) {
      map.removeInt(source.at(keys, i));
    }

    @Override
    void iterate(Object2IntOpenHashMap<K> map) {
      map.forEach((K key, int value) -> sum += source.digest(key) + value);
    }
  }
}
