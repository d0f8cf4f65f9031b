package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Text that the author could have written at an offset: an inferred type, or the name of an
 * argument.
 */
public record Hint(int offset, String text, boolean isType) {
  /** The hints within a span, in order. */
  public static List<Hint> in(Workspace workspace, Document document, Span span) {
    Analysis analysis = workspace.analysis(document);
    List<Hint> hints = new ArrayList<>();
    for (Node item : document.root().nodes()) {
      if (item.span().end() >= span.start() && item.span().start() <= span.end()) {
        Trees.visit(item, node -> add(analysis, node, hints));
      }
    }
    hints.removeIf(hint -> !Trees.touches(span, hint.offset));
    hints.sort(Comparator.comparingInt(Hint::offset));
    return hints;
  }

  private static void add(Analysis analysis, Node node, List<Hint> into) {
    switch (node.kind()) {
      case LET, TRY_LET -> {
        // A literal, and a struct by its name, say what they are.
        if (!node.last().is(NodeKind.LITERAL)
            && !node.last().is(NodeKind.STRUCT)
            && !node.last().is(NodeKind.LAMBDA)) {
          variable(analysis, node, into);
        }
      }
      case FOR_CLAUSE -> variable(analysis, node, into);
      case LAMBDA ->
          node.get(NodeKind.PARAMETERS).nodes().forEach(each -> variable(analysis, each, into));
      case FUNCTION -> result(analysis, node, into);
      case POSTFIX -> node.nodes().forEach(part -> arguments(analysis, node, part, into));
      default -> {}
    }
  }

  private static void variable(Analysis analysis, Node holder, List<Hint> into) {
    Node name = holder.get(NodeKind.NAME_PATTERN).get(NodeKind.NAME);
    Referent variable = holder.find(NodeKind.ANNOTATION) == null ? analysis.referent(name) : null;
    Type type = variable == null ? null : variable.type();
    if (type != null && Signatures.isKnown(type) && name.is(NodeKind.NAME)) {
      into.add(new Hint(name.span().end(), ": " + Types.show(type), true));
    }
  }

  private static void result(Analysis analysis, Node function, List<Hint> into) {
    Referent declared = analysis.referent(function.get(NodeKind.NAME));
    Type type = declared == null ? null : declared.type();
    Node parameters = function.find(NodeKind.PARAMETERS);
    if (function.find(NodeKind.RETURN_TYPE) == null
        && parameters != null
        && type != null
        && Signatures.isKnown(type)) {
      into.add(new Hint(parameters.span().end(), " -> " + Types.show(type), true));
    }
  }

  /** A lone argument, and one that is a variable of the parameter's name, explain themselves. */
  private static void arguments(Analysis analysis, Node postfix, Node part, List<Hint> into) {
    Node arguments = part.is(NodeKind.METHOD_CALL) ? part.get(NodeKind.ARGUMENTS) : part;
    Analysis.Call call =
        arguments.is(NodeKind.ARGUMENTS)
            ? CallHelp.callOf(analysis.calls(), List.of(arguments, postfix))
            : null;
    if (call == null || call.parameters().size() < 2) {
      return;
    }
    List<Integer> targets = CallHelp.targets(call, arguments);
    for (int i = 0; i < targets.size(); i++) {
      Node argument = arguments.node(i);
      Referent parameter = targets.get(i) < 0 ? null : call.parameters().get(targets.get(i));
      if (parameter != null
          && argument.name().isEmpty()
          && CallHelp.hasName(parameter)
          && !Signatures.isVariadic(parameter)
          && !argument.span().text().equals(parameter.name())) {
        into.add(new Hint(argument.span().start(), parameter.name() + ":", false));
      }
    }
  }
}
