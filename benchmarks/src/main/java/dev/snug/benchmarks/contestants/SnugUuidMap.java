package dev.snug.benchmarks.contestants;

import dev.snug.GeneratePrimitiveMap;
import java.util.UUID;

/** A map to {@code int} from keys of two words, which exist as objects before the timing. */
@GeneratePrimitiveMap(key = UUID.class, value = int.class, name = "UuidIntMap", flattenAll = true)
public final class SnugUuidMap extends Contestant<UuidIntMap, UUID[]> {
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
