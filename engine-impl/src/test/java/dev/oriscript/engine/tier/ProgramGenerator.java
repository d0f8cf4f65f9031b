package dev.oriscript.engine.tier;

import static dev.oriscript.engine.tier.Irs.box;
import static dev.oriscript.engine.tier.Irs.get;
import static dev.oriscript.engine.tier.Irs.number;
import static dev.oriscript.engine.tier.Irs.sequence;
import static dev.oriscript.engine.tier.Irs.set;
import static dev.oriscript.engine.tier.Irs.when;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.StaticRoutine;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Makes random well-formed programs of all kinds of node. Each site is unique. They may recurse
 * without end, so they need limits on steps and depth.
 */
final class ProgramGenerator {
  /** A BOX is a boxed int, DATA has six of those, and a FUNCTION maps one to another. */
  private enum Type {
    INT(Rep.LONG),
    FLOAT(Rep.DOUBLE),
    BOOL(Rep.BOOL),
    BOX(Rep.REF),
    DATA(Rep.REF),
    FUNCTION(Rep.REF);

    final Rep rep;

    Type(Rep rep) {
      this.rep = rep;
    }
  }

  private record Local(Variable variable, Type type) {}

  private record Callee(IrFunction function, List<Type> parameters, Type result) {}

  /** What code may use. In an operand it may not jump or catch. */
  private record Scope(
      IrFunction function, List<Local> locals, List<Ir.Label> labels, boolean operand, int depth) {
    Scope deeper() {
      return new Scope(function, locals, labels, operand, depth - 1);
    }

    Scope asOperand() {
      return new Scope(function, locals, labels, true, depth - 1);
    }

    Scope with(Local local) {
      return new Scope(function, append(locals, local), labels, operand, depth);
    }

    Scope with(Ir.Label label) {
      return new Scope(function, locals, append(labels, label), operand, depth);
    }
  }

  /** A routine that generated code can call only through its handle. */
  private record Opaque(Routine routine) implements Routine {
    @Override
    public List<Rep> parameters() {
      return routine.parameters();
    }

    @Override
    public Rep result() {
      return routine.result();
    }

    @Override
    public boolean takesRun() {
      return routine.takesRun();
    }

    @Override
    public Object invoke(Run run, Object[] arguments) throws Throwable {
      return routine.invoke(run, arguments);
    }

    @Override
    public MethodHandle handle() {
      return routine.handle();
    }
  }

  private static final int FIELDS = 6;
  private static final List<Type> TYPES = List.of(Type.values());
  private static final List<Long> RARE_INTS = List.of(0L, -1L, Long.MIN_VALUE, Long.MAX_VALUE);
  private static final List<Double> FLOATS =
      List.of(0.0, -0.0, 1.5, -7.25, 1e300, Double.NaN, Double.POSITIVE_INFINITY);

  private final Random random;
  private final List<Callee> callees = new ArrayList<>();
  private int sites;

  private ProgramGenerator(long seed) {
    random = new Random(seed);
  }

  /** An entry point from an int to an int. */
  static IrFunction program(long seed) {
    return new ProgramGenerator(seed).program();
  }

  private IrFunction program() {
    List<Scope> scopes = new ArrayList<>();
    for (int i = random.nextInt(4); i >= 0; i--) {
      Type result = pick(TYPES);
      IrFunction function = new IrFunction("f" + i, result.rep, true);
      List<Type> parameters = some(0, 5, () -> pick(TYPES));
      scopes.add(open(function, parameters, 3));
      callees.add(new Callee(function, parameters, result));
    }
    for (int i = 0; i < scopes.size(); i++) {
      callees.get(i).function().setBody(block(callees.get(i).result(), scopes.get(i)));
    }
    IrFunction entry = new IrFunction("entry", Rep.LONG, false);
    Scope scope = open(entry, List.of(Type.INT), 5);
    entry.setBody(sequence(attempt(scope), loop(scope), block(Type.INT, scope)));
    return entry;
  }

