package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.patterns.PatternSite;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs a chain of list or iterator methods as one loop, with its lambdas written into it.
 *
 * <p>An iterator's stages take turns anyway. A list's do not: each sees all elements before the
 * next sees any. So those are fused only if none has effects, and a failure or an early end in a
 * later stage just switches that stage off; the earlier ones go on, and a failure of theirs comes
 * first.
 */
final class Fusion {
  private static final Set<String> STAGES = Set.of("map", "filter", "take", "skip", "host");
  private static final Set<String> ENDS = Set.of("fold", "find", "any", "all");
  private static final Set<String> ITERATOR_ENDS = Set.of("count", "to_list");

  private final FunctionLowering f;
  private final Span span;
  private final List<Stage> stages = new ArrayList<>();
  private boolean lazy;

  private final List<Expr> before = new ArrayList<>();
  private final Expr.Exit done = new Expr.Exit();
  private final Expr.Exit skip = new Expr.Exit();

  /** How many stages still take elements, and which is at work. */
  private final Local live = new Local("live", Types.INT);

  private final Local current = new Local("stage", Types.INT);
  private int firstFallible = Integer.MAX_VALUE;
  private boolean defers;

  private Fusion(FunctionLowering f, Span span) {
    this.f = f;
    this.span = span;
  }

  /** The fused form of a chain that ends in this call, or null. */
  static @Nullable Expr of(FunctionLowering f, Expr.Call call) {
    if (!isOfSequence(f, call)) {
      return null;
    }
    Fusion fusion = new Fusion(f, call.span());
    fusion.lazy = Types.itemOf(f.type(call.arguments().get(0).type())) != null;
    String name = call.function().stage != null ? "host" : call.function().name;
    name =
        fusion.lazy && name.equals("collect") && Types.as(f.type(call.type()), Types.LIST) != null
            ? "to_list"
            : name;
    Stage last =
        ENDS.contains(name) || (fusion.lazy ? ITERATOR_ENDS : STAGES).contains(name)
            ? Stage.of(name, call)
            : name.equals("sum") && !f.isTraced()
                ? Stage.sum(f.type(call.type()), call.span())
                : null;
    if (last == null) {
      return null;
    }
    Expr source = fusion.collect(call.arguments().get(0), last);
    // On their own, a list's `take` and `skip` are slices, which no loop can beat.
    boolean slices =
        !fusion.lazy
            && fusion.stages.stream()
                .allMatch(stage -> stage.name().equals("take") || stage.name().equals("skip"));
    return source == null || slices ? null : fusion.build(source, null);
  }

  /** The fused form of a loop over an iterator, or null. */
  static @Nullable Expr of(FunctionLowering f, Expr.Each each) {
    if (Types.itemOf(f.type(each.source().type())) == null) {
      return null;
    }
    Fusion fusion = new Fusion(f, each.span());
    fusion.lazy = true;
    Expr source = fusion.collect(each.source(), new Stage("each", List.of(), Types.VOID, null));
    return source == null || fusion.changesWhatLambdasRead(List.of(each.body()))
        ? null
        : fusion.build(source, each);
  }

  private static boolean isOfSequence(FunctionLowering f, Expr.Call call) {
    if (call.function().stage != null) {
      return true;
    }
    if (!call.function().isLibrary() || !call.function().hasSelf || call.dispatch()) {
      return false;
    }
    Type receiver = f.type(call.arguments().get(0).type());
    return Types.as(receiver, Types.LIST) != null
        || Types.is(receiver, Types.RANGE)
        || Types.itemOf(receiver) != null;
  }

