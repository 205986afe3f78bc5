/** What every generated container shares. */
module dev.snug.runtime {
  // Users compile against the annotations without naming them, and run without them.
  requires static transitive dev.snug.annotations;

  // Only Jackson loads the classes that need it, so a program without it runs and links. Classes
  // that
  // release 0.3.0 generated extend those, and are loaded before any code could add these edges.
  requires static com.fasterxml.jackson.databind;
  requires static com.fasterxml.jackson.dataformat.xml;
  requires static java.xml;
  requires static tools.jackson.databind;
  requires static tools.jackson.dataformat.xml;

  exports dev.snug.runtime;
  exports dev.snug.runtime.dense;
  exports dev.snug.runtime.indexed;
  exports dev.snug.runtime.json;
  exports dev.snug.runtime.json.jackson2;
  exports dev.snug.runtime.json.jackson3;
  exports dev.snug.runtime.linear;
  exports dev.snug.runtime.paged;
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
  opens dev.snug.runtime.sort;
  opens dev.snug.runtime.text;
}
