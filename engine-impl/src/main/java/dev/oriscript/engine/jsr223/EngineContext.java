package dev.oriscript.engine.jsr223;

import static java.util.Objects.requireNonNull;

import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.script.Bindings;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/**
 * The context that an engine starts with. It behaves like {@code SimpleScriptContext}, which
 * allocates some 50 KB of stream buffers for each engine; this one makes its streams when asked.
 */
final class EngineContext implements ScriptContext {
  private static final List<Integer> SCOPES = List.of(ENGINE_SCOPE, GLOBAL_SCOPE);

  private final OriScriptEngineFactory factory;
  private volatile Bindings engineScope = new OwnBindings(new SharedMap());
  private volatile @Nullable Bindings globalScope;
  private @Nullable Reader reader;
  private @Nullable Writer writer;
  private @Nullable Writer errorWriter;

  EngineContext(OriScriptEngineFactory factory) {
    this.factory = factory;
  }

  @Override
  public void setBindings(@Nullable Bindings bindings, int scope) {
    switch (scope) {
      case ENGINE_SCOPE -> engineScope = requireNonNull(bindings, "the engine scope");
      case GLOBAL_SCOPE -> globalScope = bindings;
      default -> throw unknown(scope);
    }
  }

  @Override
  public @Nullable Bindings getBindings(int scope) {
    return switch (scope) {
      case ENGINE_SCOPE -> engineScope;
      case GLOBAL_SCOPE -> globalScope;
      default -> throw unknown(scope);
    };
  }

  @Override
  public void setAttribute(String name, @Nullable Object value, int scope) {
    Bindings bindings = scopeFor(name, scope);
    if (bindings != null) {
      bindings.put(name, value);
    }
  }

  @Override
  public @Nullable Object getAttribute(String name, int scope) {
    Bindings bindings = scopeFor(name, scope);
    return bindings == null ? null : bindings.get(name);
  }

  @Override
  public @Nullable Object getAttribute(String name) {
    int scope = getAttributesScope(name);
    return scope < 0 ? null : getAttribute(name, scope);
  }

  @Override
  public @Nullable Object removeAttribute(String name, int scope) {
    Bindings bindings = scopeFor(name, scope);
    return bindings == null ? null : bindings.remove(name);
  }

  @Override
  public int getAttributesScope(String name) {
    for (int scope : SCOPES) {
      Bindings bindings = scopeFor(name, scope);
      if (bindings != null && bindings.containsKey(name)) {
        return scope;
      }
    }
    return -1;
  }

  @Override
  public List<Integer> getScopes() {
    return SCOPES;
  }

  @Override
  public synchronized Writer getWriter() {
    if (writer == null) {
      writer = factory.engine().output();
    }
    return writer;
  }

  @Override
  public synchronized void setWriter(Writer writer) {
    this.writer = writer;
  }

  @Override
  @SuppressWarnings("DefaultCharset") // The stream is the process's own.
  public synchronized Writer getErrorWriter() {
    if (errorWriter == null) {
      errorWriter = new PrintWriter(System.err, true);
    }
    return errorWriter;
  }

  @Override
  public synchronized void setErrorWriter(Writer writer) {
    this.errorWriter = writer;
  }

  @Override
  public synchronized Reader getReader() {
    if (reader == null) {
      reader = new InputStreamReader(System.in, StandardCharsets.UTF_8);
    }
    return reader;
  }

  @Override
  public synchronized void setReader(Reader reader) {
    this.reader = reader;
  }

  private @Nullable Bindings scopeFor(String name, int scope) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("name cannot be empty");
    }
    return getBindings(scope);
  }

  private static IllegalArgumentException unknown(int scope) {
    return new IllegalArgumentException("there is no scope " + scope);
  }
}
