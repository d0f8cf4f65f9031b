package dev.oriscript.engine.check;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of a script's top-level {@code let}s its functions can see. Such a one is computed
 * once, when it is reached or first needed, so it must not depend on anything that changes.
 */
final class TopLevelLets {
  private TopLevelLets() {}

  /** The name that a {@code let} binds, if it is just one name. */
  static @Nullable Node binder(Node statement) {
    Node pattern = statement.is(NodeKind.LET) ? statement.find(NodeKind.NAME_PATTERN) : null;
    return pattern == null ? null : pattern.get(NodeKind.NAME);
  }

  /** Whether it is {@code let $f = (n: int) -> ...}, which is a function and may call itself. */
  static boolean isConstFunction(Node statement) {
    Node binder = binder(statement);
    return binder != null
        && binder.has("$")
        && statement.last().is(NodeKind.LAMBDA)
        && statement.find(NodeKind.ANNOTATION) == null
        && statement.last().get(NodeKind.PARAMETERS).nodes().stream()
            .allMatch(p -> p.find(NodeKind.ANNOTATION) != null);
  }

  static Set<String> boundBy(Node statement) {
    Set<String> bound = new LinkedHashSet<>();
    if (statement.is(NodeKind.LET) || statement.is(NodeKind.TRY_LET)) {
      for (Node part : statement.nodes().subList(0, statement.nodes().size() - 1)) {
        bound.addAll(Syntax.binders(part));
      }
    }
    return bound;
  }

  static Set<Node> shared(List<Node> statements, List<Node> declarations) {
    Map<String, Node> lets = new HashMap<>();
    Set<String> changing = new HashSet<>();
    Set<String> seen = new HashSet<>();
    for (Node statement : statements) {
      for (String name : boundBy(statement)) {
        if (!seen.add(name) || binder(statement) == null) {
          changing.add(name);
        }
        lets.put(name, statement);
      }
      changing.addAll(Syntax.assigned(statement));
    }
    if (lets.isEmpty()) {
      return Set.of();
    }
    Set<String> mutators = new HashSet<>();
    for (Node declaration : declarations) {
      for (Node method : declaration.all(NodeKind.FUNCTION)) {
        if (Syntax.assigned(method).contains("self")) {
          mutators.add(method.name());
        }
      }
    }
    statements.forEach(statement -> changing.addAll(Syntax.receiversOf(statement, mutators)));

    Map<String, Set<String>> needs = new HashMap<>();
    Map<String, List<String>> users = new HashMap<>();
    lets.forEach(
        (name, let) -> {
          Set<String> free = Syntax.freeNames(let.last());
          needs.put(name, free);
          free.forEach(other -> users.computeIfAbsent(other, key -> new ArrayList<>()).add(name));
          // `let total = total + 1` reads an input, and `?` leaves the script.
          if ((free.contains(name) && !isConstFunction(let))
              || (!let.last().is(NodeKind.LAMBDA)
                  && Syntax.contains(let, NodeKind.PROPAGATE)
                  && !let.last().is(NodeKind.TRY))) {
            changing.add(name);
          }
        });
    changing.retainAll(lets.keySet());
    Set<String> unfit = closure(changing, users);

    Set<String> wanted = new HashSet<>();
    declarations.forEach(declaration -> wanted.addAll(Syntax.freeNames(declaration)));
    lets.forEach(
        (name, let) -> {
          if (let.has("pub") || isConstFunction(let)) {
            wanted.add(name);
          }
        });
    Set<Node> shared = new HashSet<>();
    for (String name : closure(wanted, needs)) {
      if (lets.containsKey(name) && !unfit.contains(name)) {
        shared.add(lets.get(name));
      }
    }
    return shared;
  }

  private static Set<String> closure(
      Set<String> start, Map<String, ? extends Collection<String>> next) {
    Set<String> reached = new HashSet<>(start);
    Deque<String> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      Collection<String> following = next.get(pending.pop());
      if (following != null) {
        following.stream().filter(reached::add).forEach(pending::push);
      }
    }
    return reached;
  }
}
