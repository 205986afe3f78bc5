package dev.snug.benchmarks.storage;

import dev.snug.GeneratePrimitiveMap;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.benchmarks.storage.Transfer.Reader;
import dev.snug.benchmarks.storage.Transfer.Writer;
import dev.snug.runtime.Snapshots;
import it.unimi.dsi.fastutil.io.BinIO;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** The containers that are stored, and each entrant's way to store them. */
@GeneratePrimitiveMap(key = long.class, value = int.class)
@GeneratePrimitiveMap(key = String.class, value = int.class, packStrings = true)
final class Transfers {
  /** The entry that a digest looks at. */
  private static final int PROBE = 0;

  private Transfers() {}

  private static String name(int i) {
    return "user-" + Integer.toHexString(Scramble.toInt(i));
  }

  private static <C> IntFunction<C> filling(Supplier<C> empty, ObjIntConsumer<C> add) {
    return size -> {
      C container = empty.get();
      for (int i = 0; i < size; i++) {
        add.accept(container, i);
      }
      return container;
    };
  }

  /** Java serialisation through fastutil's buffers, which are the quickest for any library. */
  private static <C> Transfer<C> serial(Path file, IntFunction<C> fill, ToIntFunction<C> digest) {
    return new Transfer<>(
        file, fill, digest, (saved, to) -> BinIO.storeObject(saved, to.toFile()), Transfers::load);
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // It was stored as that type.
  private static <C> C load(Path file) throws IOException, ClassNotFoundException {
    return (C) BinIO.loadObject(file.toFile());
  }

  private static <C> Writer<C> saving(Function<C, Snapshots.Writer> writer) {
    return (saved, file) -> Snapshots.save(file, writer.apply(saved));
  }

  private static <C> Reader<C> loading(Supplier<C> empty, Function<C, Snapshots.Reader> reader) {
    return file -> {
      C container = empty.get();
      Snapshots.load(file, reader.apply(container));
      return container;
    };
  }

  static Transfer<LongIntMap> ints(Path file, boolean serial) {
    IntFunction<LongIntMap> fill =
        filling(LongIntMap::new, (map, i) -> map.set(Scramble.toLong(i), ~i));
    ToIntFunction<LongIntMap> digest = map -> map.size() + map.get(Scramble.toLong(PROBE));
    return serial
        ? serial(file, fill, digest)
        : new Transfer<>(
            file,
            fill,
            digest,
            saving(map -> map::writeTo),
            loading(LongIntMap::new, map -> map::readFrom));
  }

  static Transfer<Long2IntOpenHashMap> intsOnFastutil(Path file) {
    return serial(
        file,
        filling(Long2IntOpenHashMap::new, (map, i) -> map.put(Scramble.toLong(i), ~i)),
        map -> map.size() + map.get(Scramble.toLong(PROBE)));
  }

  static Transfer<LongQuoteMap> quotes(Path file) {
    return new Transfer<>(
        file,
        filling(LongQuoteMap::new, (map, i) -> map.set(Scramble.toLong(i), Quote.of(~i))),
        map -> map.size() + Objects.hashCode(map.get(Scramble.toLong(PROBE))),
        saving(map -> map::writeTo),
        loading(LongQuoteMap::new, map -> map::readFrom));
  }

  static Transfer<Long2ObjectOpenHashMap<Quote>> quotesOnFastutil(Path file) {
    return serial(
        file,
        filling(Long2ObjectOpenHashMap::new, (map, i) -> map.put(Scramble.toLong(i), Quote.of(~i))),
        map -> map.size() + Objects.hashCode(map.get(Scramble.toLong(PROBE))));
  }

  static Transfer<StringIntMap> names(Path file) {
    return new Transfer<>(
        file,
        filling(StringIntMap::new, (map, i) -> map.set(name(i), ~i)),
        map -> map.size() + map.get(name(PROBE)),
        saving(map -> map::writeTo),
        loading(StringIntMap::new, map -> map::readFrom));
  }

  static Transfer<Object2IntOpenHashMap<String>> namesOnFastutil(Path file) {
    return serial(
        file,
        filling(Object2IntOpenHashMap::new, (map, i) -> map.put(name(i), ~i)),
        map -> map.size() + map.getInt(name(PROBE)));
  }

  static Transfer<QuoteArrayList> list(Path file, boolean byHand) {
    return new Transfer<>(
        file,
        filling(QuoteArrayList::new, (list, i) -> list.add(Quote.of(~i))),
        list -> list.size() + list.last().hashCode(),
        byHand ? ByHand::write : saving(list -> list::writeTo),
        byHand ? ByHand::read : loading(QuoteArrayList::new, list -> list::readFrom));
  }
}
