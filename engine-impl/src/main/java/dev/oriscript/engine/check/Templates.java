package dev.oriscript.engine.check;

import dev.oriscript.engine.runtime.FormatSpecifier;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.List;

/** Checks template strings and their format specifiers. */
final class Templates {
  private Templates() {}

  static Expr template(Body b, Node node) {
    Chain chain = new Chain();
    Expr text = null;
    for (Node part : node.nodes()) {
      Expr piece =
          part.is(NodeKind.INTERPOLATION)
              ? interpolation(b, part)
              : part.is(NodeKind.TEMPLATE_TEXT)
                  ? Expressions.literal(part)
                  : Exprs.error(part.span());
      text =
          text == null
              ? piece
              : Exprs.call("Texts.concat", Types.STR, node.span(), chain.link(text), piece);
    }
    return text == null
        ? Exprs.text("", node.span())
        : new Expr.Retype(chain.finish(text), Types.STR, node.span());
  }

  private static Expr interpolation(Body b, Node part) {
    Expr value = b.infer(part.node(0), null);
    Type type = b.known(value.type());
    Node format = part.find(NodeKind.FORMAT);
    if (format == null || format.name().isEmpty()) {
      return display(b, value);
    }
    FormatSpecifier specifier = FormatSpecifier.parse(format.name());
    if (specifier == null) {
      return b.fail(
          Problem.error("E0970", format.span(), "`" + format.name() + "` is not a format specifier")
              .help(
                  "its parts are `[[fill]align][sign][#][0][width][.precision][type]`, as in `>10` or `08.2f`."));
    }
    Span span = part.span();
    Expr written = Exprs.opaque(specifier, span);
    boolean integer = Types.is(type, Types.INT) || Types.is(type, Types.BYTE);
    boolean fraction = Types.is(type, Types.FLOAT) || Types.is(type, Types.DECIMAL);
    if (!integer && !fraction && !Types.is(type, Types.ANY)) {
      TraitRef formattable = Library.trait("Formattable").ref();
      Solver.Answer answer = b.solver.solve(type, formattable);
      if (answer.holds()
          && (answer.impl() == null
              || !answer.impl().span.source().isLibrary()
              || type instanceof Type.Parameter)) {
        Expr fields = Exprs.call("Formats.fields", Types.ANY, span, written);
        Expr spec =
            Calls.emit(b, Library.function("format_spec"), List.of(), List.of(fields), false, span);
        return Calls.trait(b, formattable, "format", List.of(value, spec), span);
      }
    }
    char kind = format.name().charAt(format.name().length() - 1);
    boolean fits = specifier.needsInteger() ? integer : !specifier.isFractional() || fraction;
    if (!fits && !Types.is(type, Types.ANY) && !Types.hasError(type)) {
      return b.fail(
          Problem.error(
                  "E0971",
                  format.span(),
                  "the format type `" + kind + "` is not supported for " + Types.quote(type))
              .help(
                  "`b`, `o`, `x` and `X` are for `int`; `e`, `E`, `f` and `%` are for `float` and `Decimal`."));
    }
    return Exprs.call(
        "Formats.format",
        Types.STR,
        span,
        integer || fraction || Types.is(type, Types.ANY) ? value : display(b, value),
        written);
  }

  private static Expr display(Body b, Expr value) {
    Type type = Types.head(value.type());
    Span span = value.span();
    if (Types.is(type, Types.STR)) {
      return value;
    }
    if (!Operations.isPlain(type)) {
      TraitRef printable = Operations.traitNamed(b, "Printable", type, null);
      if (printable != null && printable.def().methods.containsKey("to_str")) {
        return Coercions.coerce(
            b, Calls.trait(b, printable, "to_str", List.of(value), span), Types.STR);
      }
      String help = Messages.howToGet(type, Library.trait("Printable"));
      b.error(
              "E2038",
              span,
              Types.quote(type) + " cannot go into a template: it does not implement `Printable`")
          .help(
              help != null ? help : "show its parts one by one, or make each of them `Printable`.");
    }
    return Exprs.call("Traits.display", Types.STR, span, value);
  }
}
