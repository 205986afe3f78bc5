package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import dev.snug.runtime.Container;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records with references keep the guarantees of reference keys. */
class MixedKeysTest {
  private static int hashes;

  /** Its hash code is by identity, so a copy has another. */
  static final class Token {
    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      hashes++;
      return System.identityHashCode(this);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {NoteHashSet.class, NoteArraySet.class})
  void stringsThatShareAHashCodeAreCheapInAnyComponent(Class<? extends Container> type) {
    Token token = new Token();
    new Load(Subject.create(type), null)
        .addCheaply(4_000, i -> new Note(Keys.sameHashCode(i), 1, token));
    new Load(Subject.create(type), null)
        .addCheaply(4_000, i -> new Note("", 1, Keys.sameHashCode(i)));
  }

  /**
   * All these longs hash to 0, so the keys of each number lie on one long path among the others.
   */
  @ParameterizedTest
  @ValueSource(classes = {NoteHashSet.class, NoteArraySet.class})
  void keysThatDifferOnlyInAReferenceAreFoundAtAnyDistance(Class<? extends Container> type) {
    Subject subject = new Subject(Subject.create(type));
    Set<Note> model = new HashSet<>();
    Random random = new Random(1);
    for (int step = 0; step < 20_000; step++) {
      Note note = new Note("same", random.nextInt(5), random.nextInt(400) * 0x1_0000_0001L);
      switch (random.nextInt(4)) {
        case 0 -> assertEquals(model.remove(note), subject.keys.remove(note));
        case 1 -> assertEquals(model.contains(note), subject.keys.contains(note));
        default -> assertEquals(model.add(note), subject.keys.add(note));
      }
    }
    assertEquals(model, subject.keys);
  }

  @ParameterizedTest
  @ValueSource(classes = {NoteHashSet.class, NoteArraySet.class})
  void neitherGrowthNorTheDefenceAsksAHeldKeyForItsHash(Class<? extends Container> type) {
    Subject subject = new Subject(Subject.create(type));
    subject.container.ensureCapacity(20);
    List<Note> held = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      held.add(new Note("held", i, new Token()));
    }
    subject.keys.addAll(held);
    hashes = 0;
    for (int i = 0; i < 4_000; i++) {
      subject.put(new Note(Keys.sameHashCode(i), 1, null), null);
    }
    subject.container.trim();
    assertEquals(0, hashes);
    assertTrue(subject.keys.containsAll(held));
  }

  @ParameterizedTest
  @ValueSource(classes = {NoteHashSet.class, NoteArraySet.class})
  void aKryoCopyFindsKeysHashedByIdentityBeforeAndAfterItDefendsItself(
      Class<? extends Container> type) {
    Subject original = new Subject(Subject.create(type));
    for (int i = 0; i < 100; i++) {
      original.put(new Note("held", i, new Token()), null);
    }
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    Subject copy = new Subject(kryo.copy(original.container));
    List<Object> held = new ArrayList<>(copy.keys);
    assertTrue(copy.keys.containsAll(held));
    assertFalse(original.keys.contains(held.get(0)));
    for (int i = 0; i < 4_000; i++) {
      copy.put(new Note(Keys.sameHashCode(i), 1, null), null);
    }
    assertTrue(copy.keys.containsAll(held));
  }

  /** Its id is read after the container that holds it. */
  static final class Owner implements Serializable, Comparable<Owner> {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // Every generated class is serializable.
    Container container;

    String id;

    @Override
    public boolean equals(Object other) {
      return other instanceof Owner owner && id.equals(owner.id);
    }

    @Override
    public int hashCode() {
      return String.valueOf(id).hashCode();
    }

    @Override
    public int compareTo(Owner other) {
      return String.valueOf(id).compareTo(String.valueOf(other.id));
    }
  }

  private static Owner owner(String id, Container container) {
    Owner owner = new Owner();
    owner.id = id;
    owner.container = container;
    return owner;
  }

  @ParameterizedTest
  @ValueSource(classes = {NoteHashSet.class, NoteArraySet.class})
  void aComponentMayReferBackToTheContainerInAStream(Class<? extends Container> type)
      throws Exception {
    Owner owner = owner("a", Subject.create(type));
    for (int i = 0; i < 30; i++) {
      new Subject(owner.container).put(new Note("", i, owner), null);
    }
    Owner copy = Serial.copy(owner);
    assertTrue(new Subject(copy.container).keys.contains(new Note("", 7, copy)));
  }

  @Test
  void soMayTheElementOfAQueue() throws Exception {
    ObjectPriorityQueue<Owner> queue = new ObjectPriorityQueue<>();
    Owner last = owner("z", queue);
    queue.addAll(List.of(last, owner("p", queue), owner("q", queue)));
    assertEquals("p", ((Owner) ((ObjectPriorityQueue<?>) Serial.copy(last).container).first()).id);
  }

  @Test
  void aStreamDescribesTheShape() throws Exception {
    String stream = new String(Serial.write(new VisitHashSet()), StandardCharsets.ISO_8859_1);
    assertTrue(stream.contains("Visit(Instant(long epochSecond, int nano) at, reference page)"));
  }
}
