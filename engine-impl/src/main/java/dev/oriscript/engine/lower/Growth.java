package dev.oriscript.engine.lower;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Charges a collection that has grown for the light values in it; see {@link Weights}. */
final class Growth {
  /** The bytes for an element as the built-in charges them, and what its type adds to those. */
  private record Rate(long base, long extra) {}

  private static final Set<String> NOT_GROWING =
      Set.of("Lists.set", "Lists.setOwned", "Lists.start");

  private final IdentityHashMap<Site, Rate> rates = new IdentityHashMap<>(4);

  /** Notes a built-in that gives a value of the given type. */
  void note(Site site, Type result, Weights weights) {
    if (result instanceof Type.Named named) {
      boolean list = Types.elementOf(named) != null;
      long extra =
          list || named.def() == Types.SET
              ? weights.element(named.argument(0))
              : named.def() == Types.MAP
                  ? weights.element(named.argument(0)) + weights.element(named.argument(1))
                  : 0;
      if (extra > 0) {
        rates.put(site, new Rate(list ? Cost.ELEMENT : Cost.ENTRY, extra));
      }
    }
  }

  void apply(IrFunction function) {
    if (!rates.isEmpty()) {
      function.setBody(rewrite(function, function.body()));
    }
  }

  private Ir rewrite(IrFunction function, Ir node) {
    List<Ir> children = new ArrayList<>(IrWalk.children(node));
    children.replaceAll(child -> rewrite(function, child));
    Rate rate =
        node instanceof Ir.Native found && !NOT_GROWING.contains(Irs.nameOf(found))
            ? rates.get(found.site())
            : null;
    if (rate == null) {
      return children.isEmpty() ? node : IrWalk.withChildren(node, children);
    }
    List<Ir> steps = new ArrayList<>();
    children.replaceAll(child -> Irs.hold(function, child, steps));
    Ir.Native call = (Ir.Native) node;
    if (Irs.nameOf(call).equals("Lists.add") || Irs.nameOf(call).equals(MapStores.REUSE)) {
      List<Ir> bytes = List.of(Irs.integer(rate.extra()));
      steps.add(new Ir.Native(Natives.named("Intrinsics.allocate"), bytes, call.site()));
      return Irs.after(steps, IrWalk.withChildren(node, children));
    }
    Ir mark = Irs.hold(function, Irs.call("Intrinsics.memory"), steps);
    List<Ir> arguments =
        List.of(
            IrWalk.withChildren(node, children),
            mark,
            Irs.integer(rate.base()),
            Irs.integer(rate.extra()));
    return Irs.after(
        steps, new Ir.Native(Natives.named("Intrinsics.weigh"), arguments, call.site()));
  }
}
