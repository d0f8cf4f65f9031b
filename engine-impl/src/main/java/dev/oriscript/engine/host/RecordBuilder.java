package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a host's record through its canonical constructor, so that the record's checks apply. */
final class RecordBuilder extends HostRoutine {
  private final List<Property> properties;
  private final List<Outbound> components = new ArrayList<>();
  private final Constructor<?> constructor;
  private final long bytes;

  RecordBuilder(HostClass record) {
    super(true, reps(record), Rep.REF);
    this.properties = record.properties();
    Class<?>[] erased = new Class<?>[properties.size()];
    for (int i = 0; i < erased.length; i++) {
      Property property = properties.get(i);
      erased[i] = property.accessor.erasedType();
      components.add(new Outbound(record.model, property.javaType(), "`" + property + "`"));
    }
    try {
      this.constructor = record.javaClass().getDeclaredConstructor(erased);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(record + " has no canonical constructor", e);
    }
    constructor.trySetAccessible();
    this.bytes = 16 + 8L * erased.length;
  }

  private static List<Rep> reps(HostClass record) {
    List<Rep> reps = new ArrayList<>();
    for (Property property : record.properties()) {
      reps.add(property.type().rep());
    }
    return List.copyOf(reps);
  }

  @Override
  public Object invoke(Run run, Object[] arguments) throws Throwable {
    @Nullable Object[] values = new Object[arguments.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = components.get(i).convert(run, arguments[i]);
    }
    return construct(run, values);
  }

  @Override
  MethodHandle link() throws IllegalAccessException {
    List<MethodHandle> filters = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      filters.add(components.get(i).handle(parameters().get(i)));
    }
    MethodHandle target = MethodHandles.lookup().unreflectConstructor(constructor).asFixedArity();
    return MethodHandles.foldArguments(
        Handles.withRun(target, filters), Handles.bound(this, "pay", void.class, Run.class));
  }

  /** Builds it from the fields of a struct, variant, map or bean. */
  Object fromFields(Run run, Fields fields, int depth) {
    run.checkNesting(depth + 1);
    @Nullable Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      String name = properties.get(i).name();
      try {
        values[i] = components.get(i).build(run, fields.get(name, i), depth + 1);
      } catch (Misfit misfit) {
        throw misfit.inField(name);
      }
    }
    return constructOrFail(run, values);
  }

  /** A copy of a record with one component replaced. */
  Object with(Run run, Object original, Property replaced, Object value) {
    @Nullable Object[] values = new Object[components.size()];
    for (int i = 0; i < values.length; i++) {
      Property property = properties.get(i);
      values[i] =
          property.equals(replaced)
              ? components.get(i).convert(run, value)
              : property.readJava(original);
    }
    return constructOrFail(run, values);
  }

  private Object constructOrFail(Run run, @Nullable Object[] values) {
    try {
      return construct(run, values);
    } catch (Throwable thrown) {
      throw Failure.of(thrown);
    }
  }

  private Object construct(Run run, @Nullable Object[] values) throws Throwable {
    pay(run);
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw Handles.cause(e);
    }
  }

  void pay(Run run) {
    run.step();
    run.allocate(bytes);
  }
}
