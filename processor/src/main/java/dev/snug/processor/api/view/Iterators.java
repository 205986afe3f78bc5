package dev.snug.processor.api.view;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.storage.PrimitiveStorage;
import javax.lang.model.element.Modifier;

/**
 * The iterator and the stream of elements, unboxed wherever the JDK has a type for it and beyond.
 */
public final class Iterators {
  private Iterators() {}

  /** The interface of a container of elements, and of its read-only view. */
  static TypeName iterable(Api api) {
    return Unboxed.prefix(api.key)
        .<TypeName>map(prefix -> Types.named(prefix + "Collection"))
        .orElse(Types.generic("Iterable", api.key.boxed()));
  }

  public static void declare(Api api) {
    Template holes = api.holes.with("view", ViewMethods.name(api) + "()");
    api.members.implement(iterable(api));
    api.add(factory(api, "this", true));
    Method stream = Method.ofPublic("stream", "Streams the elements, in iteration order.");
    String doc = "a sequential stream, which knows its size";
    if (api.key instanceof PrimitiveStorage key && key.primitive() != Primitive.BOOLEAN) {
      Primitive wide = Unboxed.widened(key.primitive());
      stream
          .returns(Types.named(wide.title() + "Stream"), doc)
          .body(
              api.holes.with("of", wide.typeName() + "s").with("inSlot", key.load("", "slot")),
              "return $Streams:T.$of:L(this, slot -> $inSlot:L);");
    } else {
      stream
          .returns(Types.generic("Stream", api.key.boxed()), doc)
          .body(holes, "return $view:L.stream();");
    }
    api.addQuery(stream.overridingIf(Unboxed.isCollection(api)));
    if (!Unboxed.isCollection(api)) {
      api.addQuery(
          Method.inherited("spliterator")
              .returns(Types.generic("Spliterator", api.key.boxed()))
              .body(holes, "return $view:L.spliterator();"));
    }
  }

  /** The {@code iterator} method, of a container or of its read-only view. */
  static Method factory(Api api, String set, boolean writable) {
    TypeName type;
    ClassName implementation;
    if (!(api.key instanceof PrimitiveStorage key)) {
      type = Types.generic("Iterator", api.key.type());
      implementation =
          api.members.type(
              "Elements",
              name ->
                  iterator(
                      api, name, PRIVATE, type, Method.inherited("next").returns(api.key.type())));
    } else if (Unboxed.widened(key.primitive()) == key.primitive()) {
      type = jdkIterator(key.primitive());
      implementation = primitiveIterator(api, key.primitive());
    } else {
      implementation = narrowIterator(api, key);
      type = implementation;
    }
    Method iterator =
        Method.ofPublic("iterator", "Starts an iteration.")
            .returns(
                type, "an iterator" + (writable ? ", which can remove" : ", which cannot remove"))
            .body(
                CodeBlock.of(
                    "return new $T$L($L, $L);\n", implementation, api.diamond(), set, writable));
    return iterator.overriding();
  }

  private static ClassName jdkIterator(Primitive wide) {
    return Types.named("PrimitiveIterator").nestedClass("Of" + wide.title());
  }

  private static ClassName primitiveIterator(Api api, Primitive wide) {
    Method next = Method.inherited("next" + wide.title()).returns(wide.typeName());
    return api.members.type(
        "Elements", name -> iterator(api, name, PRIVATE, jdkIterator(wide), next));
  }

  private static ClassName narrowIterator(Api api, PrimitiveStorage key) {
    String next = "next" + key.primitive().title();
    return api.members.type(
        "ElementIterator",
        name ->
            iterator(
                    api,
                    name,
                    PUBLIC,
                    Types.generic("Iterator", key.boxed()),
                    Method.ofPublic(next, "Moves on without boxing.")
                        .returns(key.type(), "the next element"))
                .addMethod(
                    Method.inherited("next")
                        .returns(key.boxed())
                        .body(CodeBlock.of("return $L();\n", next))
                        .toSpec()));
  }

  private static TypeSpec.Builder iterator(
      Api api, ClassName name, Modifier visibility, TypeName implemented, Method next) {
    String writable = "whether {@code remove} is allowed";
    return api.nestedClass(name, "An iterator over the elements.", visibility)
        .addModifiers(FINAL)
        .superclass(api.layout.walk())
        .addSuperinterface(implemented)
        .addField(
            Members.field(api.self, api.kind, "The " + api.kind + ".").addModifiers(FINAL).build())
        .addField(
            Members.field(TypeName.BOOLEAN, "writable", "Says " + writable + ".")
                .addModifiers(FINAL)
                .build())
        .addMethod(
            Method.constructor("Starts before the first element.")
                .param(api.self, api.kind, "the " + api.kind)
                .param(TypeName.BOOLEAN, "writable", writable)
                .body(
                    api.holes.with("it", api.kind),
                    """
                    super($it:L);
                    this.$it:L = $it:L;
                    this.writable = writable;
                    """)
                .toSpec())
        .addMethod(
            Method.inherited("hasNext")
                .returns(TypeName.BOOLEAN)
                .body(api.holes, "return hasNextSlot();")
                .toSpec())
        .addMethod(
            next.body(CodeBlock.of("return $L;\n", api.key.load(api.kind + ".", "nextSlot()")))
                .toSpec())
        .addMethod(
            Method.inherited("remove")
                .body(
                    api.holes,
                    """
                    if (!writable) {
                      throw new $UnsupportedOperationException:T("The view is read-only");
                    }
                    removeCurrent();
                    """)
                .toSpec());
  }
}
