package dev.oriscript.engine.lower;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.BuiltInOperators;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The methods of the traits that the engine implements itself. */
final class BuiltInTraits {
  private BuiltInTraits() {}

  static Expr call(FunctionDef method, Type self, List<Expr> arguments, Type result, Span span) {
    Expr[] all = arguments.toArray(Expr[]::new);
    String operator = BuiltInOperators.ofTrait(Objects.requireNonNull(method.trait));
    if (operator != null) {
      Expr right = all.length > 1 ? all[1] : null;
      return Objects.requireNonNull(BuiltInOperators.apply(operator, all[0], right, span));
    }
    return switch (method.name) {
      case "equals" ->
          Objects.requireNonNullElseGet(
              BuiltInOperators.apply("==", all[0], all[1], span),
              () -> Exprs.call("Traits.equal", result, span, all));
      case "compare" -> Exprs.call("Traits.ordering", result, span, all);
      case "hash" -> Exprs.call("Traits.hash", result, span, all);
      case "to_str" -> Exprs.call("Traits.display", result, span, all);
      case "debug" -> Exprs.call("Traits.debug", result, span, all);
      case "clone" -> Exprs.call("Traits.copy", result, span, all);
      case "len" ->
          Exprs.after(arguments, Exprs.integer(((Type.Named) self).arguments().size(), span));
      case "is_empty" -> Exprs.after(arguments, Exprs.bool(false, span));
      default -> defaultOf(method, (Type.Named) self, span);
    };
  }

  private static Expr defaultOf(FunctionDef method, Type.Named type, Span span) {
    if (type.def().isStruct()) {
      List<Expr> fields = new ArrayList<>();
      for (Type field : Types.fieldTypes(type, 0)) {
        fields.add(new Expr.Call(method, List.of(field), List.of(), true, false, field, span));
      }
      return new Expr.Construct(0, fields, type, span);
    }
    Object value =
        switch (type.def().name) {
          case "int", "Any" -> 0L;
          case "float" -> 0.0;
          case "bool" -> false;
          case "str" -> "";
          case "char" -> OriChar.of(0);
          case "byte" -> OriByte.of(0);
          case "Decimal" -> BigDecimal.ZERO;
          case "Duration" -> Duration.ZERO;
          case "Size" -> OriSize.of(0);
          case "List", "FixedList" -> OriList.empty();
          case "Map" -> OriMap.empty();
          case "Set" -> OriSet.empty();
          case "Option" -> Data.NONE;
          case "Ordering" -> Data.EQUAL;
          default -> Unit.VALUE;
        };
    return Types.is(type, Types.NEVER)
        ? Exprs.panic("`Never` has no default", span)
        : new Expr.Literal(value, type, span);
  }
}
