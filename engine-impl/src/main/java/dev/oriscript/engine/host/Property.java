package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** A read-only field of a host's type: a record component, a getter or a public field. */
public final class Property {
  final Accessor accessor;
  private final HostClass owner;
  private final String snake;
  private final String camel;
  private volatile @Nullable JavaType javaType;

  Property(HostClass owner, Accessor accessor) {
    this.owner = owner;
    this.accessor = accessor;
    this.snake = Names.snake(accessor.name);
    this.camel = Names.camel(accessor.name);
  }

  /** As Java spells it. */
  public String name() {
    return accessor.name;
  }

  boolean isSpelled(String written) {
    return written.equals(snake) || written.equals(camel);
  }

  public HostType type() {
    return owner.model.typeOf(javaType());
  }

  JavaType javaType() {
    JavaType known = javaType;
    if (known == null) {
      known = accessor.type(owner.type.variables());
      javaType = known;
    }
    return known;
  }

  /**
   * From the owner to an Ori value of {@link #type()}. Null panics with the path, unless the type
   * is an {@code Option} or {@code Any}.
   */
  public Routine reader(String path) {
    Inbound inbound = new Inbound(owner.model, javaType(), path);
    return new HostRoutine(false, HostRoutine.ONE_REF, inbound.rep()) {
      @Override
      public Object invoke(Run run, Object[] arguments) throws Throwable {
        return inbound.convert(accessor.read(arguments[0]));
      }

      @Override
      MethodHandle link() throws IllegalAccessException {
        return Handles.then(accessor.handle(), inbound.handle());
      }
    };
  }

  /**
   * From the owner to what {@link #reader} gives, boxed, but to an {@link Absent} for null. An
   * owner that is itself {@code Absent} is passed on, so that the steps of a path can be chained.
   */
  public Routine lenientReader(String path) {
    Inbound inbound = new Inbound(owner.model, javaType(), path);
    return new HostRoutine(false, HostRoutine.ONE_REF, Rep.REF) {
      @Override
      public Object invoke(Run run, Object[] arguments) throws Throwable {
        Object from = arguments[0];
        return from instanceof Absent ? from : inbound.lenient(accessor.read(from));
      }

      @Override
      MethodHandle link() throws IllegalAccessException {
        return MethodHandles.guardWithTest(
            Handles.bound(Absent.class, "isInstance", boolean.class, Object.class),
            MethodHandles.identity(Object.class),
            Handles.then(accessor.handle(), inbound.lenientHandle()).asType(type()));
      }
    };
  }

  /** Reads it as a value of type {@code Any}. */
  Object readAny(Object from) {
    return owner.model.toAny(readJava(from));
  }

  @Nullable Object readJava(Object from) {
    try {
      return accessor.read(from);
    } catch (Throwable thrown) {
      throw Failure.of(thrown);
    }
  }

  @Override
  public String toString() {
    return owner + "." + name();
  }
}
