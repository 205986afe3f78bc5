/**
 * The descriptor at the root of the jar, which Maven reads. The JDK reads its twin in {@code
 * java9}, which alone requires Jackson: Maven would move Jackson to the module path, where a test
 * that expects it on the class path cannot use it.
 */
module dev.snug.runtime {
  // Users compile against the annotations without naming them, and run without them.
  requires static transitive dev.snug.annotations;

  exports dev.snug.runtime;
  exports dev.snug.runtime.dense;
  exports dev.snug.runtime.indexed;
  exports dev.snug.runtime.json;
  exports dev.snug.runtime.json.jackson2;
  exports dev.snug.runtime.json.jackson3;
  exports dev.snug.runtime.linear;
  exports dev.snug.runtime.paged;
  exports dev.snug.runtime.snapshot;
  exports dev.snug.runtime.sort;
  exports dev.snug.runtime.text;

  // Kryo copies the fields that a container inherits.
  opens dev.snug.runtime;
  opens dev.snug.runtime.dense;
  opens dev.snug.runtime.indexed;
  opens dev.snug.runtime.json;
  opens dev.snug.runtime.json.jackson2;
  opens dev.snug.runtime.json.jackson3;
  opens dev.snug.runtime.linear;
  opens dev.snug.runtime.paged;
  opens dev.snug.runtime.snapshot;
  opens dev.snug.runtime.sort;
  opens dev.snug.runtime.text;
}
