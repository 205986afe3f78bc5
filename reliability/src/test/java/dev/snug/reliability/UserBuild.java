package dev.snug.reliability;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A compilation of some {@link Specimen}s whose interfaces have default methods.
 *
 * @param snug the jars of a release, or none for today's Snug
 */
record UserBuild(Path folder, List<Path> snug, Map<Specimen, List<DefaultMethod>> methods) {
  private static final Pattern REFUSAL =
      Pattern.compile("error: \\[(?<tag>Snug\\w+)] .*?p\\.For(?<name>\\w+)\\.Exact(?<index>\\d+)");

  private static final Pattern ERROR =
      Pattern.compile("(?<name>\\w+)\\.java:\\d+: (?<tag>error): .* Exact(?<index>\\d+)");

  /** A build with no default methods. */
  static UserBuild plain(Path folder, List<Path> snug, List<Specimen> specimens) {
    Map<Specimen, List<DefaultMethod>> none = new LinkedHashMap<>();
    specimens.forEach(specimen -> none.put(specimen, List.of()));
    return new UserBuild(folder, snug, none);
  }

  /** Compiles, which must succeed, and returns the folder of the classes. */
  Path compile() throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(folder, "classes");
    assertEquals("", javac(classes, "-implicit:none").replaceAll("Note: .*\\s*", ""));
    return classes;
  }

  /** Loads compiled classes on today's runtime. */
  static URLClassLoader loader(Path classes) throws IOException {
    return new URLClassLoader(
        new URL[] {classes.toUri().toURL()}, UserBuild.class.getClassLoader());
  }

  /** For each container, the methods that the processor refuses, and the tag that it gives each. */
  Map<Specimen, Map<DefaultMethod, String>> refusals() throws IOException, InterruptedException {
    return named("-proc:only", "error: [", REFUSAL);
  }

  /** The same for those that javac refuses in the generated class. */
  Map<Specimen, Map<DefaultMethod, String>> errors() throws IOException, InterruptedException {
    return named("-implicit:none", " Exact", ERROR);
  }

  private Map<Specimen, Map<DefaultMethod, String>> named(
      String option, String sign, Pattern pattern) throws IOException, InterruptedException {
    Map<Specimen, Map<DefaultMethod, String>> named = new LinkedHashMap<>();
    methods.keySet().forEach(specimen -> named.put(specimen, new LinkedHashMap<>()));
    String log = javac(Files.createTempDirectory(folder, "classes"), option);
    for (String line : log.lines().filter(each -> each.contains(sign)).toList()) {
      Matcher error = pattern.matcher(line);
      assertTrue(error.find(), line);
      methods.forEach(
          (specimen, own) -> {
            if (specimen.name().equals(error.group("name"))) {
              named
                  .get(specimen)
                  .put(own.get(Integer.parseInt(error.group("index"))), error.group("tag"));
            }
          });
    }
    return named;
  }

  /** The same build with fewer methods. */
  UserBuild without(Map<Specimen, Map<DefaultMethod, String>> unwanted) {
    return only((specimen, method) -> !unwanted.get(specimen).containsKey(method));
  }

  UserBuild only(BiPredicate<Specimen, DefaultMethod> wanted) {
    Map<Specimen, List<DefaultMethod>> fewer = new LinkedHashMap<>();
    methods.forEach(
        (specimen, all) ->
            fewer.put(specimen, all.stream().filter(each -> wanted.test(specimen, each)).toList()));
    return new UserBuild(folder, snug, fewer);
  }

  private String javac(Path classes, String option) throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of(option, "-Xmaxerrs", "100000", "-d", classes.toString()));
    arguments.addAll(List.of("-processor", "dev.snug.processor.SnugProcessor"));
    Path sources = Files.createTempDirectory(folder, "src");
    for (Map.Entry<Specimen, List<DefaultMethod>> each : methods.entrySet()) {
      Path file = sources.resolve("For" + each.getKey() + ".java");
      arguments.add(Files.writeString(file, source(each.getKey(), each.getValue())).toString());
    }
    return Jdk.attemptJavac(sources, snug, arguments);
  }

  /**
   * Only an exact method may be refused. Each has an interface of its own, which the error names.
   */
  private static String source(Specimen specimen, List<DefaultMethod> own) {
    List<String> interfaces = new ArrayList<>(List.of("Overloads"));
    StringBuilder text = new StringBuilder();
    own.stream().flatMap(DefaultMethod::subinterfaces).distinct().forEach(text::append);
    text.append(
        own.stream()
            .filter(method -> !method.isExact())
            .map(DefaultMethod::source)
            .collect(joining("", "public interface Overloads {\n", "}\n")));
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i).isExact()) {
        interfaces.add("Exact" + i);
        text.append("public interface Exact%d { %s }\n".formatted(i, own.get(i).source()));
      }
    }
    return specimen.source(interfaces, text.toString());
  }
}
