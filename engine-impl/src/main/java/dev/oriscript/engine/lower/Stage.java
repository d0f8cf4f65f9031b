package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.patterns.BuiltInPatterns;
import dev.oriscript.engine.patterns.PatternSite;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.pattern.PatternArgument;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One link of a chain that is fused: a built-in method, or a host's pattern.
 *
 * @param arguments without the sequence
 * @param host null for a built-in
 */
record Stage(String name, List<Expr> arguments, Type type, @Nullable PatternSite host) {
  static Stage of(String name, Expr.Call call) {
    PatternSite site = (PatternSite) call.function().stage;
    return new Stage(
        site == null ? name : "host",
        call.arguments().subList(1, call.arguments().size()),
        call.type(),
        site == null
            ? null
            : new PatternSite(site.definition(), site.names().subList(1, site.names().size())));
  }

  /** The {@code sum} of numbers of a type as a {@code fold}, or null if they are none. */
  static @Nullable Stage sum(Type type, Span span) {
    List<Local> both = Exprs.locals(List.of(type, type));
    Expr total = both.get(0).get(span);
    Expr item = both.get(1).get(span);
    Object zero;
    Expr added;
    if (Types.is(type, Types.INT)) {
      zero = 0L;
      added = Exprs.op(Op.ADD, span, total, item);
    } else if (Types.is(type, Types.FLOAT)) {
      zero = 0.0;
      added = Exprs.op(Op.FLOAT_ADD, span, total, item);
    } else if (Types.is(type, Types.DECIMAL)) {
      zero = BigDecimal.ZERO;
      added = Exprs.call("Decimals.add", type, span, total, item);
    } else {
      return null;
    }
    return new Stage(
        "fold", List.of(new Expr.Literal(zero, type, span), Exprs.lambda(both, added)), type, null);
  }

  private PatternDefinition definition() {
    return host != null ? host.definition() : BuiltInPatterns.named(name);
  }

  /** Whether the host's patterns among the two agree to run in one loop. */
  boolean agreesWith(Stage next) {
    return (host == null
            || (host.definition().capabilities().isEmpty()
                && host.definition().canFuse(next.definition())))
        && (next.host == null
            || (next.host.definition().capabilities().isEmpty()
                && (host != null || next.host.definition().canFuse(definition()))));
  }

  /** The one stage that a host's pattern offers for itself and the next, if any. */
  @Nullable Stage mergedWith(Stage next) {
    if (host == null
        || next.arguments.stream()
            .anyMatch(argument -> Types.head(argument.type()) instanceof Type.Fun)) {
      return null;
    }
    List<String> names =
        next.host != null
            ? next.host.names()
            : next.definition().arguments().stream().skip(1).map(PatternArgument::name).toList();
    StagePattern merged =
        Collections.disjoint(names, host.names())
            ? host.definition().fuseWith(next.definition()).orElse(null)
            : null;
    return merged == null
        ? null
        : new Stage(
            name,
            Generics.both(arguments, next.arguments),
            next.type,
            new PatternSite(merged, Generics.both(host.names(), names)));
  }
}
