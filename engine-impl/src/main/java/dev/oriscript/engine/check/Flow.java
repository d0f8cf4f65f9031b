package dev.oriscript.engine.check;

import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Type;
import org.jspecify.annotations.Nullable;

/**
 * Where {@code ?}, {@code break} and {@code continue} lead from the code being checked.
 *
 * @param target the innermost loop or labeled block
 */
record Flow(@Nullable Boundary boundary, Loops.@Nullable Target target) {
  static final Flow NONE = new Flow(null, null);

  /** What a {@code ?} ends: a function, a lambda, a {@code try} or the script. */
  static final class Boundary {
    final Expr.Exit exit = new Expr.Exit();
    final Type type;
    final String description;
    boolean used;

    Boundary(Type type, String description) {
      this.type = type;
      this.description = description;
    }

    Expr around(Expr body) {
      return used ? new Expr.Labeled(exit, body, type, body.span()) : body;
    }
  }

  Flow with(Boundary inner) {
    return new Flow(inner, target);
  }

  Flow with(Loops.Target inner) {
    return new Flow(boundary, inner);
  }
}
