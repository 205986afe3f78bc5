package dev.snug.runtime.json;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What Jackson's own deserializers fill in a container's place.
 *
 * <p>Handed an existing map, Jackson merges, which is not how it reads a new one. So it is left to
 * create an intake itself. That has a new container and passes each entry on to it, even one that
 * comes late because an id stood before its object. A class that has no {@linkplain JsonForm#intake
 * intake of its own} gets one that collects the entries until all are read.
 */
public final class Intake {
  /** Null until there is one. */
  private @Nullable Object container;

  /** The container's view, or else what collects the entries. */
  private Object target;

  /**
   * Jackson would wrap an exception while it reads, so the first refusal waits until it is done.
   */
  private boolean isReading = true;

  private @Nullable IllegalArgumentException refusal;

  private Intake(Object collector) {
    target = collector;
  }

  private Intake(JsonForm form) {
    Object created = form.create();
    container = created;
    target = form.target(created);
  }

  /** Returns something for Jackson to merge into, which passes each entry on to a view. */
  public static Object into(Object view) {
    Intake intake = new Intake(view);
    intake.isReading = false;
    return intake.front();
  }

  /**
   * Returns the {@linkplain JsonForm#target target} of a multimap. Putting a collection there adds
   * its values to those that the key has, and so does adding to an intake that has been put.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> Object appending(
      BiConsumer<K, V> put) {
    return new AbstractMap<K, Collection<V>>() {
      @Override
      @SuppressWarnings("unchecked") // Jackson reads the types that the multimap holds.
      public @Nullable Collection<V> put(K key, Collection<V> values) {
        values.forEach(value -> put.accept(key, value));
        Object read = values;
        if (read instanceof Elements) {
          ((Elements) read).late = value -> put.accept(key, (V) value);
        }
        return null;
      }

      @Override
      public Set<Map.Entry<K, Collection<V>>> entrySet() {
        return Collections.emptySet();
      }
    };
  }

  /**
   * Returns the container of what was read.
   *
   * @param read an intake, or whatever map or collection a module's deserializer made
   * @throws IllegalArgumentException if the container has refused an entry
   */
  public static Object finish(Object read, JsonForm form) {
    Intake intake =
        read instanceof Entries
            ? ((Entries) read).intake
            : read instanceof Elements ? ((Elements) read).intake : new Intake(read);
    intake.isReading = false;
    if (intake.refusal != null) {
      throw intake.refusal;
    }
    return intake.container != null ? intake.container : intake.moveTo(form);
  }

  private Object moveTo(JsonForm form) {
    Object collected = target;
    Object created = form.create();
    container = created;
    target = form.target(created);
    if (collected instanceof Map) {
      new Entries(this).putAll((Map<?, ?>) collected);
    } else {
      new Elements(this).addAll((Collection<?>) collected);
    }
    return created;
  }

  private Object front() {
    return target instanceof Map ? new Entries(this) : new Elements(this);
  }

  private void refuse(boolean hasNull, RuntimeException cause) {
    IllegalArgumentException refused =
        new IllegalArgumentException(
            hasNull
                ? "null cannot be stored in this container"
                : "An entry cannot be stored: " + cause,
            cause);
    if (!isReading) {
      throw refused;
    }
    refusal = refusal == null ? refused : refusal;
  }

  /** The intake of a set, a list, a deque, a queue, or one key's values. */
  public static class Elements extends AbstractCollection<@Nullable Object> {
    private final Intake intake;

    /** Where a value goes that comes after its key's others have been put into a multimap. */
    private @Nullable Consumer<@Nullable Object> late;

    public Elements() {
      this(new Intake(new ArrayList<>()));
    }

    /** Starts with a new container. */
    protected Elements(JsonForm form) {
      this(new Intake(form));
    }

    private Elements(Intake intake) {
      this.intake = intake;
    }

    @SuppressWarnings("unchecked") // Jackson reads the types that the view holds.
    private Collection<@Nullable Object> target() {
      return (Collection<@Nullable Object>) intake.target;
    }

    @Override
    public final boolean add(@Nullable Object element) {
      if (late != null) {
        late.accept(element);
        return true;
      }
      try {
        return target().add(element);
      } catch (NullPointerException | ClassCastException e) {
        intake.refuse(element == null, e);
        return false;
      }
    }

    @Override
    public final Iterator<@Nullable Object> iterator() {
      return target().iterator();
    }

    @Override
    public final int size() {
      return target().size();
    }
  }

  /** The intake of a map. */
  public static class Entries extends AbstractMap<@Nullable Object, @Nullable Object> {
    private final Intake intake;

    public Entries() {
      this(new Intake(new LinkedHashMap<>()));
    }

    /** Starts with a new container. */
    protected Entries(JsonForm form) {
      this(new Intake(form));
    }

    private Entries(Intake intake) {
      this.intake = intake;
    }

    @SuppressWarnings("unchecked") // Jackson reads the types that the view holds.
    private Map<@Nullable Object, @Nullable Object> target() {
      return (Map<@Nullable Object, @Nullable Object>) intake.target;
    }

    @Override
    public final @Nullable Object put(@Nullable Object key, @Nullable Object value) {
      try {
        return target().put(key, value);
      } catch (NullPointerException | ClassCastException e) {
        intake.refuse(key == null || value == null, e);
        return null;
      }
    }

    @Override
    public final @Nullable Object get(@Nullable Object key) {
      return target().get(key);
    }

    @Override
    public final boolean containsKey(@Nullable Object key) {
      return target().containsKey(key);
    }

    @Override
    public final Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
      return target().entrySet();
    }
  }
}
