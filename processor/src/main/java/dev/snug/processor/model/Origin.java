package dev.snug.processor.model;

import java.util.List;

/**
 * Who asked for a class, and for what. The class carries this for later compilations to read.
 *
 * @param sites the annotated types and packages: this compilation's, and any of an earlier one that
 *     asks for the same
 * @param request a text that is equal where two annotations ask for the same class
 */
public record Origin(List<String> sites, String request) {
  public Origin {
    sites = List.copyOf(sites);
  }
}
