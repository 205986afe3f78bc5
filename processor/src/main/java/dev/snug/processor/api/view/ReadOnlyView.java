package dev.snug.processor.api.view;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.JacksonSupport;
import dev.snug.processor.api.ObjectMethods;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.api.map.Cursors;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** {@code asReadOnly}, whose class forwards every query declared before it. */
public final class ReadOnlyView {
  private static final String NAME = "ReadOnly";

  private ReadOnlyView() {}

  public static void declare(Api api) {
    ObjectMethods.declareJoin(api);
    Method capacity =
        Method.ofPublic("capacity", "Returns how many entries fit without allocating.")
            .returns(TypeName.INT, "the capacity");
    declare(api, capacity, () -> ownMethods(api));
  }

  /**
   * Declares the class and {@code asReadOnly}.
   *
   * @param inherited a query of the container's superclass, beside those of its size
   * @param own makes the methods that do not just forward
   */
  public static void declare(Api api, Method inherited, Supplier<List<Method>> own) {
    ClassName view = api.members.type(NAME, name -> view(api, name, inherited, own.get()));
    api.add(
        Method.ofPublic(
                "asReadOnly", "Returns a live view that has only the query methods, unboxed.")
            .returns(api.applied(view), "the view")
            .body(CodeBlock.of("return new $T$L(this);\n", view, api.diamond())));
  }

  /** The name of the class, once it is declared. */
  public static ClassName type(Api api) {
    return api.members.type(
        NAME,
        name -> {
          throw new IllegalStateException("The read-only view is not declared yet");
        });
  }

  private static List<Method> ownMethods(Api api) {
    List<Method> own = new ArrayList<>();
    if (Cursors.exist(api)) {
      own.addAll(Cursors.factories(api, Cursors.reading(api), api.kind));
    }
    if (!api.isMap()) {
      own.add(Iterators.factory(api, api.kind, false));
    }
    SliceView.ofReadOnly(api).ifPresent(own::add);
    own.add(JacksonSupport.asValue(api, ViewMethods.unmodifiable(api)));
    return own;
  }

  private static TypeSpec.Builder view(
      Api api, ClassName name, Method inherited, List<Method> own) {
    List<Method> forwarded = new ArrayList<>();
    forwarded.add(
        Method.ofPublic("size", "Returns the number of entries.")
            .overridingIf(Unboxed.isCollection(api))
            .returns(TypeName.INT, "the size"));
    forwarded.add(
        Method.ofPublic("isEmpty", "Tells whether there are no entries.")
            .overridingIf(Unboxed.isCollection(api))
            .returns(TypeName.BOOLEAN, "whether the size is zero"));
    forwarded.add(inherited);
    forwarded.addAll(api.queries);
    forwarded.add(Method.inherited("hashCode").returns(TypeName.INT));
    forwarded.add(Method.inherited("toString").returns(Types.named("String")));
    Method equals =
        ObjectMethods.equalsMethod(api)
            .body(
                api.holes
                    .with("it", api.kind)
                    .with("View", api.wild(name))
                    .with("asObject", api.members.widening("equals", Types.OBJECT)),
                "return object instanceof $View:T && $it:L.equals($asObject:L(($View:T) object).$it:L);");

    TypeSpec.Builder view =
        api.companion(
                name,
                "A live view of a " + api.kind + ", through which it cannot be changed.",
                PUBLIC)
            .addModifiers(FINAL);
    forwarded.forEach(method -> view.addMethod(method.forwardingTo(api.kind).toSpec()));
    own.forEach(method -> view.addMethod(method.toSpec()));
    view.addMethod(equals.toSpec());
    return api.isMap() ? view : view.addSuperinterface(Iterators.iterable(api));
  }
}
