# What Java serialisation finds by reflection. Nothing else in Snug needs keeping.
# No rule here keeps a class that the app does not use.

-keepclassmembers final class * extends dev.snug.runtime.Container {
  private static final long serialVersionUID;
  private static final java.io.ObjectStreamField[] serialPersistentFields;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
}

# A stream names the class, and the app's next release must still find it.
-keepnames final class * extends dev.snug.runtime.Container

# An app that only reads a container never creates one, and the shrinker would think that none exists.
-if final class * extends dev.snug.runtime.Container
-keep class <1> {
  <init>();
}

# Reading starts with the constructor of the layout, so that must stay a class of its own.
-keep,allowshrinking,allowobfuscation class dev.snug.runtime.**Table
-keepclassmembers class dev.snug.runtime.**Table {
  protected <init>();
}

# A stream finds an enum's constants through values(). Android's default rules keep it too.
-keepclassmembers enum * {
  public static **[] values();
}

# A shrinker renames the components of records, so there is nothing left to compare.
-assumenosideeffects class dev.snug.runtime.Records {
  public static void check(...);
}

# The nullness annotations are optional.
-dontwarn org.jspecify.annotations.**
