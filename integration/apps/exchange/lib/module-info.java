/** Generates containers, and shows them only through interfaces. */
module lib {
  requires transitive dev.snug.runtime;
  requires static com.fasterxml.jackson.annotation;
  requires static com.google.gson;

  exports lib;
}
