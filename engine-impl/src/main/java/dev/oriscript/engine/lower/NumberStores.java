package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.ir.Ir;
import dev.oriscript.engine.ir.IrFunction;
import dev.oriscript.engine.ir.IrWalk;
import dev.oriscript.engine.ir.Op;
import dev.oriscript.engine.ir.Variable;
import dev.oriscript.engine.runtime.FlatLayout;
import dev.oriscript.engine.runtime.Rep;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code xs[i].n = v}, for a number of a flat struct, into an edit of the element, which
 * {@link Ownership} can let happen in place. A run of such assignments to one element becomes one
 * edit, unless the function handles failures, and so could see the list in between.
 */
final class NumberStores {
  static final String EDIT = "Structs.edit";

  /** Bounds how deep the calls of one edit are nested. */
  private static final int MOST_JOINED = 8;

  private final Lowering program;
  private final Map<Variable, Integer> reads = new HashMap<>();
  private boolean handles;
  private boolean edits;

  private NumberStores(Lowering program) {
    this.program = program;
  }

  static void apply(Lowering program, IrFunction function) {
    NumberStores pass = new NumberStores(program);
    Irs.visit(function.body(), pass::survey);
    if (pass.edits) {
      function.setBody(pass.rewrite(function.body()));
      Snapshots.apply(function);
    }
  }

  /** An edit that goes on to set a field. */
  static Ir setter(Ir edit, FlatLayout layout, int field, Ir number) {
    String name = number.rep() == Rep.LONG ? "Structs.setInt" : "Structs.setFloat";
    return Irs.call(name, edit, Irs.integer(layout.slot(field)), number);
  }

  /** Whether the call sets a number in its first argument, and gives that. */
  static boolean isSetter(Ir node) {
    return node instanceof Ir.Native call && Irs.nameOf(call).startsWith("Structs.set");
  }

  /** An update with an owner, which is left out if it would store a struct where it already is. */
  static Ir unlessEditedInPlace(IrFunction function, Ir.Native update) {
    List<Ir> arguments = new ArrayList<>(update.arguments());
    if (!Irs.nameOf(update).equals("Lists.setOwned") || !isSetter(arguments.get(2))) {
      return update;
    }
    Ir.Native edit = (Ir.Native) arguments.get(2);
    while (isSetter(edit)) {
      edit = (Ir.Native) edit.arguments().get(0);
    }
    if (!Irs.nameOf(edit).equals(EDIT.concat("Owned"))) {
      return update;
    }
    List<Ir> steps = new ArrayList<>();
    Ir list = Irs.hold(function, arguments.get(0), steps);
    Ir old = Irs.hold(function, edit.arguments().get(0), steps);
    Ir edited = Irs.hold(function, editing(arguments.get(2), old), steps);
    arguments.set(0, list);
    arguments.set(2, edited);
    return Irs.after(
        steps,
        new Ir.If(
            List.of(Irs.op(Op.SAME, old, edited)),
            List.of(list),
            IrWalk.withChildren(update, arguments),
            Rep.REF));
  }

  /** The same edit of another struct. */
  private static Ir editing(Ir edit, Ir struct) {
    List<Ir> arguments = new ArrayList<>(IrWalk.children(edit));
    arguments.set(0, isSetter(edit) ? editing(arguments.get(0), struct) : struct);
    return IrWalk.withChildren(edit, arguments);
  }

  private void survey(Ir node) {
    if (node instanceof Ir.Get get) {
      reads.merge(get.variable(), 1, Integer::sum);
    }
    handles |= node instanceof Ir.Try;
    edits |= rebuiltElement(node) != null;
  }

  /** The first half of {@code { old = xs[i]; Flat { ... } }}, or null. */
  private static Ir.@Nullable Set rebuiltElement(Ir node) {
    return node instanceof Ir.Sequence steps
            && steps.items().size() == 2
            && steps.items().get(0) instanceof Ir.Set old
            && old.value() instanceof Ir.Native
            && steps.items().get(1) instanceof Ir.MakeData made
            && made.shape().layout() != null
            && Place.readBy(old.value()) != null
        ? old
        : null;
  }

  private Ir rewrite(Ir node) {
    Ir edit = asEdit(node);
    if (edit != null) {
      return edit;
    }
    List<Ir> items = new ArrayList<>(IrWalk.children(node));
    items.replaceAll(this::rewrite);
    if (node instanceof Ir.Sequence && !handles) {
      join(items);
    }
    return items.isEmpty() ? node : IrWalk.withChildren(node, items);
  }

