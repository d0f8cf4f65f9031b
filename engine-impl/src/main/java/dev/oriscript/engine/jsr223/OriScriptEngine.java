package dev.oriscript.engine.jsr223;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.embed.Engine;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/**
 * A JSR 223 engine: a context and a {@link Session}, and so nearly free to make. Thread-safe.
 *
 * <p>It writes nothing into bindings. An evaluation on the engine's own context sees and adds to
 * the session; one that brings its own bindings or context does neither.
 */
final class OriScriptEngine implements ScriptEngine, Compilable, Invocable {
  private final OriScriptEngineFactory factory;
  private final Session session = new Session();
  private volatile ScriptContext context;

  OriScriptEngine(OriScriptEngineFactory factory) {
    this.factory = factory;
    this.context = new EngineContext(factory);
  }

  @Override
  public @Nullable Object eval(String script) throws ScriptException {
    return evaluate(script, context, null);
  }

  @Override
  public @Nullable Object eval(String script, Bindings bindings) throws ScriptException {
    return evaluate(script, context, requireNonNull(bindings, "bindings"));
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext given) throws ScriptException {
    return evaluate(script, requireNonNull(given, "context"), null);
  }

  @Override
  public @Nullable Object eval(Reader reader) throws ScriptException {
    return eval(read(reader));
  }

  @Override
  public @Nullable Object eval(Reader reader, Bindings bindings) throws ScriptException {
    return eval(read(reader), bindings);
  }

  @Override
  public @Nullable Object eval(Reader reader, ScriptContext given) throws ScriptException {
    return eval(read(reader), given);
  }

  private @Nullable Object evaluate(String script, ScriptContext on, @Nullable Bindings bindings)
      throws ScriptException {
    return compile(script, on, bindings).evaluate(on, bindings);
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    return compile(script, context, null);
  }

  @Override
  public CompiledScript compile(Reader reader) throws ScriptException {
    return compile(read(reader));
  }

  private OriCompiledScript compile(String script, ScriptContext on, @Nullable Bindings bindings)
      throws ScriptException {
    requireNonNull(script, "script");
    try {
      Engine engine = factory.engine();
      String fileName = new Scopes(engine.host(), on, bindings, Map.of()).fileName();
      Definitions kept = isOwn(on, bindings) ? session.definitions() : Definitions.NONE;
      return new OriCompiledScript(this, engine, fileName, script, kept);
    } catch (RuntimeException e) {
      throw ScriptExceptions.of(e);
    }
  }

  /** Stops soon after the source limit, which the compiler then reports: a reader may not end. */
  private String read(Reader reader) throws ScriptException {
    requireNonNull(reader, "reader");
    try {
      long limit = factory.engine().maxSource();
      StringBuilder text = new StringBuilder();
      char[] buffer = new char[2048];
      int count;
      while (text.length() <= limit && (count = reader.read(buffer)) >= 0) {
        text.append(buffer, 0, count);
      }
      return text.toString();
    } catch (IOException | RuntimeException e) {
      throw new ScriptException(e);
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    requireNonNull(name, "name");
    try {
      return calls().function(name, arguments == null ? new Object[0] : arguments);
    } catch (RuntimeException e) {
      throw ScriptExceptions.of(e);
    }
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object receiver, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    requireNonNull(name, "name");
    if (receiver == null) {
      throw new IllegalArgumentException("the receiver must not be null");
    }
    try {
      return calls().method(receiver, name, arguments == null ? new Object[0] : arguments);
    } catch (RuntimeException e) {
      throw ScriptExceptions.of(e);
    }
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Class<T> type) {
    return calls().implementation(requireInterface(type));
  }

  /** Values leave a script as Java's own, so no object is a script's, with methods to stand on. */
  @Override
  public <T> @Nullable T getInterface(@Nullable Object receiver, @Nullable Class<T> type) {
    requireInterface(type);
    if (receiver == null) {
      throw new IllegalArgumentException("the receiver must not be null");
    }
    return null;
  }

  private static <T> Class<T> requireInterface(@Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("an interface is needed, but got " + type);
    }
    return type;
  }

  private Calls calls() {
    return new Calls(factory.engine(), this);
  }

  @Override
  public void put(String key, @Nullable Object value) {
    context.getBindings(ScriptContext.ENGINE_SCOPE).put(key, value);
  }

  @Override
  public @Nullable Object get(String key) {
    Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
    Object bound = bindings.get(key);
    Object kept = session.lets().get(key);
    return bound != null || kept == null || bindings.containsKey(key)
        ? bound
        : factory.engine().toJavaOrNull(kept);
  }

  @Override
  public Bindings getBindings(int scope) {
    return context.getBindings(scope);
  }

  @Override
  public void setBindings(Bindings bindings, int scope) {
    context.setBindings(bindings, scope);
  }

  @Override
  public Bindings createBindings() {
    return new OwnBindings();
  }

  @Override
  public ScriptContext getContext() {
    return context;
  }

  @Override
  public void setContext(ScriptContext context) {
    this.context = requireNonNull(context, "context");
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  Session session() {
    return session;
  }

  /**
   * Whether an evaluation is on the engine's own context. Null stands for the context's bindings.
   */
  @SuppressWarnings("ReferenceEquality") // Equal bindings are still not the engine's own.
  boolean isOwn(ScriptContext given, @Nullable Bindings bindings) {
    return given == context
        && (bindings == null || bindings == given.getBindings(ScriptContext.ENGINE_SCOPE));
  }

  Scopes ownScopes() {
    return new Scopes(factory.engine().host(), context, null, session.lets());
  }
}