  private static Scope open(IrFunction function, List<Type> parameters, int depth) {
    Scope scope = new Scope(function, List.of(), List.of(), false, depth);
    for (Type type : parameters) {
      scope = scope.with(new Local(function.addParameter("p", type.rep), type));
    }
    return scope;
  }

  private Ir block(Type type, Scope outer) {
    List<Ir> items = new ArrayList<>();
    Scope scope = statements(outer, items);
    items.add(expression(type, scope));
    return new Ir.Sequence(items, type.rep);
  }

  private Ir statements(Scope scope) {
    List<Ir> items = new ArrayList<>();
    statements(scope, items);
    return new Ir.Sequence(items, Rep.VOID);
  }

  private Scope statements(Scope outer, List<Ir> items) {
    Scope scope = outer.deeper();
    for (int i = random.nextInt(5); i > 0; i--) {
      if (random.nextInt(3) == 0) {
        Local local = declare(pick(TYPES), scope);
        items.add(set(local.variable(), expression(local.type(), scope)));
        scope = scope.with(local);
      } else {
        items.add(statement(scope));
      }
    }
    return scope;
  }

  private Ir statement(Scope scope) {
    int kind = random.nextInt(scope.depth() <= 0 ? 4 : scope.operand() ? 7 : 13);
    return switch (kind) {
      case 0, 1 -> note(pick(TYPES), scope);
      case 2, 3 -> assignment(scope);
      case 4 -> choice(scope, Rep.VOID, () -> statement(scope.deeper()));
      case 5 -> expression(pick(TYPES), scope);
      case 6 -> setOnOnePath(scope);
      case 7 -> attempt(scope);
      case 8 -> loop(scope);
      case 9 -> valueBlock(scope);
      case 10 -> statements(scope);
      default -> jump(scope);
    };
  }

  private Ir note(Type type, Scope scope) {
    Ir value = expression(type, scope.asOperand());
    Ir boxed = type == Type.FUNCTION ? callValue(value, box(number(1))) : box(value);
    return routine("note", routine("hash", boxed));
  }

  private Ir assignment(Scope scope) {
    if (scope.locals().isEmpty()) {
      return new Ir.Step(site());
    }
    Local local = pick(scope.locals());
    return set(local.variable(), expression(local.type(), scope.deeper()));
  }

  /** Sets a variable before it is read, in a way that no verifier can see. */
  private Ir setOnOnePath(Scope scope) {
    Variable flag = declare(Type.BOOL, scope).variable();
    Local local = declare(pick(TYPES), scope);
    return sequence(
        set(flag, expression(Type.BOOL, scope.deeper())),
        when(get(flag), set(local.variable(), expression(local.type(), scope.deeper()))),
        when(get(flag), statements(scope.with(local))));
  }

  private Ir jump(Scope scope) {
    if (scope.labels().isEmpty()) {
      return new Ir.Step(site());
    }
    Ir jump = new Ir.Break(pick(scope.labels()));
    return random.nextInt(5) == 0 ? jump : when(expression(Type.BOOL, scope.deeper()), jump);
  }

  /** Sets a variable on each way out of a block, as the lowering of a match does. */
  private Ir valueBlock(Scope scope) {
    Ir.Label label = new Ir.Label();
    Local local = declare(pick(TYPES), scope);
    Ir early = set(local.variable(), expression(local.type(), scope.deeper()));
    Ir body =
        sequence(
            when(expression(Type.BOOL, scope.deeper()), sequence(early, new Ir.Break(label))),
            set(local.variable(), expression(local.type(), scope.deeper())),
            statements(scope.with(label)));
    return sequence(new Ir.Block(label, body), statements(scope.with(local)));
  }

