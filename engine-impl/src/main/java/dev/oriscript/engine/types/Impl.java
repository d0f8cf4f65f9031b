package dev.oriscript.engine.types;

import dev.oriscript.engine.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An implementation of a trait, known by its identity. */
public final class Impl {
  /**
   * What carries out a method.
   *
   * @param outerArguments the function's leading type arguments, in terms of the impl's parameters
   */
  public record Target(FunctionDef function, List<Type> outerArguments) {}

  public final Generics generics;
  public final Type self;
  public final TraitRef trait;
  public final Span span;
  public final Map<String, Type> associated = new LinkedHashMap<>();
  public final Map<String, Target> methods = new LinkedHashMap<>();

  public Impl(Generics generics, Type self, TraitRef trait, Span span) {
    this.generics = generics;
    this.self = self;
    this.trait = trait;
    this.span = span;
  }

  /** Of two that apply, the one with more wins. */
  int specificity() {
    if (generics.parameters().isEmpty()) {
      return 4;
    }
    return (self instanceof Type.Parameter ? 0 : 2) + (generics.bounds().isEmpty() ? 0 : 1);
  }
}
