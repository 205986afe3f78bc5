package dev.snug.processor.read;

import java.util.Locale;

/** Every error that Snug reports. The tags are stable, and {@code docs/errors.md} lists them. */
public enum Fault {
  MISSING_TYPE("SnugMissingType", "%s. Write %s."),
  WRAPPER_KEY("SnugWrapperKey", "%s would box every key. Write %s.class instead."),
  ARRAY_KEY(
      "SnugArrayKey",
      "Arrays are equal only to themselves, so a %s would not be found by its contents. %s."),
  UNREACHABLE_TYPE("SnugUnreachableType", "The generated class cannot name %s, because %s. %s."),
  UNRESOLVED_TYPE(
      "SnugUnresolvedType",
      "Cannot find %s, and no processor generated it. Correct the name, import it or put it on the"
          + " class path."),
  INVALID_NAME(
      "SnugInvalidName",
      "\"%s\" cannot be the name of the generated class: %s. Write another, such as name ="
          + " \"%s\"."),
  NAME_TAKEN("SnugNameTaken", "%s %s. Write name = \"...\" to give this class another name."),
  PRIMITIVE_EQUIVALENCE(
      "SnugPrimitiveEquivalence",
      "An equivalence compares references, and %s is a primitive. Remove equivalence, and"
          + " normalise keys before you store them."),
  SORTED_EQUIVALENCE(
      "SnugSortedEquivalence",
      "A SORTED container tells keys apart by their order. Remove equivalence and pass a"
          + " Comparator to the constructor, or write order = Order.INSERTION."),
  NOT_SORTED(
      "SnugNotSorted",
      "descending reverses a SORTED container, and here the order is %s. Write order = Order.SORTED,"
          + " or remove descending."),
  WRONG_EQUIVALENCE(
      "SnugWrongEquivalence",
      "%s cannot compare keys of type %s. Name a class that implements"
          + " dev.snug.runtime.Equivalence<%s>."),
  EQUIVALENCE_CONSTRUCTOR(
      "SnugEquivalenceConstructor", "The generated class cannot create a %s, because %s. %s."),
  CANNOT_FLATTEN("SnugCannotFlatten", "%s cannot be taken apart, because %s. %s."),
  CANNOT_PACK(
      "SnugCannotPack",
      "packStrings applies to the String keys of a map or a multimap, or the Strings of a set, in order NONE or"
          + " INSERTION and with no equivalence. Here %s. Remove packStrings%s."),
  NO_ORDER(
      "SnugNoOrder",
      "%s has no order, because its component %s is not Comparable. Make the record Comparable, or remove flattenAll and pass a Comparator to the constructor."),
  INVALID_DEFAULT("SnugInvalidDefault", "%s. %s."),
  NOT_IMPLEMENTABLE(
      "SnugNotImplementable", "The generated class cannot implement %s, because %s. %s."),
  MISSING_METHOD(
      "SnugMissingMethod",
      "%s declares %s, which %s does not have. Its nearest method is %s. Declare that, or make yours a default method under a name of its own."),
  MISSING_RUNTIME(
      "SnugMissingRuntime",
      "The generated class needs the package dev.snug.runtime. Add the dependency"
          + " dev.snug:snug-runtime, no older than the processor, and in a module write \"requires dev.snug.runtime;\"."),
  CANNOT_WRITE(
      "SnugCannotWrite",
      "Cannot write %s (%s). Check that the folder for generated sources is writable, and that its"
          + " files are not passed to the compiler as input."),
  INTERNAL_ERROR(
      "SnugInternalError",
      "Snug failed on this annotation (%s). This is a bug in Snug: please report it with the"
          + " annotation and the types it names.");

  private final String tag;
  private final String template;

  Fault(String tag, String template) {
    this.tag = tag;
    this.template = template;
  }

  /** The word in brackets that starts the message. */
  public String tag() {
    return tag;
  }

  String message(Object... details) {
    return "[" + tag + "] " + String.format(Locale.ROOT, template, details);
  }
}
