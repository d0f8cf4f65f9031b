package dev.oriscript.engine.explain;

import dev.oriscript.Explanation;
import dev.oriscript.engine.check.Observer;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Picks the expressions of a script to record, as the checker goes over them. */
public final class Notes implements Observer {
  private final IdentityHashMap<Node, Note> byNode = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Note> byExpr = new IdentityHashMap<>();

  /** A literal is made anew when it takes another type, and keeps only its place. */
  private final Map<Span, Note> literals = new HashMap<>();

  /** The note to record the evaluations of checked code under, if it has one. */
  public @Nullable Note of(Expr expr) {
    Note note = byExpr.get(expr);
    note = note == null && isLiteral(expr) ? literals.get(expr.span()) : note;
    return note == null || (note.obvious && !note.alternative) ? null : note;
  }

  private static boolean isLiteral(Expr expr) {
    return expr instanceof Expr.Literal || expr instanceof Expr.Fractional;
  }

  @Override
  public void capabilityCall(Expr call) {
    Note note = new Note(call.span(), "", false);
    note.kind = Explanation.Kind.CAPABILITY;
    byExpr.put(call, note);
  }

  @Override
  public void expression(Node node, Expr expr) {
    Note note = byExpr.get(expr);
    if (note == null) {
      boolean obvious =
          switch (node.kind()) {
            case LITERAL, LAMBDA, BLOCK, LET, ASSIGNMENT, OPERATOR, BREAK, CONTINUE -> true;
            default -> isLiteral(expr);
          };
      note = new Note(node.span(), nameOf(node), obvious);
      byExpr.put(expr, note);
      if (isLiteral(expr) || (expr instanceof Expr.Retype retype && isLiteral(retype.value()))) {
        literals.put(expr.span(), note);
      }
      findAlternatives(node, note);
    }
    byNode.put(node, note);
  }

  private static String nameOf(Node node) {

    // What is made of a masked field in the same chain is masked too.
    StringJoiner names = new StringJoiner(".");
    for (Node part : node.is(NodeKind.POSTFIX) ? node.nodes() : List.of(node)) {
      if (part.is(NodeKind.REFERENCE) || part.is(NodeKind.NAME) || part.is(NodeKind.MEMBER)) {
        names.add(part.name());
      } else if (part.is(NodeKind.INDEX)
          && part.last().is(NodeKind.LITERAL)
          && Literal.of(part.last()) instanceof Literal.Str key) {
        names.add(key.value());
      }
    }
    return names.toString();
  }

  private void findAlternatives(Node node, Note note) {
    List<Node> parts = node.nodes();
    if (node.is(NodeKind.IF)) {
      for (int i = 0; i < parts.size(); i++) {
        offer(
            note,
            parts.get(i),
            i % 2 == 0 && i < parts.size() - 1
                ? Explanation.Kind.CONDITION
                : Explanation.Kind.BRANCH);
      }
    } else if (node.is(NodeKind.BINARY)
        && List.of("&&", "||", "??").contains(node.node(1).name())) {
      boolean logic = !node.node(1).name().equals("??");
      for (int i = logic ? 0 : parts.size() - 1; i < parts.size(); i += 2) {
        offer(note, parts.get(i), logic ? Explanation.Kind.CONDITION : Explanation.Kind.VALUE);
      }
    }
    Node match = node.is(NodeKind.POSTFIX) ? node.last() : node;
    for (Node arm : match.all(NodeKind.ARM)) {
      Note guard =
          arm.find(NodeKind.GUARD) == null ? null : byNode.get(arm.get(NodeKind.GUARD).last());
      if (guard != null) {
        guard.kind = Explanation.Kind.CONDITION;
      }
      Note body = offer(note, arm.last(), Explanation.Kind.BRANCH);
      if (body != null) {
        body.shown = arm.span();
      }
    }
  }

  private @Nullable Note offer(Note parent, Node part, Explanation.Kind kind) {
    Note note = byNode.get(part);
    if (note != null) {
      note.kind = note.kind == Explanation.Kind.CAPABILITY ? note.kind : kind;
      note.alternative = true;
      parent.alternatives.add(note);
    }
    return note;
  }
}
