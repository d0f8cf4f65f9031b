package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a script's statements, and builds the functions that run them. */
final class TopLevel {
  private final Session session;
  private final Declarations declarations;
  private final Namespace names;
  private final FunctionDef function;
  private final @Nullable HostType resultType;
  private final Local commandLine = new Local("args", Types.list(Types.STR));

  final List<String> letNames = new ArrayList<>();
  private List<Expr> statements = List.of();
  private List<Expr> lets = List.of();
  private Expr value;
  private Flow.Boundary boundary = new Flow.Boundary(Types.ANY, "the script");
  private boolean takesArguments;
  private final Local failure = new Local("failure", Types.ANY);
  private @Nullable Expr onPanic;

  TopLevel(
      Session session,
      Declarations declarations,
      Namespace names,
      Span span,
      @Nullable HostType resultType) {
    this.session = session;
    this.declarations = declarations;
    this.names = names;
    this.resultType = resultType;
    this.function = new FunctionDef("<script>", span);
    this.value = Exprs.error(span);
  }

  void check() {
    function.result = resultType == null ? Types.ANY : HostTypes.of(resultType);
    Body.check(new TypeScope(session, names), function, true, declarations.statements, this::pass);
  }

  private FunctionDef.Code pass(Body b) {
    Type result = function.declaredResult();
    Type expected = Types.is(result, Types.ANY) || Types.is(result, Types.VOID) ? null : result;
    boundary = new Flow.Boundary(Types.is(result, Types.VOID) ? Types.ANY : result, "the script");
    b.flow = Flow.NONE.with(boundary);
    statements = new ArrayList<>();
    Expr last = null;
    Set<String> bound = new LinkedHashSet<>();
    for (Node statement : declarations.statements) {
      FunctionDef constant = declarations.constants.get(statement);
      bound.addAll(TopLevelLets.boundBy(statement));
      if (constant != null) {
        statements.add(Names.symbol(b, constant, statement, null));
      } else if (!Statements.isLet(statement)
          && statement.equals(declarations.statements.get(declarations.statements.size() - 1))) {
        last = b.infer(statement, expected == null && givesMap(statement) ? Types.ANY : expected);
      } else {
        Statements.statement(b, statement, statements, null);
      }
    }
    if (last == null) {
      boolean runsMain = declarations.statements.stream().allMatch(Statements::isLet);
      last =
          runsMain && names.values.get("main") instanceof FunctionDef main && !main.constant
              ? callMain(b, main, expected)
              : Exprs.unit(function.span);
    }
    if (Types.is(result, Types.VOID)) {
      value = Exprs.effects(List.of(last), last.span());
    } else if (expected == null) {
      value = Exprs.retype(last, Types.ANY);
    } else {
      value = toResult(b, last, expected);
    }
    FunctionDef handler = declarations.panicHandler;
    if (handler != null) {
      Span span = handler.span;
      Expr info =
          Calls.emit(
              b,
              Library.function("panic_info"),
              List.of(),
              List.of(failure.get(span)),
              false,
              span);
      onPanic =
          Calls.function(
              b,
              Methods.Found.plain(handler),
              List.of(),
              List.of(Argument.of(info)),
              false,
              null,
              span);
    }
    letNames.clear();
    lets = new ArrayList<>();
    for (String name : bound) {
      Variables.Binding binding = b.variables.find(name);
      if (binding != null) {
        binding.used = true; // The host can read it.
      }
      if (binding != null
          || (names.values.get(name) instanceof FunctionDef constant && constant.constant)) {
        // A lambda that takes only typed arguments cannot be kept, which is no mistake.
        Expr read =
            b.attempt(
                () ->
                    binding != null
                        ? Names.read(binding, Types.ANY, function.span)
                        : Names.symbol(
                            b,
                            Objects.requireNonNull(names.values.get(name)),
                            declarations.statements.get(0),
                            null),
                new ArrayList<>());
        if (read != null
            && !Types.contains(
                read.type(), part -> part instanceof Type.Fun fun && !fun.uses().isEmpty())) {
          letNames.add(name);
          lets.add(read);
        }
      }
    }
    return new FunctionDef.Code(List.of(), value, null);
  }

