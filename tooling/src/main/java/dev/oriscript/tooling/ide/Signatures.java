package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import dev.oriscript.engine.reference.Topic;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes out what the checker knows of a name, as it would be declared. */
final class Signatures {
  private Signatures() {}

  /** The declaration, for what has none to quote. */
  static String of(Referent referent) {
    String name = referent.name();
    return switch (referent.kind()) {
      case VARIABLE, CONSTANT ->
          referent.type() == null ? name : "let " + name + annotation(referent);
      case INPUT, PARAMETER, FIELD -> name + annotation(referent);
      case FUNCTION, METHOD -> "@" + name + " " + detail(referent);
      case VARIANT ->
          referent.owner()
              + "."
              + name
              + (referent.type() instanceof Type.Fun ? detail(referent) : "");
      case TYPE -> "type " + show(referent.type(), name);
      case TRAIT -> "trait " + name;
      case PATTERN -> Library.pattern(name).map(Topic::title).orElse(name + "(...)");
      case TYPE_PARAMETER, MODULE -> name;
    };
  }

  /** The type of a value, or the parameters and the result of a function. */
  static String detail(Referent referent) {
    FunctionDef function = referent.function();
    return switch (referent.kind()) {
      case TYPE, TRAIT, TYPE_PARAMETER, MODULE -> "";
      case PATTERN -> "pattern";
      case FUNCTION, METHOD ->
          function == null
              ? show(referent.type(), "")
              : function.parameters.stream()
                      .skip(function.hasSelf ? 1 : 0)
                      .map(each -> parameter(each.name(), each.type(), each))
                      .collect(Collectors.joining(", ", "(", ")"))
                  + outcome(referent);
      default -> show(referent.type(), "");
    };
  }

  /** What follows the parameters of something that is called: its result and its capabilities. */
  static String outcome(Referent callee) {
    FunctionDef function = callee.function();
    if (function == null || function.constant) {
      return callee.type() != null && Types.head(callee.type()) instanceof Type.Fun fun
          ? " -> " + Types.show(fun.result())
          : "";
    }
    return (function.result == null ? "" : " -> " + Types.show(function.result))
        + (function.uses.isEmpty()
            ? ""
            : function.uses.stream()
                .map(each -> each.name())
                .collect(Collectors.joining(", ", " uses ", "")));
  }

  static String parameter(Referent parameter) {
    Type type = parameter.type();
    // The arguments of a built-in pattern have no one type.
    return type == null || (parameter.function() == null && Types.is(type, Types.ANY))
        ? parameter.name()
        : parameter(CallHelp.hasName(parameter) ? parameter.name() : "", type, declared(parameter));
  }

  private static String parameter(
      String name, Type type, FunctionDef.@Nullable Parameter declared) {
    FunctionDef fallback = declared == null ? null : declared.fallback();
    return (name.isEmpty() ? "" : name + ": ")
        + (declared != null && declared.variadic()
            ? "..." + show(Types.elementOf(type), "")
            : Types.show(type))
        + (fallback == null
            ? ""
            : fallback.span.text().startsWith("=") ? " " + Trees.oneLine(fallback.span) : " = ...");
  }

  static boolean isVariadic(Referent parameter) {
    FunctionDef.Parameter declared = declared(parameter);
    return declared != null && declared.variadic();
  }

  private static FunctionDef.@Nullable Parameter declared(Referent parameter) {
    return parameter.function() == null
        ? null
        : parameter.function().parameters.stream()
            .filter(each -> each.name().equals(parameter.name()))
            .findFirst()
            .orElse(null);
  }

  private static String annotation(Referent referent) {
    return isKnown(referent.type()) ? ": " + show(referent.type(), "") : "";
  }

  /** Whether a type says anything: the type of faulty code does not. */
  static boolean isKnown(@Nullable Type type) {
    return type != null && !Types.hasError(type) && !Types.isUnknown(type);
  }

  private static String show(@Nullable Type type, String otherwise) {
    return type == null ? otherwise : Types.show(type);
  }
}
