package dev.snug.reliability;

import dev.snug.Order;
import dev.snug.runtime.Container;
import dev.snug.runtime.dense.HeapTable;
import dev.snug.runtime.indexed.OrderedTable;
import dev.snug.runtime.linear.LinearTable;
import dev.snug.runtime.paged.PagedTable;
import dev.snug.runtime.snapshot.SnapshotReader;
import dev.snug.runtime.sort.Sorting;
import dev.snug.runtime.text.PackedStrings;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Lists what other code can compile against, a fact a line, so that an addition changes no line.
 */
final class ApiListing {
  /** Containers of each layout, with each kind of key and of value among them. */
  private static final List<Class<?>> GENERATED =
      List.of(
          LongIntMap.class,
          TradeStringOrderedMap.class,
          ObjectTradeSortedMap.class,
          CellHashSet.class,
          StringArraySet.class,
          PackedIntMap.class,
          DoubleSortedSet.class,
          TradeArrayList.class,
          LongArrayDeque.class,
          ObjectPriorityQueue.class,
          VisitArrayList.class,
          LongTradeSortedMultimap.class,
          StringStringDistinctMultimap.class);

  private final Set<String> lines = new TreeSet<>();

  private ApiListing() {}

  static Set<String> current() throws IOException, URISyntaxException, ClassNotFoundException {
    ApiListing listing = new ApiListing();
    for (Class<?> member :
        List.of(
            Order.class,
            Container.class,
            LinearTable.class,
            OrderedTable.class,
            PagedTable.class,
            HeapTable.class,
            PackedStrings.class,
            SnapshotReader.class,
            Sorting.class)) {
      for (String name : classesBeside(member)) {
        listing.addType(Class.forName(member.getPackageName() + "." + name));
      }
    }
    GENERATED.forEach(listing::addType);
    return listing.lines;
  }

  /** The top-level classes of a class's package, in its own jar or folder. */
  private static List<String> classesBeside(Class<?> type) throws IOException, URISyntaxException {
    Path root = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    String folder = type.getPackageName().replace('.', File.separatorChar);
    try (FileSystem jar = Files.isDirectory(root) ? null : FileSystems.newFileSystem(root);
        Stream<Path> files = Files.list(jar == null ? root.resolve(folder) : jar.getPath(folder))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.class"))
          .map(name -> name.substring(0, name.indexOf('.')))
          .toList();
    }
  }

  private void addType(Class<?> type) {
    if (!isVisible(type.getModifiers(), type)) {
      return;
    }
    add(type, Modifier.toString(type.getModifiers()) + typeParameters(type));
    if (type.isAnnotation()) {
      Stream.of(type.getAnnotations()).forEach(annotation -> add(type, annotation.toString()));
    }
    // What a class inherits from one that is not public, or not exported, is listed as its own.
    for (Class<?> from = type; from != null; from = from.getSuperclass()) {
      if (from != type
          && Modifier.isPublic(from.getModifiers())
          && !from.getPackageName().equals("dev.snug.runtime.view")) {
        add(type, "extends " + from.getName());
        break;
      }
      addMembers(type, from);
    }
    Stream.of(type.getDeclaredClasses()).forEach(this::addType);
  }

  private void addMembers(Class<?> type, Class<?> from) {
    Stream.of(from.getGenericInterfaces())
        .forEach(face -> add(type, "implements " + face.getTypeName()));
    Stream.<Member[]>of(
            from.getDeclaredFields(), type.getDeclaredConstructors(), from.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> !member.isSynthetic() && isVisible(member.getModifiers(), type))
        .forEach(member -> add(type, describe(member)));
  }

  /** The protected members of a final class are out of everyone's reach. */
  private static boolean isVisible(int modifiers, Class<?> owner) {
    return Modifier.isPublic(modifiers)
        || (Modifier.isProtected(modifiers) && !Modifier.isFinal(owner.getModifiers()));
  }

  private static String typeParameters(Class<?> type) {
    return type.getTypeParameters().length == 0
        ? ""
        : " " + Arrays.toString(type.getTypeParameters());
  }

  private static String describe(Member member) {
    String text =
        member instanceof Field field
            ? field.toGenericString()
            : ((Executable) member).toGenericString();
    Object fallback = member instanceof Method method ? method.getDefaultValue() : null;
    if (fallback instanceof Object[] items) {
      fallback = Arrays.toString(items);
    }
    return text.replace(member.getDeclaringClass().getName() + ".", "")
        + (fallback == null ? "" : " default [" + fallback + "]");
  }

  /** JDKs differ in how they print a nested class, so every name here has dots. */
  private void add(Class<?> type, String fact) {
    String line = (type.getName() + ": " + fact).replace('$', '.');
    lines.add(line.replaceAll("java\\.lang\\.|dev\\.snug\\.reliability\\.", ""));
  }
}
