package dev.snug.runtime;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Settles {@link PendingEntries} or {@link PendingPairs} once their stream has read the whole
 * graph.
 */
final class Settlement implements ObjectInputValidation {
  /** The last that this thread scheduled. Its stream keeps it alive. */
  private static final ThreadLocal<WeakReference<Settlement>> LAST = new ThreadLocal<>();

  private final ObjectInputStream in;
  private @Nullable ObjectInputValidation pending;
  private @Nullable Settlement previous;

  private Settlement(ObjectInputStream in, ObjectInputValidation pending) {
    this.in = in;
    this.pending = pending;
  }

  static void schedule(ObjectInputStream in, ObjectInputValidation settle) throws IOException {
    Settlement next = new Settlement(in, settle);
    WeakReference<Settlement> last = LAST.get();
    Settlement earlier = last == null ? null : last.get();
    next.previous = earlier != null && earlier.in == in ? earlier : null;
    LAST.set(new WeakReference<>(next));
    // Before the callbacks of users, which have priority 0 as a rule and may query the container.
    in.registerValidation(next, Integer.MAX_VALUE);
  }

  /**
   * A stream runs its callbacks from the last to the first. But a container that is a key in
   * another was finished first, and must be settled first, since that can change its hash code.
   */
  @Override
  public void validateObject() throws InvalidObjectException {
    Deque<Settlement> unsettled = new ArrayDeque<>();
    for (Settlement each = this; each != null && each.pending != null; each = each.previous) {
      unsettled.push(each);
    }
    for (Settlement each : unsettled) {
      ObjectInputValidation settle = Objects.requireNonNull(each.pending);
      each.pending = null;
      each.previous = null;
      settle.validateObject();
    }
  }
}
