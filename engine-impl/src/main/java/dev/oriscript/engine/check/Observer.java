package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.Expr;

/**
 * Hears what the checker finds, for an explanation or an editor. A body may be checked more than
 * once, and the last word on a node counts. Types are final only once checking is over.
 */
public interface Observer {
  /** An expression has been checked, after those inside it. */
  default void expression(Node node, Expr expr) {}

  default void capabilityCall(Expr call) {}
}
