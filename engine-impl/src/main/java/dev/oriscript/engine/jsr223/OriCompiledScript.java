package dev.oriscript.engine.jsr223;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.Entry;
import dev.oriscript.engine.source.Source;
import java.util.Map;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * Thread-safe, and takes any bindings. With a host's own it has the definitions that its engine had
 * when it was compiled; on the engine's context it is like an {@code eval} of its text.
 */
final class OriCompiledScript extends CompiledScript {
  private final OriScriptEngine owner;
  private final Engine engine;
  private final Definitions keptAtCompile;
  private final Prepared script;
  private final Entry entry;

  /** Whether it leaves its engine neither a definition nor a variable. */
  private final boolean keepsNothing;

  OriCompiledScript(
      OriScriptEngine owner, Engine engine, String fileName, String text, Definitions kept) {
    this.owner = owner;
    this.engine = engine;
    this.keptAtCompile = kept;
    this.script = Prepared.of(engine, fileName, text, kept);
    this.entry = script.compiled().main();
    Compilation compilation = script.compiled().compilation();
    this.keepsNothing = !compilation.hasDefinitions() && compilation.letNames().isEmpty();
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    return evaluate(requireNonNull(context, "context"), null);
  }

  @Override
  public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
    return evaluate(owner.getContext(), bindings);
  }

  /** Null bindings stand for those of the context. */
  @Nullable Object evaluate(ScriptContext context, @Nullable Bindings bindings)
      throws ScriptException {
    try {
      boolean own = owner.isOwn(context, bindings);
      Session session = owner.session();
      if (own && !(keepsNothing && session.definitions().equals(keptAtCompile))) {
        return onOwnContext();
      }
      Scopes scopes =
          new Scopes(
              engine.host(), context, own ? null : bindings, own ? session.lets() : Map.of());
      return entry.evaluate(scopes, entry.bind(scopes, 0));
    } catch (RuntimeException e) {
      throw ScriptExceptions.of(e);
    }
  }

  private @Nullable Object onOwnContext() {
    Session session = owner.session();
    Definitions kept = session.definitions();
    Source source = script.compiled().source();
    Prepared current =
        kept.equals(keptAtCompile)
            ? script
            : Prepared.of(engine, source.name(), source.text(), kept);
    return session.evaluate(current, owner.ownScopes());
  }

  @Override
  public ScriptEngine getEngine() {
    return owner;
  }
}
