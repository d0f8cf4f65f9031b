package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.TokenKind;
import dev.oriscript.tooling.signature.SignatureFiles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a thing another name in every file, unless that would change what a script means. */
public final class Rename {
  private Rename() {}

  /**
   * The word that would be renamed.
   *
   * @throws Refusal if there is none, or it is not the user's to rename
   */
  public static Span prepare(Workspace workspace, Document document, int offset) {
    return target(workspace, document, offset).span();
  }

  private static Occurrence target(Workspace workspace, Document document, int offset) {
    Occurrence name = workspace.analysis(document).at(offset);
    if (name == null || Set.of("self", "Self").contains(name.span().text())) {
      throw new Refusal("There is no name here that can be renamed.");
    }
    Span declaration = name.declaration();
    boolean alias =
        document.root().all(NodeKind.USE).stream()
            .flatMap(use -> use.all(NodeKind.USE_ITEM).stream())
            .map(item -> item.get(NodeKind.ALIAS))
            .anyMatch(
                each ->
                    each.name().equals(name.span().text())
                        && (declaration == null || !declaration.text().equals(each.name())));
    if (!alias
        && (declaration == null
            || workspace.document(name.identity().home()) == null
            || SignatureFiles.isSignature(name.identity().home()))) {
      throw new Refusal(
          "`" + name.span().text() + "` cannot be renamed: it belongs to the library or the host.");
    }
    return name;
  }

  /**
   * The edits, by file and in order. A name that an import gives with {@code as} is renamed apart
   * from the original.
   *
   * @throws Refusal as {@link #prepare} does, and if the new name is none or clashes with another
   */
  public static List<Edit> edits(Workspace workspace, Document document, int offset, String given) {
    Occurrence name = target(workspace, document, offset);
    String word = given.strip().replaceFirst("^[@$]", "");
    if (!isName(word)) {
      throw new Refusal(
          "`" + given + "` is not a name. Use letters, digits and `_`, and no reserved word.");
    }
    Map<Document, List<Edit>> edits = new LinkedHashMap<>();
    for (Occurrence each : Navigation.references(workspace, document, name)) {
      if (each.span().text().equals(name.span().text()) && !word.equals(name.span().text())) {
        Document home = requireNonNull(workspace.documentOf(each.span()));
        edits
            .computeIfAbsent(home, key -> new ArrayList<>())
            .add(edit(home, workspace.analysis(home), each, word));
      }
    }
    edits.replaceAll((home, list) -> merged(list, word));
    verify(workspace, edits, word);
    return edits.values().stream().flatMap(List::stream).toList();
  }

  private static boolean isName(String word) {
    return word.matches("[\\p{L}_][\\p{L}\\p{N}_]*")
        && !Set.of("_", "self", "Self").contains(word)
        && Document.of("", "let " + word + " = " + word + ";").tree().problems().isEmpty()
        && Stream.of(TokenKind.values())
            .noneMatch(kind -> !kind.isName() && word.equals(kind.spelling()));
  }

  /** A short form, where one word is a label and a variable, has to be written out. */
  private static Edit edit(Document document, Analysis analysis, Occurrence name, String word) {
    if (analysis.in(name.span()).size() < 2) {
      return new Edit(name.span(), word);
    }
    List<Node> around = document.around(name.span().start());
    String variable = around.get(0).span().text();
    String old = name.span().text();
    return new Edit(
        around.get(1).span(),
        name.label() ? word + ": " + variable : old + ": " + variable.replace(old, word));
  }

  /** In a recursive {@code f(n:)} both halves are renamed, and the short form can stay. */
  private static List<Edit> merged(List<Edit> edits, String word) {
    Map<Span, Edit> bySpan = new LinkedHashMap<>();
    edits.forEach(
        edit -> bySpan.merge(edit.span(), edit, (one, other) -> new Edit(one.span(), word + ":")));
    return List.copyOf(bySpan.values());
  }

  /** Checks the edited files, and those that import them and already have the new name. */
  private static void verify(Workspace workspace, Map<Document, List<Edit>> edits, String word) {
    Map<String, Document> drafts = new HashMap<>();
    edits.forEach(
        (home, list) -> drafts.put(home.name(), home.with(Edit.apply(home.text(), list))));
    Set<Document> affected = new LinkedHashSet<>(edits.keySet());
    for (Document other : workspace.documents()) {
      if (other.text().contains(word)
          && !Collections.disjoint(workspace.analysis(other).needs(), drafts.keySet())) {
        affected.add(other);
      }
    }
    for (Document home : affected) {
      Analysis before = workspace.analysis(home);
      Analysis after = new Check(workspace, drafts, drafts.getOrDefault(home.name(), home)).whole();
      List<Problem> errors = errors(after);
      if (errors.size() > errors(before).size()) {
        Set<String> known =
            errors(before).stream().map(Problem::message).collect(Collectors.toSet());
        Problem added =
            errors.stream()
                .filter(e -> !known.contains(e.message()))
                .findFirst()
                .orElse(errors.get(0));
        throw new Refusal(
            "Renaming to `"
                + word
                + "` would break "
                + added.span()
                + ": "
                + added.message()
                + ".");
      }
      if (!groups(before).equals(groups(after))) {
        throw new Refusal(
            "Renaming to `"
                + word
                + "` would mix it up with another `"
                + word
                + "` in "
                + home.name()
                + ".");
      }
    }
  }

  private static List<Problem> errors(Analysis analysis) {
    return analysis.problems().stream().filter(Problem::isError).toList();
  }

  /** For each name in turn, the number of the first that stands for the same thing. */
  private static List<Integer> groups(Analysis analysis) {
    Map<Occurrence.Identity, Integer> numbers = new HashMap<>();
    List<Integer> groups = new ArrayList<>();
    for (Occurrence name : analysis.occurrences()) {
      numbers.putIfAbsent(name.identity(), groups.size());
      groups.add(numbers.get(name.identity()));
    }
    return groups;
  }
}
