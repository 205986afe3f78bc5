package dev.snug.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that Snug wrote, or one nested in it that has code. Coverage tools such as JaCoCo
 * leave out a class whose class file has an annotation of this name. The processor reads it too, so
 * as not to replace a container that another compilation asked for by a different one.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {
  /**
   * Says where the annotations are that asked for the container.
   *
   * @return qualified names of types, or of packages followed by {@code .package-info}; none on a
   *     nested class
   */
  String[] by() default {};

  /**
   * Says what they asked for.
   *
   * @return a text that is equal for equal requests; empty on a nested class
   */
  String request() default "";
}