  /** Gathers the stages from the last backwards, and gives what the first one reads. */
  private @Nullable Expr collect(Expr receiver, Stage last) {
    stages.add(last);
    Expr source = receiver;
    while (true) {
      Expr inner = withoutRetype(source);
      if (!(inner instanceof Expr.Call call) || !isOfSequence(f, call)) {
        break;
      }
      boolean ofIterator = Types.itemOf(f.type(call.arguments().get(0).type())) != null;
      if (lazy && !ofIterator && call.function().name.equals("iter")) {
        source = call.arguments().get(0);
        break;
      }
      Stage pairing = lazy ? pairing(call) : null;
      Stage stage = pairing != null ? pairing : Stage.of(call.function().name, call);
      if (ofIterator != lazy
          || (pairing == null && !STAGES.contains(stage.name()))
          || (!lazy
              && !(canJoin(stage)
                  && canJoin(stages.get(0))
                  && comesCheap(stages.get(0))
                  && stage.agreesWith(stages.get(0))))) {
        break;
      }
      if (!lazy
          && (stage.name().equals("take") || stage.name().equals("skip"))
          && !(call.arguments().get(0) instanceof Expr.Call)) {
        break;
      }
      Stage merged = STAGES.contains(stages.get(0).name()) ? stage.mergedWith(stages.get(0)) : null;
      if (merged != null) {
        stages.remove(0);
      }
      stages.add(0, merged != null ? merged : stage);
      source = call.arguments().get(0);
    }
    boolean pointless = stages.size() == 1 && last.name().equals("each") && source.equals(receiver);
    List<Expr> values =
        stages.stream()
            .flatMap(stage -> stage.arguments().stream())
            .filter(argument -> !(argument instanceof Expr.Lambda))
            .toList();
    if (last.host() != null && changesWhatLambdasRead(values)) {
      // A host's stage has no other way to run than in a loop of ours.
      stages.clear();
      stages.add(
          new Stage(
              last.name(),
              last.arguments().stream()
                  .map(argument -> Exprs.retype(argument, argument.type()))
                  .toList(),
              last.type(),
              last.host()));
      return receiver;
    }
    return pointless || changesWhatLambdasRead(values) ? null : source;
  }

  /** The stage for an iterator's {@code enumerate}, or for its {@code zip} with a list's. */
  private @Nullable Stage pairing(Expr.Call call) {
    String name = call.function().stage == null ? call.function().name : "";
    if (name.equals("enumerate")) {
      return Stage.of(name, call);
    }
    return name.equals("zip")
            && withoutRetype(call.arguments().get(1)) instanceof Expr.Call other
            && isOfSequence(f, other)
            && other.function().stage == null
            && other.function().name.equals("iter")
            && Types.as(f.type(other.arguments().get(0).type()), Types.LIST) != null
        ? new Stage(name, other.arguments(), call.type(), null)
        : null;
  }

  private static Expr withoutRetype(Expr value) {
    return value instanceof Expr.Retype retype ? retype.value() : value;
  }

  private boolean canJoin(Stage stage) {
    return stage.arguments().stream()
        .allMatch(
            argument ->
                !(f.type(argument.type()) instanceof Type.Fun)
                    || (argument instanceof Expr.Lambda lambda
                        && !f.program.effects.isSeen(lambda.body())));
  }

  /** Whether a stage's arguments can be evaluated before the stages in front of it have run. */
  private boolean comesCheap(Stage stage) {
    return stage.arguments().stream()
        .allMatch(argument -> argument instanceof Expr.Lambda || !Effects.canFail(argument));
  }

  /** A lambda has a copy of what it captures, which one written into the loop would not have. */
  private boolean changesWhatLambdasRead(List<Expr> code) {
    Set<Local> assigned = new HashSet<>();
    code.forEach(root -> collectAssigned(root, assigned));
    return !assigned.isEmpty()
        && stages.stream()
            .flatMap(stage -> stage.arguments().stream())
            .anyMatch(
                argument ->
                    argument instanceof Expr.Lambda
                        && Effects.contains(
                            argument,
                            expr ->
                                expr instanceof Expr.Get get && assigned.contains(get.local())));
  }