  private @Nullable Ir asEdit(Ir node) {
    Ir.Set old = rebuiltElement(node);
    if (old == null) {
      return null;
    }
    Ir.MakeData made = (Ir.MakeData) ((Ir.Sequence) node).items().get(1);
    FlatLayout layout = requireNonNull(made.shape().layout());
    Ir edit = Irs.call(EDIT, old.value());
    int kept = 0;
    for (int i = 0; i < made.fields().size(); i++) {
      Ir field = made.fields().get(i);
      Rep rep = layout.reps().get(i);
      if (field.equals(new Ir.Field(new Ir.Get(old.variable()), i, layout))) {
        kept++;
      } else if (rep != Rep.REF && Place.isKey(Irs.convert(field, rep))) {
        edit = setter(edit, layout, i, Irs.convert(field, rep));
      } else {
        return null;
      }
    }
    boolean sameType = made.shape().type().equals(program.variableTypes.get(old.variable()));
    return sameType && kept == reads.getOrDefault(old.variable(), 0) ? edit : null;
  }

  /** The statement {@code list = Lists.set(list, key, edit)}, where the edit is of that element. */
  private record Store(Variable list, Ir key, Ir.Native call, List<Ir.Native> setters, Ir element) {
    static @Nullable Store of(Ir node) {
      if (!(node instanceof Ir.Set set
          && set.value() instanceof Ir.Native call
          && Irs.nameOf(call).equals("Lists.set")
          && call.arguments().get(0).equals(new Ir.Get(set.variable()))
          && Place.isKey(call.arguments().get(1)))) {
        return null;
      }
      List<Ir.Native> setters = new ArrayList<>();
      Ir value = call.arguments().get(2);
      for (; isSetter(value); value = setters.get(0).arguments().get(0)) {
        setters.add(0, (Ir.Native) value);
      }
      Ir key = call.arguments().get(1);
      return value instanceof Ir.Native edit
              && Irs.nameOf(edit).equals(EDIT)
              && Place.of(set.variable()).element(key).equals(Place.readBy(edit.arguments().get(0)))
          ? new Store(set.variable(), key, call, setters, edit.arguments().get(0))
          : null;
    }

    /** This store, and first the changes of an earlier one. */
    Ir after(Store earlier) {
      Ir edit = Irs.call(EDIT, element);
      for (List<Ir.Native> calls : List.of(earlier.setters, setters)) {
        for (Ir.Native setter : calls) {
          List<Ir> arguments = setter.arguments();
          edit = IrWalk.withChildren(setter, List.of(edit, arguments.get(1), arguments.get(2)));
        }
      }
      return new Ir.Set(list, IrWalk.withChildren(call, List.of(new Ir.Get(list), key, edit)));
    }

    /** Whether the code does the same if it runs before this store, and leaves its values alone. */
    boolean isHiddenFrom(Ir code) {
      if (code instanceof Ir.Field field
          && field.isNumber()
          && field.data() instanceof Ir.Native read
          && Place.of(list).element(key).anyElement().equals(anyElement(read))) {
        Ir slot = Irs.integer(requireNonNull(field.layout()).slot(field.index()));
        return setters.stream().noneMatch(setter -> setter.arguments().get(1).equals(slot))
            && isHiddenFrom(read.arguments().get(1));
      }
      if (code instanceof Ir.Set set) {
        Ir changed = new Ir.Get(set.variable());
        if (set.variable().equals(list)
            || setters.stream().anyMatch(setter -> setter.arguments().get(2).equals(changed))) {
          return false;
        }
      }
      return !(code instanceof Ir.Break)
          && !code.equals(new Ir.Get(list))
          && IrWalk.children(code).stream().allMatch(this::isHiddenFrom);
    }

    private static @Nullable Place anyElement(Ir read) {
      Place place = Place.readBy(read);
      return place == null ? null : place.anyElement();
    }
  }

  /** Leaves each store to the next one of the same element. */
  private static void join(List<Ir> items) {
    Copies copies = new Copies();
    Store pending = null;
    Object index = null;
    int position = 0;
    for (int i = 0; i < items.size(); i++) {
      Store store = Store.of(items.get(i));
      if (store != null) {
        Object next = copies.identity(store.key());
        if (pending != null
            && pending.list().equals(store.list())
            && next.equals(index)
            && pending.setters().size() < MOST_JOINED) {
          // A bad index still fails where it did.
          items.set(position, Irs.statements(Irs.call(Snapshots.PEEK, pending.element())));
          items.set(i, store.after(pending));
        }
        pending = Store.of(items.get(i));
        index = next;
        position = i;
      } else if (pending != null && !pending.isHiddenFrom(items.get(i))) {
        pending = null;
      }
      copies.note(items.get(i));
    }
  }

  /** Follows which variables hold the same value, along the items of a sequence. */
  private static final class Copies {
    private final Map<Variable, Object> values = new HashMap<>();

    /** Equal for two keys only if their values are, even at different times. */
    Object identity(Ir key) {
      return key instanceof Ir.Get get
          ? values.computeIfAbsent(get.variable(), variable -> new Object())
          : key;
    }

    void note(Ir item) {
      if (item instanceof Ir.Set set && Place.isKey(set.value())) {
        values.put(set.variable(), identity(set.value()));
      } else {
        Irs.visit(item, this::forget);
      }
    }

    private void forget(Ir node) {
      if (node instanceof Ir.Set set) {
        values.remove(set.variable());
      }
    }
  }
}
