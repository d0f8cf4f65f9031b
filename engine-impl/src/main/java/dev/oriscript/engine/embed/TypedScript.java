package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Diagnostic;
import dev.oriscript.Explanation;
import dev.oriscript.Script;
import dev.oriscript.Usage;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.host.Inbound;
import dev.oriscript.engine.host.Outbound;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Panic;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A script with declared inputs, which come from a map, and a declared result. */
final class TypedScript<T extends @Nullable Object> implements Script<T>, Surroundings {
  private record Declared(Program.Input input, boolean isAny, Inbound inbound) {}

  private final Settings settings;
  private final Compiled compiled;
  private final Entry entry;
  private final Map<String, java.lang.reflect.Type> types;
  private final Declared[] inputs;
  private final Outbound result;
  private final Map<String, Object> grants;
  private final @Nullable Consumer<Usage> listener;

  TypedScript(
      Settings settings,
      Compiled compiled,
      Map<String, java.lang.reflect.Type> types,
      Class<?> result) {
    this.settings = settings;
    this.compiled = compiled;
    this.entry = compiled.main();
    this.types = Map.copyOf(types);
    this.inputs = declared(entry, types);
    this.result = entry.host.outbound(result);
    this.grants = Map.of();
    this.listener = null;
  }

  private TypedScript(
      TypedScript<T> other, Map<String, Object> grants, @Nullable Consumer<Usage> listener) {
    this.settings = other.settings;
    this.compiled = other.compiled;
    this.entry = other.entry;
    this.types = other.types;
    this.inputs = other.inputs;
    this.result = other.result;
    this.grants = grants;
    this.listener = listener;
  }

  private static Declared[] declared(Entry entry, Map<String, java.lang.reflect.Type> types) {
    Declared[] inputs = new Declared[entry.program.inputs().size()];
    for (int i = 0; i < inputs.length; i++) {
      Program.Input input = entry.program.inputs().get(i);
      java.lang.reflect.Type type = requireNonNull(types.get(input.name()));
      inputs[i] =
          new Declared(
              input,
              entry.host.typeOf(type) == HostType.Simple.ANY,
              entry.host.inbound(type, input.name()));
    }
    return inputs;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The conversion gives a T, and null only if T is.
  public T run(Map<String, ? extends @Nullable Object> values) {
    return (T) entry.evaluate(this, bind(inputs, values), result);
  }

  @Override
  @SuppressWarnings("unchecked") // The conversion gives a T.
  public Mono<@NonNull T> runAsync(Map<String, ? extends @Nullable Object> values) {
    requireNonNull(values, "inputs");
    return (Mono<@NonNull T>)
        (Mono<?>) AsyncRuns.of(entry, this, () -> bind(inputs, values), result);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The conversion gives a T, and null only if T is.
  public Explanation<T> explain(Map<String, ? extends @Nullable Object> values) {
    Entry traced = compiled.traced().main();
    return Explaining.of(
        settings,
        this,
        around -> (T) traced.evaluate(around, bind(declared(traced, types), values), result));
  }

  @Override
  public Set<String> capabilities() {
    return Collections.unmodifiableSet(entry.capabilities());
  }

  @Override
  public <C> Script<T> withGrant(Class<C> capability, C implementation) {
    Map<String, Object> all = new HashMap<>(grants);
    all.put(settings.nameOfGrant(capability, implementation), implementation);
    return new TypedScript<>(this, all, listener);
  }

  @Override
  public Script<T> withUsageListener(Consumer<Usage> given) {
    return new TypedScript<>(this, grants, requireNonNull(given, "listener"));
  }

  @Override
  public List<Diagnostic> warnings() {
    return compiled.diagnostics();
  }

  @Override
  public Writer get() {
    return settings.output();
  }

  @Override
  public @Nullable Object offer(String capability) {
    return grants.get(capability);
  }

  @Override
  public @Nullable Consumer<Usage> usageListener() {
    return listener;
  }

  private static Object[] bind(Declared[] inputs, Map<String, ? extends @Nullable Object> values) {
    requireNonNull(values, "inputs");
    Object[] arguments = new Object[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      arguments[i] = bind(inputs[i], values);
    }
    return arguments;
  }

  private static Object bind(Declared declared, Map<String, ? extends @Nullable Object> values) {
    String name = declared.input().name();
    try {
      Object value = values.get(name);
      if (value != null || values.containsKey(name)) {
        return declared.inbound().convert(value);
      }
      if (declared.isAny() && declared.input().optional()) {
        return new Absent(name, true);
      }
      throw new Panic(
          "E6010",
          "the input `" + name + "` is missing",
          "the host must put it in the map that it runs the script with.");
    } catch (Throwable thrown) {
      throw Diagnostics.failure(thrown, declared.input().span());
    }
  }
}