  /** Has a variable that only its first pass sets, and that no code around it uses. */
  private Ir loop(Scope scope) {
    Variable counter = declare(Type.INT, scope).variable();
    Local carried = declare(pick(TYPES), scope);
    Ir.Label leave = new Ir.Label();
    Ir.Label next = new Ir.Label();
    Ir body =
        sequence(
            when(
                apply(Op.EQUAL, get(counter), number(0)),
                set(carried.variable(), expression(carried.type(), scope.deeper()))),
            new Ir.Block(next, statements(scope.with(carried).with(leave).with(next))));
    return new Ir.Block(leave, Irs.count(counter, number(1 + random.nextInt(6)), body));
  }

  private Ir attempt(Scope scope) {
    Variable caught = scope.function().addLocal("caught", Rep.REF);
    Ir handler = sequence(routine("note", routine("hash", get(caught))), statements(scope));
    Ir body = sequence(statements(scope), note(Type.INT, scope), assignment(scope));
    return new Ir.Try(body, caught, random.nextBoolean(), handler);
  }

  private Ir choice(Scope scope, Rep rep, Supplier<Ir> branch) {
    List<Ir> conditions = some(1, 3, () -> expression(Type.BOOL, scope.deeper()));
    return new Ir.If(
        conditions, some(conditions.size(), conditions.size(), branch), branch.get(), rep);
  }

