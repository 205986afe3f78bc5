# What Java serialisation and Jackson find by reflection. Nothing else in Snug needs keeping.
# No rule here keeps a class that the app does not use.
# Every generated class, a multimap too, extends one of the runtime whose name ends in Table.

-keepclassmembers final class * extends dev.snug.runtime.**Table {
  private static final long serialVersionUID;
  private static final java.io.ObjectStreamField[] serialPersistentFields;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
}

# A stream names the class, and the app's next release must still find it.
-keepnames final class * extends dev.snug.runtime.**Table

# An app that only reads a container never creates one, and the shrinker would think that none exists.
-if final class * extends dev.snug.runtime.**Table
-keep class <1> {
  <init>();
}

# Reading starts with the constructor of the layout, so that must stay a class of its own.
-keep,allowshrinking,allowobfuscation class dev.snug.runtime.**Table
-keepclassmembers class dev.snug.runtime.**Table {
  protected <init>();
}

# Reading ahead saves a third of the time for millions of entries, which is not worth its code in an app.
-assumevalues class dev.snug.runtime.serial.ReadAhead {
  public static boolean paysFor(int) return false;
}

# A stream finds an enum's constants through values(). Android's default rules keep it too.
-keepclassmembers enum * {
  public static **[] values();
}

# A shrinker renames the components of records, so there is nothing left to compare.
-assumenosideeffects class dev.snug.runtime.Records {
  public static void check(...);
}

# Jackson finds a container's serializer and deserializer by annotations, and creates them.
-keepattributes RuntimeVisibleAnnotations
-keepclassmembers class **$Jackson?Reader*, **$Jackson?Writer*, **$JacksonContents*, dev.snug.runtime.json.Intake$* {
  public <init>();
}

# A read-only view has those annotations too, and a class keeps them only if a rule names it.
-keep,allowshrinking,allowobfuscation @dev.snug.runtime.Generated class **$ReadOnly*

# A class that was compiled without jackson-databind has only annotations on its members.
# The field is named so that R8 does not remark on a rule that matches nothing.
-keepattributes Signature
-keepclassmembers @dev.snug.runtime.Generated class * {
  private static final long serialVersionUID;
  @com.fasterxml.jackson.annotation.* <methods>;
  @com.fasterxml.jackson.annotation.* <init>(...);
}

# Only Jackson loads these, and a program need not have it, or may have one version and no XML.
-dontwarn dev.snug.runtime.json.**
-dontwarn **$Jackson?Reader*, **$Jackson?Writer*

# A container may have been compiled with a JSON library that the program does not have.
-dontwarn com.fasterxml.jackson.annotation.JsonCreator
-dontwarn com.fasterxml.jackson.annotation.JsonIgnore
-dontwarn com.fasterxml.jackson.annotation.JsonValue
-dontwarn **.jackson.databind.annotation.JsonDeserialize
-dontwarn **.jackson.databind.annotation.JsonSerialize
-dontwarn com.google.gson.annotations.JsonAdapter
-dontwarn com.google.gson.TypeAdapterFactory

# The nullness annotations are optional.
-dontwarn org.jspecify.annotations.**
