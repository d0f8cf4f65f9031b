package dev.oriscript.spring;

import dev.oriscript.Explanation;
import dev.oriscript.Position;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Literal;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/**
 * Finds where a script wrote a part of its value. It follows literals, {@code let}s, spreads, calls
 * of the file's own functions and the branches that ran. Where it can follow no further, the origin
 * is the expression that it has reached.
 */
final class ConfigOrigins {
  /** Ends the walk through a recursive function. */
  private static final int MOST_STEPS = 64;

  /**
   * An expression.
   *
   * @param sure whether it is known to have the key that was looked for
   */
  private record Place(Node node, boolean sure) {}

  private final Resource resource;
  private final Node root;
  private final Set<Position> taken = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();

  ConfigOrigins(Resource resource, String fileName, String text, Explanation<?> run) {
    this.resource = resource;
    this.root = Parser.parse(Source.of(fileName, text), Outline.NESTING).root();
    noteBranches(run.steps());
    noteAssignments(root);
  }

  /** The origin of the value that the keys and indexes lead to. */
  TextResourceOrigin of(List<Object> path) {
    Place place = find(root, path, MOST_STEPS);
    Span span = (place == null ? root : place.node()).span();
    return new TextResourceOrigin(
        resource, new TextResourceOrigin.Location(span.line() - 1, span.column() - 1));
  }

  /** Gives null if the expression is known not to have the path's first key. */
  private @Nullable Place find(Node node, List<Object> path, int steps) {
    if (steps == 0) {
      return new Place(node, false);
    }
    if (!path.isEmpty() && (node.is(NodeKind.MAP) || node.is(NodeKind.STRUCT))) {
      return inEntries(node, path, steps - 1);
    }
    if (!path.isEmpty()
        && node.is(NodeKind.LIST)
        && node.find(NodeKind.SPREAD) == null
        && path.get(0) instanceof Integer index
        && index < node.nodes().size()) {
      return below(node.node(index), path, steps - 1);
    }
    Node next = giver(node);
    return next == null ? new Place(node, false) : find(next, path, steps - 1);
  }

  private Place below(Node value, List<Object> path, int steps) {
    Place place = find(value, path.subList(1, path.size()), steps);
    return new Place(place == null ? value : place.node(), true);
  }

  /** The last entry for a key wins, and one that cannot be read may be that entry. */
  private @Nullable Place inEntries(Node map, List<Object> path, int steps) {
    Place doubt = null;
    for (int i = map.nodes().size() - 1; i >= 0; i--) {
      Place place = inEntry(map.node(i), path, steps);
      if (place != null && place.sure()) {
        return doubt == null ? place : new Place(map, true);
      }
      if (place != null) {
        doubt = doubt == null ? place : new Place(map, false);
      }
    }
    return doubt;
  }

  private @Nullable Place inEntry(Node entry, List<Object> path, int steps) {
    if (entry.is(NodeKind.SPREAD)) {
      // Halved, since a function may spread several calls of itself.
      return find(entry.last(), path, steps / 2);
    }
    if (!entry.is(NodeKind.MAP_ENTRY) && !entry.is(NodeKind.FIELD_VALUE)) {
      return null;
    }
    Node key = entry.node(0);
    String name =
        key.is(NodeKind.NAME)
            ? key.name()
            : Literal.of(key) instanceof Literal.Str text ? text.value() : null;
    if (name == null) {
      return new Place(entry.last(), false);
    }
    return name.equals(path.get(0)) ? below(entry.last(), path, steps) : null;
  }

  /** The expression that gives this one its value, if that is known. */
  private @Nullable Node giver(Node node) {
    return switch (node.kind()) {
      case FILE -> {
        List<Node> statements = node.all(NodeKind.STATEMENT);
        Node last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        yield last != null && !last.node(0).is(NodeKind.LET) ? last : body("main");
      }
      case STATEMENT, PARENTHESIZED, BODY, BLOCK, ARM ->
          node.nodes().isEmpty() ? null : node.last();
      case IF, MATCH -> {
        List<Node> ran = node.nodes().stream().filter(this::wasTaken).toList();
        yield ran.size() == 1 ? ran.get(0) : null;
      }
      case REFERENCE, NAME -> assigned.contains(node.name()) ? null : binding(node);
      case POSTFIX ->
          node.nodes().size() == 2
                  && node.node(0).is(NodeKind.REFERENCE)
                  && node.last().is(NodeKind.ARGUMENTS)
              ? body(node.node(0).name())
              : null;
      default -> null;
    };
  }

  private @Nullable Node body(String function) {
    List<Node> clauses =
        root.all(NodeKind.FUNCTION).stream().filter(each -> each.name().equals(function)).toList();
    return clauses.size() == 1 ? clauses.get(0).find(NodeKind.BODY) : null;
  }

  /** The value of the nearest {@code let} before a use that binds its name. */
  private @Nullable Node binding(Node use) {
    Node value = null;
    Node scope = root;
    while (scope != null) {
      Node inner = null;
      for (Node child : scope.nodes()) {
        if (child.span().contains(use.span())) {
          inner = child;
          break;
        }
        Node let = child.is(NodeKind.STATEMENT) ? child.node(0) : child;
        if (let.is(NodeKind.LET)) {
          Node name = let.find(NodeKind.NAME_PATTERN);
          if (name != null && name.name().equals(use.name())) {
            value = let.last();
          }
        } else if ((child.is(NodeKind.PARAMETERS) || scope.is(NodeKind.ARM))
            && binds(child, use.name())) {
          value = null;
        }
      }
      scope = inner;
    }
    return value;
  }

  private static boolean binds(Node node, String name) {
    return ((node.is(NodeKind.NAME_PATTERN) || node.is(NodeKind.FIELD_PATTERN))
            && node.name().equals(name))
        || node.nodes().stream().anyMatch(child -> binds(child, name));
  }

  private boolean wasTaken(Node branch) {
    Span span = branch.span();
    return taken.contains(new Position(span.source().name(), span.line(), span.column()));
  }

  private void noteBranches(List<Explanation.Step> steps) {
    for (Explanation.Step step : steps) {
      if (step.kind() == Explanation.Kind.BRANCH) {
        taken.add(step.position());
      }
      noteBranches(step.steps());
    }
  }

  private void noteAssignments(Node node) {
    if (node.is(NodeKind.ASSIGNMENT)) {
      Node target = node.node(0);
      assigned.add((target.is(NodeKind.POSTFIX) ? target.node(0) : target).name());
    }
    node.nodes().forEach(this::noteAssignments);
  }
}
