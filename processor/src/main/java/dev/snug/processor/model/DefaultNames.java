package dev.snug.processor.model;

import java.util.Set;

/**
 * The names of the default methods in the user's interfaces. Parameters do not matter: an overload
 * can take a call away from another method, or make a reference to it inexact.
 *
 * @param all each of them
 * @param kept those that the interfaces do not also leave abstract, and so do not ask the class for
 */
public record DefaultNames(Set<String> all, Set<String> kept) {
  public DefaultNames {
    all = Set.copyOf(all);
    kept = Set.copyOf(kept);
  }
}
