package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Values;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One {@code target.name} on {@code Any}, which remembers the classes that it has seen. It
 * remembers only those that the model keeps alive anyway, since a cached script may outlive a class
 * loader.
 */
final class FieldSite extends HostRoutine {
  /** Beyond this many, a chain of guards is slower than looking the class up. */
  private static final int MOST_CLASSES = 4;

  private final Step step;
  private final String name;

  /** Read without a lock: it is immutable, and any one of them is right for its class. */
  private @Nullable Seen last;

  /** The classes that the call site tests for. Guarded by this. */
  private final List<Class<?>> guarded = new ArrayList<>();

  private static final class Seen {
    final Class<?> type;
    final Accessor accessor;

    Seen(Class<?> type, Accessor accessor) {
      this.type = type;
      this.accessor = accessor;
    }
  }

  FieldSite(Step step, String name) {
    super(true, ONE_REF, Rep.REF);
    this.step = step;
    this.name = name;
  }

  @Override
  public Object invoke(Run run, Object[] arguments) throws Throwable {
    return read(run, arguments[0]);
  }

  Object read(Run run, Object target) throws Throwable {
    Seen seen = last;
    if (seen != null && seen.type == target.getClass()) {
      return step.found(seen.accessor.read(target));
    }
    if (!hasProperties(target)) {
      return step.field(run, target, name);
    }
    Accessor accessor = step.property(target, name).accessor;
    if (seen == null && step.model().isDurable(target.getClass())) {
      last = new Seen(target.getClass(), accessor);
    }
    return step.found(accessor.read(target));
  }

  @Override
  MethodHandle link() {
    MutableCallSite site = new MutableCallSite(type());
    site.setTarget(
        Handles.bound(this, "miss", Object.class, MutableCallSite.class, Run.class, Object.class)
            .bindTo(site));
    return site.dynamicInvoker();
  }

  Object miss(MutableCallSite site, Run run, Object target) throws Throwable {
    Object value = read(run, target);
    learn(site, target);
    return value;
  }

  private synchronized void learn(MutableCallSite site, Object target)
      throws IllegalAccessException {
    Class<?> type = target.getClass();
    if (guarded.size() > MOST_CLASSES || guarded.contains(type)) {
      return;
    }
    MethodHandle general = Handles.bound(this, "read", Object.class, Run.class, Object.class);
    if (guarded.size() == MOST_CLASSES || !step.model().isDurable(type)) {
      guarded.addAll(Collections.nCopies(MOST_CLASSES + 1, Object.class));
      site.setTarget(general);
      return;
    }
    guarded.add(type);
    MethodHandle test = Handles.classTest(type);
    site.setTarget(MethodHandles.guardWithTest(test, readerFor(target), site.getTarget()));
  }

  private static boolean hasProperties(Object target) {
    return Descriptions.isHostObject(target) && !Values.isTime(target);
  }

  private MethodHandle readerFor(Object target) throws IllegalAccessException {
    if (!hasProperties(target)) {
      MethodHandle field =
          target instanceof OriMap
              ? Handles.bound(step, "entry", Object.class, Run.class, OriMap.class, Object.class)
              : Handles.bound(step, "field", Object.class, Run.class, Object.class, String.class);
      return MethodHandles.insertArguments(field, 2, name).asType(type());
    }
    Accessor accessor = step.property(target, name).accessor;
    MethodHandle getter = accessor.handle();
    Class<?> declared = accessor.erasedType();
    Kind kind = step.model().kindOf(declared);
    if (declared.isPrimitive() && kind != Kind.CHAR) {
      Rep rep = kind == Kind.INT ? Rep.LONG : kind == Kind.FLOAT ? Rep.DOUBLE : Rep.BOOL;
      getter = getter.asType(getter.type().changeReturnType(rep.javaClass()));
    } else {
      MethodHandle found = Handles.bound(step, "found", Object.class, Object.class);
      if (kind == Kind.OBJECT || declared == String.class || declared == BigDecimal.class) {
        found =
            MethodHandles.guardWithTest(
                Handles.isExactly(declared), MethodHandles.identity(Object.class), found);
      }
      getter = Handles.then(getter, found);
    }
    return MethodHandles.dropArguments(getter, 0, Run.class).asType(type());
  }
}
