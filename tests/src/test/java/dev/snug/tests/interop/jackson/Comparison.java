package dev.snug.tests.interop.jackson;

import com.google.common.collect.Lists;
import dev.snug.runtime.Container;
import dev.snug.tests.interop.jackson.Beans.Bean;
import dev.snug.tests.interop.jackson.Subject.Dog;
import dev.snug.tests.interop.jackson.Subject.Pet;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;

/** Gives a bean with a container, and the same bean with its counterpart, the same work. */
final class Comparison {
  private static final Mapper JSON = new Jackson2(false).plain();
  private static final Mapper XML = new Jackson2(true).plain();

  /** A text or the description of an object, or else what was thrown. */
  record Outcome(String result, Exception thrown) {
    static Outcome of(Callable<String> work) {
      try {
        return new Outcome(work.call(), null);
      } catch (Exception e) {
        return new Outcome(null, e);
      }
    }
  }

  /** One piece of work that came out differently. */
  record Difference(Subject subject, String work, Outcome counterpart, Outcome container) {
    @Override
    public String toString() {
      return "\n%s, %s:\n  %s\n  %s"
          .formatted(subject.container().getTypeName(), work, counterpart, container);
    }
  }

  /** Work on a property of some type. */
  private interface Work {
    String on(Type property) throws Exception;
  }

  private final Mapper mapper;
  private final boolean isXml;
  private final Class<?> bean;
  final List<Difference> differences = new ArrayList<>();

  /** How often both gave a result, and the same one. */
  int agreements;

  Comparison(Mapper mapper, boolean isXml, Class<?> bean, List<Subject> subjects) throws Exception {
    this.mapper = mapper;
    this.isXml = isXml;
    this.bean = bean;
    for (Subject subject : subjects) {
      for (String input : subject.inputs()) {
        String json = input.replace('\'', '"');
        String text = document(json);
        read(subject, text);
        if (Outcome.of(() -> describe(value(json, subject.container()))).thrown() == null) {
          write(subject, json);
        }
      }
    }
  }

  private void read(Subject subject, String text) {
    String first = subject.inputs().get(0).replace('\'', '"');
    compare(subject, "read " + text, type -> describe(mapper.read(text, beanOf(type), null)));
    compare(
        subject,
        "update by " + text,
        type -> describe(mapper.read(text, beanOf(type), holding(value(first, type)))));
  }

  private void write(Subject subject, String json) {
    Work write = type -> mapper.write(holding(value(json, type)), beanOf(type));
    compare(subject, "write " + json, write);
    String written = Outcome.of(() -> write.on(subject.counterpart())).result();
    if (written != null) {
      read(subject, written);
    }
  }

  private void compare(Subject subject, String name, Work work) {
    Outcome expected = Outcome.of(() -> work.on(subject.counterpart()));
    Outcome actual = Outcome.of(() -> work.on(subject.container()));
    if (expected.result() != null && expected.result().equals(actual.result())) {
      agreements++;
    } else if (expected.thrown() == null || actual.thrown() == null) {
      differences.add(new Difference(subject, name, expected, actual));
    }
  }

  private Type beanOf(Type property) {
    return Subject.type(bean, property);
  }

  private String document(String json) throws Exception {
    if (!isXml) {
      return "{\"v\":" + json + ",\"all\":[{\"id\":1}],\"last\":7}";
    }
    Beans.Plain<Object> plain = new Beans.Plain<>();
    plain.v = JSON.read(json, Object.class, null);
    String written =
        XML.write(
            plain,
            Subject.type(Beans.Plain.class, plain.v instanceof List ? List.class : Object.class));
    return written.replace("<last>0", "<all><all><id>1</id></all></all><last>7");
  }

  /** Makes a value. A pet gives way to a dog, so that the declared type is not the actual one. */
  private static Object value(String json, Type type) throws Exception {
    if (type instanceof ParameterizedType generic && generic.getRawType() == Iterator.class) {
      Type list = Subject.type(List.class, generic.getActualTypeArguments());
      return ((List<?>) JSON.read(json, list, null)).iterator();
    }
    Object value = JSON.read(json, type, null);
    if (view(value) instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Pet) {
      List.class.getMethod("set", int.class, Object.class).invoke(list, 0, new Dog());
    }
    return value;
  }

  private Object holding(Object value) throws ReflectiveOperationException {
    Object holder = bean.getConstructor().newInstance();
    property(bean).set(holder, value);
    return holder;
  }

  private static Field property(Class<?> bean) throws NoSuchFieldException {
    Field field = bean.getDeclaredField("v");
    field.setAccessible(true);
    return field;
  }

  private static Object view(Object value) throws ReflectiveOperationException {
    if (value instanceof Container) {
      for (String name : List.of("asMap", "asSet", "asDeque", "asQueue", "asList")) {
        for (Method method : value.getClass().getMethods()) {
          if (method.getName().equals(name)) {
            return method.invoke(value);
          }
        }
      }
    }
    return value;
  }

  /** Shows every object with its class, in order, and a container as its counterpart. */
  static String describe(Object value) throws ReflectiveOperationException {
    List<String> parts = new ArrayList<>();
    Object view = view(value);
    if (view instanceof Bean bean) {
      return describe(property(bean.getClass()).get(bean)) + " " + bean.all + " " + bean.last;
    } else if (view instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(describe(entry));
      }
      return "{" + String.join(", ", parts) + "}";
    } else if (view instanceof Holders.Holder holder) {
      return "holder of " + describe(holder.held());
    } else if (view instanceof Iterator<?> iterator) {
      return "iterator " + describe(Lists.newArrayList(iterator));
    } else if (view instanceof Optional<?> optional) {
      return "optional " + describe(optional.orElse(null));
    } else if (view instanceof Map.Entry<?, ?> entry) {
      return describe(entry.getKey()) + "=" + describe(entry.getValue());
    } else if (view instanceof Object[] array) {
      return "array " + describe(Arrays.asList(array));
    } else if (view instanceof Collection<?> elements) {
      for (Object element : elements) {
        parts.add(describe(element));
      }
      return parts.toString();
    }
    return view == null ? "null" : view.getClass().getSimpleName() + " " + view;
  }
}
