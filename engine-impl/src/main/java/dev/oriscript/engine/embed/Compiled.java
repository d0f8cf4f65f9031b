package dev.oriscript.engine.embed;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.ModuleResolver;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.source.CompileFailure;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A checked script with its entries, which are linked when first asked for and then shared, so that
 * code stays hot across evaluations. Thread-safe. What gives an entry throws {@link
 * CompileException} if there is none to give.
 */
public final class Compiled {
  private final Settings settings;
  private final HostModel host;
  private final Source source;
  private final @Nullable Imports imports;
  private final Compilation compilation;
  private final Map<String, Entry> calls = new ConcurrentHashMap<>();
  private volatile @Nullable Set<String> outerNames;
  private @Nullable Definitions definitions;
  private volatile @Nullable Entry main;
  private volatile @Nullable Entry mainKeepingLets;

  private final ScriptKey key;
  private @Nullable Compiled traced;

  Compiled(Settings settings, ScriptKey key) {
    this(settings, key, settings.resolver(), false);
  }

  Compiled(Settings settings, ScriptKey key, @Nullable ModuleResolver resolver, boolean records) {
    this.settings = settings;
    this.key = key;
    this.host = key.host();
    this.source = Source.of(key.fileName(), key.text());
    this.imports = resolver == null ? null : new Imports(resolver);
    Request request = new Request(source, key.inputs(), key.freeInputs(), key.result(), key.kept());
    try {
      this.compilation =
          records
              ? Explaining.check(settings.environment(host, imports), request)
              : Compilation.of(settings.environment(host, imports), request);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw internalError(source, e);
    }
  }

  /** The same script, with the same imports, whose programs record their runs. */
  synchronized Compiled traced() {
    if (traced == null) {
      traced = tracedAs(key);
    }
    return traced;
  }

  Compiled tracedAs(ScriptKey other) {
    return new Compiled(settings, other, imports == null ? null : imports.replay(), true);
  }

  /** A digest of the script and its imports. */
  String version() {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      List<String> texts = new ArrayList<>(List.of(source.name(), source.text()));
      texts.addAll(imports == null ? List.of() : imports.texts());
      for (String text : texts) {
        digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  public Compilation compilation() {
    return compilation;
  }

  public Source source() {
    return source;
  }

  /** The errors and warnings, in source order. */
  public List<Diagnostic> diagnostics() {
    return Diagnostics.of(compilation.problems());
  }

  /** Whether the script could mean something else with these definitions kept. */
  public boolean isAffectedBy(Definitions kept) {
    Set<String> names = outerNames;
    if (names == null) {
      names = compilation.outerNames();
      outerNames = names;
    }
    return kept.affects(names);
  }

  /** What it was compiled with and what it adds. It is always one object, and so a cache key. */
  public synchronized Definitions definitions() {
    if (definitions == null) {
      definitions = compilation.definitions();
    }
    return definitions;
  }

  /** Whether it has declarations, and no statement that could give it a value. */
  boolean onlyDeclares() {
    if (!compilation.hasDefinitions()) {
      return false;
    }
    Node file = Parser.parse(source, settings.common().maxNesting()).root();
    return file.find(NodeKind.STATEMENT) == null;
  }

  /** The top-level statements, or {@code @main}. */
  public Entry main() {
    Entry entry = main;
    if (entry == null) {
      entry = link(Compilation::main);
      main = entry;
    }
    return entry;
  }

  /** The same, giving a tuple of the value and the top-level {@code let}s. */
  public Entry mainKeepingLets() {
    Entry entry = mainKeepingLets;
    if (entry == null) {
      entry = link(Compilation::mainKeepingLets);
      mainKeepingLets = entry;
    }
    return entry;
  }

  /** A call of a function with that many arguments of type {@code Any}. */
  public Entry call(String function, int arguments) {
    return calls.computeIfAbsent(
        function + "/" + arguments,
        unused -> {
          List<HostType> types = Collections.nCopies(arguments, HostType.Simple.ANY);
          return link(checked -> checked.call(function, types, null));
        });
  }

  /** Links a program of this script anew. */
  public synchronized Entry link(Function<Compilation, Program> program) {
    try {
      return new Entry(settings, this, program.apply(compilation));
    } catch (CompileFailure e) {
      throw Diagnostics.rejection(e.problems());
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      throw internalError(source, e);
    }
  }

  HostModel host() {
    return host;
  }

  boolean isCurrent() {
    return imports == null || imports.areCurrent();
  }

  /** The characters of the script and its imports. */
  long length() {
    return source.text().length() + (imports == null ? 0 : imports.length());
  }

  /** A fault of the compiler's own still leaves as a diagnostic, which is all that hosts catch. */
  private static CompileException internalError(Source source, Throwable fault) {
    Problem problem =
        Problem.error("E9001", source.span(0, 0), "internal error in the compiler: " + fault)
            .help("this is a fault of the engine, not of the script. Please report it.");
    CompileException exception = Diagnostics.rejection(List.of(problem));
    exception.addSuppressed(fault);
    return exception;
  }
}
