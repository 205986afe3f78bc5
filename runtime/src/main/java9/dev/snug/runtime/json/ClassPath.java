package dev.snug.runtime.json;

/** Lets the runtime use what is on the class path, where it is a named module. */
final class ClassPath {
  private ClassPath() {}

  static void read() {
    Module runtime = ClassPath.class.getModule();
    for (ClassLoader each = runtime.getClassLoader(); each != null; each = each.getParent()) {
      runtime.addReads(each.getUnnamedModule());
    }
  }
}
