package dev.snug.tests.support;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** Snapshots in memory. */
public final class Bytes {
  private Bytes() {}

  /** A stream of what a container or its read-only view writes. */
  public static InputStream snapshotOf(Object source) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Dynamic.call(source, "writeTo", out);
    return new ByteArrayInputStream(out.toByteArray());
  }
}
