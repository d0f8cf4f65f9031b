package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.signature.Declaration;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** From a name to the other places where it matters. */
public final class Navigation {
  private Navigation() {}

  /** Where a name is declared, or the file that an import means. Nothing for what is built in. */
  public static List<Span> definition(Workspace workspace, Document document, int offset) {
    Node literal = document.around(offset, NodeKind.LITERAL);
    if (literal != null && Imports.isPath(document, literal)) {
      Document module = Imports.target(workspace, document, literal);
      return module == null ? List.of() : List.of(module.source().span(0, 0));
    }
    Analysis analysis = workspace.analysis(document);
    Occurrence name = analysis.at(offset);
    if (name == null) {
      return List.of();
    }
    if (name.isDeclaration()) {
      // From the declaration there is still somewhere to go: a trait's method, or a pattern's
      // field.
      Occurrence first = analysis.in(name.span()).get(0);
      Span further = first.label() ? first.declaration() : analysis.overridden(name.span());
      if (workspace.documentOf(further) != null) {
        return reachable(workspace, further);
      }
    }
    return reachable(workspace, name.declaration());
  }

  /** Where the types in the type of a name are declared. */
  public static List<Span> typeDefinition(Workspace workspace, Document document, int offset) {
    Occurrence name = workspace.analysis(document).at(offset);
    Type type = name == null ? null : name.referent().type();
    Set<Span> found = new LinkedHashSet<>();
    if (type != null) {
      addDeclarations(workspace, workspace.analysis(document).host(), type, found);
    }
    return List.copyOf(found);
  }

  private static void addDeclarations(
      Workspace workspace, Host host, Type written, Set<Span> into) {
    Type type = Types.head(written);
    if (type instanceof Type.Named named) {
      Declaration hosts =
          named.def().hostClass == null ? null : host.signature().find(named.def().hostClass);
      into.addAll(reachable(workspace, hosts != null ? hosts.span() : named.def().span));
    } else if (type instanceof Type.Dyn dyn) {
      dyn.traits().forEach(trait -> into.addAll(reachable(workspace, trait.def().span)));
    }
    Types.parts(type).forEach(part -> addDeclarations(workspace, host, part, into));
  }

  /** The {@code impl}s of a trait or a type, or the methods that implement a trait's. */
  public static List<Span> implementations(Workspace workspace, Document document, int offset) {
    List<Span> found = new ArrayList<>();
    for (Occurrence each : references(workspace, document, offset)) {
      Document home = requireNonNull(workspace.documentOf(each.span()));
      Node header = TypeHierarchy.holderOf(home, each);
      if (header != null
          ? !header.is(NodeKind.BOUNDS)
          : each.isDeclaration() && workspace.analysis(home).overridden(each.span()) != null) {
        found.add(each.span());
      }
    }
    return found;
  }

  /** All the names of the thing at an offset, its declarations among them. */
  public static List<Occurrence> references(Workspace workspace, Document document, int offset) {
    Occurrence name = workspace.analysis(document).at(offset);
    return name == null ? List.of() : references(workspace, document, name);
  }

  /** The uses of what is declared at an offset, without its other clauses and implementations. */
  public static List<Span> uses(Workspace workspace, Document document, int offset) {
    List<Span> uses = new ArrayList<>();
    for (Occurrence name : references(workspace, document, offset)) {
      if (!declares(workspace, name)) {
        uses.add(name.span());
      }
    }
    return uses.stream().distinct().toList();
  }

  /** Whether a name is a declaration, or starts a later clause of a function. */
  private static boolean declares(Workspace workspace, Occurrence name) {
    Document home = requireNonNull(workspace.documentOf(name.span()));
    return name.isDeclaration() || home.around(name.span().start()).get(1).is(NodeKind.FUNCTION);
  }

  /** The names of the thing at an offset, within one document. */
  public static List<Occurrence> highlights(Workspace workspace, Document document, int offset) {
    Analysis analysis = workspace.analysis(document);
    Occurrence name = analysis.at(offset);
    return name == null ? List.of() : analysis.of(name.identity());
  }

  static List<Occurrence> references(Workspace workspace, Document document, Occurrence name) {
    Set<Document> searched = new LinkedHashSet<>(List.of(document));
    Document home = workspace.documentOf(name.declaration());
    if (home != null) {
      searched.add(home);
    }
    Referent.Kind kind = name.referent().kind();
    if (kind != Referent.Kind.VARIABLE && kind != Referent.Kind.TYPE_PARAMETER) {
      searched.addAll(workspace.documents());
    }
    // Only a file that spells the name is worth checking. An import's `as` adds a spelling.
    Set<String> spellings = new HashSet<>(List.of(name.span().text()));
    if (name.declaration() != null) {
      spellings.add(name.declaration().text());
    }
    if (SignatureFiles.isSignature(name.identity().home())) {
      // A host's name can be spelt as in Java or as in Ori, so every file is a candidate.
      spellings.add("");
    }
    Map<Document, List<Occurrence>> found = new LinkedHashMap<>();
    for (int known = 0; known < spellings.size(); ) {
      known = spellings.size();
      for (Document each : searched) {
        if (!found.containsKey(each) && spellings.stream().anyMatch(each.text()::contains)) {
          List<Occurrence> names = workspace.analysis(each).of(name.identity());
          names.forEach(other -> spellings.add(other.span().text()));
          found.put(each, names);
        }
      }
    }
    return found.values().stream().flatMap(List::stream).toList();
  }

  private static List<Span> reachable(Workspace workspace, @Nullable Span span) {
    return span != null && workspace.has(span) ? List.of(span) : List.of();
  }
}
