package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.types.Natives;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code xs = xs.push(x)}, {@code grid[i][j] = x} and their like change the collection in
 * place, and {@code xs[i].n = 1} the flat struct. Such a place gets an owner token, with which
 * updates stamp the nodes that they copy, and may then change again. Any read through which the
 * collection could be kept gives the token up, so no other copy ever sees a change.
 *
 * <p>A repeated {@code xs = f(xs)} lends {@code f} the tokens that it never gives up. A function
 * that handles failures lends none, since it could see what a failed call has changed.
 */
final class Ownership {
  /** The natives that have a form that takes an owner. */
  private static final Set<String> UPDATES =
      Set.of(
          "Lists.push",
          "Lists.set",
          "Lists.concat",
          "Maps.insert",
          "Maps.remove",
          "Sets.insert",
          "Sets.remove",
          NumberStores.EDIT);

  /** The natives that keep nothing of their first argument that could have a token. */
  private static final Set<String> READS =
      Set.of(
          "Lists.len",
          "Lists.isView",
          "Lists.asView",
          "Lists.indexOf",
          "Maps.len",
          "Maps.get",
          "Maps.containsKey",
          "Sets.len",
          "Sets.contains");

  private final IrFunction function;
  private final Map<Place, Integer> updates = new HashMap<>(2);
  private final Map<Place, Variable> owners = new LinkedHashMap<>(2);
  private final Map<Variable, List<Place>> owned = new HashMap<>(2);

  private final Set<Place> givenUp = new HashSet<>(2);
  private final IdentityHashMap<Ir, Lending> lendings = new IdentityHashMap<>(2);
  private final Loans loans;
  private final @Nullable Variable borrowed;
  private boolean handles;
  private boolean maps;

  /** A call that gets the target of its result as the argument at this position. */
  private record Lending(int position, Loans.Loan loan) {}

  private Ownership(IrFunction function, Loans loans, @Nullable Variable borrowed) {
    this.borrowed = borrowed;
    this.function = function;
    this.loans = loans;
  }

  static void apply(IrFunction function, Loans loans) {
    new Ownership(function, loans, null).run();
  }

  /** Gives the places whose tokens it has made the borrower's last parameters. */
  static List<Place> apply(Borrower borrower, Loans loans) {
    return new Ownership(borrower.function(), loans, borrower.parameter()).run();
  }

  private List<Place> run() {
    Irs.visit(function.body(), this::survey);
    if (maps && !handles) {
      function.setBody(MapStores.rewrite(function, function.body(), borrowed != null));
    }
    count(function.body(), 1);
    if (owners.isEmpty()) {
      return List.of();
    }
    Ir body = borrowed == null ? rewrite(function.body()) : beforeResult(function.body());
    List<Ir> start = new ArrayList<>();
    List<Place> lent = new ArrayList<>();
    owners.forEach(
        (place, owner) -> {
          if (place.variable().equals(borrowed) && !givenUp.contains(place)) {
            function.promote(owner);
            lent.add(place);
          } else {
            start.add(new Ir.Set(owner, Irs.UNIT));
          }
        });
    function.setBody(Irs.after(start, body));
    return lent;
  }

  /** A borrower's result goes back to where the tokens came from. */
  private Ir beforeResult(Ir body) {
    List<Ir> items = new ArrayList<>(IrWalk.children(body));
    items.subList(0, items.size() - 1).replaceAll(this::rewrite);
    return IrWalk.withChildren(body, items);
  }

  private void survey(Ir node) {
    handles |= node instanceof Ir.Try;
    maps |= node instanceof Ir.MakeData made && made.shape().layout() != null;
  }

  private void count(Ir ir, int weight) {
    if (ir instanceof Ir.Set set && set.variable().rep() == Rep.REF) {
      count(set.value(), Place.of(set.variable()), set.variable().equals(borrowed) ? 2 : weight);
    }
    for (Ir child : IrWalk.children(ir)) {
      count(child, ir instanceof Ir.Loop ? 2 : weight);
    }
  }

