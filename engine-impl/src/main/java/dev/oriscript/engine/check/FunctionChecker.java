package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Checks a function's body when it is first needed. */
final class FunctionChecker implements FunctionDef.Completer {
  /** What the function stands for. */
  enum Role {
    FUNCTION,
    TEST,
    CONSTANT,
    /** A parameter's default. */
    DEFAULT
  }

  final TypeScope scope;
  final List<Node> clauses;
  private final Role role;
  private @Nullable BiFunction<Body, List<Local>, Expr> generator;
  private boolean started;

  FunctionChecker(TypeScope scope, Role role, List<Node> clauses) {
    this.scope = scope;
    this.role = role;
    this.clauses = clauses;
  }

  /** For a function without source, whose body is made from its parameters. */
  static FunctionChecker generated(TypeScope scope, BiFunction<Body, List<Local>, Expr> generator) {
    FunctionChecker checker = new FunctionChecker(scope, Role.FUNCTION, List.of());
    checker.generator = generator;
    return checker;
  }

  Node initializer() {
    return clauses.get(0).last();
  }

  @Override
  public void complete(FunctionDef function) {
    if (scope.session.library) {
      synchronized (Library.LOCK) {
        start(function);
      }
    } else {
      start(function);
    }
  }

  private void start(FunctionDef function) {
    if (!started && function.hasBody) {
      started = true;
      function.code =
          Body.check(
              scope, function, role != Role.FUNCTION && role != Role.DEFAULT, clauses, this::pass);
    }
  }

  private FunctionDef.Code pass(Body b) {
    FunctionDef function = b.function;
    Type declared = function.result == null ? null : b.solver.normalize(function.result);
    TypeDef opaque =
        declared instanceof Type.Named named && isOwnOpaque(named.def()) ? named.def() : null;
    b.result = declared == null || opaque != null ? new Type.Unknown() : declared;
    List<Local> parameters = new ArrayList<>();
    for (FunctionDef.Parameter parameter : function.parameters) {
      parameters.add(new Local(parameter.name(), b.solver.normalize(parameter.type())));
    }
    List<Local> all = Generics.both(parameters, Capabilities.declare(b, function.uses));
    Flow.Boundary boundary =
        new Flow.Boundary(b.result, role == Role.TEST ? "a test" : "`" + function.name + "`");
    b.flow = Flow.NONE.with(boundary);
    Expr body =
        generator != null
            ? generator.apply(b, parameters)
            : role == Role.CONSTANT || role == Role.DEFAULT
                ? b.check(initializer(), b.result)
                : clauses(b, parameters, boundary);
    if (!function.uses.isEmpty() && !clauses.isEmpty()) {
      b.atEnd.add(() -> Unused.capabilities(b, clauses.get(0)));
    }
    if (opaque != null) {
      hide(b, opaque);
    }
    return new FunctionDef.Code(
        all,
        generator != null || role == Role.CONSTANT || role == Role.DEFAULT
            ? boundary.around(body)
            : body,
        b.memo);
  }

  private boolean isOwnOpaque(TypeDef def) {
    return def.kind == TypeDef.Kind.OPAQUE
        && def.span != null
        && !clauses.isEmpty()
        && clauses.get(0).span().contains(def.span);
  }

  private static void hide(Body b, TypeDef opaque) {
    Span span = Objects.requireNonNull(opaque.span);
    opaque.hidden = b.result;
    if (Types.contains(b.result, part -> Types.as(part, opaque) != null)) {
      b.error("E0811", span, "this type is defined by itself");
      opaque.hidden = Types.ERROR;
    }
    for (TraitRef trait : opaque.promised) {
      b.obligations.require(
          b.result,
          trait,
          span,
          () ->
              Problem.error(
                  "E0812",
                  span,
                  "the result, "
                      + Types.quote(b.result)
                      + ", does not implement `"
                      + trait.def().name
                      + "`"));
    }
  }

  /** Whether it is one clause, whose parameters are only names. */
  boolean isPlain() {
    Node first = clauses.get(0);
    boolean plain = clauses.size() == 1 && first.find(NodeKind.GUARD) == null;
    for (Node parameter : first.get(NodeKind.PARAMETERS).nodes()) {
      plain &= parameter.node(0).is(NodeKind.NAME_PATTERN);
    }
    return plain;
  }

  private Expr clauses(Body b, List<Local> parameters, Flow.Boundary boundary) {
    Node first = clauses.get(0);
    Span span = b.function.span;
    boolean plain = isPlain();
    int unwritten = parameters.size() - first.get(NodeKind.PARAMETERS).nodes().size();
    for (int i = 0; i < parameters.size(); i++) {
      Local parameter = parameters.get(i);
      boolean self = i == 0 && b.function.hasSelf;
      if (plain || self) {
        b.declare(
            i < unwritten
                ? Objects.requireNonNull(Signatures.selfIn(first))
                : first.get(NodeKind.PARAMETERS).node(i - unwritten).node(0),
            parameter,
            self ? Variables.Kind.SELF : Variables.Kind.PARAMETER);
      }
    }
    if (plain) {
      return Contracts.around(b, first, () -> boundary.around(value(b, first)));
    }
    Matches matches = new Matches(b, b.result, span);
    for (Node clause : clauses) {
      List<Node> written = clause.get(NodeKind.PARAMETERS).nodes();
      if (written.size() != parameters.size()) {
        b.problems.add(
            Messages.declaredTwice(clause.get(NodeKind.NAME).span(), b.function.name, span)
                .help("the clauses of one function must have the same number of parameters."));
        continue;
      }
      int skipped = b.function.hasSelf ? 1 : 0;
      for (int i = skipped; i < written.size() && !clause.equals(first); i++) {
        agree(
            b,
            written.get(i).find(NodeKind.ANNOTATION),
            parameters.get(i).type,
            b.function.parameters.get(i).variadic());
      }
      if (!clause.equals(first)
          && b.function.result != null
          && !(b.result instanceof Type.Unknown)) {
        agree(b, clause.find(NodeKind.RETURN_TYPE), b.result, false);
      }
      matches.arm(
          written.stream().skip(skipped).map(parameter -> parameter.node(0)).toList(),
          Exprs.gets(parameters.subList(skipped, parameters.size()), span),
          clause.find(NodeKind.GUARD),
          clause.get(NodeKind.PARAMETERS).span(),
          expected -> Contracts.around(b, clause, () -> value(b, clause)));
    }
    return boundary.around(
        Coercions.coerce(b, matches.finish("the clauses of `" + b.function.name + "`"), b.result));
  }

  private static void agree(Body b, @Nullable Node annotation, Type first, boolean variadic) {
    Type written = annotation == null || variadic ? first : b.type(annotation.last());
    if (annotation != null && !b.unifier.unify(written, first)) {
      b.problems.add(
          Messages.mismatch(annotation.span(), written, first)
              .help("all clauses have the types of the first."));
    }
  }

  private Expr value(Body b, Node clause) {
    Node body = clause.is(NodeKind.LAMBDA) ? clause : clause.get(NodeKind.BODY);
    if (body.nodes().isEmpty()) {
      return Exprs.error(clause.span());
    }
    if (role == Role.TEST && Types.is(b.result, Types.VOID)) {
      return Exprs.effects(List.of(b.infer(body.last(), null)), body.span());
    }
    return b.check(body.last(), b.result);
  }
}
