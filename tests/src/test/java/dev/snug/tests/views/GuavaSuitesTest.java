package dev.snug.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.FeatureSpecificTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.QueueTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.ListFeature;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.features.SetFeature;
import dev.snug.tests.elements.Bag;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Kind.Storage;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Guava's conformance suites on the {@code java.util} views. Each suite has up to tens of thousands
 * of cases, and is reported as one test.
 */
class GuavaSuitesTest {
  private static final Set<Kind> KEYS = Set.of(Kind.INT, Kind.STRING, Kind.CELL);

  /** A primitive, a reference and a flat key in each layout; and as much for a map's values. */
  private static boolean isTypical(Subject subject) {
    return KEYS.contains(subject.key())
        && !subject.smallPages()
        && !(subject.key() == Kind.INT && subject.value() == Kind.STRING);
  }

  @TestFactory
  Stream<DynamicTest> smallViews() {
    return Subjects.each(
        subject ->
            isTypical(subject)
                || (subject.value() == Kind.QUOTE
                    && subject.key() != Kind.FLOAT
                    && !subject.isOrdered())
                || (subject.key() == Kind.BACKWARDS && subject.isSet() && !subject.smallPages()),
        subject -> runOnView(new Samples(subject, false), true));
  }

  @TestFactory
  Stream<DynamicTest> largeViews() {
    return Subjects.each(
        subject ->
            isTypical(subject)
                && (subject.isInsertion() || (subject.isSorted() && subject.key() == Kind.INT)),
        subject -> runOnView(new Samples(subject, true), true));
  }

  /** The suites' five keys are too few for pages, so here they are a range among many others. */
  @TestFactory
  Stream<DynamicTest> viewsAmongPages() {
    return Subjects.each(
        subject -> subject.smallPages() && subject.key() == Kind.INT,
        subject -> runOnView(new Samples(subject, false), true));
  }

  @TestFactory
  Stream<DynamicTest> readOnlyViews() {
    return Subjects.each(
        subject -> isTypical(subject) && subject.key() == Kind.INT,
        subject -> runOnView(new Samples(subject, false), false));
  }

  @TestFactory
  Stream<DynamicTest> lists() {
    return Subjects.each(
        subject -> isTypical(subject) && subject.isSet() && subject.isOrdered(),
        subject -> {
          for (boolean large : new boolean[] {false, true}) {
            List<Feature<?>> features =
                new ArrayList<>(List.of(CollectionFeature.REJECTS_DUPLICATES_AT_CREATION));
            features.add(
                subject.allowsNullKey()
                    ? CollectionFeature.ALLOWS_NULL_VALUES
                    : CollectionFeature.ALLOWS_NULL_QUERIES);
            run(
                ListTestSuiteBuilder.using(new ListGenerator(new Samples(subject, large))),
                features);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> listsDequesAndQueues() {
    return Bag.each(
        bag -> KEYS.contains(bag.kind()) && !bag.toString().matches("String.*|.*Max.*"),
        bag -> {
          List<Feature<?>> features =
              new ArrayList<>(List.of(CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION));
          features.add(
              bag.isList() ? ListFeature.GENERAL_PURPOSE : CollectionFeature.GENERAL_PURPOSE);
          features.add(
              bag.isList() && bag.kind() == Kind.STRING
                  ? CollectionFeature.ALLOWS_NULL_VALUES
                  : CollectionFeature.ALLOWS_NULL_QUERIES);
          if (!bag.isQueue()) {
            features.add(CollectionFeature.KNOWN_ORDER);
          }
          run(
              bag.isList()
                  ? ListTestSuiteBuilder.using(new BagGenerator.OfLists(bag))
                  : QueueTestSuiteBuilder.using(new BagGenerator.OfQueues(bag)),
              features);
        });
  }

  private static void runOnView(Samples samples, boolean writable) {
    Subject subject = samples.subject;
    Function<Handle, Object> view =
        writable
            ? samples::view
            : handle ->
                Dynamic.call(handle.call("asReadOnly"), subject.isMap() ? "asMap" : "asSet");
    List<Feature<?>> features =
        subject.isMap() ? mapFeatures(subject, writable) : setFeatures(subject, writable);
    if (subject.isOrdered()) {
      features.add(CollectionFeature.KNOWN_ORDER);
    }
    if (subject.isMap()) {
      run(
          subject.isSorted()
              ? NavigableMapTestSuiteBuilder.using(new MapGenerator.Sorted(samples, view))
              : MapTestSuiteBuilder.using(new MapGenerator(samples, view)),
          features);
    } else {
      run(
          subject.isSorted()
              ? NavigableSetTestSuiteBuilder.using(new SetGenerator.Sorted(samples, view))
              : SetTestSuiteBuilder.using(new SetGenerator(samples, view)),
          features);
    }
  }

  private static List<Feature<?>> setFeatures(Subject subject, boolean writable) {
    List<Feature<?>> features = new ArrayList<>();
    features.add(
        subject.allowsNullKey()
            ? CollectionFeature.ALLOWS_NULL_VALUES
            : CollectionFeature.ALLOWS_NULL_QUERIES);
    if (writable) {
      features.add(SetFeature.GENERAL_PURPOSE);
      features.add(CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    }
    return features;
  }

  private static List<Feature<?>> mapFeatures(Subject subject, boolean writable) {
    List<Feature<?>> features = new ArrayList<>(List.of(MapFeature.ALLOWS_ANY_NULL_QUERIES));
    if (subject.allowsNullKey()) {
      features.add(MapFeature.ALLOWS_NULL_KEYS);
    }
    if (subject.hasValues(Storage.REFERENCE)) {
      features.add(MapFeature.ALLOWS_NULL_VALUES);
    }
    if (writable) {
      features.add(MapFeature.GENERAL_PURPOSE);
      features.add(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
      features.add(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    }
    return features;
  }

  private static void run(
      FeatureSpecificTestSuiteBuilder<?, ?> builder, List<Feature<?>> features) {
    TestResult result = new TestResult();
    builder
        .named("view")
        .withFeatures(features)
        .withFeatures(CollectionSize.ANY)
        .createTestSuite()
        .run(result);
    assertTrue(result.runCount() > 100, "the suite has cases");
    List<TestFailure> failures = Collections.list(result.errors());
    failures.addAll(Collections.list(result.failures()));
    if (!failures.isEmpty()) {
      throw new AssertionError(
          failures.size()
              + " of "
              + result.runCount()
              + " cases failed, among them "
              + failures.subList(0, Math.min(5, failures.size())),
          failures.get(0).thrownException());
    }
  }
}
