package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.TooComplex;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reports that several parts of the checker make. */
final class Messages {
  private static final int MOST_LISTED = 12;

  private Messages() {}

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The names in backticks, as in "`a`, `b` and `c`". */
  static String list(Collection<String> names) {
    List<String> quoted =
        names.stream()
            .limit(MOST_LISTED)
            .map(name -> "`" + name + "`")
            .collect(Collectors.toCollection(ArrayList::new));
    if (names.size() > MOST_LISTED) {
      quoted.add((names.size() - MOST_LISTED) + " more");
    }
    int last = quoted.size() - 1;
    return last < 1
        ? String.join("", quoted)
        : String.join(", ", quoted.subList(0, last)) + " and " + quoted.get(last);
  }

  static Problem declaredTwice(Span span, String name, Span first) {
    return Problem.error("E2006", span, "`" + name + "` is declared twice")
        .related(first, "the first is here")
        .help("rename one of them.");
  }

  static Problem notAvailable(Span span, String what, String instead) {
    return Problem.error("E2099", span, what + " is not available in embedded Ori").help(instead);
  }

  static Problem tooComplex(Span span, TooComplex cause) {
    return Problem.error("E6100", span, "this is too complex to check: " + cause.getMessage())
        .help("split it into smaller functions, and give them type annotations.");
  }

  static Problem notAKey(Span span, Type type) {
    return Problem.error(
            "E2031",
            span,
            Types.quote(type) + " cannot be a map key or a set element: it is not `Hashable`")
        .help(
            Types.head(type) instanceof Type.Parameter parameter
                ? "declare the type parameter as `" + parameter.name + ": Hashable`."
                : "put `#derive(Eq, Hashable)` before the type.");
  }

  static Problem unsatisfied(Span span, Type type, TraitRef trait) {
    return Problem.error(
            "E2020",
            span,
            Types.quote(type) + " does not satisfy trait bound `" + Types.show(trait) + "`")
        .help(howToGet(type, trait.def()));
  }

  static @Nullable String howToGet(Type type, TraitDef trait) {
    Type head = Types.head(type);
    if (head instanceof Type.Parameter parameter) {
      return "declare the type parameter as `" + parameter.name + ": " + trait.name + "`.";
    }
    if (head instanceof Type.Named named
        && named.def().span != null
        && !named.def().span.source().isLibrary()) {
      String impl = "write `impl " + named.def().name + ": " + trait.name + " { ... }`.";
      return trait.structural() == null
          ? impl
          : "put `#derive(" + trait.name + ")` before the type, or " + impl;
    }
    boolean holds = Types.as(head, Types.LIST) != null || Types.as(head, Types.OPTION) != null;
    return holds && trait.structural() != null
        ? howToGet(((Type.Named) head).argument(0), trait)
        : null;
  }

  static Problem mismatch(Span span, Type found, Type expected) {
    if (Types.head(expected) instanceof Type.Dyn dyn && !Types.is(found, Types.ANY)) {
      return Problem.error(
              "E2001",
              span,
              "type mismatch: expected " + Types.quote(expected) + ", found " + Types.quote(found))
          .label(Types.quote(found) + " does not implement " + Types.quote(expected))
          .help(howToGet(found, dyn.traits().get(0).def()));
    }
    if (Types.show(found).equals(Types.show(expected))
        && Types.head(found) instanceof Type.Named one
        && one.def().span != null
        && Types.head(expected) instanceof Type.Named other
        && other.def().span != null
        && one.def() != other.def()) {
      return Problem.error(
              "E2001", span, "type mismatch: there are two types called " + Types.quote(found))
          .related(other.def().span, "this one is expected")
          .related(one.def().span, "but this is the one found");
    }
    return Problem.error(
            "E2001",
            span,
            "type mismatch: expected " + Types.quote(expected) + ", found " + Types.quote(found))
        .label("this is " + Types.quote(found))
        .help(howToConvert(found, expected));
  }

  static @Nullable String howToConvert(Type found, Type expected) {
    Unifier unifier = new Unifier();
    boolean scalar =
        Stream.of(
                Types.INT,
                Types.FLOAT,
                Types.STR,
                Types.BOOL,
                Types.BYTE,
                Types.CHAR,
                Types.DECIMAL)
            .anyMatch(type -> Types.is(found, type));
    for (Type.Named target : List.of(Types.INT, Types.FLOAT, Types.STR, Types.BYTE)) {
      if (scalar && Types.is(expected, target)) {
        return "convert it with `" + target.def().name + "(x)`.";
      }
    }
    if (Types.is(expected, Types.DECIMAL) && Types.is(found, Types.FLOAT)) {
      return "convert it with `x as Decimal`.";
    } else if (unifier.fits(Types.list(found), expected)) {
      return "make it a list of one with `[x]`.";
    } else if (unifier.fits(Types.option(found), expected)) {
      return "wrap it as `Some(x)`.";
    } else if (unifier.fits(Types.RESULT.of(found, new Type.Unknown()), expected)) {
      return "wrap it as `Ok(x)`.";
    } else if (unifier.fits(found, Types.option(expected))) {
      return "it may be `None`: give it a fallback with `x ?? ...`, or use `match`.";
    } else if (unifier.fits(found, Types.RESULT.of(expected, new Type.Unknown()))) {
      return "it may be an `Err`: pass that on with `x?`, give it a fallback with `x ?? ...`, or use `match`.";
    } else if (Types.is(found, Types.VOID)) {
      return "a block gives its last expression only if no `;` follows it, and an `if` needs an `else` to give a value.";
    }
    return null;
  }
}