  private Expr build(Expr written, Expr.@Nullable Each each) {
    Expr source =
        written instanceof Expr.Range && stages.stream().allMatch(this::comesCheap)
            ? written
            : Exprs.hold(written, before);
    int fallible = 0;
    for (int i = stages.size() - 1; i >= 0 && !lazy; i--) {
      if (stages.get(i).host() != null
          || stages.get(i).arguments().stream()
              .anyMatch(
                  argument ->
                      f.type(argument.type()) instanceof Type.Fun
                          && (!(argument instanceof Expr.Lambda) || Effects.canFail(argument)))) {
        firstFallible = i;
        fallible++;
      }
    }
    defers = fallible > 1;
    before.add(live.set(integer(stages.size())));
    Type sourceType = f.type(source.type());
    Local element =
        new Local(
            "element",
            Types.is(sourceType, Types.RANGE) ? Types.INT : ((Type.Named) sourceType).argument(0));
    List<Expr> pass = new ArrayList<>();
    List<Expr> afterPass = new ArrayList<>();
    Expr value = element.get(span);
    for (int i = 0; i < stages.size(); i++) {
      if (i > firstFallible) {
        pass.add(
            Exprs.when(
                Exprs.op(Op.LESS_OR_EQUAL, span, live.get(span), integer(i)),
                Exprs.leave(skip, span)));
      }
      if (defers && i > 0) {
        pass.add(current.set(integer(i)));
      }
      value = stage(i, value, pass, afterPass);
    }
    Stage last = stages.get(stages.size() - 1);
    if (each != null) {
      pass.addAll(List.of(each.element().set(value), each.body()));
      value = Exprs.unit(span);
    } else if (STAGES.contains(last.name()) || last.name().equals("to_list")) {
      Local list = start("list", last.type(), Exprs.call("Lists.start", last.type(), span));
      pass.add(list.set(Exprs.call("Lists.add", last.type(), span, list.get(span), value)));
      value = Exprs.call("Lists.finish", last.type(), span, list.get(span));
    }
    Expr body = Exprs.effects(pass, span);
    Local failure = new Local("failure", Types.ANY);
    if (defers) {
      before.add(failure.set(Exprs.unit(span)));
      Expr giveUp =
          Exprs.when(
              Exprs.op(Op.LESS_OR_EQUAL, span, current.get(span), integer(firstFallible)),
              Exprs.leave(done, span));
      Expr handler =
          Exprs.effects(
              List.of(hidden("Intrinsics.defer", failure), live.set(current.get(span)), giveUp),
              span);
      // Set outside, so that the JIT sees that no pass needs the last one's.
      body =
          Exprs.after(
              List.of(current.set(integer(0))),
              new Expr.Catch(body, failure, true, handler, Types.VOID, span));
    }
    afterPass.add(0, new Expr.Labeled(skip, body, Types.VOID, span));
    Expr loop = new Expr.Each(element, source, Exprs.effects(afterPass, span), span);
    before.add(new Expr.Labeled(done, Exprs.after(emptyIf, loop), Types.VOID, span));
    if (defers) {
      before.add(hidden("Intrinsics.rethrow", failure));
    }
    return Exprs.after(before, value);
  }

  /** What ends the loop before its first pass. */
  private final List<Expr> emptyIf = new ArrayList<>();

  private static Expr hidden(String routine, Local failure) {
    return Exprs.call(routine, Types.VOID, Irs.HIDDEN.span(), failure.get(Irs.HIDDEN.span()));
  }

  private Expr integer(long value) {
    return Exprs.integer(value, span);
  }

  private Local start(String name, Type type, Expr initial) {
    Local local = new Local(name, type);
    before.add(local.set(initial));
    return local;
  }

  private Expr add(Local counter, long amount) {
    return counter.set(Exprs.op(Op.WRAPPING_ADD, span, counter.get(span), integer(amount)));
  }

  /** Switches a stage off, and ends the loop if nothing before it could still fail. */
  private Expr stop(int stage) {
    return stage <= firstFallible
        ? Exprs.leave(done, span)
        : Exprs.after(List.of(live.set(integer(stage))), Exprs.leave(skip, span));
  }

