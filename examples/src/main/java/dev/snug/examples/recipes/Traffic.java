package dev.snug.examples.recipes;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;

/** Totals for each pair of a host and a path, with no string in the keys. */
@GenerateArraySet(value = String.class, packStrings = true, name = "Texts")
final class Traffic {
  @GeneratePrimitiveMap(value = Usage.class) // PageUsageMap
  record Page(int host, int path) {}

  record Usage(int hits, long bytes) {}

  final Texts hosts = new Texts();
  final Texts paths = new Texts();
  final PageUsageMap usage = new PageUsageMap();
  private final PageUsageMap.Cursor at = usage.cursor();

  void see(String url, int bytes) {
    int slash = url.indexOf('/');
    int host = hosts.slices().indexOrAdd(url, 0, slash);
    int path = paths.slices().indexOrAdd(url, slash, url.length());
    at.moveToOrPut(host, path, new Usage(0, 0));
    at.addToHits(1);
    at.addToBytes(bytes);
  }

  String urlOf(Page page) {
    return hosts.valueAt(page.host()) + paths.valueAt(page.path());
  }
}
