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

/** Settles a container's {@link PendingEntries} once its stream has read the whole graph. */
final class Settlement implements ObjectInputValidation {
  /** The last that this thread scheduled. Its stream keeps it alive. */
  private static final ThreadLocal<WeakReference<Settlement>> LAST = new ThreadLocal<>();

  private final ObjectInputStream in;
  private final EntryReader reader;
  private final Container container;
  private @Nullable PendingEntries<?, ?> pending;
  private @Nullable Settlement previous;

  private Settlement(ObjectInputStream in, EntryReader reader, Container container) {
    this.in = in;
    this.reader = reader;
    this.container = container;
  }

  static void schedule(
      ObjectInputStream in, EntryReader reader, Container container, PendingEntries<?, ?> entries)
      throws IOException {
    Settlement next = new Settlement(in, reader, container);
    next.pending = entries;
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
      PendingEntries<?, ?> entries = Objects.requireNonNull(each.pending);
      each.pending = null;
      each.previous = null;
      entries.settle(each.container, each.reader);
    }
  }
}
