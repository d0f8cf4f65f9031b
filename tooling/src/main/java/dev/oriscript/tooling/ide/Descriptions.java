package dev.oriscript.tooling.ide;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.reference.Topic;
import dev.oriscript.engine.signature.Declaration;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Describes what a name stands for in Markdown, from its declaration if it has one. */
public final class Descriptions {
  private static final Pattern BACKTICKS = Pattern.compile("`+");
  private static final int MAX_LINES = 30;

  /** The library's files that have been looked into. There are few, and they never change. */
  private static final Map<Source, Document> LIBRARY = new ConcurrentHashMap<>();

  private static final Set<NodeKind> DECLARATIONS =
      Set.of(
          NodeKind.FUNCTION,
          NodeKind.TYPE_DECLARATION,
          NodeKind.TRAIT,
          NodeKind.CAPSET,
          NodeKind.VARIANT,
          NodeKind.FIELD,
          NodeKind.PARAMETER,
          NodeKind.TYPE_PARAMETER,
          NodeKind.CONST_PARAMETER,
          NodeKind.LET,
          NodeKind.USE);

  private Descriptions() {}

  /** The declaration, what it is part of, the capabilities that it needs, and its comment. */
  public static String of(Workspace workspace, Referent referent) {
    Node declaration = declaration(workspace, referent);
    Declaration hosts = workspace.hosts().declarationAt(referent.declaration());
    return Stream.of(
            code(
                hosts != null
                    ? hosts.text()
                    : declaration == null
                        ? Signatures.of(referent)
                        : quoted(referent, declaration)),
            role(referent),
            capabilities(referent),
            docs(workspace, referent))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /**
   * The comment above the declaration. Its examples, the lines after {@code >}, are set as code.
   */
  static String docs(Workspace workspace, Referent referent) {
    Node declaration = declaration(workspace, referent);
    Declaration hosts = workspace.hosts().declarationAt(referent.declaration());
    if (hosts != null) {
      return hosts.doc();
    } else if (referent.kind() == Referent.Kind.PATTERN) {
      return Library.pattern(referent.name()).map(Topic::doc).orElse("");
    } else if (declaration == null) {
      return referent.kind() == Referent.Kind.TYPE && referent.type() instanceof Type.Named named
          ? Library.about(named.def().methodsFile)
          : "";
    }
    Map<Boolean, List<String>> lines =
        declaration
            .docs()
            .lines()
            .collect(Collectors.partitioningBy(line -> line.startsWith("> ")));
    String prose = String.join("\n", requireNonNull(lines.get(false)));
    String examples =
        requireNonNull(lines.get(true)).stream()
            .map(line -> line.substring(2))
            .collect(Collectors.joining("\n"));
    return (prose.strip() + (examples.isEmpty() ? "" : "\n\n" + code(examples))).strip();
  }

  /** A block of code, in a fence that no template in it can close. */
  static String code(String text) {
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence + "ori\n" + text + "\n" + fence;
  }

  private static @Nullable Node declaration(Workspace workspace, Referent referent) {
    Span name = referent.declaration();
    Document home =
        name != null && name.source().isLibrary()
            ? LIBRARY.computeIfAbsent(name.source(), Document::of)
            : workspace.documentOf(name);
    if (name == null || home == null) {
      return null;
    }
    List<Node> around = home.around(name.start());
    Node holder = around.get(Math.min(1, around.size() - 1));
    if (holder.is(NodeKind.NAME_PATTERN) || holder.is(NodeKind.ALIAS)) {
      holder = around.get(2);
    }
    return DECLARATIONS.contains(holder.kind()) ? holder : null;
  }

  private static String quoted(Referent referent, Node declaration) {
    FunctionDef function = referent.function();
    return switch (declaration.kind()) {
      case FUNCTION -> {
        if (function == null || function.field) {
          yield Signatures.of(referent);
        }
        boolean inferred =
            declaration.find(NodeKind.RETURN_TYPE) == null && Signatures.isKnown(function.result);
        Node parameters = declaration.get(NodeKind.PARAMETERS);
        Node last =
            declaration.nodes().stream()
                .filter(part -> !part.is(NodeKind.BODY))
                .reduce(parameters, (one, next) -> next);
        yield text(declaration, parameters.span().end())
            + (inferred ? " -> " + Types.show(function.declaredResult()) : "")
            + unindented(declaration, parameters.span().end(), last.span().end());
      }
      case LET -> {
        String value = declaration.last().span().text();
        boolean fixed =
            referent.declaration() != null && referent.declaration().text().startsWith("$");
        yield Signatures.of(referent).replaceFirst("^let ", fixed ? "let \\$" : "let ")
            + (fixed && declaration.last().is(NodeKind.LITERAL) ? " = " + value : "");
      }
      case PARAMETER, FIELD -> Signatures.of(referent);
      default -> text(declaration, declaration.span().end());
    };
  }

  /** A declaration up to an offset, without its attributes. */
  private static String text(Node declaration, int end) {
    int start = declaration.span().start();
    for (Node attribute : declaration.all(NodeKind.ATTRIBUTE)) {
      start = attribute.span().end();
    }
    List<String> lines = unindented(declaration, start, end).strip().lines().toList();
    return lines.stream().limit(MAX_LINES).collect(Collectors.joining("\n"))
        + (lines.size() > MAX_LINES ? "\n..." : "");
  }

  private static String unindented(Node declaration, int start, int end) {
    Source source = declaration.span().source();
    String line = source.lineText(declaration.span().line());
    String margin = line.substring(0, line.length() - line.stripLeading().length());
    return source.text().substring(start, Math.max(start, end)).replace("\n" + margin, "\n");
  }

  private static String role(Referent referent) {
    String owner = referent.owner().isEmpty() ? "" : " of `" + referent.owner() + "`.";
    return switch (referent.kind()) {
      case INPUT -> "An input, which the host supplies.";
      case PATTERN -> "A pattern: it decides when its arguments are evaluated.";
      case FIELD -> owner.isEmpty() ? "" : "Field" + owner;
      case METHOD -> owner.isEmpty() ? "" : "Method" + owner;
      case VARIANT -> owner.isEmpty() ? "" : "Variant" + owner;
      case PARAMETER -> owner.isEmpty() ? "" : "Parameter" + owner;
      default -> "";
    };
  }

  /** With the members of any capset spelt out. */
  private static String capabilities(Referent referent) {
    FunctionDef function = referent.function();
    return function == null || function.uses.isEmpty() || referent.kind() == Referent.Kind.PARAMETER
        ? ""
        : function.uses.stream()
            .map(capability -> "`" + capability.name() + "`")
            .collect(Collectors.joining(", ", "Capabilities: ", "."));
  }
}
