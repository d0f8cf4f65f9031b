package dev.oriscript.engine.jsr223;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.embed.Entry;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What an engine keeps from the evaluations on its own context: their definitions, and the values
 * of their top-level {@code let}s. An evaluation that fails leaves nothing. Thread-safe.
 */
final class Session {
  private final Map<String, Object> lets = new ConcurrentHashMap<>();
  private volatile Definitions definitions = Definitions.NONE;

  /** What was last put on top, so that running one script again and again changes nothing. */
  private Definitions latest = Definitions.NONE;

  Definitions definitions() {
    return definitions;
  }

  /** The kept Ori values, as a live view. */
  Map<String, Object> lets() {
    return lets;
  }

  /** Runs a script, and keeps what it leaves. */
  @Nullable Object evaluate(Prepared script, Scopes scopes) {
    Compilation compilation = script.compiled().compilation();
    List<String> names = compilation.letNames();
    Entry entry = names.isEmpty() ? script.compiled().main() : script.compiled().mainKeepingLets();
    Object[] arguments = entry.bind(scopes, 0);
    Run run = entry.newRun(scopes);
    Object outcome;
    Object value;
    try {
      outcome = entry.call(run, arguments);
      value = entry.toJava(run, names.isEmpty() ? outcome : ((Data) outcome).get(0));
    } finally {
      entry.end(run, scopes);
    }
    for (int i = 0; i < names.size(); i++) {
      lets.put(names.get(i), ((Data) outcome).get(i + 1));
    }
    if (compilation.hasDefinitions()) {
      keep(script.compiled().definitions(), script.standsOn());
    }
    return value;
  }

  private synchronized void keep(Definitions added, Definitions base) {
    if (!added.equals(latest)) {
      definitions = definitions.equals(base) ? added : definitions.with(added);
      latest = added;
    }
  }
}
