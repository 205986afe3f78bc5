package dev.snug.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.Supertypes;
import dev.snug.processor.read.Claims;
import dev.snug.processor.read.Fault;
import dev.snug.processor.read.Interfaces;
import dev.snug.processor.read.Request;
import dev.snug.processor.read.Requests;
import dev.snug.processor.write.ContainerWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;

/** Writes a class for each of Snug's annotations. */
@AutoService(Processor.class)
public final class SnugProcessor extends AbstractProcessor {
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

  private void write(Request request, ContainerSpec spec) {
    TypeSpec draft = ContainerWriter.draft(spec);
    Supertypes supertypes = Interfaces.read(request, spec, draft, processingEnv);
    if (supertypes == null) {
      return;
    }
    String source = ContainerWriter.source(spec, draft, supertypes);
    String name = spec.name().canonicalName();
    try {
      // One originating element is what lets Gradle treat the processor as isolating.
      JavaFileObject file = processingEnv.getFiler().createSourceFile(name, request.element());
      try (Writer writer = file.openWriter()) {
        writer.write(source);
      }
    } catch (IOException e) {
      request.reject(Fault.CANNOT_WRITE, "name", name, String.valueOf(e.getMessage()));
    }
  }
}
