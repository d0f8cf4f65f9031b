package dev.oriscript;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a type, field, enum constant, method or parameter to those who write scripts. The text
 * goes into signature files, from which an editor shows it. It may have several lines.
 *
 * @see Ori#signature(Class)
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER,
  ElementType.RECORD_COMPONENT
})
public @interface Doc {
  /** The description. */
  String value();
}
