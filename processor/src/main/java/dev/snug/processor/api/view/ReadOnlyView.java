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
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** {@code asReadOnly}, whose class forwards every query declared before it. */
public final class ReadOnlyView {
  private ReadOnlyView() {}

  public static void declare(Api api) {
    ObjectMethods.declareJoin(api);
    ClassName view = type(api);
    api.add(
        Method.ofPublic(
                "asReadOnly", "Returns a live view that has only the query methods, unboxed.")
            .returns(api.applied(view), "the view")
            .body(CodeBlock.of("return new $T$L(this);\n", view, api.diamond())));
  }

  public static ClassName type(Api api) {
    return api.members.type("ReadOnly", name -> view(api, name));
  }

  private static TypeSpec.Builder view(Api api, ClassName name) {
    List<Method> forwarded = new ArrayList<>();
    forwarded.add(
        Method.ofPublic("size", "Returns the number of entries.")
            .overridingIf(Unboxed.isCollection(api))
            .returns(TypeName.INT, "the size"));
    forwarded.add(
        Method.ofPublic("isEmpty", "Tells whether there are no entries.")
            .overridingIf(Unboxed.isCollection(api))
            .returns(TypeName.BOOLEAN, "whether the size is zero"));
    forwarded.add(
        Method.ofPublic("capacity", "Returns how many entries fit without allocating.")
            .returns(TypeName.INT, "the capacity"));
    forwarded.addAll(api.queries);
    forwarded.add(Method.inherited("hashCode").returns(TypeName.INT));
    forwarded.add(Method.inherited("toString").returns(Types.named("String")));

    Template holes =
        api.holes
            .with("it", api.kind)
            .with("View", api.wild(name))
            .with("asObject", api.members.widening("equals", Types.OBJECT));
    List<Method> own = new ArrayList<>();
    if (Cursors.exist(api)) {
      own.addAll(Cursors.factories(api, Cursors.reading(api), api.kind));
    }
    if (!api.isMap()) {
      own.add(Iterators.factory(api, api.kind, false));
    }
    SliceView.ofReadOnly(api).ifPresent(own::add);
    Collections.addAll(
        own,
        JacksonSupport.asValue(api, ViewMethods.unmodifiable(api)),
        ObjectMethods.equalsMethod(api)
            .body(
                holes,
                "return object instanceof $View:T && $it:L.equals($asObject:L(($View:T) object).$it:L);"));

    TypeSpec.Builder view =
        api.companion(
                name,
                "A live view of a " + api.kind + ", through which it cannot be changed.",
                PUBLIC)
            .addModifiers(FINAL);
    forwarded.forEach(method -> view.addMethod(method.forwardingTo(api.kind).toSpec()));
    own.forEach(method -> view.addMethod(method.toSpec()));
    return api.isMap() ? view : view.addSuperinterface(Iterators.iterable(api));
  }
}
