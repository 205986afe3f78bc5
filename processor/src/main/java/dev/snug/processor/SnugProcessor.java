package dev.snug.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.Supertypes;
import dev.snug.processor.read.Claims;
import dev.snug.processor.read.DefaultMethods;
import dev.snug.processor.read.Fault;
import dev.snug.processor.read.Interfaces;
import dev.snug.processor.read.Job;
import dev.snug.processor.read.Requests;
import dev.snug.processor.write.ContainerWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Writes a class for each of Snug's annotations. */
@AutoService(Processor.class)
public final class SnugProcessor extends AbstractProcessor {
  private final Set<ClassName> noted = new HashSet<>();
  private Requests requests;

  /** Creates the processor. The compiler calls this. */
  @SuppressWarnings("NullAway.Init") // The compiler calls init before anything else.
  public SnugProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    requests = new Requests(environment);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Claims.ALL;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Requests.JSON_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.processingOver()) {
      requests.report(round.errorRaised());
    } else {
      requests.collect(annotations, round);
      requests.forEachReady(this::write);
    }
    return Claims.areAllOwn(annotations, round);
  }

  private void write(Job job) {
    ContainerSpec spec = job.spec();
    TypeSpec draft =
        ContainerWriter.draft(
            spec, DefaultMethods.names(job.request(), processingEnv.getElementUtils()));
    Supertypes supertypes = Interfaces.read(job.request(), spec, draft, processingEnv);
    if (supertypes == null) {
      return;
    }
    String name = spec.name().canonicalName();
    try {
      if (job.isServedAlready(draft)) {
        // Writing it again would draw a warning from javac that nothing can suppress.
        leaveNote(spec);
      } else {
        String source =
            ContainerWriter.source(
                spec, draft, supertypes, simple -> requests.mayExist(job, simple));
        // With one originating element Gradle stays incremental. With more it compiles everything
        // after the next edit, as it must: it would delete the class along with one of its askers.
        Element[] askers = job.askers().toArray(Element[]::new);
        fill(processingEnv.getFiler().createSourceFile(name, askers), source);
      }
    } catch (IOException e) {
      job.request().reject(Fault.CANNOT_WRITE, "name", name, String.valueOf(e.getMessage()));
    }
  }

  /**
   * Says why a source file is absent. The note has no originating element, which makes Gradle
   * compile everything after the next edit, and so write the class if its other asker has gone.
   */
  private void leaveNote(ContainerSpec spec) throws IOException {
    ClassName name = spec.name();
    if (noted.add(name)) {
      fill(
          processingEnv
              .getFiler()
              .createResource(
                  StandardLocation.SOURCE_OUTPUT, name.packageName(), name.simpleName() + ".txt"),
          "Snug did not generate %s again, because the class exists. It is asked for on: %s\n"
              .formatted(name, String.join(", ", spec.origin().sites())));
    }
  }

  private static void fill(FileObject file, String text) throws IOException {
    try (Writer writer = file.openWriter()) {
      writer.write(text);
    }
  }
}
