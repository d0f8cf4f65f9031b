package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves a name that stands alone, or before the arguments of a call. */
final class Names {
  private Names() {}

  /**
   * A name as a value.
   *
   * @param lenient whether the use copes with an input that is not bound
   */
  static Expr value(Body b, Node node, @Nullable Type expected, boolean lenient) {
    String name = node.name();
    Span span = node.span();
    Index.values(b, node, expected);
    Variables.Binding binding = b.variables.find(name);
    if (binding != null) {
      Index.binding(b, node, binding);
      return read(binding, expected, span);
    }
    if (name.isEmpty()) {
      return Exprs.error(span);
    }
    if (b.types.names.get(name) instanceof Type.Parameter parameter
        && parameter.valueType != null) {
      return new Expr.ConstArgument(parameter, parameter.valueType, span);
    }
    Symbol own = b.module.value(name);
    if (own != null && !isReplaced(b, name, own)) {
      return symbol(b, own, node, expected);
    }
    boolean wantsFunction = expected instanceof Type.Fun;
    boolean declared = b.session.inputs.containsKey(name);
    Expr special =
        node.get(NodeKind.NAME).has("$") ? Attributes.constant(b.session, name, span) : null;
    if (special != null) {
      return special;
    }
    boolean inputFirst = declared || (b.session.freeInputs && !Syntax.isCapitalized(name));
    if (inputFirst
        && !wantsFunction
        && !isOwnName(b, name)
        && b.module.variantsNamed(name).isEmpty()) {
      return input(b, name, lenient, span);
    }
    Constructors.Constructor constructor = Constructors.find(b, name, expected, -1, span);
    if (constructor != null) {
      Index.constructor(b, node, constructor);
      return Constructors.value(b, constructor, expected, span);
    }
    FunctionDef builtIn = prelude(b, name);
    if (builtIn != null) {
      return symbol(b, builtIn, node, expected);
    }
    return canBeInput(b, name) ? input(b, name, lenient, span) : unknown(b, name, span);
  }

  /** Whether a top-level variable of this script hides what an earlier one declared. */
  private static boolean isReplaced(Body b, String name, Symbol symbol) {
    return b.module.variables.contains(name) && !symbol.equals(b.module.values.get(name));
  }

  private static boolean isOwnName(Body b, String name) {
    // Ant binds `self`, so the top level can be given one.
    return (name.equals("self") && (!b.topLevel || b.inRecurse))
        || name.equals("Self")
        || name.equals("null")
        || name.equals("_")
        || b.variables.beingDefined.contains(name)
        || (b.module.variables.contains(name)
            && !b.topLevel
            && !b.session.inputs.containsKey(name));
  }

  private static boolean canBeInput(Body b, String name) {
    return (b.session.freeInputs || b.session.inputs.containsKey(name)) && !isOwnName(b, name);
  }

  private static Expr input(Body b, String name, boolean lenient, Span span) {
    HostType declared = b.session.inputs.get(name);
    if (b.session.observer != null) {
      b.session.observer.name(
          span,
          Referent.bare(
              Referent.Kind.INPUT, name, declared == null ? Types.ANY : HostTypes.of(declared)));
    }
    return new Expr.Input(
        name,
        lenient && (declared == null || declared == HostType.Simple.ANY),
        declared == null ? Types.ANY : HostTypes.of(declared),
        span);
  }

  static @Nullable FunctionDef prelude(Body b, String name) {
    return !b.session.library
            && Library.preludeValue(name) instanceof FunctionDef function
            && !function.hidden
        ? function
        : null;
  }

  static Expr read(Variables.Binding binding, @Nullable Type expected, Span span) {
    binding.used = true;
    if (binding.polymorphic != null) {
      return binding.polymorphic.value(expected, span);
    }
    return binding.substitute != null
        ? new Expr.Retype(binding.substitute, binding.local.type, span)
        : binding.local.get(span);
  }

  static Expr symbol(Body b, Symbol symbol, Node node, @Nullable Type expected) {
    Span span = node.span();
    if (!(symbol instanceof FunctionDef function)) {
      return Exprs.error(span);
    }
    if (!node.is(NodeKind.LET)) {
      Index.symbol(b.session, node, function);
    }
    if (!function.constant) {
      return Lambdas.ofFunction(
          b,
          Methods.Found.plain(function),
          node.get(NodeKind.TYPE_ARGUMENTS).nodes(),
          expected,
          span);
    }
    Type type = Calls.result(b, function, Map.of(), span);
    FunctionDef.Code code = function.completed();
    if (code != null
        && function.errors.isEmpty()
        && (code.body() instanceof Expr.Literal || code.body() instanceof Expr.Fractional)) {
      return new Expr.Retype(code.body(), type, span);
    }
    return new Expr.Constant(function, type, span);
  }

