package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.CompileFailure;
import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.source.Spelling;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.TestCase;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script after checking: its problems, and the functions by which it can be entered. Thread-safe.
 */
public final class CheckedScript {
  private final Session session;
  private final Request request;
  private final Namespace names;
  private final @Nullable Node root;
  private final @Nullable Declarations declarations;
  private final @Nullable TopLevel topLevel;
  private final List<Problem> problems;

  /** The parser's problems, which the functions around them must not run with. */
  private final List<Problem> syntaxErrors = new ArrayList<>(0);

  private CheckedScript(Environment environment, Request request, @Nullable Observer observer) {
    this.request = request;
    this.session = new Session(environment, request.inputs(), request.freeInputs(), false);
    session.observer = observer;
    this.names = new Namespace(false, request.kept().names);
    session.implementations.absorb(request.kept().implementations);
    Imports imports = new Imports(session);
    Span start = request.source().span(0, 0);
    SyntaxTree tree = imports.parse(request.source(), start);
    root = tree == null ? null : tree.root();
    declarations =
        tree == null
            ? null
            : tree.root().height() > SHALLOW
                ? LargeStack.ensure(() -> declare(imports, tree))
                : declare(imports, tree);
    topLevel =
        declarations == null
            ? null
            : new TopLevel(session, declarations, names, start, request.result());
    if (topLevel != null) {
      session.guarded(start, () -> session.finish(topLevel::check));
    }
    DeclaredNames.announce(session, names, root);
    problems = inOrder(session.problems);
  }

  private static final int SHALLOW = 64;

  public static CheckedScript of(
      Environment environment, Request request, @Nullable Observer observer) {
    try {
      return new CheckedScript(environment, request, observer);
    } catch (StackOverflowError e) {
      // A type nested hundreds deep needs more stack than its source shows.
      return LargeStack.ensure(() -> new CheckedScript(environment, request, observer));
    }
  }

  private @Nullable Declarations declare(Imports imports, SyntaxTree tree) {
    Declarations[] declared = {null};
    session.guarded(
        tree.source().span(0, 0), () -> declared[0] = imports.declare(tree, names, true));
    syntaxErrors.addAll(session.problems.stream().filter(Problem::isError).toList());
    return declared[0];
  }

  /** Each mistake once, by file and position. */
  private static List<Problem> inOrder(List<Problem> found) {
    if (found.isEmpty()) {
      return List.of();
    }
    Map<List<Object>, Problem> unique = new LinkedHashMap<>();
    List<Source> sources = new ArrayList<>();
    for (Problem problem : found) {
      unique.putIfAbsent(
          List.of(
              problem.span(),
              problem.code(),
              problem.code().startsWith("E06")
                      || problem.code().startsWith("E12")
                      || problem.code().equals("E2011")
                  ? problem.message()
                  : ""),
          problem);
      if (!sources.contains(problem.span().source())) {
        sources.add(problem.span().source());
      }
    }
    return unique.values().stream()
        .sorted(
            Comparator.<Problem>comparingInt(problem -> sources.indexOf(problem.span().source()))
                .thenComparingInt(problem -> problem.span().start()))
        .toList();
  }

  public List<Problem> problems() {
    return problems;
  }

  public @Nullable Observer observer() {
    return session.observer;
  }

  public boolean hasErrors() {
    for (Problem problem : problems) {
      if (problem.isError()) {
        return true;
      }
    }
    return false;
  }

  public CompileFailure failure() {
    return new CompileFailure(problems);
  }

  public Map<TraitDef, List<Impl>> impls() {
    return session.implementations.impls;
  }

  public List<FunctionDef> functions() {
    return List.copyOf(session.functions);
  }

  public long sourceSize() {
    return session.sourceSize;
  }

