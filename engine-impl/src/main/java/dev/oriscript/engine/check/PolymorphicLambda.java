package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A variable that holds a lambda with untyped parameters. The lambda is checked anew for each set
 * of argument types that it meets, and each copy is made where the {@code let} stands.
 */
final class PolymorphicLambda {
  private final Body b;
  private final String name;
  private final Node node;
  private final Map<String, Variables.Binding> visible;
  private final int level;
  private final List<Expr> definitions = new ArrayList<>();
  private final Map<List<Type>, Local> copies = new HashMap<>();
  private boolean used;

  private PolymorphicLambda(Body b, String name, Node node) {
    this.b = b;
    this.name = name;
    this.node = node;
    this.visible = b.variables.snapshot(Syntax.mentioned(node));
    this.level = b.variables.level;
  }

  static boolean fits(Node lambda) {
    return lambda.get(NodeKind.PARAMETERS).nodes().stream()
        .anyMatch(parameter -> parameter.find(NodeKind.ANNOTATION) == null);
  }

  /** Declares the variable, and gives the statement that will hold its copies. */
  static Expr declare(Body b, Node pattern, Node node) {
    PolymorphicLambda lambda = new PolymorphicLambda(b, pattern.name(), node);
    Variables.Binding binding =
        b.declare(pattern, new Local(pattern.name(), Types.ANY), Variables.Kind.IMMUTABLE);
    binding.polymorphic = lambda;
    binding.parameterNames = Lambdas.parameterNames(b, node);
    b.atEnd.add(
        () -> {
          if (!lambda.used) {
            lambda.value(null, node.span()); // An unused lambda's mistakes count too.
          }
        });
    return Exprs.effects(lambda.definitions, node.span());
  }

  int arity() {
    return node.get(NodeKind.PARAMETERS).nodes().size();
  }

  Expr value(@Nullable Type expected, Span span) {
    if (expected instanceof Type.Fun fun) {
      return copy(fun.parameters(), span);
    }
    List<Type> parameters = new ArrayList<>();
    for (int i = 0; i < arity(); i++) {
      parameters.add(Types.is(expected, Types.ANY) ? Types.ANY : new Type.Unknown());
    }
    return copy(parameters, span);
  }

  /** The copy for the given parameter types. */
  Expr copy(List<Type> parameters, Span span) {
    used = true;
    List<Type> key = Types.each(parameters, Types::resolve);
    Local known = copies.get(key);
    if (known != null) {
      return known.get(span);
    }
    b.variables.beingDefined.add(name);
    Expr lambda =
        b.variables.within(
            visible,
            level,
            () -> Lambdas.lambda(b, node, Types.function(key, new Type.Unknown()), null));
    b.variables.beingDefined.remove(name);
    Local local = new Local(name, lambda.type());
    Expr definition = local.set(lambda);
    definitions.add(definition);
    copies.put(key, local);
    b.unifier.onRollBack(
        () -> {
          definitions.remove(definitions.size() - 1);
          copies.remove(key);
        });
    return local.get(span);
  }
}
