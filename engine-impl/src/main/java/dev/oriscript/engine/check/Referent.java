package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a name stands for, for an editor.
 *
 * @param declaration its name where it is declared; null if it is built in or the host's
 * @param type the type of its value, or the type itself
 * @param function the function that it is, or is a parameter of
 * @param owner the name of the type, trait or function that it is part of; or empty
 * @param host the host's class that it is, or is a member of
 */
public record Referent(
    Kind kind,
    String name,
    @Nullable Span declaration,
    @Nullable Type type,
    @Nullable FunctionDef function,
    String owner,
    @Nullable HostClass host) {
  public Referent(
      Kind kind,
      String name,
      @Nullable Span declaration,
      @Nullable Type type,
      @Nullable FunctionDef function,
      String owner) {
    this(kind, name, declaration, type, function, owner, null);
  }

  /** The sorts of things that have names. */
  public enum Kind {
    VARIABLE,
    PARAMETER,
    INPUT,
    CONSTANT,
    FUNCTION,
    METHOD,
    PATTERN,
    FIELD,
    VARIANT,
    TYPE,
    TYPE_PARAMETER,
    TRAIT,
    MODULE
  }

  static Referent bare(Kind kind, String name, @Nullable Type type) {
    return new Referent(kind, name, null, type, null, "");
  }

  static Referent of(Variables.Binding binding) {
    boolean parameter =
        binding.kind == Variables.Kind.PARAMETER || binding.kind == Variables.Kind.SELF;
    return new Referent(
        parameter ? Kind.PARAMETER : Kind.VARIABLE,
        binding.name,
        binding.span,
        binding.local.type,
        null,
        "");
  }

  /** Null for a symbol that stands for a failed import. */
  static @Nullable Referent of(String name, @Nullable Symbol symbol) {
    if (symbol instanceof FunctionDef function) {
      Kind kind =
          function.constant
              ? Kind.CONSTANT
              : function.field
                  ? Kind.FIELD
                  : function.hasSelf || function.trait != null ? Kind.METHOD : Kind.FUNCTION;
      String owner =
          function.trait != null
              ? function.trait.name
              : function.hasSelf ? Types.show(function.parameters.get(0).type()) : "";
      return new Referent(kind, name, function.span, function.result, function, owner);
    } else if (symbol instanceof TypeDef def) {
      return new Referent(Kind.TYPE, name, def.span, def.self(), null, "", def.hostClass);
    } else if (symbol instanceof TraitDef trait) {
      return new Referent(
          Kind.TRAIT, name, trait.span, new Type.Dyn(List.of(trait.ref())), null, "");
    } else if (symbol instanceof Namespace.Capset capset) {
      return new Referent(
          Kind.TRAIT, name, capset.declaration().get(NodeKind.NAME).span(), null, null, "");
    }
    return symbol instanceof Namespace.Alias ? bare(Kind.MODULE, name, null) : null;
  }

  static Referent of(Constructors.Constructor constructor) {
    TypeDef def = constructor.type().def();
    return def.isStruct() || (def.name.equals(constructor.name()) && !def.hasVariants())
        ? new Referent(Kind.TYPE, def.name, def.span, constructor.type(), null, "", def.hostClass)
        : new Referent(
            Kind.VARIANT,
            constructor.name(),
            def.memberSpans.get(constructor.name()),
            constructor.fields().isEmpty()
                ? constructor.type()
                : Types.function(constructor.fieldTypes(), constructor.type()),
            null,
            def.name,
            def.hostClass);
  }

  static Referent field(Constructors.Constructor constructor, int index) {
    TypeDef def = constructor.type().def();
    String name = constructor.fields().get(index);
    return new Referent(
        Kind.FIELD,
        name,
        def.memberSpans.get(constructor.name() + "." + name),
        constructor.fieldTypes().get(index),
        null,
        constructor.name(),
        def.hostClass);
  }

  static Referent parameter(FunctionDef function, int index) {
    FunctionDef.Parameter parameter = function.parameters.get(index);
    Span span =
        clauses(function).stream()
            .map(clause -> clause.get(NodeKind.PARAMETERS).nodes())
            .flatMap(List::stream)
            .map(written -> written.node(0))
            .filter(p -> p.is(NodeKind.NAME_PATTERN) && p.name().equals(parameter.name()))
            .map(Index::nameIn)
            .findFirst()
            .orElse(null);
    return new Referent(
        Kind.PARAMETER, parameter.name(), span, parameter.type(), function, function.name);
  }

  static List<Node> clauses(FunctionDef function) {
    return function.completer instanceof FunctionChecker checker ? checker.clauses : List.of();
  }
}