  /** A call of a name. */
  static Expr call(
      Body b, Node node, List<Argument> arguments, @Nullable Type expected, Span span) {
    String name = node.name();
    if (name.equals("self") && b.inRecurse) {
      return Recursion.again(b, arguments, span);
    }
    Variables.Binding binding = b.variables.find(name);
    // A variable called `max` or `len` does not hide the function.
    if (binding != null && (isCallable(binding.local.type) || !hasFunction(b, name))) {
      binding.used = true;
      Index.binding(b, node, binding);
      return Calls.variable(b, binding, node, arguments, span);
    }
    Index.values(b, node, expected);
    List<Node> typeArguments = node.get(NodeKind.TYPE_ARGUMENTS).nodes();
    Symbol symbol = b.module.value(name);
    if (symbol == null || isReplaced(b, name, symbol)) {
      Constructors.Constructor constructor =
          Constructors.find(b, name, expected, arguments.size(), span);
      if (constructor != null) {
        Index.constructor(b, node, constructor);
        return Constructors.call(b, constructor, typeArguments, arguments, expected, span);
      }
      Forms.Form form = Forms.find(b, name);
      if (form != null) {
        if (b.session.observer != null) {
          b.session.observer.name(
              Index.nameIn(node), Referent.bare(Referent.Kind.PATTERN, name, null));
        }
        return form.check(b, arguments, expected, span);
      }
      symbol = prelude(b, name);
    }
    if (symbol instanceof FunctionDef function && !function.constant) {
      Index.symbol(b.session, node, function);
      return Calls.function(
          b, Methods.Found.plain(function), typeArguments, arguments, false, expected, span);
    }
    return Calls.value(
        b, value(b, node, null, false), Lambdas.parameterNames(b, node), arguments, span);
  }

  private static boolean isCallable(Type type) {
    return Types.head(type) instanceof Type.Fun
        || Types.isUnknown(type)
        || Types.is(type, Types.ANY)
        || Types.is(type, Types.ERROR);
  }

  private static boolean hasFunction(Body b, String name) {
    return (b.module.value(name) instanceof FunctionDef function && !function.constant)
        || Forms.find(b, name) != null
        || prelude(b, name) != null;
  }

  private static Expr unknown(Body b, String name, Span span) {
    Problem problem = Problem.error("E2003", span, "unknown identifier `" + name + "`");
    if (b.variables.beingDefined.contains(name)) {
      problem =
          Problem.error("E2003", span, "a closure cannot capture itself")
              .help(
                  "to call itself, `"
                      + name
                      + "` must be a function: `@"
                      + name
                      + " (...) -> ... = ...`.");
    } else if (name.equals("null")) {
      problem
          .label("Ori has no `null`")
          .help("write `None`, or give a fallback with `value ?? fallback`.")
          .fix("Change to `None`", span, "None", true);
    } else if (name.equals("self")) {
      problem.help(
          "`self` is a method's first parameter, and `self(...)` belongs in the `step:` of `recurse`.");
    } else if (b.module.variables.contains(name)) {
      problem.help(
          b.topLevel
              ? "its `let` comes later."
              : "a function sees a top-level `let` only if neither it nor what it is computed from is ever changed. Pass `"
                  + name
                  + "` as an argument.");
    } else if (name.equals("System") || name.equals("Math") || name.equals("console")) {
      problem.help(
          "a script cannot reach Java's classes. It has `print(msg:)`, `abs`, `min`, `max` and `std.math`.");
    } else if (Forms.isForm(name)) {
      problem.help("`" + name + "` is a pattern, and must be called.");
    } else if (b.session.trait(b.module, name) instanceof TraitDef) {
      problem.help(
          "`" + name + "` is a trait. Call one of its methods, as in `" + name + ".method()`.");
    } else if (Syntax.isCapitalized(name) && b.session.type(b.module, name) instanceof TypeDef) {
      problem.help(
          "`"
              + name
              + "` is a type. Build a value with `"
              + name
              + " { ... }`, or name a variant.");
    } else {
      problem.suggest(
          name, Generics.both(List.copyOf(b.variables.names()), visible(b.session, b.module)));
    }
    return b.fail(problem);
  }

  /** The names outside any function that an author may have meant. */
  static List<String> visible(Session session, Namespace module) {
    List<String> names = module.valueNames();
    names.addAll(module.variables);
    names.addAll(session.inputs.keySet());
    names.addAll(Library.preludeNames(false));
    names.addAll(Forms.names());
    names.addAll(session.environment.extensions().patterns.keySet());
    names.addAll(List.of("true", "false", "Some", "None", "Ok", "Err"));
    return names;
  }
}
