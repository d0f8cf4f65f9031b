package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a run of fields, calls, indexes and conversions, from left to right. */
final class Postfix {
  private final Body b;
  private final Node node;
  private final List<Node> parts;
  private final Chain chain = new Chain();

  /** From this part on, a null or missing step ends the path quietly, as under {@code ??}. */
  private final int lenientFrom;

  private final Expr.Exit missing = new Expr.Exit();
  private final List<Expr.Break> misses = new ArrayList<>(0);

  /** Whether the path has gone through the host's data. */
  private boolean hosted;

  private boolean assigning;
  private int next = 1;

  Postfix(Body b, Node node, boolean lenient) {
    this.b = b;
    this.node = node;
    this.parts = node.nodes();
    int from = parts.size();
    while (lenient
        && from > 1
        && (parts.get(from - 1).is(NodeKind.MEMBER) || parts.get(from - 1).is(NodeKind.INDEX))) {
      from--;
    }
    this.lenientFrom = from;
  }

  /** The target of an assignment. */
  Expr place() {
    assigning = true;
    return check(null, null);
  }

  boolean isHosted() {
    return hosted;
  }

  /**
   * Checks it all.
   *
   * @param piped the value before a {@code |>}, if this is the step after one
   */
  Expr check(@Nullable Type expected, @Nullable Expr piped) {
    Expr value = head(expected, piped);
    while (next < parts.size()) {
      boolean lenient = next >= lenientFrom;
      Node part = parts.get(next++);
      value =
          step(
              assigning ? value : chain.link(value),
              part,
              lenient,
              next == parts.size() ? expected : null);
    }
    if (misses.isEmpty()) {
      return chain.finish(value);
    }
    boolean any = Types.is(value.type(), Types.ANY);
    Expr present = any || Types.as(value.type(), Types.OPTION) != null ? value : Exprs.some(value);
    for (Expr.Break miss : misses) {
      miss.value =
          any ? Exprs.opaque(Absent.NULL, node.span()) : Exprs.none(present.type(), node.span());
    }
    return new Expr.Labeled(missing, chain.finish(present), present.type(), node.span());
  }

  private Span upTo(Node part) {
    return node.span().source().span(node.span().start(), part.span().end());
  }

  private Expr head(@Nullable Type expected, @Nullable Expr piped) {
    Node head = parts.get(0);
    if (head.is(NodeKind.PIPED)) {
      return piped == null ? Exprs.error(head.span()) : piped;
    }
    Node first = parts.get(1);
    if (head.is(NodeKind.REFERENCE) && first.is(NodeKind.ARGUMENTS)) {
      next = 2;
      return Names.call(
          b, head, arguments(first, piped), parts.size() == 2 ? expected : null, upTo(first));
    }
    if (head.is(NodeKind.REFERENCE)
        && (first.is(NodeKind.MEMBER) || first.is(NodeKind.METHOD_CALL))) {
      Statics.Owner owner = Statics.owner(b, head, first);
      while (owner != null && next < parts.size()) {
        Node member = parts.get(next++);
        Statics.Owner inner =
            next < parts.size() ? Statics.inner(owner, member, parts.get(next)) : null;
        if (inner == null) {
          List<Argument> arguments =
              member.is(NodeKind.METHOD_CALL)
                  ? arguments(member.get(NodeKind.ARGUMENTS), piped)
                  : null;
          return Statics.member(
              b, owner, member, arguments, next == parts.size() ? expected : null, upTo(member));
        }
        owner = inner;
      }
    }
    Expr value =
        head.is(NodeKind.REFERENCE)
            ? Names.value(b, head, null, lenientFrom == 1)
            : b.infer(head, null);
    hosted = value instanceof Expr.Input;
    this.piped = piped;
    return value;
  }

  /** The piped value, until a call has taken it. */
  private @Nullable Expr piped;

  private List<Argument> arguments(Node written, @Nullable Expr value) {
    List<Argument> arguments = Argument.all(written);
    if (value != null) {
      arguments.add(0, new Argument("", value.span(), null, value, true));
      piped = null;
    }
    return arguments;
  }

