package dev.oriscript.capability;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an interface as a capability, so that a JSR 223 binding of that name which implements it is
 * a grant. The builder grants any interface, marked or not.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Capability {
  /** The name by which scripts know it; by default the interface's simple name. */
  String value() default "";
}
