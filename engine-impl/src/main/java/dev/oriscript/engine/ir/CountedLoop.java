package dev.oriscript.engine.ir;

import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a loop that counts up by one to a fixed end, and starts each pass with a step.
 *
 * @param exit leaves the loop if the counter has reached the end
 * @param pass what follows the step, which sets neither the counter nor the end
 */
public record CountedLoop(Variable counter, Ir end, Ir exit, Site step, List<Ir> pass) {
  /** Null if the loop has any other form. */
  public static @Nullable CountedLoop of(Ir.Loop loop) {
    return loop.body() instanceof Ir.Sequence body
            && body.items().size() == 3
            && body.items().get(0) instanceof Ir.If exit
            && exit.conditions().size() == 1
            && exit.branches().get(0) instanceof Ir.Break
            && exit.otherwise() instanceof Ir.Const
            && exit.conditions().get(0) instanceof Ir.Apply test
            && test.op() == Op.GREATER_OR_EQUAL
            && test.operands().get(0) instanceof Ir.Get counter
            && body.items().get(1) instanceof Ir.Sequence pass
            && pass.items().get(0) instanceof Ir.Step step
            && body.items().get(2) instanceof Ir.Set next
            && next.variable().equals(counter.variable())
            && next.value() instanceof Ir.Apply sum
            && sum.op() == Op.WRAPPING_ADD
            && sum.operands().equals(List.of(counter, new Ir.Const(Rep.LONG, 1L)))
            && !sets(pass, counter.variable())
            && isFixed(test.operands().get(1), body)
        ? new CountedLoop(
            counter.variable(),
            test.operands().get(1),
            exit,
            step.site(),
            pass.items().subList(1, pass.items().size()))
        : null;
  }

  /** The loop with another pass. */
  public Ir.Loop with(List<Ir> other) {
    List<Ir> items = new ArrayList<>(other);
    items.add(0, new Ir.Step(step));
    List<Ir> operands = List.of(new Ir.Get(counter), new Ir.Const(Rep.LONG, 1L));
    Ir next = new Ir.Set(counter, new Ir.Apply(Op.WRAPPING_ADD, operands, step));
    return new Ir.Loop(
        new Ir.Sequence(List.of(exit, new Ir.Sequence(items, Rep.VOID), next), Rep.VOID));
  }

  private static boolean isFixed(Ir end, Ir body) {
    return end instanceof Ir.Const || (end instanceof Ir.Get get && !sets(body, get.variable()));
  }

  private static boolean sets(Ir node, Variable variable) {
    if (node instanceof Ir.Set set && set.variable().equals(variable)) {
      return true;
    }
    for (Ir child : IrWalk.children(node)) {
      if (sets(child, variable)) {
        return true;
      }
    }
    return false;
  }
}
