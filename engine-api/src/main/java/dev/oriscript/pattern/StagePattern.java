package dev.oriscript.pattern;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A pattern that sees one element of a list at a time. Its first argument is the list, and its
 * result is a list. The engine owns the loop: it charges a step for each element, fuses the loop
 * with its neighbours, and calls each argument that is a function on the element beforehand, so
 * such a function may wait.
 */
public interface StagePattern extends PatternDefinition {
  /** Starts on a list that has elements. The function may hold state for that one list. */
  Function<Element, Action> start(PatternCall call);

  /** One element. {@link #get(String)} gives what a function argument has made of it. */
  interface Element extends PatternCall {
    /** The element itself. */
    @Nullable Object value();
  }

  /** What becomes of an element. Immutable. */
  final class Action {
    /** Passes the element on. */
    public static final Action KEEP = new Action(null);

    /** Leaves the element out. */
    public static final Action DROP = new Action(null);

    /** Leaves out the element and all that follow it. */
    public static final Action STOP = new Action(null);

    private final @Nullable Object replacement;

    private Action(@Nullable Object replacement) {
      this.replacement = replacement;
    }

    /** Passes another value on in the element's place. */
    public static Action replace(@Nullable Object value) {
      return new Action(value);
    }

    /** What {@link #replace} was given; null for the constants. */
    public @Nullable Object replacement() {
      return replacement;
    }
  }
}
