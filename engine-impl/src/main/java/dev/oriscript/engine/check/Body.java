package dev.oriscript.engine.check;

import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TooComplex;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The state of one pass over one function's body. A pass may learn that a number literal should
 * have been a {@code Decimal}, or that the method is mutating; then its work is dropped and done
 * again.
 */
final class Body {
  private static final int MAX_PASSES = 8;

  /** The checker goes on with a large stack from this depth. */
  private static final int SHALLOW = 24;

  private static final int MAX_DEPTH = 20_000;

  final Session session;
  final Namespace module;
  final TypeScope types;
  final FunctionDef function;

  /** Whether it may use what the host grants without saying so, as tests and scripts may. */
  final boolean topLevel;

  final Unifier unifier = new Unifier();
  final Solver solver;
  final List<Problem> problems = new ArrayList<>(0);
  final Variables variables = new Variables();
  final Obligations obligations = new Obligations(this);

  /** How each field or element was reached, so that a new value can be put back. */
  final IdentityHashMap<Expr, Places.Access> accesses = new IdentityHashMap<>(4);

  /** The source of each {@code float}, in case it turns out to be needed as a {@code Decimal}. */
  final IdentityHashMap<Expr, Node> floats = new IdentityHashMap<>(4);

  /** What is left to do once the whole body is checked. */
  final List<Runnable> atEnd = new ArrayList<>(0);

  Flow flow = Flow.NONE;

  /** What {@code #} stands for. */
  @Nullable Supplier<Expr> length;

  /** The function's result while it is being inferred. */
  Type result = Types.ERROR;

  /** The names of the capabilities that it has called or passed on. */
  final Set<String> capabilitiesUsed = new HashSet<>(0);

  boolean inRecurse;
  @Nullable Local memo;

  /** Whether the {@code self(...)} calls being checked may become tasks. */
  boolean forks;

  /** The expressions that have been checked ahead of their place. */
  final IdentityHashMap<Node, Expr> ready = new IdentityHashMap<>(0);

  /** The nurseries whose bodies are being checked. */
  final List<TaskTypes> nurseries = new ArrayList<>(0);

  private final List<Node> source;
  private @Nullable Set<String> assigned;
  private final IdentityHashMap<Node, Type> hints;
  private final boolean lastPass;
  private boolean again;

  private Body(
      TypeScope scope,
      FunctionDef function,
      boolean topLevel,
      List<Node> source,
      IdentityHashMap<Node, Type> hints,
      boolean lastPass) {
    this.session = scope.session;
    this.module = scope.module;
    this.types = scope.inner();
    this.function = function;
    this.topLevel = topLevel;
    this.source = source;
    this.hints = hints;
    this.lastPass = lastPass;
    this.solver = session.solver(function.generics, unifier);
    types.problems = problems;
    types.infers = true;
  }

  /** Checks a function in as many passes as it takes, and reports the last one's problems. */
  static FunctionDef.Code check(
      TypeScope scope,
      FunctionDef function,
      boolean topLevel,
      List<Node> source,
      Function<Body, FunctionDef.Code> pass) {
    IdentityHashMap<Node, Type> hints = new IdentityHashMap<>(4);
    for (int number = 1; ; number++) {
      Body b = new Body(scope, function, topLevel, source, hints, number == MAX_PASSES);
      FunctionDef.Code code;
      int depth = b.session.depth;
      try {
        code = pass.apply(b);
        Session.drain(b.atEnd);
        b.obligations.finish();
        if (!b.variables.named.isEmpty()) {
          Unused.inBody(b);
        }
      } catch (TooComplex e) {
        b.session.depth = depth;
        b.again = false;
        b.problems.add(Messages.tooComplex(function.span, e));
        b.result = Types.ERROR;
        code = new FunctionDef.Code(List.of(), Exprs.error(function.span), null);
      }
      if (!b.again) {
        b.commit();
        return code;
      }
    }
  }

  private void commit() {
    session.problems.addAll(problems);
    for (Problem problem : problems) {
      if (problem.isError()) {
        function.errors.add(problem);
      }
    }
    if (function.result == null) {
      List<Type.Parameter> loose = new ArrayList<>(0);
      Types.contains(
          result,
          part -> {
            if (part instanceof Type.Unknown) {
              loose.add(new Type.Parameter("_"));
              unifier.unify(part, loose.get(loose.size() - 1));
            }
            return false;
          });
      function.loose = loose;
      function.result = Types.resolve(result);
    }
  }

