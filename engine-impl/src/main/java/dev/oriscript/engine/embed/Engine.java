package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Ori;
import dev.oriscript.Plugin;
import dev.oriscript.Script;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.signature.SignatureWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Function;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** An engine's settings and its cache. Thread-safe. */
public final class Engine implements Ori {
  final Settings settings;
  private final Function<Engine, ScriptEngineFactory> factory;
  private final ScriptCache cache = new ScriptCache();

  /** The builder as it was, which nothing changes. */
  private final EngineBuilder builder;

  Engine(Settings settings, EngineBuilder builder, Function<Engine, ScriptEngineFactory> factory) {
    this.builder = builder;
    this.settings = settings;
    this.factory = factory;
  }

  @Override
  public Script.Builder script(String source) {
    return new ScriptBuilder(this, requireNonNull(source, "source"));
  }

  @Override
  public <T> T implement(Class<T> type, String source) {
    return implement(type, source, type.getSimpleName() + ".ori");
  }

  @Override
  public <T> T implement(Class<T> type, String source, String fileName) {
    requireNonNull(source, "source");
    requireNonNull(fileName, "fileName");
    Implementation<T> implementation = new Implementation<>(this, type);
    implementation.checkScript(fileName, source, this::compile);
    implementation.requireGrants(settings);
    return implementation.instantiate(settings);
  }

  @Override
  public <T> Plugin<T> plugin(Class<T> type, String source, String fileName) {
    return new LoadedPlugin<>(
        this,
        type,
        requireNonNull(source, "source"),
        requireNonNull(fileName, "fileName"),
        settings.resolver());
  }

  @Override
  public <T> Plugin<T> plugin(Class<T> type, Path path) throws IOException {
    Folder folder = new Folder(path, maxSource());
    return new LoadedPlugin<>(this, type, folder.entry.source(), folder.entry.fileName(), folder);
  }

  @Override
  public String signature(Class<?> type) {
    return SignatureWriter.ofInterface(
        settings.environment(new Implementation<>(this, type).host, null), type);
  }

  @Override
  public Ori.Builder toBuilder() {
    return builder.copy();
  }

  @Override
  public ScriptEngineFactory scriptEngineFactory() {
    return factory.apply(this);
  }

  /** Where scripts print unless a run says otherwise. */
  public Writer output() {
    return settings.output();
  }

  /** What scripts see of Java, before the types of their own inputs are added. */
  public HostModel host() {
    return settings.common().host();
  }

  /** The characters that a script and its imports may have together. */
  public long maxSource() {
    return settings.common().maxSource();
  }

  /** An Ori value as its default Java type, or null if it has none, as a function has not. */
  public @Nullable Object toJavaOrNull(Object value) {
    try {
      return host().outbound(Object.class).convert(newRun(), value);
    } catch (Failure e) {
      return null;
    }
  }

  /** A budget for work on values outside any script. */
  Run newRun() {
    return new Run(settings.limits(), host(), settings);
  }

  /** Checks a script, or finds it in the cache. Its mistakes are in the result. */
  public Compiled compile(ScriptKey key) {
    Compiled known = cache.get(key);
    if (known != null && known.isCurrent()) {
      return known;
    }
    Compiled compiled = new Compiled(settings, key);
    cache.put(key, compiled);
    return compiled;
  }

  /** Checks a script that will not be asked for again. */
  public Compiled compileOnce(ScriptKey key) {
    return new Compiled(settings, key);
  }
}
