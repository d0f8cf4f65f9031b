package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Diagnostic;
import dev.oriscript.Script;
import dev.oriscript.engine.host.Inbound;
import dev.oriscript.engine.host.Outbound;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script with declared inputs, which come from a map, and a declared result. */
final class TypedScript<T extends @Nullable Object> implements Script<T> {
  private record Declared(Program.Input input, boolean isAny, Inbound inbound) {}

  private final Settings settings;
  private final Entry entry;
  private final List<Diagnostic> warnings;
  private final Declared[] inputs;
  private final Outbound result;

  TypedScript(Settings settings, Compiled compiled, Map<String, Type> types, Class<?> result) {
    this.settings = settings;
    this.entry = compiled.main();
    this.warnings = compiled.diagnostics();
    this.inputs = new Declared[entry.program.inputs().size()];
    for (int i = 0; i < inputs.length; i++) {
      Program.Input input = entry.program.inputs().get(i);
      Type type = requireNonNull(types.get(input.name()));
      inputs[i] = new Declared(input, type == Object.class, entry.host.inbound(type, input.name()));
    }
    this.result = entry.host.outbound(result);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The conversion gives a T, and null only if T is.
  public T run(Map<String, ? extends @Nullable Object> values) {
    requireNonNull(values, "inputs");
    Object[] arguments = new Object[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      arguments[i] = bind(inputs[i], values);
    }
    Run run = entry.newRun(settings);
    Object value = entry.call(run, arguments);
    try {
      return (T) result.convert(run, value);
    } catch (Throwable thrown) {
      throw entry.failure(thrown);
    }
  }

  @Override
  public List<Diagnostic> warnings() {
    return warnings;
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
