package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import dev.snug.processor.read.Request.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The requests of one compilation, from round to round.
 *
 * <p>A request that names a type which does not exist yet waits for the next round. Errors wait for
 * the last, because the first error ends processing: the good requests' classes would go missing,
 * and each use of them would be one more error.
 */
public final class Requests {
  /** The processor option that, if false, leaves out the support for Jackson and Gson. */
  public static final String JSON_OPTION = "snug.json";

  /** Which of a site's requests is meant. */
  private record Id(Site site, int index) {}

  private final ProcessingEnvironment environment;
  private final Map<Site, Element> seen = new HashMap<>();
  private final ClassNames names = new ClassNames();

  /** The requests not yet read, each with what it last waited for. */
  private final Map<Id, String> waiting = new LinkedHashMap<>();

  private final Map<Id, List<Problem>> rejected = new LinkedHashMap<>();
  private final Map<Site, List<Request>> thisRound = new HashMap<>();

  /** Starts with no requests. */
  public Requests(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Begins a round, and takes in its new requests. */
  public void collect(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    thisRound.clear();
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      names.avoid(environment.getElementUtils().getPackageOf(root).getQualifiedName().toString());
    }
    List<Element> annotated = new ArrayList<>();
    for (TypeElement annotation : annotations) {
      if (Request.ANNOTATIONS.contains(annotation.getQualifiedName().toString())) {
        annotated.addAll(round.getElementsAnnotatedWith(annotation));
      }
    }
    for (Element element : annotated) {
      // Anywhere else the annotation is misplaced, which the compiler reports.
      if (element instanceof TypeElement || element instanceof PackageElement) {
        Site site = Site.of(element, environment.getElementUtils());
        if (seen.putIfAbsent(site, element) == null) {
          List<Request> requests = Request.on(element);
          thisRound.put(site, requests);
          for (int i = 0; i < requests.size(); i++) {
            waiting.put(new Id(site, i), "");
            names.expect(requests.get(i));
          }
        }
      }
    }
  }

  /** Hands over a job for each class whose requests are valid and name only known types. */
  public void forEachReady(Consumer<Job> writer) {
    Map<Request, Id> ids = new LinkedHashMap<>();
    waiting.keySet().forEach(id -> ids.put(find(id), id));
    waiting.clear();
    // All are read before any is written, since several may ask for one class.
    Map<ClassName, Job> jobs = new LinkedHashMap<>();
    ids.forEach((request, id) -> attempt(id, () -> read(request, jobs)));
    for (Job job : jobs.values()) {
      attempt(Objects.requireNonNull(ids.get(job.request())), () -> writer.accept(job));
    }
  }

  /** Whether a job's package has a class of some simple name, or an annotation may ask for one. */
  public boolean mayExist(Job job, String simpleName) {
    String canonical = job.spec().name().peerClass(simpleName).canonicalName();
    return names.isExpected(simpleName)
        || new Scope(job.request().element(), environment).find(canonical) != null;
  }

  private void read(Request request, Map<ClassName, Job> jobs) {
    Job job = new SpecReader(request, environment, names).read();
    if (job != null) {
      jobs.merge(job.spec().name(), job, Job::and);
    }
  }

  /** Takes one step for a request, and notes whether that leaves it waiting or rejected. */
  private void attempt(Id id, Runnable step) {
    Request request = find(id);
    try {
      step.run();
    } catch (Unresolved e) {
      if (request.problems().isEmpty()) {
        waiting.put(id, String.valueOf(e.getMessage()));
      }
    } catch (RuntimeException e) {
      StackTraceElement[] trace = e.getStackTrace();
      request.reject(Fault.INTERNAL_ERROR, "", trace.length == 0 ? e : e + " at " + trace[0]);
    }
    if (!request.problems().isEmpty()) {
      rejected.put(id, request.problems());
    }
  }

  /**
   * Prints every error, in the last round.
   *
   * @param cutShort whether another's error ended processing, so that a missing type may only be
   *     late
   */
  public void report(boolean cutShort) {
    thisRound.clear();
    if (!cutShort) {
      waiting.forEach(
          (id, what) ->
              rejected.put(id, List.of(new Problem("", Fault.UNRESOLVED_TYPE.message(what)))));
    }
    rejected.forEach(
        (id, problems) ->
            problems.forEach(each -> find(id).print(each, environment.getMessager())));
  }

  private Request find(Id id) {
    Element firstSeen = Objects.requireNonNull(seen.get(id.site()));
    return thisRound
        .computeIfAbsent(
            id.site(), site -> Request.on(site.find(environment.getElementUtils(), firstSeen)))
        .get(id.index());
  }
}
