package dev.oriscript.engine.jsr223;

import dev.oriscript.engine.embed.Inputs;
import dev.oriscript.engine.embed.Surroundings;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Absent;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation reads and prints to. A host's bindings may be lazy, immutable or backed by a
 * database, so they are only asked {@code get} and {@code containsKey}, for names that are used.
 *
 * @param bindings the engine scope, in place of the context's; or null to use the context's
 * @param lets the values kept from earlier evaluations, which any binding hides
 */
record Scopes(
    HostModel host, ScriptContext context, @Nullable Bindings bindings, Map<String, Object> lets)
    implements Inputs, Surroundings {

  static final String UNNAMED = "<eval>";

  @Override
  public @Nullable Object find(String name) {
    Object value = findIn(engineScope(), name);
    if (value == null) {
      value = findBeyondEngineScope(name);
    }
    return value != null ? value : lets.get(name);
  }

  private @Nullable Object findBeyondEngineScope(String name) {
    if (bindings != null) {
      return findIn(context.getBindings(ScriptContext.GLOBAL_SCOPE), name);
    }
    // A host's own context may have scopes beyond the standard two.
    for (int scope : context.getScopes()) {
      Object value =
          scope == ScriptContext.ENGINE_SCOPE ? null : findIn(context.getBindings(scope), name);
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  private @Nullable Object findIn(@Nullable Bindings scope, String name) {
    if (scope == null) {
      return null;
    }
    Object value = scope.get(name);
    if (value != null) {
      return host.toAny(value);
    }
    return scope.containsKey(name) ? new Absent(name, false) : null;
  }

  @Override
  public @Nullable Object offer(String capability) {
    Bindings own = engineScope();
    Object value = own == null ? null : own.get(capability);
    Bindings global = value == null ? context.getBindings(ScriptContext.GLOBAL_SCOPE) : null;
    return global == null ? value : global.get(capability);
  }

  @Override
  public Collection<String> names() {
    List<String> names = new ArrayList<>(lets.keySet());
    if (engineScope() instanceof OwnBindings own) {
      names.addAll(own.keySet());
    }
    return names;
  }

  @Override
  public Writer get() {
    Writer writer = context.getWriter();
    return writer == null ? Writer.nullWriter() : writer;
  }

  /** The name that the host gives the script, under {@link ScriptEngine#FILENAME}. */
  String fileName() {
    Object name = fileNameIn(engineScope());
    if (name == null) {
      name = fileNameIn(context.getBindings(ScriptContext.GLOBAL_SCOPE));
    }
    return name == null ? UNNAMED : name.toString();
  }

  private static @Nullable Object fileNameIn(@Nullable Bindings scope) {
    return scope != null && scope.containsKey(ScriptEngine.FILENAME)
        ? scope.get(ScriptEngine.FILENAME)
        : null;
  }

  private @Nullable Bindings engineScope() {
    return bindings != null ? bindings : context.getBindings(ScriptContext.ENGINE_SCOPE);
  }
}
