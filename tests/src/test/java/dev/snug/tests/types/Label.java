package dev.snug.tests.types;

import dev.snug.GenerateArrayList;
import dev.snug.GeneratePrimitiveMap;

/** A record whose constructor cuts a reference to fit a number, and a number to fit it. */
@GeneratePrimitiveMap(key = long.class, flattenAll = true)
@GenerateArrayList(flattenAll = true)
public record Label(String text, int width, long stamp) {
  public Label {
    text = text.substring(0, Math.min(width, text.length()));
    stamp = Math.max(stamp, text.length());
  }
}
