package dev.snug.processor;

import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up flat record declarations, and instances of them once they are compiled. */
final class RandomRecords {
  private static final List<String> LEAVES =
      List.of(
          "boolean", "byte", "short", "char", "int", "long", "float", "double", "One", "Few",
          "Many");

  /** What only {@code flattenAll} takes in a record. The first six it takes apart too. */
  static final List<String> FURTHER_LEAVES =
      List.of(
          "java.util.UUID",
          "java.time.Instant",
          "java.time.Duration",
          "java.time.LocalDate",
          "java.time.LocalTime",
          "java.time.LocalDateTime",
          "String",
          "String",
          "Integer",
          "java.math.BigInteger");

  private static final Map<Class<?>, List<?>> FURTHER_VALUES =
      Map.of(
          UUID.class,
              List.of(
                  new UUID(0, 0),
                  new UUID(-1, 1),
                  new UUID(0, -1),
                  new UUID(Long.MIN_VALUE, Long.MAX_VALUE),
                  new UUID(Long.MAX_VALUE, Long.MIN_VALUE)),
          Instant.class,
              List.of(
                  Instant.MIN,
                  Instant.MAX,
                  Instant.EPOCH,
                  Instant.EPOCH.minusNanos(1),
                  Instant.EPOCH.plusNanos(1)),
          Duration.class,
              List.of(
                  Duration.ZERO,
                  Duration.ofNanos(-1),
                  Duration.ofNanos(1),
                  Duration.ofSeconds(Long.MIN_VALUE),
                  Duration.ofSeconds(Long.MAX_VALUE, 999_999_999)),
          LocalDate.class,
              List.of(LocalDate.MIN, LocalDate.MAX, LocalDate.EPOCH, LocalDate.of(-4, 2, 29)),
          LocalTime.class, List.of(LocalTime.MIN, LocalTime.MAX, LocalTime.NOON),
          LocalDateTime.class,
              List.of(
                  LocalDateTime.MIN,
                  LocalDateTime.MAX,
                  LocalDate.EPOCH.atStartOfDay(),
                  LocalDate.EPOCH.atStartOfDay().minusNanos(1),
                  LocalDate.MIN.atTime(LocalTime.MAX)),
          String.class, Arrays.asList(null, "", "Aa", "BB"),
          Integer.class, Arrays.asList(null, 0, Integer.MIN_VALUE),
          BigInteger.class, Arrays.asList(null, BigInteger.ZERO, BigInteger.TEN.pow(30)));

  /** Few values of each type, so that records often differ in one leaf alone. */
  private static final Map<Class<?>, List<?>> VALUES =
      Map.of(
          boolean.class, List.of(false, true),
          byte.class, List.of((byte) 0, (byte) -1, (byte) 1, Byte.MIN_VALUE, Byte.MAX_VALUE),
          short.class,
              List.of((short) 0, (short) -1, (short) 256, Short.MIN_VALUE, Short.MAX_VALUE),
          char.class, List.of((char) 0, 'a', (char) 0x8000, Character.MAX_VALUE),
          int.class, List.of(0, -1, 1, Integer.MIN_VALUE, Integer.MAX_VALUE),
          long.class, List.of(0L, -1L, 1L << 31, 1L << 32, Long.MIN_VALUE, Long.MAX_VALUE),
          float.class,
              List.of(
                  0f,
                  -0f,
                  -1.5f,
                  -2f,
                  Float.NaN,
                  Float.intBitsToFloat(-1),
                  Float.POSITIVE_INFINITY),
          double.class,
              List.of(
                  0d, -0d, -1.5, -2d, Double.NaN, Double.longBitsToDouble(-1), Double.MIN_VALUE));

  /** Reflection makes new components on every call, which would be most of a test's time. */
  private static final ClassValue<RecordComponent[]> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
          return type.getRecordComponents();
        }
      };

  private final Random random;
  private final List<String> leafTypes;
  private final StringBuilder source = new StringBuilder();
  private int declared;

  RandomRecords(Random random, boolean further) {
    this.random = random;
    leafTypes = further ? Stream.concat(LEAVES.stream(), FURTHER_LEAVES.stream()).toList() : LEAVES;
    source.append("enum One { A } enum Few { A, B {}, C, D, E }\n");
    source.append(
        IntStream.range(0, 300)
            .mapToObj(i -> "C" + i)
            .collect(Collectors.joining(",", "enum Many {", "}\n")));
  }

  String source() {
    return source.toString();
  }

  /** Declares a record of exactly so many leaves, some in nested records, and returns its name. */
  String declare(int leaves) {
    List<String> components = new ArrayList<>();
    for (int left = leaves; left > 0; ) {
      boolean nest = random.nextInt(5) == 0;
      int taken = nest ? 1 + random.nextInt(Math.min(left, 6)) : 1;
      String type = nest ? declare(taken) : leafTypes.get(random.nextInt(leafTypes.size()));
      components.add(type + " c" + components.size());
      left -= taken;
    }
    String name = "R" + declared++;
    source
        .append("record ")
        .append(name)
        .append('(')
        .append(String.join(", ", components))
        .append(") {}\n");
    return name;
  }

  /** A new instance of a compiled type. */
  Object instance(Class<?> type) throws ReflectiveOperationException {
    if (!type.isRecord()) {
      List<?> values =
          type.isEnum()
              ? List.of(type.getEnumConstants())
              : VALUES.getOrDefault(type, FURTHER_VALUES.get(type));
      return values.get(random.nextInt(values.size()));
    }
    List<Object> parts = new ArrayList<>();
    for (RecordComponent component : COMPONENTS.get(type)) {
      parts.add(instance(component.getType()));
    }
    return build(type, parts);
  }

  /** A copy of a record with one leaf drawn again. */
  Object neighbour(Object record) throws ReflectiveOperationException {
    if (!(record instanceof Record)) {
      return instance(record.getClass());
    }
    List<Object> parts = parts(record);
    int index = random.nextInt(parts.size());
    Class<?> type = COMPONENTS.get(record.getClass())[index].getType();
    parts.set(index, type.isRecord() ? neighbour(parts.get(index)) : instance(type));
    return build(record.getClass(), parts);
  }

  /** Compares leaf by leaf, in declaration order. */
  @SuppressWarnings("unchecked") // Wrappers and enums compare to their own type.
  static int compare(Object a, Object b) {
    if (a == null || b == null) {
      return Boolean.compare(a != null, b != null);
    }
    if (!(a instanceof Record)) {
      return ((Comparable<Object>) a).compareTo(b);
    }
    return Arrays.compare(parts(a).toArray(), parts(b).toArray(), RandomRecords::compare);
  }

  private static List<Object> parts(Object record) {
    List<Object> parts = new ArrayList<>();
    try {
      for (RecordComponent component : COMPONENTS.get(record.getClass())) {
        parts.add(component.getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(record.toString(), e);
    }
    return parts;
  }

  private static Object build(Class<?> type, List<Object> parts)
      throws ReflectiveOperationException {
    return type.getConstructors()[0].newInstance(parts.toArray());
  }
}
