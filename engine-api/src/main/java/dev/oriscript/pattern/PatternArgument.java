package dev.oriscript.pattern;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An argument of a pattern. Immutable. */
public final class PatternArgument {
  private final String name;
  private final String type;
  private final @Nullable String defaultValue;
  private final boolean lazy;

  private PatternArgument(String name, String type, @Nullable String defaultValue, boolean lazy) {
    this.name = requireNonNull(name, "name");
    this.type = requireNonNull(type, "type");
    this.defaultValue = defaultValue;
    this.lazy = lazy;
  }

  /** A required argument, which is evaluated before the pattern. */
  public static PatternArgument eager(String name, String type) {
    return new PatternArgument(name, type, null, false);
  }

  /** A required argument of an {@link AsyncPattern}, which is evaluated whenever that asks. */
  public static PatternArgument lazy(String name, String type) {
    return new PatternArgument(name, type, null, true);
  }

  /** The same argument, made optional by an Ori expression such as {@code 3} or {@code 5s}. */
  public PatternArgument withDefault(String expression) {
    return new PatternArgument(name, type, requireNonNull(expression, "expression"), lazy);
  }

  /** What scripts write before the colon. */
  public String name() {
    return name;
  }

  /** Its type, as a script writes it. */
  public String type() {
    return type;
  }

  /** The expression that stands in for it; nothing if it is required. */
  public Optional<String> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Whether the pattern decides when it is evaluated. */
  public boolean isLazy() {
    return lazy;
  }
}