  /** Adds a stage's work to the pass. Gives the next stage's element, or the chain's result. */
  private Expr stage(int index, Expr element, List<Expr> pass, List<Expr> afterPass) {
    Stage stage = stages.get(index);
    List<Expr> arguments =
        stage.arguments().stream()
            .map(
                argument ->
                    argument instanceof Expr.Lambda ? argument : Exprs.hold(argument, before))
            .toList();
    switch (stage.name()) {
      case "map" -> {
        return Exprs.hold(apply(arguments.get(0), element), pass);
      }
      case "host" -> {
        return hostStage(index, element, arguments, pass);
      }
      case "enumerate" -> {
        Local count = start("count", Types.INT, integer(-1));
        pass.add(add(count, 1));
        return Exprs.hold(Exprs.tuple(List.of(count.get(span), element), span), pass);
      }
      case "zip" -> {
        Expr list = arguments.get(0);
        Local length = start("length", Types.INT, Exprs.call("Lists.len", Types.INT, span, list));
        Local at = start("at", Types.INT, integer(-1));
        pass.add(add(at, 1));
        pass.add(
            Exprs.when(
                Exprs.op(Op.GREATER_OR_EQUAL, span, at.get(span), length.get(span)), stop(index)));
        Type type = ((Type.Named) f.type(list.type())).argument(0);
        Expr other = Exprs.call("Lists.element", type, span, list, at.get(span));
        return Exprs.hold(Exprs.tuple(List.of(element, other), span), pass);
      }
      case "filter" ->
          pass.add(
              Exprs.when(Exprs.not(apply(arguments.get(0), element)), Exprs.leave(skip, span)));
      case "skip" -> {
        Local left = start("left", Types.INT, arguments.get(0));
        pass.add(
            Exprs.when(
                Exprs.op(Op.GREATER, span, left.get(span), integer(0)),
                Exprs.after(List.of(add(left, -1)), Exprs.leave(skip, span))));
      }
      case "take" -> {
        Local left = start("left", Types.INT, arguments.get(0));
        Expr spent = Exprs.op(Op.LESS_OR_EQUAL, span, left.get(span), integer(0));
        if (index <= firstFallible) {
          // An iterator must not be asked for an element that nothing will take.
          emptyIf.add(Exprs.when(spent, Exprs.leave(done, span)));
          afterPass.add(Exprs.when(spent, Exprs.leave(done, span)));
        } else {
          pass.add(Exprs.when(spent, stop(index)));
        }
        pass.add(add(left, -1));
      }
      case "fold" -> {
        Local total = start("total", stage.type(), arguments.get(0));
        pass.add(total.set(apply(arguments.get(1), total.get(span), element)));
        return total.get(span);
      }
      case "count" -> {
        Local count = start("count", Types.INT, integer(0));
        pass.add(add(count, 1));
        return count.get(span);
      }
      case "find", "any", "all" -> {
        boolean all = stage.name().equals("all");
        boolean find = stage.name().equals("find");
        Local result =
            start(
                "result",
                stage.type(),
                find ? Exprs.none(stage.type(), span) : Exprs.bool(all, span));
        Expr test = apply(arguments.get(0), element);
        pass.add(
            Exprs.when(
                all ? Exprs.not(test) : test,
                Exprs.after(
                    List.of(result.set(find ? Exprs.some(element) : Exprs.bool(!all, span))),
                    stop(index))));
        return result.get(span);
      }
      default -> {}
    }
    return element;
  }

  private Expr hostStage(int index, Expr element, List<Expr> arguments, List<Expr> pass) {
    Stage stage = stages.get(index);
    Local state =
        start("state", Types.ANY, Exprs.call("patterns.PatternSite.startStage", Types.ANY, span));
    List<Expr> values =
        arguments.stream()
            .map(
                argument ->
                    f.type(argument.type()) instanceof Type.Fun
                        ? Exprs.hold(apply(argument, element), pass)
                        : argument)
            .toList();
    Expr given = Exprs.hold(Exprs.retype(element, Types.ANY), pass);
    Expr verdict =
        Exprs.hold(
            Exprs.call(
                "patterns.PatternSite.accept",
                Types.ANY,
                span,
                Exprs.opaque(Objects.requireNonNull(stage.host()), span),
                state.get(span),
                given,
                new Expr.Construct(
                    0, values, Types.tuple(values.stream().map(Expr::type).toList()), span)),
            pass);
    pass.add(
        Exprs.when(
            Exprs.op(Op.SAME, span, verdict, Exprs.opaque(PatternSite.DROP, span)),
            Exprs.leave(skip, span)));
    pass.add(
        Exprs.when(
            Exprs.op(Op.SAME, span, verdict, Exprs.opaque(PatternSite.STOP, span)), stop(index)));
    Type type = ((Type.Named) f.type(stage.type())).argument(0);
    Expr checked = new Expr.Convert(verdict, type, false, span);
    return Exprs.hold(
        type.equals(f.type(element.type()))
            ? Exprs.choose(Exprs.op(Op.SAME, span, verdict, given), element, checked, type)
            : checked,
        pass);
  }

  private Expr apply(Expr function, Expr... arguments) {
    Type result = ((Type.Fun) f.type(function.type())).result();
    if (!(function instanceof Expr.Lambda lambda)) {
      return new Expr.CallValue(function, List.of(arguments), result, span);
    }
    List<Expr> steps = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      steps.add(lambda.parameters().get(i).set(arguments[i]));
    }
    return Exprs.after(steps, Exprs.retype(lambda.body(), result));
  }

  private static void collectAssigned(Expr expr, Set<Local> assigned) {
    if (expr instanceof Expr.Assign assign) {
      assigned.add(assign.local());
    }
    Exprs.children(expr).forEach(child -> collectAssigned(child, assigned));
  }
}
