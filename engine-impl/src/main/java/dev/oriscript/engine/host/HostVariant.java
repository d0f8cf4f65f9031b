package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An enum constant, or a record under a sealed interface. */
public final class HostVariant {
  private final HostClass hostClass;
  final @Nullable Enum<?> constant;

  HostVariant(HostClass hostClass, @Nullable Enum<?> constant) {
    this.hostClass = hostClass;
    this.constant = constant;
  }

  public String name() {
    return constant == null ? hostClass.name() : constant.name();
  }

  /** The record, or the constant's enum. */
  public HostClass hostClass() {
    return hostClass;
  }

  /** The record's components; none for a constant. */
  public List<Property> properties() {
    return constant == null ? hostClass.properties() : List.of();
  }

  /** Whether a value is this variant. */
  public Routine test() {
    return new HostRoutine(false, HostRoutine.ONE_REF, Rep.BOOL) {
      @Override
      public Object invoke(Run run, Object[] arguments) {
        return constant == null
            ? hostClass.javaClass().isInstance(arguments[0])
            : constant.equals(arguments[0]);
      }

      @Override
      MethodHandle link() {
        return constant == null
            ? Handles.bound(hostClass.javaClass(), "isInstance", boolean.class, Object.class)
            : Handles.function(HostVariant.class, "same", boolean.class, Object.class, Object.class)
                .bindTo(constant);
      }
    };
  }

  @SuppressWarnings("ReferenceEquality")
  static boolean same(Object constant, Object value) {
    return constant == value;
  }

  /** Makes the variant from Ori values in the order of {@link #properties()}. */
  public Routine constructor() {
    Enum<?> value = constant;
    if (value == null) {
      return hostClass.builder();
    }
    return new HostRoutine(false, List.of(), Rep.REF) {
      @Override
      public Object invoke(Run run, Object[] arguments) {
        return value;
      }

      @Override
      MethodHandle link() {
        return MethodHandles.constant(Object.class, value);
      }
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
