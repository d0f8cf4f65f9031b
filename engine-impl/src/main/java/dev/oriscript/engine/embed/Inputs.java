package dev.oriscript.engine.embed;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a run finds its inputs of type {@code Any}. It asks only for the names that it uses. */
@FunctionalInterface
public interface Inputs {
  /** Has nothing. */
  Inputs NONE = name -> null;

  /** The Ori value of a name, or null if the name is unbound. Java's null is an {@code Absent}. */
  @Nullable Object find(String name);

  /** Bound names for a "did you mean", as far as they can be listed without side effects. */
  default Collection<String> names() {
    return List.of();
  }
}
