package dev.oriscript;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The name by which scripts know a method's parameter. It is needed where the class is compiled
 * without {@code javac -parameters}, and wins where it is compiled with it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Name {
  /** The name. */
  String value();
}
