package dev.oriscript.engine.embed;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.check.Observer;
import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The entries of a REPL, each of which sees the definitions and the variables of those before it.
 * An entry that fails leaves nothing. Not thread-safe.
 *
 * <p>Entries are numbered as the lines of one file. That leaves room on its first line for a {@code
 * let} of each kept variable, by which the variable keeps its type and can be assigned to.
 */
public final class Conversation {
  private static final String FILE = "<repl>";

  /** What is unused now may be used by the next entry. */
  private static final Set<String> PREMATURE = Set.of("W2007", "W2009");

  /**
   * A variable of an earlier entry.
   *
   * @param input the name under which its value comes in
   * @param type as a script writes it
   */
  private record Kept(String input, Object value, String type, boolean constant) {}

  private final Engine engine;
  private final Map<String, Kept> variables = new LinkedHashMap<>();

  /** The values that kept functions may read, by their inputs' names. */
  private final Map<String, Object> captured = new HashMap<>();

  private Definitions definitions = Definitions.NONE;
  private int lines;
  private int values;

  public Conversation(Ori ori) {
    this.engine = (Engine) ori;
  }

  /**
   * Runs an entry, and gives its value as {@code debug()} shows it, unless that is {@code void}.
   *
   * @throws OriException if it has errors, or fails
   */
  public Optional<String> evaluate(String text, Consumer<Diagnostic> warnings) {
    try {
      Node root = parse(text);
      Map<String, Kept> seen = new LinkedHashMap<>(variables);
      root.all(NodeKind.FUNCTION).forEach(function -> seen.remove(function.name()));
      Set<String> words = new HashSet<>(Arrays.asList(text.split("[^\\p{L}\\p{N}_]+", -1)));
      Map<String, Kept> used = new LinkedHashMap<>(seen);
      used.keySet().retainAll(words);
      Compiled script = compile(used, text);
      if (script.compilation().hasErrors()) {
        // With all of the variables in sight, a misspelt one gets a suggestion.
        throw Diagnostics.rejection(worthTelling(compile(seen, text).compilation()));
      }
      worthTelling(script.compilation())
          .forEach(warning -> warnings.accept(Diagnostics.of(warning)));
      Optional<String> value = run(script, used, root, text);
      variables
          .keySet()
          .removeIf(
              name ->
                  root.all(NodeKind.FUNCTION).stream()
                      .anyMatch(function -> function.name().equals(name)));
      return value;
    } finally {
      lines += (int) Math.max(1, text.lines().count());
    }
  }

