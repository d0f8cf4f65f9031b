package dev.oriscript.pattern;

import org.jspecify.annotations.Nullable;

/** A pattern that is a plain function of values. No argument of it is lazy, or a function. */
public interface FunctionPattern extends PatternDefinition {
  /** Gives the result, on the script's thread and without blocking. An exception ends the run. */
  @Nullable Object evaluate(PatternCall call);
}
