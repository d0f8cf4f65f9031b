package dev.oriscript.engine.types;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Short ways to build checked code. */
public final class Exprs {
  private Exprs() {}

  public static Expr unit(Span span) {
    return new Expr.Literal(Unit.VALUE, Types.VOID, span);
  }

  /** Stands for code with a reported mistake. */
  public static Expr error(Span span) {
    return new Expr.Literal(Unit.VALUE, Types.ERROR, span);
  }

  public static Expr integer(long value, Span span) {
    return new Expr.Literal(value, Types.INT, span);
  }

  public static Expr bool(boolean value, Span span) {
    return new Expr.Literal(value, Types.BOOL, span);
  }

  public static Expr text(String value, Span span) {
    return new Expr.Literal(value, Types.STR, span);
  }

  /** A Java object for a native to take. */
  public static Expr opaque(Object value, Span span) {
    return new Expr.Literal(value, Types.ANY, span);
  }

  /** Calls a native, named as {@code Class.method}. */
  public static Expr call(String name, Type type, Span span, Expr... arguments) {
    return new Expr.Native(
        Natives.named(name), List.of(arguments), Natives.hasEffects(name), type, span);
  }

  public static Expr op(Op op, Span span, Expr... operands) {
    Type type =
        switch (op.result()) {
          case LONG -> Types.INT;
          case DOUBLE -> Types.FLOAT;
          case BOOL -> Types.BOOL;
          default -> Types.ANY;
        };
    return new Expr.Primitive(op, List.of(operands), type, span);
  }

  public static Expr not(Expr condition) {
    return op(Op.NOT, condition.span(), condition);
  }

  public static Expr all(List<Expr> conditions, Span span) {
    if (conditions.isEmpty()) {
      return bool(true, span);
    }
    return conditions.size() == 1 ? conditions.get(0) : new Expr.Logic(true, conditions, span);
  }

  public static Expr hasTag(Expr value, int tag) {
    Span span = value.span();
    return op(Op.EQUAL, span, op(Op.TAG, span, value), integer(tag, span));
  }

  /** The steps, and then the value. */
  public static Expr after(List<Expr> steps, Expr value) {
    return steps.isEmpty()
        ? value
        : new Expr.Block(Generics.both(steps, List.of(value)), value.type(), value.span());
  }

  public static Expr effects(List<Expr> steps, Span span) {
    return new Expr.Block(steps, Types.VOID, span);
  }

  public static Expr when(Expr condition, Expr then) {
    return choose(condition, then, unit(then.span()), Types.VOID);
  }

  public static Expr choose(Expr condition, Expr then, Expr otherwise, Type type) {
    return new Expr.If(List.of(condition), List.of(then), otherwise, type, condition.span());
  }

  public static Expr leave(Expr.Exit exit, Span span) {
    return new Expr.Break(exit, unit(span), span);
  }

  public static Expr panic(String message, Span span) {
    return call("Errors.panic", Types.NEVER, span, text(message, span));
  }

  /** Evaluates a value now, in the steps, and gives a way to read it any number of times. */
  public static Expr hold(Expr value, List<Expr> steps) {
    if (value instanceof Expr.Literal || value instanceof Expr.Fractional) {
      return value;
    }
    Local held = new Local("held", value.type());
    steps.add(held.set(value));
    return held.get(value.span());
  }

  public static Expr retype(Expr value, Type type) {
    return new Expr.Retype(value, type, value.span());
  }

  public static Expr tuple(List<Expr> fields, Span span) {
    List<Type> types = new ArrayList<>();
    for (Expr field : fields) {
      types.add(field.type());
    }
    return new Expr.Construct(0, fields, Types.tuple(types), span);
  }

  public static Expr field(Expr target, int index, Type type) {
    return new Expr.Field(target, index, type, target.span());
  }

  public static Expr some(Expr value) {
    return new Expr.Construct(
        Shapes.SOME.tag, List.of(value), Types.option(value.type()), value.span());
  }

  public static Expr none(Type type, Span span) {
    return new Expr.Literal(Data.NONE, type, span);
  }

  /** A function value that needs no capability. */
  public static Expr lambda(List<Local> parameters, Expr body) {
    List<Type> types = new ArrayList<>();
    for (Local parameter : parameters) {
      types.add(parameter.type);
    }
    return new Expr.Lambda(parameters, body, Types.function(types, body.type()), body.span());
  }

  public static List<Expr> gets(List<Local> locals, Span span) {
    List<Expr> reads = new ArrayList<>();
    for (Local local : locals) {
      reads.add(local.get(span));
    }
    return reads;
  }

  public static List<Local> locals(List<Type> types) {
    List<Local> locals = new ArrayList<>();
    for (Type type : types) {
      locals.add(new Local("argument", type));
    }
    return locals;
  }

  /** The expressions directly inside, in the order of evaluation. */
  public static List<Expr> children(Expr expr) {
    if (expr instanceof Expr.Assign e) {
      return List.of(e.value());
    } else if (expr instanceof Expr.Block e) {
      return e.items();
    } else if (expr instanceof Expr.If e) {
      return Generics.both(Generics.both(e.conditions(), e.branches()), List.of(e.otherwise()));
    } else if (expr instanceof Expr.Logic e) {
      return e.operands();
    } else if (expr instanceof Expr.Labeled e) {
      return List.of(e.body());
    } else if (expr instanceof Expr.Break e) {
      return List.of(e.value);
    } else if (expr instanceof Expr.Loop e) {
      return List.of(e.body());
    } else if (expr instanceof Expr.Each e) {
      return List.of(e.source(), e.body());
    } else if (expr instanceof Expr.Range e) {
      return e.end() == null ? List.of(e.start(), e.step()) : List.of(e.start(), e.end(), e.step());
    } else if (expr instanceof Expr.Call e) {
      return e.arguments();
    } else if (expr instanceof Expr.Recur e) {
      return e.arguments();
    } else if (expr instanceof Expr.CallValue e) {
      return Generics.both(List.of(e.function()), e.arguments());
    } else if (expr instanceof Expr.Lambda e) {
      return List.of(e.body());
    } else if (expr instanceof Expr.Construct e) {
      return e.fields();
    } else if (expr instanceof Expr.Field e) {
      return List.of(e.target());
    } else if (expr instanceof Expr.Primitive e) {
      return e.operands();
    } else if (expr instanceof Expr.Native e) {
      return e.arguments();
    } else if (expr instanceof Expr.Retype e) {
      return List.of(e.value());
    } else if (expr instanceof Expr.Convert e) {
      return List.of(e.value());
    } else if (expr instanceof Expr.Catch e) {
      return List.of(e.body(), e.handler());
    } else if (expr instanceof Expr.Finally e) {
      return List.of(e.body(), e.cleanup());
    }
    return List.of();
  }
}
