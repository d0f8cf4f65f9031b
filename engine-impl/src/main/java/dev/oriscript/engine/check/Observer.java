package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.SyntaxTree;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.FunctionDef;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears what the checker finds, for an explanation or an editor. A body may be checked more than
 * once, and the last word on a place counts. Types are final only once checking is over.
 */
public interface Observer {
  /** An expression has been checked, after those inside it. */
  default void expression(Node node, Expr expr) {}

  default void capabilityCall(Expr call) {}

  /** Whether it serves an editor, and so hears of all the names that the script declares. */
  default boolean isEditor() {
    return false;
  }

  /** A name is used or declared. */
  default void name(Span name, Referent referent) {}

  /**
   * A name says which field or parameter a value is for. In {@code Point { x }} and {@code f(x:)}
   * the same word is also a {@link #name}.
   */
  default void label(Span name, Referent referent) {}

  /** A method, or a parameter of one, carries out what a trait declares. Both are given by name. */
  default void overrides(Span own, Span declared) {}

  /** A function, variant or pattern is called, with these parameters beside any receiver. */
  default void call(Span call, String callee, List<Referent> parameters) {}

  /** Whether {@link #candidates} is wanted for a name, or for the whole of an import. */
  default boolean completes(Span name) {
    return false;
  }

  /** What could stand there. */
  default void candidates(List<Referent> candidates) {}

  /** The tree of a source, if it has been parsed already. */
  default @Nullable SyntaxTree treeOf(Source source) {
    return null;
  }

  /** Whether to leave a function's body unchecked, unless its result has to be inferred. */
  default boolean skips(FunctionDef function) {
    return false;
  }
}