  /** The errors that keep a function from running: its own, and those in its text. */
  public List<Problem> errorsOf(FunctionDef function) {
    if (syntaxErrors.isEmpty() || !(function.completer instanceof FunctionChecker checker)) {
      return function.errors;
    }
    List<Problem> errors = new ArrayList<>(function.errors);
    for (Problem problem : syntaxErrors) {
      if (checker.clauses.stream().anyMatch(clause -> clause.span().contains(problem.span()))
          && !errors.contains(problem)) {
        errors.add(problem);
      }
    }
    return errors;
  }

  public @Nullable String suggest(String name) {
    return Spelling.nearest(name, Generics.both(letNames(), Names.visible(session, names)));
  }

  public boolean hasDefinitions() {
    return declarations != null
        && (!declarations.declarations.isEmpty() || !names.values.isEmpty());
  }

  public Definitions definitions() {
    Namespace own = new Namespace(false, null);
    own.absorb(names);
    // A top-level `let` lives on as its value, not as its expression.
    if (declarations != null) {
      own.values.values().removeAll(declarations.constants.values());
    }
    return request.kept().with(new Definitions(own, session.implementations));
  }

  public Set<String> outerNames() {
    Set<String> used = new HashSet<>();
    if (root != null) {
      Syntax.visit(root, node -> used.add(node.is(NodeKind.NAME) ? node.name() : ""));
    }
    used.removeAll(names.values.keySet());
    used.removeAll(names.types.keySet());
    used.removeAll(names.variants.keySet());
    // The members of its own types and traits are its own too.
    Set<String> members = new HashSet<>();
    if (declarations != null) {
      declarations.declarations.forEach(
          item -> item.all(NodeKind.FUNCTION).forEach(method -> members.add(method.name())));
    }
    used.removeAll(members);
    return used;
  }

  public List<String> letNames() {
    return topLevel == null ? List.of() : List.copyOf(topLevel.letNames);
  }

  public List<TestCase> tests() {
    return declarations == null ? List.of() : List.copyOf(declarations.tests);
  }

  public FunctionDef main(boolean keepLets, List<String> arguments) {
    if (topLevel == null || hasErrors()) {
      throw failure();
    }
    return topLevel.entry(keepLets, arguments);
  }

  public @Nullable List<String> parametersOf(String name) {
    return names.value(name) instanceof FunctionDef function && !function.constant
        ? function.parameters.stream().map(FunctionDef.Parameter::name).toList()
        : null;
  }

  public FunctionDef call(String name, List<HostType> arguments, @Nullable HostType result) {
    if (hasErrors()) {
      throw failure();
    }
    if (!(names.value(name) instanceof FunctionDef function) || function.constant) {
      throw new CompileFailure(
          List.of(
              Problem.error(
                      "E2003", request.source().span(0, 0), "there is no function `" + name + "`")
                  .suggest(name, names.valueNames())));
    }
    return entry(
        function,
        arguments.stream().map(HostTypes::of).toList(),
        result == null ? Types.ANY : HostTypes.of(result));
  }

  public FunctionDef test(TestCase test) {
    return entry(test.function(), List.of(), Types.VOID);
  }

  private synchronized FunctionDef entry(FunctionDef target, List<Type> parameters, Type result) {
    Span span = target.span;
    FunctionDef entry = new FunctionDef("<host>", span);
    entry.result = result;
    session.renewEffort();
    entry.code =
        Body.check(
            new TypeScope(session, names),
            entry,
            true,
            List.of(),
            b -> {
              List<Local> locals = Exprs.locals(parameters);
              List<Argument> given = Exprs.gets(locals, span).stream().map(Argument::of).toList();
              Expr call =
                  Calls.function(
                      b, Methods.Found.plain(target), List.of(), given, false, null, span);
              Expr value =
                  Types.is(result, Types.VOID)
                      ? Exprs.effects(List.of(call), span)
                      : Types.is(result, Types.ANY)
                          ? Exprs.retype(call, result)
                          : TopLevel.toResult(b, call, result);
              return new FunctionDef.Code(locals, value, null);
            });
    session.problems.clear();
    if (!entry.errors.isEmpty()) {
      throw new CompileFailure(entry.errors);
    }
    return entry;
  }
}
