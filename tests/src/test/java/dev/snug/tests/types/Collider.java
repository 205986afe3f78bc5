package dev.snug.tests.types;

/** A reference key with only seven hash codes. It is no record, so nothing takes it apart. */
public final class Collider implements Comparable<Collider> {
  public final int id;

  public Collider(int id) {
    this.id = id;
  }

  @Override
  public String toString() {
    return "Collider" + id;
  }

  @Override
  public boolean equals(Object other) {
    Tripwire.touch();
    return other instanceof Collider that && id == that.id;
  }

  @Override
  public int hashCode() {
    Tripwire.touch();
    return id % 7;
  }

  @Override
  public int compareTo(Collider other) {
    Tripwire.touch();
    return Integer.compare(id, other.id);
  }
}
