package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What can be written at the cursor. A copy of the text, with a placeholder for the unfinished
 * word, is checked, and the checker says what it would have accepted there.
 *
 * @param replaced the part of the word before the cursor
 */
public record Completion(Span replaced, List<Suggestion> suggestions) {
  private static final Pattern IMPORT =
      Pattern.compile("\\s*(?:pub\\s+)?(?:use|extension)\\s+(?:\"([^\"]*)|([\\w.]*))");
  private static final List<String> EXPRESSION_WORDS =
      List.of(
          "let",
          "if",
          "then",
          "else",
          "match",
          "for",
          "in",
          "do",
          "yield",
          "while",
          "loop",
          "break",
          "continue",
          "try",
          "with",
          "as",
          "true",
          "false");
  private static final List<String> DECLARATION_WORDS =
      List.of("use", "pub", "type", "trait", "impl", "extend", "capset");
  private static final List<String> DERIVED =
      List.of("Eq", "Hashable", "Comparable", "Clone", "Default", "Debug", "Printable");
  private static final List<String> ATTRIBUTES =
      List.of("skip", "fail", "compile_fail", "derive", "cfg", "deprecated");

  public static Completion at(Workspace workspace, Document document, int offset) {
    Source source = document.source();
    String text = source.text();
    Matcher use = IMPORT.matcher(text.substring(source.lineStart(source.line(offset)), offset));
    if (use.matches()) {
      boolean quoted = use.group(1) != null;
      String typed = use.group(quoted ? 1 : 2);
      int walked = typed.lastIndexOf(quoted ? '/' : '.') + 1;
      return new Completion(
          source.span(offset - typed.length() + walked, offset),
          quoted
              ? Imports.files(workspace, document, typed)
              : Imports.modules(typed.substring(0, walked)));
    }
    Span word = Trees.wordAt(source, offset);
    Span replaced = source.span(word.start(), offset);
    // In `1.` the dot is followed by a method or a fraction, and in `12` by nothing.
    if (word.start() < offset && Character.isDigit(text.charAt(word.start()))) {
      return new Completion(replaced, List.of());
    }
    Document draft = Drafts.withPlaceholder(document, offset);
    List<Node> around = draft.around(offset + 1);
    if (!around.get(0).is(NodeKind.NAME)) {
      return new Completion(replaced, List.of());
    }
    Map<String, Suggestion> unique = new LinkedHashMap<>();
    for (Suggestion suggestion : suggest(Check.at(workspace, draft, offset + 1), around)) {
      if (!suggestion.label().contains(Drafts.PLACEHOLDER)) {
        unique.putIfAbsent(suggestion.label(), suggestion);
      }
    }
    return new Completion(replaced, List.copyOf(unique.values()));
  }

  /** Takes the nodes around the placeholder, from its NAME outwards. */
  private static List<Suggestion> suggest(Check check, List<Node> around) {
    Node parent = around.get(1);
    Node holder = around.get(Math.min(2, around.size() - 1));
    Stream<Referent> offered = check.candidates.stream();
    return switch (parent.kind()) {
      case ATTRIBUTE -> words(ATTRIBUTES, Kind.ATTRIBUTE);
      case ARGUMENT -> labels(check, around.subList(1, around.size()), "");
      case FIELD_VALUE, FIELD_PATTERN -> {
        Set<String> given = holder.nodes().stream().map(Node::name).collect(Collectors.toSet());
        Referent.Kind kind =
            holder.is(NodeKind.HANDLER) ? Referent.Kind.METHOD : Referent.Kind.FIELD;
        yield named(offered.filter(each -> each.kind() == kind && !given.contains(each.name())));
      }
      case USE_ITEM -> {
        Set<String> given = holder.nodes().stream().map(Node::name).collect(Collectors.toSet());
        yield named(offered.filter(each -> !given.contains(each.name())));
      }
      case USES, BINDING -> named(offered.filter(each -> each.kind() == Referent.Kind.TRAIT));
      case TESTS -> functions(around.get(around.size() - 1));
      case REFERENCE -> {
        List<Suggestion> all = new ArrayList<>();
        if (holder.is(NodeKind.ARGUMENT) && holder.nodes().size() == 1) {
          all.addAll(labels(check, around.subList(2, around.size()), ": "));
        }
        all.addAll(named(offered));
        // Without a signature file, the inputs are known only by their uses.
        all.addAll(
            named(
                check.names.values().stream().filter(each -> each.kind() == Referent.Kind.INPUT)));
        all.addAll(words(EXPRESSION_WORDS, Kind.KEYWORD));
        if (holder.is(NodeKind.STATEMENT) && around.get(3).is(NodeKind.FILE)) {
          all.addAll(words(DECLARATION_WORDS, Kind.KEYWORD));
        }
        yield all;
      }
      case PATH -> {
        boolean bound = around.size() > 4 && around.get(3).is(NodeKind.BOUNDS);
        if (bound && around.get(4).is(NodeKind.TYPE_DECLARATION)) {
          yield words(DERIVED, Kind.TRAIT);
        }
        boolean trait = bound || (around.size() > 3 && around.get(3).is(NodeKind.IMPL_TRAIT));
        yield named(
            offered.filter(
                each ->
                    !trait
                        || each.kind() != Referent.Kind.TYPE
                        || each.name().endsWith("Iterator")));
      }
      default -> named(offered);
    };
  }

  /** The parameters that a call has not named yet. Takes the nodes from its ARGUMENT outwards. */
  private static List<Suggestion> labels(Check check, List<Node> around, String suffix) {
    Node arguments = around.get(1);
    Analysis.Call call = CallHelp.callOf(check.calls, around.subList(1, around.size()));
    if (call == null) {
      return List.of();
    }
    Set<String> given = arguments.nodes().stream().map(Node::name).collect(Collectors.toSet());
    List<Integer> targets = CallHelp.targets(call, arguments);
    List<Integer> before = targets.subList(0, arguments.nodes().indexOf(around.get(0)));
    return IntStream.range(0, call.parameters().size())
        .filter(index -> !before.contains(index))
        .mapToObj(call.parameters()::get)
        .filter(each -> !given.contains(each.name()) && CallHelp.hasName(each))
        .map(
            each ->
                new Suggestion(
                    each.name() + ":",
                    Kind.PARAMETER,
                    Signatures.detail(each),
                    each.name() + suffix,
                    0,
                    each))
        .toList();
  }

  private static List<Suggestion> named(Stream<Referent> referents) {
    return referents
        .filter(each -> each.function() == null || !each.function().hidden)
        .filter(each -> !each.name().isEmpty() && !each.name().startsWith("<"))
        .map(
            each ->
                new Suggestion(
                    each.name(),
                    Kind.of(each),
                    Signatures.detail(each),
                    each.name(),
                    rank(each),
                    each))
        .toList();
  }

  private static int rank(Referent referent) {
    return switch (referent.kind()) {
      case VARIABLE, PARAMETER, INPUT, FIELD -> 1;
      default ->
          referent.declaration() != null && !referent.declaration().source().isLibrary() ? 2 : 3;
    };
  }

  private static List<Suggestion> functions(Node file) {
    return words(
        file.all(NodeKind.FUNCTION).stream()
            .filter(function -> function.find(NodeKind.TESTS) == null)
            .map(Node::name)
            .toList(),
        Kind.FUNCTION);
  }

  private static List<Suggestion> words(List<String> words, Kind kind) {
    return words.stream().map(word -> new Suggestion(word, kind, "", word, 4, null)).toList();
  }
}
