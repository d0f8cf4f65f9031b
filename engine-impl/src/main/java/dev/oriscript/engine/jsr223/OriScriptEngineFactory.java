package dev.oriscript.engine.jsr223;

import static java.util.Objects.requireNonNull;

import dev.oriscript.OriConfigurer;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.EngineBuilder;
import dev.oriscript.engine.embed.Loaders;
import dev.oriscript.engine.embed.Version;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/** Makes JSR 223 engines that share one set of settings and one script cache. Thread-safe. */
public final class OriScriptEngineFactory implements ScriptEngineFactory {
  private static final List<String> NAMES = List.of("ori", "Ori");

  private final @Nullable ClassLoader configurers;
  private volatile @Nullable Engine engine;

  /**
   * The factory of the service file. Every {@code ScriptEngineManager} makes one, whichever
   * language it wants, so this does no more than note where to look for configurers.
   */
  public OriScriptEngineFactory() {
    this.configurers = Loaders.seeingApi(Thread.currentThread().getContextClassLoader());
  }

  /** A factory with the settings of an engine. */
  public OriScriptEngineFactory(Engine engine) {
    this.configurers = null;
    this.engine = engine;
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new OriScriptEngine(this);
  }

  /**
   * The shared engine. A manager would swallow a failure of {@link #getScriptEngine()} and answer
   * that there is no such language, so it is built only when a script needs it.
   *
   * @throws IllegalStateException if a system property or a configurer is at fault
   */
  Engine engine() {
    Engine known = engine;
    return known != null ? known : configure();
  }

  private synchronized Engine configure() {
    Engine known = engine;
    if (known != null) {
      return known;
    }
    try {
      EngineBuilder builder = new EngineBuilder(OriScriptEngineFactory::new);
      builder.findServicesIn(configurers);
      for (OriConfigurer configurer : ServiceLoader.load(OriConfigurer.class, configurers)) {
        configurer.configure(builder);
      }
      known = builder.build();
    } catch (RuntimeException | ServiceConfigurationError | LinkageError e) {
      throw new IllegalStateException("the Ori engine is set up wrongly: " + e.getMessage(), e);
    }
    engine = known;
    return known;
  }

  @Override
  public String getEngineName() {
    return "Ori for the JVM";
  }

  @Override
  public String getEngineVersion() {
    return Version.current();
  }

  @Override
  public List<String> getExtensions() {
    return List.of("ori");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("application/x-ori", "text/x-ori");
  }

  @Override
  public List<String> getNames() {
    return NAMES;
  }

  @Override
  public String getLanguageName() {
    return "ori";
  }

  @Override
  public String getLanguageVersion() {
    return "2026";
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.NAME -> NAMES.get(0);
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  /** The receiver and the arguments are pieces of source, as the interface says: names, mostly. */
  @Override
  public String getMethodCallSyntax(String receiver, String method, String... arguments) {
    StringJoiner call =
        new StringJoiner(", ", requireNonNull(receiver) + "." + requireNonNull(method) + "(", ")");
    for (String argument : arguments) {
      call.add(requireNonNull(argument));
    }
    return call.toString();
  }

  @Override
  public String getOutputStatement(String text) {
    StringBuilder statement = new StringBuilder("print(msg: \"");
    for (char c : String.valueOf(text).toCharArray()) {
      switch (c) {
        case '"', '\\' -> statement.append('\\').append(c);
        case '\n' -> statement.append("\\n");
        case '\r' -> statement.append("\\r");
        case '\t' -> statement.append("\\t");
        case '\0' -> statement.append("\\0");
        default -> statement.append(c);
      }
    }
    return statement.append("\")").toString();
  }

  /** The program's value is that of its last statement. */
  @Override
  public String getProgram(String... statements) {
    StringBuilder program = new StringBuilder();
    for (int i = 0; i < statements.length; i++) {
      String statement = statements[i].strip();
      program.append(statement);
      if (i + 1 < statements.length && !statement.isEmpty() && !statement.endsWith(";")) {
        // After a comment, the semicolon needs a line of its own.
        program.append(statement.contains("//") ? "\n;" : ";");
      }
      program.append('\n');
    }
    return program.toString();
  }
}
