package dev.snug.processor.api.multi;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;

/** The methods that visit keys, values or pairs, and the loops that other methods use too. */
public final class PairTraversal {
  private PairTraversal() {}

  /**
   * Runs some lines for each key, with a {@code cursor} on it, and its {@code slot} and {@code
   * span}.
   */
  static CodeBlock eachKey(Multimap multimap, Template with, String lines) {
    return with.with("Cursor", multimap.api.applied(MultimapCursor.type(multimap)))
        .with("body", with.lines(lines))
        .lines(
            """
            for ($Cursor:T cursor = cursor(); cursor.moveNext(); ) {
              int slot = cursor.keySlot();
              long span = table.spans[slot];
              $body:L
            }
            """);
  }

  /**
   * Runs some lines for each value of a {@code span}, which {@code group} has in slot {@code at}.
   */
  static CodeBlock eachValue(Template with, String lines) {
    return with.with("body", with.lines(lines))
        .lines(
            """
            $Group:T group = $groupOf:L(span);
            for (int index = 0, count = countOf(span), at = -1; index < count; index++) {
              at = slotAfter(span, index, at);
              $body:L
            }
            """);
  }

  static Callback pairAction(Api api) {
    return api.callbacks.action("Entry", api.entryParams());
  }

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    api.addQuery(
        Method.ofPublic(
                "forEach",
                "Runs an action on each of a key's values, as a loop over {@code get} would.")
            .params(api.soughtKey(), ValuesClass.action(multimap).param())
            .body(multimap.holes, "get(key).forEach(action);"));
    Callback action = pairAction(api);
    Template holes = action.in(multimap.holes);
    CodeBlock visit = eachValue(holes, "$call:L(key, $valueAt:L);\ncheckUnchanged(expected);");
    api.addQuery(
        Method.ofPublic("forEach", "Runs an action on each pair, key by key.")
            .params(action.param())
            .body(
                holes.with(
                    "loop",
                    eachKey(
                        multimap,
                        holes.with("visit", visit),
                        """
                        $K:T key = cursor.key();
                        checkUnchanged(expected);
                        $visit:L
                        """)),
                """
                $requireCallback:L
                long expected = changes();
                $loop:L
                """));
    Method forEachKey = Traversal.forEachKey(multimap.keys);
    multimap.keys.add(forEachKey);
    api.addQuery(
        forEachKey
            .forwardingTo("table")
            .noteOnWrites(
                "The action may remove the key that it was given, and change the values of any key, but"
                    + " no other key may come or go."));
    api.addQuery(MultimapCursor.factory(multimap));
  }
}
