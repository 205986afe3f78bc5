package dev.snug.processor.api.sequence;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.layout.Direction;
import dev.snug.processor.layout.SequenceLayout;
import java.util.List;

/** A sorted container's unboxed operations on the keys from one up to another. */
final class RangeMethods {
  private RangeMethods() {}

  static void declare(Api api) {
    api.members.helper("firstInRange", () -> firstInRange(api));
    api.members.helper(
        "countBelow",
        () ->
            Method.ofPrivate("countBelow", "Counts the " + api.noun + "s before a given one.")
                .params(api.keyParam())
                .returns(TypeName.INT, "how many there are")
                .body(
                    api.holes,
                    """
                    int index = search($key:L);
                    return index < 0 ? ~index : index;
                    """));
    String each = api.isMap() ? "entries" : "elements";
    api.addQuery(
        ranged(api, "countInRange", "Counts the " + each + " in a range, in logarithmic time.")
            .returns(TypeName.INT, "how many there are")
            .body(
                api.holes,
                """
                int first = firstInRange(from, to);
                return countBelow(to) - first;
                """));
    api.add(
        ranged(api, "removeInRange", "Removes the " + each + " in a range.")
            .returns(TypeName.INT, "how many there were")
            .body(
                api.holes,
                """
                int first = firstInRange(from, to);
                int end = countBelow(to);
                removeRange(first, end);
                return end - first;
                """));
    Callback action = api.callbacks.action(Traversal.subject(api), api.entryParams());
    Template holes = action.in(api.holes);
    CodeBlock loop =
        ((SequenceLayout) api.layout).rangeLoopAllowingRemoval(holes.lines("$call:L($entryAt:L);"));
    api.addQuery(
        ranged(api, "forEachInRange", "Runs an action on the " + each + " in a range, in order.")
            .noteOnWrites(Traversal.MAY_REMOVE)
            .params(action.param())
            .body(
                holes.with("loop", loop),
                """
                $requireCallback:L
                int first = firstInRange(from, to);
                int after = size - countBelow(to);
                $loop:L
                """));
  }

  private static Method ranged(Api api, String name, String summary) {
    return Method.ofPublic(name, summary)
        .params(bounds(api))
        .failsWith(
            "IllegalArgumentException",
            "if {@code from} is " + Direction.of(api.spec).after() + " {@code to}");
  }

  private static List<Param> bounds(Api api) {
    return List.of(
        new Param(api.key.type(), "from", "where the range starts, inclusive"),
        new Param(api.key.type(), "to", "where it ends, exclusive"));
  }

  private static Method firstInRange(Api api) {
    return Method.ofPrivate("firstInRange", "Checks a range, and finds its start.")
        .params(bounds(api))
        .returns(TypeName.INT, "how many " + api.noun + "s come before it")
        .body(
            api.holes.with(
                "isBackwards", Direction.of(api.spec).follows(api.key.compareThings("from", "to"))),
            """
            if ($isBackwards:L) {
              throw new $IllegalArgumentException:T("The range from " + from + " to " + to + " is backwards");
            }
            return countBelow(from);
            """);
  }
}
