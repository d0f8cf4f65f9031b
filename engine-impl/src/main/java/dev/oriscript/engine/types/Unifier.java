package dev.oriscript.engine.types;

import java.util.ArrayList;
import java.util.List;

/** Solves unknowns by making types equal, and can take back what it did. */
public final class Unifier {
  private final List<Runnable> undo = new ArrayList<>();

  /** A point to roll back to. */
  public int mark() {
    return undo.size();
  }

  public void rollBack(int mark) {
    while (undo.size() > mark) {
      undo.remove(undo.size() - 1).run();
    }
  }

  /** Has something else undone along with the solutions. */
  public void onRollBack(Runnable action) {
    undo.add(action);
  }

  /** Makes two types equal, or changes nothing and gives false. */
  public boolean unify(Type a, Type b) {
    int mark = mark();
    boolean equal = match(a, b);
    if (!equal) {
      rollBack(mark);
    }
    return equal;
  }

  /** Makes two lists of types equal, or changes nothing and gives false. */
  public boolean unify(List<Type> a, List<Type> b) {
    int mark = mark();
    boolean equal = match(a, b);
    if (!equal) {
      rollBack(mark);
    }
    return equal;
  }

  /** Whether two types could be made equal. */
  public boolean fits(Type a, Type b) {
    int mark = mark();
    boolean equal = match(a, b);
    rollBack(mark);
    return equal;
  }

  private boolean match(List<Type> a, List<Type> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      if (!match(a.get(i), b.get(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean match(Type left, Type right) {
    Type a = simplest(left);
    Type b = simplest(right);
    if (a instanceof Type.Unknown unknown) {
      return unknown.equals(b) || solve(unknown, b);
    } else if (b instanceof Type.Unknown unknown) {
      return solve(unknown, a);
    } else if (Types.is(a, Types.ERROR) || Types.is(b, Types.ERROR)) {
      Types.contains(Types.is(a, Types.ERROR) ? b : a, this::spoil);
      return true;
    } else if (a instanceof Type.Named x && b instanceof Type.Named y) {
      return x.def() == y.def() && match(x.arguments(), y.arguments());
    } else if (a instanceof Type.Fun x && b instanceof Type.Fun y) {
      return x.uses().equals(y.uses()) && match(Types.parts(x), Types.parts(y));
    } else if (a instanceof Type.Dyn x && b instanceof Type.Dyn y) {
      return traits(x).equals(traits(y)) && match(Types.parts(x), Types.parts(y));
    } else if (a instanceof Type.Projection x && b instanceof Type.Projection y) {
      return x.trait().def() == y.trait().def()
          && x.name().equals(y.name())
          && match(Types.parts(x), Types.parts(y));
    } else if (a instanceof Type.Computed x && b instanceof Type.Computed y) {
      return x.operator().equals(y.operator()) && match(Types.parts(x), Types.parts(y));
    }
    return a.equals(b);
  }

  /** What only a mistake could have told is a mistake too, and draws no report of its own. */
  private boolean spoil(Type part) {
    if (part instanceof Type.Unknown unknown) {
      solve(unknown, Types.ERROR);
    }
    return false;
  }

  private static Type simplest(Type type) {
    Type head = Types.head(type);
    return head instanceof Type.Computed ? Types.resolve(head) : head;
  }

  private static List<TraitDef> traits(Type.Dyn dyn) {
    return dyn.traits().stream().map(TraitRef::def).toList();
  }

  private boolean solve(Type.Unknown unknown, Type solution) {
    if (Types.contains(solution, unknown::equals)) {
      return false;
    }
    unknown.solution = solution;
    undo.add(() -> unknown.solution = null);
    return true;
  }
}