  /**
   * Whether the value is a map that is written out. It leaves the script, so its values may differ
   * in type, as those of a configuration do.
   */
  private static boolean givesMap(Node written) {
    Node node = Syntax.unwrap(written);
    return switch (node.kind()) {
      case MAP -> !node.nodes().isEmpty();
      case IF -> node.nodes().size() % 2 == 1 && (givesMap(node.node(1)) || givesMap(node.last()));
      case MATCH -> node.all(NodeKind.ARM).stream().anyMatch(arm -> givesMap(arm.last()));
      case BLOCK -> !node.nodes().isEmpty() && node.last().isTail() && givesMap(node.last().last());
      default -> false;
    };
  }

  /** A value as the type that the host asked for, which may be looser about it than a script is. */
  static Expr toResult(Body b, Expr value, Type wanted) {
    Expr converted = Coercions.attempt(b, value, wanted);
    if (converted != null) {
      return converted;
    }
    Type type = Types.head(value.type());
    if (Types.is(wanted, Types.FLOAT) && Types.is(type, Types.INT)) {
      return Exprs.op(Op.TO_FLOAT, value.span(), value);
    }
    Type.Named option = Types.as(wanted, Types.OPTION);
    if (option != null && Types.as(type, Types.OPTION) == null) {
      return Exprs.some(toResult(b, value, option.argument(0)));
    }
    // The script's own struct or sum type becomes the declared record, enum or map on its way out.
    return HostResults.converts(type, wanted)
        ? Exprs.retype(value, wanted)
        : Coercions.coerce(b, value, wanted);
  }

  private Expr callMain(Body b, FunctionDef main, @Nullable Type expected) {
    takesArguments = main.parameters.size() == 1;
    List<Argument> arguments =
        takesArguments ? List.of(Argument.of(commandLine.get(main.span))) : List.of();
    return Calls.function(
        b, Methods.Found.plain(main), List.of(), arguments, false, expected, main.span);
  }

  /** The function that runs the statements. One that keeps the lets gives them after its value. */
  FunctionDef entry(boolean keepLets, List<String> arguments) {
    Span span = value.span();
    List<Expr> before = new ArrayList<>();
    if (takesArguments) {
      before.add(
          commandLine.set(new Expr.Literal(OriList.copyOf(arguments), commandLine.type, span)));
    }
    Expr body;
    if (keepLets) {
      List<Expr> steps = new ArrayList<>(statements);
      Expr held = Exprs.hold(value, steps);
      List<Expr> kept = new ArrayList<>();
      for (int i = 0; i < lets.size(); i++) {
        Local copy = new Local(letNames.get(i), Types.ANY);
        before.add(copy.set(Exprs.opaque(new Absent(copy.name, true), span)));
        steps.add(copy.set(lets.get(i)));
        kept.add(copy.get(span));
      }
      kept.add(0, Exprs.hold(boundary.around(Exprs.after(steps, held)), before));
      body = new Expr.Construct(0, kept, Types.ANY, span);
    } else {
      body = boundary.around(Exprs.after(statements, value));
    }
    if (onPanic != null) {
      Span hidden = Source.library("", "").span(0, 0);
      Expr rethrow = Exprs.call("Intrinsics.rethrow", Types.NEVER, hidden, failure.get(hidden));
      body =
          new Expr.Catch(
              Exprs.after(before, body),
              failure,
              false,
              Exprs.after(List.of(onPanic), rethrow),
              body.type(),
              span);
      before = List.of();
    }
    FunctionDef entry = new FunctionDef(function.name, span);
    entry.result = keepLets ? Types.ANY : function.result;
    entry.code = new FunctionDef.Code(List.of(), Exprs.after(before, body), null);
    return entry;
  }
}
