/** What every generated container shares. */
module dev.snug.runtime {
  // Users compile against the annotations without naming them, and run without them.
  requires static transitive dev.snug.annotations;

  exports dev.snug.runtime;
  exports dev.snug.runtime.dense;
  exports dev.snug.runtime.linear;
  exports dev.snug.runtime.paged;
  exports dev.snug.runtime.sort;

  // Kryo copies the fields that a container inherits.
  opens dev.snug.runtime;
  opens dev.snug.runtime.dense;
  opens dev.snug.runtime.linear;
  opens dev.snug.runtime.paged;
  opens dev.snug.runtime.sort;
}
