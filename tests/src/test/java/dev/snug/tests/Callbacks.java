package dev.snug.tests;

import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind.Storage;
import dev.snug.tests.support.Subject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Every method that runs a callback, with arguments under which it does. */
final class Callbacks {
  private Callbacks() {}

  /**
   * By name, a call on a container of at least six samples, and not sample 254, whose callback runs
   * the given action.
   */
  static Map<String, BiConsumer<Handle, Runnable>> of(Subject subject) {
    Map<String, BiConsumer<Handle, Runnable>> calls = new LinkedHashMap<>();
    Object present = subject.key().sample(0);
    Object absent = subject.key().sample(254);
    Object value = subject.valueSample(9);
    for (String name :
        List.of(
            "forEach",
            "forEachKey",
            "forEachValue",
            "forEachReverse",
            "anyMatch",
            "allMatch",
            "noneMatch",
            "count",
            "removeIf")) {
      add(calls, subject, name, true);
    }
    if (subject.isSorted()) {
      List<Object> keys = subject.filled(6).keys();
      add(calls, subject, "forEachInRange", true, keys.get(0), keys.get(keys.size() - 1));
    }
    add(calls, subject, "binarySearch", 1);
    add(calls, subject, "sort", 1);
    add(calls, subject, "getOrElse", value, absent);
    add(calls, subject, "computeIfAbsent", value, absent);
    add(calls, subject, "merge", value, present, value);
    add(calls, subject, "mergeAll", value, subject.filled(3).container());
    if (subject.hasValues(Storage.PRIMITIVE)) {
      add(calls, subject, "compute", value, present, value);
      add(calls, subject, "compute", value, absent, value);
    } else {
      add(calls, subject, "compute", value, present);
      add(calls, subject, "compute", value, absent);
    }

    addOnView(calls, "keys.forEach", (handle, fn) -> handle.keySet().forEach(fn::apply), true);
    addOnView(
        calls,
        "keys.removeIf",
        (handle, fn) -> handle.keySet().removeIf(key -> (Boolean) fn.apply()),
        true);
    if (subject.isSet()) {
      calls.put(
          "findFirst",
          (handle, action) -> handle.call("findFirst", Fn.running(action, true), absent));
      return calls;
    }
    addOnView(calls, "view.forEach", (handle, fn) -> handle.map().forEach(fn::apply), value);
    addOnView(calls, "view.replaceAll", (handle, fn) -> handle.map().replaceAll(fn::apply), value);
    addOnView(
        calls, "view.compute", (handle, fn) -> handle.map().compute(absent, fn::apply), value);
    addOnView(
        calls,
        "view.computeIfAbsent",
        (handle, fn) -> handle.map().computeIfAbsent(absent, fn::apply),
        value);
    addOnView(
        calls,
        "view.computeIfPresent",
        (handle, fn) -> handle.map().computeIfPresent(present, fn::apply),
        value);
    addOnView(
        calls, "view.merge", (handle, fn) -> handle.map().merge(present, value, fn::apply), value);
    return calls;
  }

  /** Adds a method, if the class has it, whose callback comes after these arguments. */
  private static void add(
      Map<String, BiConsumer<Handle, Runnable>> calls,
      Subject subject,
      String name,
      Object result,
      Object... before) {
    if (!Dynamic.overloads(subject.type(), name).isEmpty()) {
      calls.put(
          name + Arrays.toString(before),
          (handle, action) -> {
            Object[] arguments = Arrays.copyOf(before, before.length + 1);
            arguments[before.length] = Fn.running(action, result);
            handle.call(name, arguments);
          });
    }
  }

  private static void addOnView(
      Map<String, BiConsumer<Handle, Runnable>> calls,
      String name,
      BiConsumer<Handle, Fn> call,
      Object result) {
    calls.put(name, (handle, action) -> call.accept(handle, Fn.running(action, result)));
  }
}
