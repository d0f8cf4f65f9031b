package dev.oriscript.engine.patterns;

import dev.oriscript.Variant;
import dev.oriscript.engine.grants.Grants;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.pattern.PatternCall;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments and the budget of one evaluation of a host's pattern. */
class Arguments implements PatternCall {
  /** It is locked while it is used, since an asynchronous pattern may ask from any thread. */
  final Run run;

  private final PatternSite site;
  private final Data values;

  /** What the pattern has been handed, so that the same object comes back as the same value. */
  private final Map<Object, Object> handed = Collections.synchronizedMap(new IdentityHashMap<>(2));

  Arguments(Run run, PatternSite site, Data values) {
    this.run = run;
    this.site = site;
    this.values = values;
  }

  final Object argument(String name) {
    int index = site.names().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "the pattern has no argument `" + name + "` here, only " + site.names());
    }
    return values.get(index);
  }

  @Override
  public final @Nullable Object get(String name) {
    return read(name, Object.class);
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // The conversion gives a T, boxed if that is primitive.
  public final <T> T get(String name, Class<T> type) {
    return (T) read(name, type);
  }

  private @Nullable Object read(String name, Class<?> type) {
    Object value = argument(name);
    if (value instanceof Fn) {
      throw new IllegalArgumentException("`" + name + "` is lazy or a function, and has to be run");
    }
    synchronized (run) {
      return toJava(run, value, type);
    }
  }

  final @Nullable Object toJava(Run payer, Object value, Class<?> type) {
    Object converted = ((HostModel) run.host()).outbound(type).convert(payer, value);
    boolean composite =
        converted instanceof Collection<?>
            || converted instanceof Map<?, ?>
            || converted instanceof Variant;
    if (composite && !(value instanceof Data data && data.shape == Shapes.SOME)) {
      handed.put(converted, value);
    }
    return converted;
  }

  final Object toOri(@Nullable Object value) {
    Object known = handed.get(value);
    return known != null ? known : ((HostModel) run.host()).toAny(value);
  }

  @Override
  public final <C> C capability(Class<C> type) {
    if (!site.definition().capabilities().contains(type)) {
      throw new IllegalArgumentException(
          "the pattern `" + site.definition().name() + "` does not declare " + type.getName());
    }
    synchronized (run) {
      run.chargeCall();
    }
    return type.cast(Grants.implementation(run, Grants.nameOf(type)));
  }

  @Override
  public final void chargeSteps(long steps) {
    synchronized (run) {
      run.charge(Math.max(0, steps));
    }
  }

  @Override
  public final void chargeMemory(long bytes) {
    synchronized (run) {
      run.allocate(Math.max(0, bytes));
    }
  }
}
