package lib;

import dev.snug.runtime.IntCollection;

/** What the containers of both modules are. */
public interface Ids extends IntCollection {
  boolean add(int id);

  boolean addAll(IntCollection ids);
}