  private Ir expression(Type type, Scope scope) {
    if (scope.depth() <= 0) {
      return leaf(type, scope);
    }
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> leaf(type, scope);
      case 3 -> block(type, scope);
      case 4 -> choice(scope, type.rep, () -> expression(type, scope.deeper()));
      case 5 -> call(type, scope);
      case 6 -> escape(type, scope);
      default -> operation(type, scope);
    };
  }

  /** A value of which one branch jumps away. */
  private Ir escape(Type type, Scope scope) {
    if (scope.operand() || scope.labels().isEmpty()) {
      return operation(type, scope);
    }
    return new Ir.If(
        List.of(expression(Type.BOOL, scope.deeper())),
        List.of(new Ir.Break(pick(scope.labels()))),
        expression(type, scope.deeper()),
        type.rep);
  }

  private Ir leaf(Type type, Scope scope) {
    List<Local> fitting = scope.locals().stream().filter(local -> local.type() == type).toList();
    if (!fitting.isEmpty() && random.nextInt(4) > 0) {
      return get(pick(fitting).variable());
    }
    return switch (type) {
      case INT -> number(random.nextInt(12) == 0 ? pick(RARE_INTS) : random.nextInt(200) - 50);
      case FLOAT -> Irs.real(pick(FLOATS));
      case BOOL -> Irs.truth(random.nextBoolean());
      case BOX -> Irs.object(random.nextLong(100));
      case DATA -> data(FIELDS, () -> leaf(Type.BOX, scope));
      case FUNCTION -> lambda(new Scope(scope.function(), List.of(), List.of(), true, 0));
    };
  }

  private Ir call(Type type, Scope scope) {
    List<Callee> fitting = callees.stream().filter(callee -> callee.result() == type).toList();
    if (fitting.isEmpty()) {
      return operation(type, scope);
    }
    Callee callee = pick(fitting);
    return new Ir.Call(callee.function(), operands(callee.parameters(), scope), site());
  }

  private Ir operation(Type type, Scope scope) {
    Scope inner = scope.asOperand();
    return switch (type) {
      case INT -> integer(inner);
      case FLOAT -> operator(Rep.DOUBLE, inner);
      case BOOL ->
          random.nextInt(3) > 0
              ? operator(Rep.BOOL, inner)
              : new Ir.Logic(
                  random.nextBoolean(), some(0, 4, () -> expression(type, scope.deeper())));
      case BOX -> boxed(inner);
      case DATA -> data(FIELDS, () -> expression(Type.BOX, inner));
      case FUNCTION -> lambda(inner);
    };
  }

  private Ir integer(Scope scope) {
    return switch (random.nextInt(10)) {
      case 0 -> routine("risky", expression(Type.INT, scope));
      case 1 -> routine("work", expression(Type.INT, scope));
      case 2 -> {
        List<Type> types = List.of(Type.INT, Type.FLOAT, Type.BOOL, Type.DATA, Type.INT);
        yield routine("mix", operands(types, scope).toArray(new Ir[0]));
      }
      case 3 -> routine("hash", data(random.nextInt(12), () -> leaf(Type.BOX, scope)));
      default -> operator(Rep.LONG, scope);
    };
  }

  private Ir boxed(Scope scope) {
    return switch (random.nextInt(5)) {
      case 0 -> new Ir.Field(expression(Type.DATA, scope), random.nextInt(FIELDS));
      case 1 -> callValue(expression(Type.FUNCTION, scope), expression(Type.BOX, scope));
      case 2 -> routine("twice", expression(Type.FUNCTION, scope), expression(Type.BOX, scope));
      case 3 -> callAsValue(pick(callees), scope);
      default -> box(expression(Type.INT, scope));
    };
  }

  private Ir callAsValue(Callee callee, Scope scope) {
    List<Ir> arguments = operands(callee.parameters(), scope).stream().map(Irs::box).toList();
    Ir call = new Ir.CallValue(Irs.closure(callee.function()), arguments, site());
    return callee.result() == Type.FUNCTION
        ? callValue(call, box(number(2)))
        : box(routine("hash", call));
  }

  private Ir operator(Rep result, Scope scope) {
    Op op = pick(Arrays.stream(Op.values()).filter(each -> each.result() == result).toList());
    return switch (op) {
      case UNBOX_LONG -> apply(op, expression(Type.BOX, scope));
      case UNBOX_DOUBLE -> apply(op, box(expression(Type.FLOAT, scope)));
      case UNBOX_BOOL -> apply(op, box(expression(Type.BOOL, scope)));
      case TAG -> apply(op, new Ir.MakeData(pick(List.of(Shapes.LESS, Shapes.GREATER)), List.of()));
      case SAME -> apply(op, leaf(Type.DATA, scope), leaf(Type.DATA, scope));
      default -> {
        Type type = TYPES.stream().filter(each -> each.rep == op.operand()).findFirst().get();
        yield new Ir.Apply(op, some(op.arity(), op.arity(), () -> expression(type, scope)), site());
      }
    };
  }

  private Ir lambda(Scope outer) {
    IrFunction function = new IrFunction("lambda", Rep.REF, true);
    Scope scope = open(function, List.of(Type.BOX), outer.depth());
    List<Type> captured = outer.depth() <= 0 ? List.of() : some(0, 4, () -> pick(TYPES));
    for (Type type : captured) {
      scope = scope.with(new Local(function.addCapture("c", type.rep), type));
    }
    function.setBody(expression(Type.BOX, scope));
    return new Ir.MakeClosure(function, operands(captured, outer));
  }

  private List<Ir> operands(List<Type> types, Scope scope) {
    return types.stream().map(type -> expression(type, scope.asOperand())).toList();
  }

  private Ir data(int size, Supplier<Ir> field) {
    return new Ir.MakeData(Shapes.tuple(size), some(size, size, field));
  }

  private Ir callValue(Ir function, Ir argument) {
    return new Ir.CallValue(function, List.of(argument), site());
  }

  private Ir apply(Op op, Ir... operands) {
    return new Ir.Apply(op, List.of(operands), site());
  }

  private Ir routine(String name, Ir... arguments) {
    Routine routine = StaticRoutine.of(TestRoutines.class, name);
    return new Ir.Native(
        random.nextBoolean() ? routine : new Opaque(routine), List.of(arguments), site());
  }

  private static Local declare(Type type, Scope scope) {
    return new Local(scope.function().addLocal("v", type.rep), type);
  }

  private Site site() {
    return Irs.site("site" + sites++);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private <T> List<T> some(int least, int most, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int i = random.nextInt(least, most + 1); i > 0; i--) {
      items.add(item.get());
    }
    return items;
  }

  private static <T> List<T> append(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }
}
