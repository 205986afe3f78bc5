package dev.snug.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import dev.snug.processor.read.Claims;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Claims what {@link SnugProcessor} had to leave, so that {@code -Xlint:processing} has nothing to
 * warn of. A processor claims all the annotations that it is offered or none, and that one claims
 * none in a round that has a user's {@code @NullMarked}. This one claims Snug's own then, and
 * {@code @NullMarked} too if no processor follows that could want it.
 */
@AutoService(Processor.class)
public final class TrailingProcessor extends AbstractProcessor {
  private static final String PROCESSORS = "META-INF/services/" + Processor.class.getName();

  /** Creates the processor. The compiler calls this. */
  public TrailingProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return isLastOnThePath() ? Claims.ALL : Claims.OWN;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // It is here for nothing else.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return true;
  }

  private static boolean isLastOnThePath() {
    try {
      List<URL> lists =
          Collections.list(TrailingProcessor.class.getClassLoader().getResources(PROCESSORS));
      if (lists.isEmpty()) {
        return false;
      }
      URLConnection last = lists.get(lists.size() - 1).openConnection();
      // A cached jar would stay open, and locked, in a build tool's daemon.
      last.setUseCaches(false);
      try (InputStream names = last.getInputStream()) {
        return new String(names.readAllBytes(), UTF_8)
            .strip()
            .endsWith(TrailingProcessor.class.getName());
      }
    } catch (IOException e) {
      return false;
    }
  }
}