  /** Checks an expression. It may have another type than the expected one, which only guides it. */
  Expr infer(Node node, @Nullable Type expected) {
    if (!ready.isEmpty() && ready.containsKey(node)) {
      return ready.get(node);
    }
    Type hint = hints.isEmpty() ? null : hints.get(node);
    Type wanted =
        hint != null
            ? hint
            : expected == null || Types.isUnknown(expected) ? null : Types.head(expected);
    Expr expr = nested(() -> Expressions.infer(this, node, wanted));
    if (hint != null) {
      expr = Coercions.coerce(this, expr, hint);
    }
    if (Types.is(expr.type(), Types.FLOAT)) {
      floats.putIfAbsent(expr, node);
    }
    if (session.observer != null) {
      session.observer.expression(node, expr);
    }
    return expr;
  }

  /** Checks something one level further in. */
  <T> T nested(Supplier<T> check) {
    if (session.library) {
      return check.get();
    }
    session.spendEffort();
    if (++session.depth > MAX_DEPTH) {
      throw new TooComplex("it depends on too long a chain of functions without return types");
    }
    T result = session.depth == SHALLOW ? LargeStack.ensure(check) : check.get();
    session.depth--;
    return result;
  }

  /** Checks that an expression has, or converts to, a type. */
  Expr check(Node node, Type expected) {
    return Coercions.coerce(this, infer(node, expected), expected);
  }

  /** A type that has to be known by now. What nothing has fixed is {@code Any}. */
  Type known(Type type) {
    if (Types.isUnknown(type)) {
      obligations.solve(0);
    }
    if (Types.isUnknown(type)) {
      unifier.unify(type, Types.ANY);
    }
    return Types.head(type);
  }

  /** A written type, with its associated types resolved. */
  Type type(Node node) {
    return solver.normalize(types.resolve(node));
  }

  /** Has another pass give the node this type. False if there will be no other pass. */
  boolean retype(Node node, Type type) {
    if (lastPass) {
      return false;
    }
    again |= !type.equals(hints.put(node, type));
    return again;
  }

  /** Declares a variable that the script has named. */
  Variables.Binding declare(Node pattern, Local local, Variables.Kind kind) {
    Variables.Binding binding = variables.declare(local.name, local, kind);
    binding.span = Index.nameIn(pattern);
    variables.named.add(binding);
    Index.binding(this, pattern, binding);
    return binding;
  }

  boolean isRetyped(Node node) {
    return hints.containsKey(node);
  }

  void repeatPass() {
    again |= !lastPass;
  }

  /** Whether anything in the function assigns to a variable of this name. */
  boolean isAssigned(String name) {
    if (assigned == null) {
      Set<String> names = new HashSet<>();
      source.forEach(node -> names.addAll(Syntax.assigned(node)));
      assigned = names;
    }
    return assigned.contains(name);
  }

  /** Gives the result of a check, or undoes it and gives null if it reports an error. */
  @Nullable Expr attempt(Supplier<@Nullable Expr> check, List<Problem> rejected) {
    int mark = unifier.mark();
    int reported = problems.size();
    int pending = obligations.mark();
    Expr result = check.get();
    obligations.solve(pending);
    List<Problem> added = problems.subList(reported, problems.size());
    if (result != null && added.stream().noneMatch(Problem::isError)) {
      return result;
    }
    rejected.addAll(added);
    added.clear();
    unifier.rollBack(mark);
    return null;
  }

  Problem error(String code, Span span, String message) {
    Problem problem = Problem.error(code, span, message);
    problems.add(problem);
    return problem;
  }

  Problem warning(String code, Span span, String message) {
    Problem problem = Problem.warning(code, span, message);
    problems.add(problem);
    return problem;
  }

  /** Reports a problem, and gives what stands for the faulty code. */
  Expr fail(Problem problem) {
    if (problems.isEmpty() || !problems.get(problems.size() - 1).equals(problem)) {
      problems.add(problem);
    }
    return Exprs.error(problem.span());
  }
}
