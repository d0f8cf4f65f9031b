package dev.oriscript.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an interface a bean that a script implements, as {@link dev.oriscript.Ori#implement} does.
 * The script is checked against it at start-up and at each reload. Each call runs one whole
 * version.
 *
 * <p>The interface must lie in or below the application's package, or one of {@code ori.packages}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OriRule {
  /**
   * The rule's name, which is the path of its file below a location, without {@code .ori}. The
   * default is the interface's simple name in {@code snake_case}.
   *
   * <p>A name such as {@code offers/*} stands for every file directly in that folder. The interface
   * is then no bean, and {@link Rules#get} gives its rules.
   */
  String value() default "";
}