  /** A token pays from the second update on. */
  private void count(Ir value, Place target, int weight) {
    Place place = target.anyElement();
    if (isUpdate(value, target) && updates.merge(place, weight, Integer::sum) > 1) {
      own(place);
    } else if (value instanceof Ir.Call call && weight > 1 && !handles) {
      lend(call, target);
    }
    List<@Nullable Place> parts = partsOf(value, target);
    for (int i = 0; i < parts.size(); i++) {
      Place part = parts.get(i);
      if (part != null) {
        count(IrWalk.children(value).get(i), part, weight);
      }
    }
  }

  private void own(Place place) {
    if (!owners.containsKey(place)) {
      owners.put(place, function.addLocal("owner", Rep.REF));
      owned.computeIfAbsent(place.variable(), variable -> new ArrayList<>()).add(place);
    }
  }

  private void lend(Ir.Call call, Place target) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Loans.Loan loan =
          target.equals(Place.readBy(call.arguments().get(i))) && !target.isChangedBy(call)
              ? loans.of(call.function(), i)
              : null;
      if (loan != null) {
        lendings.put(call, new Lending(i, loan));
        loan.places().forEach(place -> own(target.anyElement().part(place)));
        return;
      }
    }
  }

  /** Whether the value is an update of what the target holds. */
  private static boolean isUpdate(Ir value, Place target) {
    return value instanceof Ir.Native call
        && !call.arguments().isEmpty()
        && target.equals(Place.readBy(call.arguments().get(0)))
        && UPDATES.contains(Irs.nameOf(call))
        && !target.isChangedBy(call);
  }

  /**
   * For each child of a value that is about to be stored, the place that the child ends up in. It
   * is null where something that comes later could tell that the place has been changed early.
   */
  private static List<@Nullable Place> partsOf(Ir value, Place target) {
    if (!(value instanceof Ir.Sequence
        || value instanceof Ir.MakeData
        || value instanceof Ir.Native)) {
      return List.of();
    }
    List<Ir> children = IrWalk.children(value);
    List<@Nullable Place> parts = new ArrayList<>(Collections.nCopies(children.size(), null));
    int last = children.size() - 1;
    if (value instanceof Ir.Sequence) {
      parts.set(last, target);
    } else if (NumberStores.isSetter(value)) {
      parts.set(0, target);
    } else if (value instanceof Ir.Native call) {
      if (last == 2
          && Irs.nameOf(call).equals("Lists.set")
          && isUpdate(call, target)
          && Place.isKey(children.get(1))
          && !target.element(children.get(1)).isChangedBy(call)) {
        parts.set(last, target.element(children.get(1)));
      }
    } else if (!target.isChangedBy(value)) {
      boolean quiet = true;
      for (int i = last; i >= 0; i--) {
        boolean stays = target.field(i).equals(Place.readBy(children.get(i)));
        parts.set(i, quiet || stays ? target.field(i) : null);
        quiet &= stays || isHeld(children.get(i), target.variable());
      }
    }
    return parts;
  }

  /** Whether it only gives a value that is at hand, and is no part of the variable. */
  private static boolean isHeld(Ir ir, Variable variable) {
    return ir instanceof Ir.Const
        || (ir instanceof Ir.Get get && !get.variable().equals(variable))
        || (ir instanceof Ir.Apply apply
            && !apply.op().canFail()
            && apply.operands().stream().allMatch(operand -> isHeld(operand, variable)));
  }

  private Ir rewrite(Ir ir) {
    if (ir instanceof Ir.Set set && owned.containsKey(set.variable())) {
      return new Ir.Set(set.variable(), stored(set.value(), Place.of(set.variable())));
    }
    Place place = Place.readBy(ir);
    if (place != null) {
      if (!place.isChangedBy(ir)) {
        return Irs.after(givingUp(place, true), looked(ir));
      }
    } else if (ir instanceof Ir.Native call && Irs.nameOf(call).equals(Snapshots.PEEK)) {
      Ir read = call.arguments().get(0);
      Place struct = Place.readBy(read);
      if (struct != null && !struct.isChangedBy(read)) {
        return Irs.after(givingUp(struct, false), looked(read));
      }
    } else if (ir instanceof Ir.Native call && READS.contains(Irs.nameOf(call))) {
      Place subject = Place.readBy(call.arguments().get(0));
      if (subject != null && !subject.isChangedBy(call)) {
        return IrWalk.withChildren(call, operands(call));
      }
    }
    List<Ir> children = IrWalk.children(ir);
    return children.isEmpty()
        ? ir
        : IrWalk.withChildren(ir, children.stream().map(this::rewrite).toList());
  }

  /** Gives up the tokens of the parts of a place, and that of the whole if it is kept too. */
  private List<Ir> givingUp(Place place, boolean whole) {
    List<Ir> steps = new ArrayList<>();
    for (Place inner : owned.getOrDefault(place.variable(), List.of())) {
      if (inner.isWithin(place) && (whole || !inner.equals(place.anyElement()))) {
        steps.add(givingUp(inner));
      }
    }
    return steps;
  }

  private Ir givingUp(Place place) {
    givenUp.add(place);
    return new Ir.Set(requireNonNull(owners.get(place)), Irs.UNIT);
  }

  /** Gives the token, which it makes if there is none. */
  private static Ir token(Variable owner) {
    return Irs.after(
        List.of(new Ir.Set(owner, Irs.call("Intrinsics.owner", new Ir.Get(owner)))),
        new Ir.Get(owner));
  }

  /** The tokens come last, since another argument may give them up. */
  private Ir lent(Ir.Call call, Lending lending, Place target) {
    List<Place> places = lending.loan().places().stream().map(target.anyElement()::part).toList();
    List<Ir> others = new ArrayList<>();
    for (Place inner : owned.getOrDefault(target.variable(), List.of())) {
      if (inner.isWithin(target) && !places.contains(inner)) {
        others.add(givingUp(inner));
      }
    }
    List<Ir> arguments = new ArrayList<>();
    for (Ir argument : call.arguments()) {
      arguments.add(
          arguments.size() == lending.position()
              ? Irs.after(others, looked(argument))
              : rewrite(argument));
    }
    places.forEach(place -> arguments.add(token(requireNonNull(owners.get(place)))));
    return new Ir.Call(lending.loan().borrower(), arguments, call.site());
  }

  /** A read of a place, from which nothing is kept. */
  private Ir looked(Ir read) {
    return read instanceof Ir.Get ? read : IrWalk.withChildren(read, operands(read));
  }

  /** The operands of something that only looks into its first, which reads a place. */
  private List<Ir> operands(Ir node) {
    List<Ir> operands = new ArrayList<>();
    for (Ir child : IrWalk.children(node)) {
      operands.add(operands.isEmpty() ? looked(child) : rewrite(child));
    }
    return operands;
  }

  private Ir stored(Ir value, Place target) {
    if (target.equals(Place.readBy(value))) {
      return value;
    }
    Lending lending = lendings.get(value);
    if (lending != null) {
      return lent((Ir.Call) value, lending, target);
    }
    boolean updated = isUpdate(value, target);
    List<@Nullable Place> parts = partsOf(value, target);
    if (!updated && parts.stream().allMatch(Objects::isNull)) {
      return rewrite(value);
    }
    List<Ir> children = new ArrayList<>(IrWalk.children(value));
    for (int i = updated ? 1 : 0; i < children.size(); i++) {
      Place part = parts.get(i);
      children.set(i, part == null ? rewrite(children.get(i)) : stored(children.get(i), part));
    }
    Variable owner = updated ? owners.get(target.anyElement()) : null;
    if (owner == null) {
      return IrWalk.withChildren(value, children);
    }
    Ir.Native call = (Ir.Native) value;
    children.add(token(owner));
    return NumberStores.unlessEditedInPlace(
        function,
        new Ir.Native(Natives.named(Irs.nameOf(call).concat("Owned")), children, call.site()));
  }
}
