package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.FlatRecord.Component;
import dev.snug.processor.model.FlatRecord.Form;
import dev.snug.processor.model.Primitive;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.lang.model.element.TypeElement;

/** The JDK's classes that {@code flattenAll} takes apart, each over its whole range. */
final class JdkValues {
  private static final FlatRecord DATE =
      of(LocalDate.class, "ofEpochDay", new Component("epochDay", Primitive.LONG, "toEpochDay"));
  private static final FlatRecord TIME =
      of(LocalTime.class, "ofNanoOfDay", new Component("nanoOfDay", Primitive.LONG, "toNanoOfDay"));
  private static final Component NANO = new Component("nano", Primitive.INT, "getNano");

  private static final List<FlatRecord> ALL =
      List.of(
          of(
              UUID.class,
              "",
              new Component("mostSignificantBits", Primitive.LONG, "getMostSignificantBits"),
              new Component("leastSignificantBits", Primitive.LONG, "getLeastSignificantBits")),
          of(
              Instant.class,
              "ofEpochSecond",
              new Component("epochSecond", Primitive.LONG, "getEpochSecond"),
              NANO),
          of(
              Duration.class,
              "ofSeconds",
              new Component("seconds", Primitive.LONG, "getSeconds"),
              NANO),
          DATE,
          TIME,
          of(
              LocalDateTime.class,
              "of",
              new Component("date", DATE, "toLocalDate"),
              new Component("time", TIME, "toLocalTime")));

  private JdkValues() {}

  private static FlatRecord of(Class<?> type, String factory, Component... components) {
    return new FlatRecord(
        ClassName.get(type), List.of(components), true, true, Form.JDK_VALUE, factory);
  }

  static Optional<FlatRecord> find(TypeElement type) {
    return ALL.stream()
        .filter(each -> type.getQualifiedName().contentEquals(each.typeName().canonicalName()))
        .findFirst();
  }

  /** Their simple names, for a message. */
  static String names() {
    return String.join(", ", ALL.stream().map(each -> each.typeName().simpleName()).toList());
  }
}
