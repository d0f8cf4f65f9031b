package dev.oriscript.engine.types;

import dev.oriscript.engine.source.Span;

/** A parameter, a variable or a temporary, known by its identity. */
public final class Local {
  public final String name;
  public final Type type;

  public Local(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public Expr get(Span span) {
    return new Expr.Get(this, span);
  }

  public Expr set(Expr value) {
    return new Expr.Assign(this, value, value.span());
  }
}
