package dev.oriscript.engine.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A name after {@code uses}. Unless it is a marker, its value is passed along as a hidden argument:
 * a trait object if the name is a trait, and {@code Any} if it is not.
 */
public record Capability(String name, @Nullable TraitDef trait) {
  public static final Capability ASYNC = new Capability("Async", null);
  public static final Capability UNSAFE = new Capability("Unsafe", null);

  public boolean isMarker() {
    return equals(ASYNC) || equals(UNSAFE);
  }

  public Type type() {
    return trait == null ? Types.ANY : new Type.Dyn(List.of(trait.ref()));
  }
}
