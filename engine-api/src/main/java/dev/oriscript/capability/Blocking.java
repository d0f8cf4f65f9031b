package dev.oriscript.capability;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a capability's method, or all methods of its interface, as holding the calling thread for
 * long. Where the script runs on the engine's scheduler, such a call moves to a thread that may
 * block, and is interrupted if the script is cancelled.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Blocking {}
