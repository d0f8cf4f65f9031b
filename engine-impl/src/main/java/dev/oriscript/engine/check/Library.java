package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * The built-ins, declared in Ori files among the engine's resources. A file is parsed when a script
 * first needs it, and a function is checked when a script first reaches it. Thread-safe.
 */
public final class Library {
  private static final String FOLDER = "/dev/oriscript/engine/library/";
  private static final int MAX_NESTING = 256;
  private static final Set<String> IN_PRELUDE = Set.of("std.prelude", "std.testing");

  /** The names of the prelude that have a file of their own, which is read when one is used. */
  private static final Map<String, String> HOMES = new HashMap<>();

  /** Other names of types. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "HttpError",
          "Error",
          "FileError",
          "Error",
          "JsonError",
          "Error",
          "TimeError",
          "Error",
          "RegexError",
          "Error",
          "EncodingError",
          "Error",
          "CloneableProducer",
          "Producer",
          "CloneableConsumer",
          "Consumer");

  static {
    home("std/net/http", "Http", "Request", "Response");
    home("std/fs", "FileSystem");
    home("std/clock", "Clock");
    home("std/time", "Instant", "Date", "Timezone");
    home("std/math/rand", "Random");
    home("std/cache", "Cache");
    home("std/log", "Logger");
    home("std/env", "Env");
    home("std/resilience", "BackoffStrategy", "exponential", "linear");
    home(
        "std/async",
        "sleep",
        "is_cancelled",
        "thread_id",
        "channel",
        "channel_in",
        "channel_out",
        "channel_all",
        "Producer",
        "Consumer",
        "Nursery",
        "NurseryErrorMode",
        "CancelRemaining",
        "CollectAll",
        "FailFast",
        "CancellationError",
        "CancellationReason");
  }

  /** Guards all loading and checking. */
  static final Object LOCK = new Object();

  private static final Session SESSION = new Session(Environment.defaults(), Map.of(), false, true);
  private static final ConcurrentMap<String, String> TEXTS = new ConcurrentHashMap<>();

  /** The files that are completely declared. */
  private static final ConcurrentMap<String, Namespace> LOADED = new ConcurrentHashMap<>();

  /** Those, and the ones being declared, which only the thread with the lock sees. */
  private static final Map<String, Namespace> STARTED = new HashMap<>();

  private Library() {}

  static Namespace prelude() {
    return load("prelude");
  }

  private static void home(String file, String... names) {
    for (String name : names) {
      HOMES.put(name, file);
    }
  }

  /** Where a name of the prelude is declared. */
  static Namespace preludeFor(String name) {
    return load(HOMES.getOrDefault(name, "prelude"));
  }

  static @Nullable Symbol preludeType(String name) {
    String real = ALIASES.getOrDefault(name, name);
    return real.equals("Error") ? Types.FAULT.def() : preludeFor(real).type(real);
  }

  static @Nullable Symbol preludeValue(String name) {
    return preludeFor(name).value(name);
  }

  /** The names of the prelude's types or of its values, for suggestions. */
  static List<String> preludeNames(boolean types) {
    List<String> names = types ? prelude().typeNames() : prelude().valueNames();
    HOMES.keySet().stream()
        .filter(name -> Syntax.isCapitalized(name) == types)
        .sorted()
        .forEach(names::add);
    return names;
  }

  /** The functions by which the host's grant serves a standard capability. */
  static Map<String, FunctionDef> grantedMethods(TraitDef trait) {
    return Objects.requireNonNull(preludeFor(trait.name).defaultOf(trait)).methods();
  }

  static Implementations implementations() {
    prelude();
    return SESSION.implementations;
  }

  /** A standard module such as {@code std.math}, or null if there is none. */
  static @Nullable Namespace module(String name) {
    if (IN_PRELUDE.contains(name)) {
      return prelude();
    }
    String file = name.replace('.', '/');
    return name.startsWith("std.") && exists(file) ? load(file) : null;
  }

  /** The methods of this name that the library may have for a type. */
  static List<Namespace.Method> methods(TypeDef type, String name) {
    if (type.methodsFile != null) {
      String file = "methods/".concat(type.methodsFile);
      if (!LOADED.containsKey(file) && !mentions(file, name)) {
        return List.of();
      }
      load(file);
    }
    return SESSION.implementations.methods.getOrDefault(name, List.of());
  }

  static List<String> methodNames(TypeDef type) {
    if (type.methodsFile != null) {
      load("methods/".concat(type.methodsFile));
    }
    List<String> names = new ArrayList<>();
    SESSION.implementations.methods.forEach(
        (name, methods) -> {
          if (methods.stream()
              .anyMatch(m -> !m.function().hidden && Types.as(m.self(), type) != null)) {
            names.add(name);
          }
        });
    Collections.sort(names);
    return names;
  }

  /** Whether a file has the name at all, which is far cheaper to find out than parsing it. */
  static boolean mentions(String file, String name) {
    return exists(file) && text(file).contains(name);
  }

  public static TraitDef trait(String name) {
    return (TraitDef) Objects.requireNonNull(preludeType(name), name);
  }

  static TypeDef type(String name) {
    return (TypeDef) Objects.requireNonNull(preludeType(name), name);
  }

  static FunctionDef function(String file, String name) {
    return (FunctionDef) Objects.requireNonNull(load(file).value(name), name);
  }

  public static FunctionDef function(String name) {
    return (FunctionDef) Objects.requireNonNull(preludeValue(name), name);
  }

  /** Loads the given files and checks all their bodies, and gives the functions of all loaded. */
  public static List<FunctionDef> checkAll(List<String> files) {
    synchronized (LOCK) {
      files.forEach(Library::load);
      SESSION.finish(() -> {});
      return List.copyOf(SESSION.functions);
    }
  }

  /** The mistakes found in the library so far, which only a faulty build has. */
  public static List<Problem> problems() {
    synchronized (LOCK) {
      return List.copyOf(SESSION.problems);
    }
  }

  private static Namespace load(String file) {
    Namespace loaded = LOADED.get(file);
    if (loaded != null) {
      return loaded;
    }
    synchronized (LOCK) {
      Namespace started = STARTED.get(file);
      if (started != null) {
        return started;
      }
      boolean isPrelude = file.equals("prelude");
      Namespace names = new Namespace(true, isPrelude ? null : prelude());
      STARTED.put(file, names);
      List<Node> items = new ArrayList<>();
      for (String part : isPrelude ? List.of("traits", "prelude", "core") : List.of(file)) {
        SyntaxTree tree =
            Parser.parse(Source.library(part.concat(".ori"), text(part)), MAX_NESTING);
        SESSION.problems.addAll(tree.problems());
        items.addAll(tree.root().nodes());
      }
      new Declarations(SESSION, names, new Imports(SESSION)).declare(items, false);
      Session.drain(SESSION.afterDeclarations);
      LOADED.put(file, names);
      return names;
    }
  }

  private static boolean exists(String file) {
    return TEXTS.containsKey(file) || Library.class.getResource(path(file)) != null;
  }

  private static String path(String file) {
    return FOLDER.concat(file).concat(".ori");
  }

  private static String text(String file) {
    String text = TEXTS.get(file);
    if (text == null) {
      try (InputStream in = Library.class.getResourceAsStream(path(file))) {
        text = new String(Objects.requireNonNull(in, file).readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      TEXTS.put(file, text);
    }
    return text;
  }
}
