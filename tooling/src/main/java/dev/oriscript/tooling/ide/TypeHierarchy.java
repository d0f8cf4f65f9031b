package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Above a type are the traits that it implements or derives, and above a trait its supertraits. An
 * {@code impl} can be in any file, so they are found among the references.
 */
public final class TypeHierarchy {
  private TypeHierarchy() {}

  /** The type or trait that is named at an offset, if there is one. */
  public static List<Outline> at(Workspace workspace, Document document, int offset) {
    Occurrence name = workspace.analysis(document).at(offset);
    Referent.Kind kind = name == null ? null : name.referent().kind();
    return name != null && (kind == Referent.Kind.TYPE || kind == Referent.Kind.TRAIT)
        ? List.of(Outline.of(workspace, name))
        : List.of();
  }

  public static List<Outline> supertypes(Workspace workspace, Document document, int offset) {
    return related(
        workspace,
        document,
        offset,
        (name, holder, item) ->
            name.isDeclaration()
                ? item.get(NodeKind.BOUNDS).nodes()
                : holder == NodeKind.IMPL_TYPE ? item.get(NodeKind.IMPL_TRAIT).nodes() : List.of());
  }

  public static List<Outline> subtypes(Workspace workspace, Document document, int offset) {
    return related(
        workspace,
        document,
        offset,
        (name, holder, item) ->
            holder == NodeKind.BOUNDS
                ? List.of(item.get(NodeKind.NAME))
                : holder == NodeKind.IMPL_TRAIT ? item.get(NodeKind.IMPL_TYPE).nodes() : List.of());
  }

  /** Finds the other side of a relation, in the top-level item where one side is named. */
  private interface Relation {
    List<Node> others(Occurrence name, @Nullable NodeKind holder, Node item);
  }

  private static List<Outline> related(
      Workspace workspace, Document document, int offset, Relation relation) {
    Map<Object, Outline> found = new LinkedHashMap<>();
    for (Occurrence name : Navigation.references(workspace, document, offset)) {
      Document home = requireNonNull(workspace.documentOf(name.span()));
      List<Node> around = home.around(name.span().start());
      Node holder = holderOf(home, name);
      Node item = around.get(around.size() - 2);
      for (Node other : relation.others(name, holder == null ? null : holder.kind(), item)) {
        Node path = other.is(NodeKind.NAME) ? other : other.find(NodeKind.PATH);
        Occurrence named = path == null ? null : workspace.analysis(home).at(path.span().end());
        Span span = other.span();
        if (named != null) {
          found.putIfAbsent(named.identity(), Outline.of(workspace, named));
        } else if (span.start() < span.end()) {
          found.putIfAbsent(
              span.text(),
              new Outline(Trees.oneLine(span), Kind.TYPE, "", "", span, span, List.of()));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /**
   * The IMPL_TYPE, IMPL_TRAIT or BOUNDS of a top-level item's header that a name is the head of.
   */
  static @Nullable Node holderOf(Document document, Occurrence name) {
    List<Node> around = document.around(name.span().start());
    // NAME, PATH, NAMED_TYPE, the holder, the item and the file.
    Node holder =
        around.size() == 6 && around.get(2).is(NodeKind.NAMED_TYPE) ? around.get(3) : null;
    return holder != null
            && Set.of(NodeKind.IMPL_TYPE, NodeKind.IMPL_TRAIT, NodeKind.BOUNDS)
                .contains(holder.kind())
        ? holder
        : null;
  }
}