  private Expr step(Expr value, Node part, boolean lenient, @Nullable Type expected) {
    if (b.session.observer != null && (part.is(NodeKind.MEMBER) || part.is(NodeKind.METHOD_CALL))) {
      Type.Named option = lenient && hosted ? Types.as(value.type(), Types.OPTION) : null;
      Index.member(b, option != null ? option.argument(0) : value.type(), part);
    }
    Span span = upTo(part);
    return switch (part.kind()) {
      case MEMBER ->
          lenient
              ? lenientField(present(value), part, span)
              : Members.field(b, value, part.name(), part.get(NodeKind.NAME).span(), span);
      case INDEX -> index(lenient ? present(value) : value, part, lenient, span);
      case METHOD_CALL -> {
        List<Argument> arguments = arguments(part.get(NodeKind.ARGUMENTS), piped);
        List<Node> written = part.get(NodeKind.TYPE_ARGUMENTS).nodes();
        yield Methods.call(
            b,
            value,
            part.name(),
            part.get(NodeKind.NAME).span(),
            written,
            arguments,
            expected,
            span);
      }
      case ARGUMENTS -> Calls.value(b, value, List.of(), arguments(part, piped), span);
      case PROPAGATE -> Propagation.propagate(b, value, span);
      case CAST, TRY_CAST ->
          Casts.cast(b, value, b.type(part.last()), part.is(NodeKind.TRY_CAST), span);
      case METHOD_MATCH -> Matches.match(b, value, part, expected);
      default -> Exprs.error(span);
    };
  }

  private void missIf(Expr condition) {
    Expr.Break miss = new Expr.Break(missing, Exprs.unit(node.span()), node.span());
    misses.add(miss);
    chain.add(Exprs.when(condition, miss));
  }

  /** On a path through the host's data, an {@code Option} is a step that may be missing. */
  private Expr present(Expr value) {
    Type.Named option = Types.as(value.type(), Types.OPTION);
    if (option == null || !(hosted || HostTypes.classOf(option.argument(0)) != null)) {
      return value;
    }
    Expr held = chain.hold(value);
    missIf(Exprs.hasTag(held, Shapes.NONE.tag));
    return Exprs.field(held, 0, option.argument(0));
  }

  private Expr lenientField(Expr owner, Node part, Span span) {
    if (Types.is(b.known(owner.type()), Types.ANY)) {
      return Members.dynamicField(
          b, owner, part.name(), true, part.get(NodeKind.NAME).span(), span);
    }
    HostClass host = HostTypes.classOf(owner.type());
    Property property = host == null ? null : host.property(part.name());
    hosted |= host != null;
    Type type = property == null ? null : HostTypes.of(property.type());
    if (property == null
        || type == null
        || Types.as(type, Types.OPTION) != null
        || Types.is(type, Types.ANY)) {
      return Members.field(b, owner, part.name(), part.get(NodeKind.NAME).span(), span);
    }
    Expr held =
        chain.hold(
            new Expr.Native(
                property.lenientReader(Members.path(span)), List.of(owner), Types.ANY, span));
    missIf(Exprs.call("Intrinsics.isAbsent", Types.BOOL, span, held));
    return Exprs.retype(held, type);
  }

  private Expr index(Expr target, Node part, boolean lenient, Span span) {
    Type type = b.known(target.type());
    Supplier<Expr> outer = b.length;
    List<Expr> steps = new ArrayList<>();
    boolean measured = part.span().text().contains("#");
    // A variable or a path can be read twice, and stays something that can be assigned to.
    Expr owner = measured && !Places.isPlace(b, target) ? Exprs.hold(target, steps) : target;
    b.length = () -> Members.length(b, owner, part.span());
    Type.Named map = Types.as(type, Types.MAP);
    Expr key = b.infer(part.last(), map == null ? null : map.argument(0));
    b.length = outer;
    boolean dynamic = lenient && Types.is(type, Types.ANY);
    return Exprs.after(
        steps,
        dynamic
            ? Members.dynamicIndex(b, owner, key, true, span)
            : Members.index(b, owner, key, span));
  }
}
