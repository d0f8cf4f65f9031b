package dev.oriscript.engine.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A static type. Once its variables are resolved, equal types are equal objects. */
public sealed interface Type {
  /** A declared or built-in type, tuples included. */
  record Named(TypeDef def, List<Type> arguments) implements Type {
    public Type argument(int index) {
      return arguments.get(index);
    }

    /**
     * A record's own hash is a sum, in which {@code [Option<T>]} and {@code Option<[T]>} collide.
     */
    @Override
    public int hashCode() {
      return Integer.rotateLeft(arguments.hashCode() * 0x9E3779B9, 13) ^ def.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Named named
          && def.equals(named.def)
          && arguments.equals(named.arguments);
    }
  }

  /** A function value. Its capabilities are passed after its parameters. */
  record Fun(List<Type> parameters, Type result, List<Capability> uses) implements Type {}

  /** A trait object. */
  record Dyn(List<TraitRef> traits) implements Type {}

  /** An associated type, such as {@code T.Item}. */
  record Projection(Type base, TraitRef trait, String name) implements Type {}

  /** The argument of a const parameter: a Long or a Boolean. */
  record Constant(Object value) implements Type {}

  /** Arithmetic on const parameters, such as {@code N * 2}. */
  record Computed(String operator, Type left, Type right) implements Type {}

  /** A type that inference has yet to find. */
  final class Unknown implements Type {
    @Nullable Type solution;
  }

  /** A type parameter or a const parameter, known by its identity. */
  final class Parameter implements Type {
    public final String name;

    /** The type of its value, if it is a const parameter. */
    public @Nullable Type valueType;

    public @Nullable Type fallback;

    public Parameter(String name) {
      this.name = name;
    }
  }
}
