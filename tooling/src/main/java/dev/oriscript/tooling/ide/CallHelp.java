package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Element;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The signature of the call that the cursor is in.
 *
 * @param parameters where each is in the signature
 * @param active the one that the cursor's argument is for, or -1
 * @param docs in Markdown
 */
public record CallHelp(String signature, List<Span> parameters, int active, String docs) {
  public static Optional<CallHelp> at(Workspace workspace, Document document, int offset) {
    // Without a value there, `f(a: ` would be a short form, and `f(a, ` would have no last
    // argument.
    String text = document.text();
    int before = offset;
    while (before > 0 && Character.isWhitespace(text.charAt(before - 1))) {
      before--;
    }
    int after = offset;
    while (text.startsWith(" ", after)) {
      after++;
    }
    boolean empty =
        before > 0
            && "(,:".indexOf(text.charAt(before - 1)) >= 0
            && (after == text.length() || "),;}\r\n".indexOf(text.charAt(after)) >= 0);
    Document draft =
        empty ? Drafts.withPlaceholder(document, offset) : Drafts.finished(document, offset);
    List<Node> around = draft.around(offset);
    Check check = null;
    for (int i = 0; i < around.size(); i++) {
      Span span = around.get(i).span();
      if (around.get(i).is(NodeKind.ARGUMENTS)
          && span.start() < offset
          && (offset < span.end() || !isClosed(around.get(i)))) {
        check = check != null ? check : Check.at(workspace, draft, offset);
        List<Node> outwards = around.subList(i, around.size());
        Analysis.Call call = callOf(check.calls, outwards);
        if (call != null) {
          return Optional.of(
              of(workspace, call, check.names.get(calleeOf(outwards)), around.get(i), offset));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isClosed(Node arguments) {
    List<Element> children = arguments.children();
    return children.get(children.size() - 1) instanceof Token last && last.text().equals(")");
  }

  private static CallHelp of(
      Workspace workspace,
      Analysis.Call call,
      @Nullable Referent callee,
      Node arguments,
      int offset) {
    StringBuilder text = new StringBuilder(call.callee().replaceAll("^[^`]*`|`$", "")).append('(');
    List<int[]> places = new ArrayList<>();
    for (Referent parameter : call.parameters()) {
      text.append(places.isEmpty() ? "" : ", ");
      int start = text.length();
      text.append(Signatures.parameter(parameter));
      places.add(new int[] {start, text.length()});
    }
    text.append(')').append(callee == null ? "" : Signatures.outcome(callee));
    Source signature = Source.of("", text.toString());
    List<Integer> targets = targets(call, arguments);
    int index = 0;
    while (index + 1 < targets.size() && isPast(arguments, index, offset)) {
      index++;
    }
    return new CallHelp(
        signature.text(),
        places.stream().map(place -> signature.span(place[0], place[1])).toList(),
        targets.isEmpty() ? -1 : targets.get(index),
        callee == null ? "" : Descriptions.docs(workspace, callee));
  }

  /** Whether the comma after an argument lies before an offset. */
  private static boolean isPast(Node arguments, int index, int offset) {
    Span argument = arguments.node(index).span();
    int comma = argument.source().text().indexOf(',', argument.end());
    return comma >= 0 && comma < offset;
  }

  /** The name before the brackets. Takes the nodes from the ARGUMENTS outwards. */
  private static Span calleeOf(List<Node> around) {
    Node parent = around.get(1);
    Node named =
        parent.is(NodeKind.POSTFIX)
            ? parent.node(parent.nodes().indexOf(around.get(0)) - 1)
            : parent;
    return Trees.word(named.get(NodeKind.NAME).span());
  }

  /** The call that an ARGUMENTS belongs to. Takes the nodes from that one outwards. */
  static Analysis.@Nullable Call callOf(Map<Span, Analysis.Call> calls, List<Node> around) {
    Node postfix = around.get(around.get(1).is(NodeKind.METHOD_CALL) ? 2 : 1);
    return calls.get(
        postfix.span().source().span(postfix.span().start(), around.get(0).span().end()));
  }

  /** For each argument the index of its parameter, or -1. Those by name take theirs first. */
  static List<Integer> targets(Analysis.Call call, Node arguments) {
    List<String> names = call.parameters().stream().map(Referent::name).toList();
    Set<String> given = arguments.nodes().stream().map(Node::name).collect(Collectors.toSet());
    List<Integer> targets = new ArrayList<>();
    int next = 0;
    for (Node argument : arguments.nodes()) {
      if (!argument.name().isEmpty()) {
        targets.add(names.indexOf(argument.name()));
        continue;
      }
      while (next < names.size() && given.contains(names.get(next))) {
        next++;
      }
      targets.add(next < names.size() ? next : -1);
      if (next < names.size() && !Signatures.isVariadic(call.parameters().get(next))) {
        next++;
      }
    }
    return targets;
  }

  /** One that is only a pattern, or a variant's unnamed field, goes by its position. */
  static boolean hasName(Referent parameter) {
    String name = parameter.name();
    return !name.isEmpty() && !Character.isDigit(name.charAt(0)) && !name.equals("self");
  }
}