  private Optional<String> run(Compiled script, Map<String, Kept> used, Node root, String text) {
    Map<String, Object> inputs = new HashMap<>(captured);
    used.values().forEach(kept -> inputs.put(kept.input(), kept.value()));
    Entry entry = script.mainKeepingLets();
    Run run = entry.newRun(engine.settings);
    Data outcome = (Data) entry.callOnLargeStack(run, entry.bind(inputs::get, 0));
    Optional<String> shown;
    try {
      shown =
          outcome.get(0) instanceof Unit
              ? Optional.empty()
              : Optional.of(Values.debug(run, outcome.get(0)));
    } catch (RuntimeException | StackOverflowError e) {
      throw entry.failure(e);
    }
    List<String> names = script.compilation().letNames();
    List<String> types = typesAfter(used, text, names);
    if (script.compilation().hasDefinitions()) {
      definitions = script.definitions();
      captured.putAll(inputs);
    }
    // One that is bound anew to a value that cannot be kept must not show its old value.
    used.keySet().stream().filter(name -> !names.contains(name)).forEach(variables::remove);
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Kept kept =
          new Kept("_kept" + values++, outcome.get(i + 1), types.get(i), isConstant(root, name));
      variables.put(name, kept);
    }
    // A new definition of a type may have left behind the variables of the old one.
    for (String name :
        root.find(NodeKind.TYPE_DECLARATION) == null ? names : List.copyOf(variables.keySet())) {
      variables.computeIfPresent(name, this::readable);
    }
    return shown;
  }

  /** A variable whose type cannot be written, or checked at run time, goes on as {@code Any}. */
  private Kept readable(String name, Kept kept) {
    try {
      Entry entry = engine.compileOnce(key(Map.of(name, kept), "")).mainKeepingLets();
      entry.callOnLargeStack(entry.newRun(engine.settings), entry.bind(input -> kept.value(), 0));
      return kept;
    } catch (OriException e) {
      return new Kept(kept.input(), kept.value(), "Any", kept.constant());
    }
  }

  private boolean isConstant(Node root, String name) {
    Kept earlier = variables.get(name);
    boolean constant = earlier != null && earlier.constant();
    Pattern binder =
        Pattern.compile("(\\$?)(?<![\\p{L}\\p{N}_])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_])");
    for (Node item : root.nodes()) {
      Node let = item.is(NodeKind.STATEMENT) ? item.last() : item;
      if (let.is(NodeKind.LET)) {
        constant =
            binder
                .matcher(let.node(0).span().text())
                .results()
                .findFirst()
                .map(found -> !found.group(1).isEmpty())
                .orElse(constant);
      }
    }
    return constant;
  }

  /**
   * The type of an expression, which is not run.
   *
   * @throws CompileException if it has errors
   */
  public String typeOf(String expression) {
    try {
      Map<Span, Type> types = new HashMap<>();
      ScriptKey key = key(variables, expression);
      Compilation checked = check(key, typesInto(types));
      if (checked.hasErrors()) {
        throw Diagnostics.rejection(worthTelling(checked));
      }
      Node root = parse(key.text());
      Node last = root.nodes().isEmpty() ? root : root.last();
      return last.is(NodeKind.STATEMENT)
          ? typeAt(types, last.last().span().start(), last.last().span().end(), "void")
          : "void";
    } finally {
      lines += (int) Math.max(1, expression.lines().count());
    }
  }

  private List<String> typesAfter(Map<String, Kept> used, String text, List<String> names) {
    StringBuilder probes = new StringBuilder(text);
    List<Integer> ends = new ArrayList<>();
    names.forEach(name -> ends.add(probes.append("\nlet _ = ").append(name).length()));
    Map<Span, Type> types = new HashMap<>();
    ScriptKey key = key(used, probes.toString());
    if (!names.isEmpty()) {
      check(key, typesInto(types));
    }
    int offset = key.text().length() - probes.length();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                typeAt(
                    types,
                    offset + ends.get(i) - names.get(i).length(),
                    offset + ends.get(i),
                    "Any"))
        .toList();
  }

  private static Observer typesInto(Map<Span, Type> types) {
    return new Observer() {
      @Override
      public void expression(Node node, Expr expr) {
        types.put(node.span(), expr.type());
      }
    };
  }

  private static String typeAt(Map<Span, Type> types, int start, int end, String otherwise) {
    return types.entrySet().stream()
        .filter(
            each ->
                each.getKey().start() == start
                    && each.getKey().end() == end
                    && each.getKey().source().name().equals(FILE))
        .map(each -> Types.show(each.getValue()))
        .findFirst()
        .orElse(otherwise);
  }

  /** The names that could stand where a text ends, in place of the word that it ends in. */
  public SortedSet<String> completions(String text) {
    SortedSet<String> names = new TreeSet<>();
    // The word may be empty so far, or a keyword.
    ScriptKey key = key(variables, text + "_x");
    check(
        key,
        new Observer() {
          @Override
          public boolean completes(Span name) {
            return name.source().name().equals(FILE)
                && name.end() >= key.text().length()
                && name.source().text().equals(key.text());
          }

          @Override
          public void candidates(List<Referent> candidates) {
            candidates.forEach(candidate -> names.add(candidate.name()));
          }
        });
    names.removeIf(name -> name.startsWith("_kept"));
    return names;
  }

  private Compilation check(ScriptKey key, Observer observer) {
    ModuleResolver resolver = engine.settings.resolver();
    return Compilation.of(
        engine.settings.environment(key.host(), resolver == null ? null : new Imports(resolver)),
        new Request(Source.of(FILE, key.text()), key.inputs(), false, null, definitions),
        observer);
  }

  private Compiled compile(Map<String, Kept> used, String text) {
    return engine.compileOnce(key(used, text));
  }

  private ScriptKey key(Map<String, Kept> used, String text) {
    StringBuilder source = new StringBuilder();
    Map<String, HostType> inputs = new LinkedHashMap<>();
    used.forEach(
        (name, kept) -> {
          source.append("let ").append(kept.constant() ? "$" : "").append(name);
          source.append(": ").append(kept.type()).append(" = ").append(kept.input()).append("; ");
          inputs.put(kept.input(), HostType.Simple.ANY);
        });
    source.append("\n".repeat(lines)).append(text);
    return new ScriptKey(FILE, source.toString(), engine.host(), inputs, false, null, definitions);
  }

  private Node parse(String text) {
    return Parser.parse(Source.of(FILE, text), engine.settings.common().maxNesting()).root();
  }

  /** Without those remarks that point at the first line's hidden {@code let}s. */
  private static List<Problem> worthTelling(Compilation checked) {
    List<Problem> told = new ArrayList<>();
    for (Problem problem : checked.problems()) {
      if (!PREMATURE.contains(problem.code())) {
        Problem copy =
            (problem.isError()
                    ? Problem.error(problem.code(), problem.span(), problem.message())
                    : Problem.warning(problem.code(), problem.span(), problem.message()))
                .label(problem.label())
                .help(problem.help());
        problem.related().stream()
            .filter(
                label -> !label.span().source().lineText(label.span().line()).contains(" = _kept"))
            .forEach(label -> copy.related(label.span(), label.text()));
        told.add(copy);
      }
    }
    return told;
  }
}
