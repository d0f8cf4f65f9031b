package dev.oriscript.engine.check;

import dev.oriscript.engine.host.Dynamic;
import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.source.Spelling;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.List;

/** Checks the reading of fields and elements. */
final class Members {
  private static final int LONGEST_PATH = 120;

  private Members() {}

  /** How an error at run time names the path to a value. */
  static String path(Span span) {
    int start = Math.max(span.start(), span.end() - LONGEST_PATH);
    String text = span.source().text().substring(start, span.end());
    return (start > span.start() ? "..." : "")
        .concat(text.indexOf('\n') < 0 ? text : text.replaceAll("\\s*\\n\\s*", ""));
  }

  static Expr field(Body b, Expr owner, String name, Span nameSpan, Span span) {
    Expr value = read(b, owner, name, nameSpan, span);
    b.accesses.put(value, new Places.Access(owner, name, null));
    return value;
  }

  private static Expr read(Body b, Expr owner, String name, Span nameSpan, Span span) {
    Type type = b.known(owner.type());
    if (Types.is(type, Types.ERROR) || name.isEmpty()) {
      return Exprs.error(span);
    }
    if (Types.is(type, Types.ANY)) {
      return dynamicField(b, owner, name, false, nameSpan, span);
    }
    if (type instanceof Type.Named named && hasFields(b, named.def())) {
      int index = named.def().variants.get(0).indexOf(name);
      if (index >= 0) {
        return new Expr.Field(
            owner, index, b.solver.normalize(Types.fieldType(named, 0, index)), span);
      }
    }
    HostClass host = HostTypes.classOf(type);
    Property property = host == null ? null : host.property(name);
    if (property != null) {
      return new Expr.Native(
          property.reader(path(span)), List.of(owner), HostTypes.of(property.type()), span);
    }
    Methods.Found found = Methods.find(b, type, name, nameSpan);
    if (found != null && found.function().field) {
      return Calls.function(b, found, List.of(), List.of(Argument.of(owner)), true, null, span);
    }
    Problem problem =
        Problem.error("E2003", nameSpan, Types.quote(type) + " has no field `" + name + "`");
    List<String> fields = fieldNames(b, type);
    if (found != null) {
      problem.help("`" + name + "` is a method: call it as `" + name + "()`.");
    } else if (host != null && host.isOpaque()) {
      problem.help(host.whyOpaque());
    } else if (Types.as(type, Types.OPTION) != null || Types.as(type, Types.RESULT) != null) {
      problem.help("get at the value first, with `?`, `??`, `match` or `.unwrap()`.");
    } else if (Types.as(type, Types.MAP) != null) {
      problem.help("read a map's entry as `[\"" + name + "\"]`.");
    } else if (!fields.isEmpty()) {
      problem
          .suggest(name, fields)
          .help(
              (fields.size() == 1 ? "the one field of " : "the fields of ")
                  + Types.quote(type)
                  + (fields.size() == 1 ? " is " : " are ")
                  + Messages.list(fields)
                  + ".");
    } else {
      String method = Spelling.nearest(name, Methods.names(b, type));
      problem.label(method == null ? "" : "did you mean `" + method + "()`?");
    }
    return b.fail(problem);
  }

  /** Only the library looks into its iterators. */
  private static boolean hasFields(Body b, TypeDef def) {
    return def.isStruct()
        && !def.variants.isEmpty()
        && (b.session.library || (def != Types.ITERATOR && def != Types.DOUBLE_ENDED));
  }

  static List<String> fieldNames(Body b, Type type) {
    HostClass host = HostTypes.classOf(type);
    if (host != null) {
      return host.properties().stream().map(Property::name).toList();
    }
    return type instanceof Type.Named named && hasFields(b, named.def())
        ? named.def().variants.get(0).fieldNames()
        : List.of();
  }

  static Expr dynamicField(
      Body b, Expr owner, String name, boolean lenient, Span nameSpan, Span span) {
    Routine reader = Dynamic.field(b.session.environment.host(), name, path(span), lenient);
    return new Expr.Native(reader, List.of(owner), Types.ANY, span);
  }

  static Expr dynamicIndex(Body b, Expr owner, Expr key, boolean lenient, Span span) {
    Routine reader = Dynamic.index(b.session.environment.host(), path(span), lenient);
    return new Expr.Native(
        reader, List.of(owner, Coercions.coerce(b, key, Types.ANY)), Types.ANY, span);
  }

  static Expr index(Body b, Expr owner, Expr written, Span span) {
    Type type = b.known(owner.type());
    Type element = Types.elementOf(type);
    Type.Named map = Types.as(type, Types.MAP);
    Expr key = written;
    Expr value;
    if (Types.is(type, Types.ERROR)) {
      return Exprs.error(span);
    } else if (Types.is(type, Types.ANY)) {
      value = dynamicIndex(b, owner, key, false, span);
    } else if (element != null || Types.is(type, Types.STR)) {
      if (Types.is(key.type(), Types.RANGE)) {
        return b.fail(
            Problem.error("E2001", key.span(), "type mismatch: expected `int`, found a range")
                .help("take a part with `.slice(start:, end:)`."));
      }
      key = Coercions.coerce(b, key, Types.INT);
      value =
          element != null
              ? Exprs.call("Lists.at", element, span, owner, key)
              : Exprs.call("Texts.at", Types.STR, span, owner, key);
    } else if (map != null) {
      key = Coercions.coerce(b, key, map.argument(0));
      Aggregates.requireKey(b, map.argument(0), written.span());
      value = Exprs.call("Maps.get", Types.option(map.argument(1)), span, owner, key);
    } else if (Methods.find(b, type, "index", span) != null) {
      value = Methods.call(b, owner, "index", span, List.of(Argument.of(key)), null, span);
    } else {
      return b.fail(
          Problem.error("E2020", span, Types.quote(type) + " cannot be indexed")
              .help(
                  Types.asTuple(type) != null
                      ? "read a tuple's fields as `.0` and `.1`."
                      : Messages.howToGet(type, Library.trait("Index"))));
    }
    b.accesses.put(value, new Places.Access(owner, "", key));
    return value;
  }

  /** What {@code #} stands for in an index of the value. */
  static Expr length(Body b, Expr owner, Span span) {
    if (Types.elementOf(owner.type()) != null) {
      return Exprs.call("Lists.len", Types.INT, span, owner);
    } else if (Types.is(owner.type(), Types.STR)) {
      return Exprs.call("Texts.charCount", Types.INT, span, owner);
    } else if (Types.is(owner.type(), Types.ANY)) {
      return Exprs.call("host.Dynamics.indexLength", Types.INT, span, owner);
    }
    return Types.is(owner.type(), Types.ERROR)
        ? Exprs.error(span)
        : b.fail(
            Problem.error(
                    "E2003", span, "`#` is a length only inside the brackets of a list or string")
                .help("use `.len()`."));
  }
}
