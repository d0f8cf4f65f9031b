package dev.oriscript.benchmarks.engines;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A contender: an engine in one of its modes. */
public enum Engine {
  JAVA("Java", ""),
  JAVA_STREAMS("Java streams", ""),
  ORI("Ori", "ori"),
  ORI_BYTECODE("Ori, bytecode", "ori"),
  ORI_CLOSURES("Ori, closures", "ori"),
  GROOVY_STATIC("Groovy, static", "groovy"),
  GROOVY("Groovy, dynamic", "groovy"),
  SPEL_COMPILED("SpEL, compiled", ""),
  SPEL("SpEL, interpreted", ""),
  MVEL("MVEL", "mvel"),
  JEXL("JEXL", "jexl"),
  AVIATOR("Aviator", "av"),
  CEL("CEL", ""),
  NASHORN("Nashorn", "js");

  private final String title;
  private final String extension;

  Engine(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  /**
   * The engine with this {@link #id()}.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Engine named(String id) {
    List<String> ids = new ArrayList<>();
    for (Engine engine : values()) {
      if (engine.id().equals(id)) {
        return engine;
      }
      ids.add(engine.id());
    }
    throw new IllegalArgumentException("there is no engine `" + id + "`; choose from " + ids);
  }

  /** Its name on a command line, such as {@code ori-closures}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Its name in a table. */
  public String title() {
    return title;
  }

  /** The extension of its script files, or nothing if it has none. */
  public String extension() {
    return extension;
  }

  /** Starts the engine for untyped scripts. It loads no class of any other engine. */
  public Language start() {
    return switch (this) {
      case ORI -> new Jsr223("ori");
      case ORI_BYTECODE, ORI_CLOSURES ->
          new Jsr223(Implementations.ori(this).scriptEngineFactory().getScriptEngine());
      case GROOVY -> new Jsr223("groovy");
      case NASHORN -> new Jsr223("nashorn");
      case SPEL, SPEL_COMPILED -> new Spel(this == SPEL_COMPILED);
      case MVEL -> new Mvel();
      case JEXL -> new Jexl();
      case AVIATOR -> new Aviator();
      case CEL -> new Cel();
      case JAVA, JAVA_STREAMS, GROOVY_STATIC ->
          throw new IllegalArgumentException(title + " runs no untyped scripts");
    };
  }
}
