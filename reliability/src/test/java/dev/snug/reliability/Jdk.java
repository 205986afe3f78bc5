package dev.snug.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;

/** Runs {@code java} and {@code javac} with the tests' class path. */
final class Jdk {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Jdk() {}

  /** Runs a main class in another JVM, which must succeed, and returns what it printed. */
  static String java(Path folder, List<String> options, Class<?> main, String... args)
      throws IOException, InterruptedException {
    return java(folder, options, List.of(), main, args);
  }

  /** The same, with some jars before the tests' class path. */
  static String java(
      Path folder, List<String> options, List<Path> first, Class<?> main, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(options);
    command.addAll(List.of("-cp", classPath(first), main.getName()));
    command.addAll(List.of(args));
    Result result = run(folder, "java", command);
    assertEquals(0, result.status(), result.output());
    return result.output();
  }

  /** Starts a main class in another JVM, which the caller must end. */
  static Process start(Class<?> main, String... args) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(tool("java"), "-cp", CLASS_PATH, main.getName()));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** Runs javac in another process, with some jars first, and returns what it printed. */
  static String attemptJavac(Path folder, List<Path> first, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.addAll(
        List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-cp", classPath(first)));
    return run(folder, "javac", command).output();
  }

  private static String classPath(List<Path> first) {
    StringBuilder classPath = new StringBuilder();
    first.forEach(jar -> classPath.append(jar).append(File.pathSeparator));
    return classPath + CLASS_PATH;
  }

  private record Result(int status, String output) {}

  private static Result run(Path folder, String tool, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(arguments);
    command.add(0, tool(tool));
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), tool + " did not end");
      return new Result(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  /** Compiles the source of a class {@code Program} with today's processor. */
  static URLClassLoader program(Path folder, String packageName, String source) throws IOException {
    Path file = folder.resolve("Program.java");
    Files.writeString(file, "package " + packageName + ";\nimport dev.snug.*;\n" + source);
    return javac(folder, List.of("-processor", "dev.snug.processor.SnugProcessor"), List.of(file));
  }

  /** Compiles into a folder, and returns a loader that prefers the classes there to the tests'. */
  static URLClassLoader javac(Path folder, List<String> options, List<Path> sources)
      throws IOException {
    List<String> args = new ArrayList<>(options);
    args.addAll(List.of("-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", folder.toString()));
    sources.forEach(source -> args.add(source.toString()));
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, log, log, args.toArray(String[]::new));
    assertEquals(0, status, log.toString(UTF_8));
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Jdk.class.getClassLoader()) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (findResource(name.replace('.', '/') + ".class") == null) {
          return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
      }
    };
  }
}
