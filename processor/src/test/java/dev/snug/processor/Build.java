package dev.snug.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.snug.Order;
import dev.snug.runtime.Equivalence;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** A user's compilation, on real files, with nothing on the class path but Snug's two jars. */
final class Build {
  static final Path ANNOTATIONS = home(Order.class);
  static final Path RUNTIME = home(Equivalence.class);

  private final Path parent;
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<Path> classPath = new ArrayList<>(List.of(ANNOTATIONS, RUNTIME));
  private final List<String> options = new ArrayList<>();
  private List<Processor> processors = List.of(new SnugProcessor());

  private Path output;

  /** Each run gets a new folder inside {@code parent}. */
  Build(Path parent) {
    this.parent = parent;
  }

  /** The jar or folder that a class was loaded from. */
  static Path home(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(joining(File.pathSeparator));
  }

  /** Adds a file, named as {@code p/Cell}. */
  Build file(String path, String text) {
    sources.put(path, text);
    return this;
  }

  /** Adds a file with its package line and an import of Snug's annotations, both on line 1. */
  Build source(String path, String body) {
    int slash = path.lastIndexOf('/');
    String header = slash < 0 ? "" : "package " + path.substring(0, slash).replace('/', '.') + "; ";
    return file(path, header + "import dev.snug.*; " + body);
  }

  Build classPath(Path entry) {
    classPath.add(entry);
    return this;
  }

  /** Writes the classes to an earlier run's folder. */
  Build into(Path classes) {
    output = classes;
    return this;
  }

  Build without(Path entry) {
    classPath.remove(entry);
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Every lint warning, but for the one that new JDKs give about release 8 itself. */
  Build strict() {
    return options("-Xlint:all,-options", "-Werror");
  }

  Build processors(Processor... all) {
    processors = List.of(all);
    return this;
  }

  /** For release 17 on any JDK, unless an option names another. */
  Outcome javac() {
    boolean isSet = options.contains("--release") || Runtime.version().feature() == 17;
    return run(
        ToolProvider.getSystemJavaCompiler(),
        isSet ? new String[0] : new String[] {"--release", "17"});
  }

  Outcome ecj() {
    return run(new EclipseCompiler(), "-17", "-nowarn");
  }

  private Outcome run(JavaCompiler compiler, String... ownOptions) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8)) {
      Path root = Files.createTempDirectory(parent, "build");
      Path classes = output != null ? output : Files.createDirectory(root.resolve("classes"));
      Path generated = Files.createDirectory(root.resolve("generated"));
      List<File> inputs = new ArrayList<>();
      for (Map.Entry<String, String> source : sources.entrySet()) {
        Path file = root.resolve("src").resolve(source.getKey() + ".java");
        Files.createDirectories(file.getParent());
        inputs.add(Files.writeString(file, source.getValue()).toFile());
      }
      List<String> all = new ArrayList<>(options);
      all.addAll(List.of(ownOptions));
      all.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
      all.addAll(List.of("-encoding", "UTF-8"));
      files.setLocation(StandardLocation.CLASS_PATH, classPath.stream().map(Path::toFile).toList());
      if (processors.isEmpty()) {
        all.add("-proc:none");
      }
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              new StringWriter(),
              files,
              diagnostics,
              all,
              null,
              files.getJavaFileObjectsFromFiles(inputs));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      return new Outcome(succeeded, diagnostics.getDiagnostics(), classes, generated);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
