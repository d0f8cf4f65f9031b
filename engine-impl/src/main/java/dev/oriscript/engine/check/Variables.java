package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Local;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The local names in sight. */
final class Variables {
  /** Whether a variable can be assigned, and if not, why. */
  enum Kind {
    MUTABLE,
    IMMUTABLE,
    PARAMETER,
    LOOP,
    SELF
  }

  /** A name, and what is known of its value. */
  static final class Binding {
    final String name;
    final Local local;
    final Kind kind;

    /** How many lambdas are around its declaration. */
    final int level;

    /** Its initializer, if that is made of number literals and it has no annotation. */
    @Nullable Node seed;

    /** What to read in place of the local. */
    @Nullable Expr substitute;

    /** The parameter names of the lambda or function that it holds. */
    List<String> parameterNames = List.of();

    @Nullable PolymorphicLambda polymorphic;
    Capabilities.@Nullable Provision provision;

    /** Whether a {@code try} has unwrapped it already. */
    boolean unwrapped;

    /** Its name where it is declared, if the script has written one. */
    @Nullable Span span;

    boolean used;

    private @Nullable Binding shadowed;

    private Binding(String name, Local local, Kind kind, int level) {
      this.name = name;
      this.local = local;
      this.kind = kind;
      this.level = level;
    }
  }

  private Map<String, Binding> visible = new HashMap<>();
  private final List<Binding> declared = new ArrayList<>();
  private final Map<Local, Binding> byLocal = new HashMap<>();

  /** The variables whose lambda is being checked, and which it therefore cannot use. */
  final List<String> beingDefined = new ArrayList<>(0);

  int level;

  /** Those that the script has declared by name, in sight or not. */
  final List<Binding> named = new ArrayList<>();

  Binding declare(String name, Local local, Kind kind) {
    Binding binding = new Binding(name, local, kind, level);
    binding.shadowed = visible.put(name, binding);
    declared.add(binding);
    byLocal.putIfAbsent(local, binding);
    return binding;
  }

  @Nullable Binding find(String name) {
    return visible.get(name);
  }

  @Nullable Binding of(Local local) {
    return byLocal.get(local);
  }

  /** The start of a scope. */
  int mark() {
    return declared.size();
  }

  void leave(int mark) {
    while (declared.size() > mark) {
      Binding binding = declared.remove(declared.size() - 1);
      if (binding.shadowed == null) {
        visible.remove(binding.name);
      } else {
        visible.put(binding.name, binding.shadowed);
      }
    }
  }

  Set<String> names() {
    return visible.keySet();
  }

  /** What code with the given names would see here, capabilities included. */
  Map<String, Binding> snapshot(Set<String> names) {
    Map<String, Binding> seen = new HashMap<>();
    for (String name : Generics.both(List.copyOf(names), provided)) {
      Binding binding = visible.get(name);
      if (binding != null) {
        seen.put(name, binding);
      }
    }
    return seen;
  }

  /** The names under which capabilities have been declared. */
  final List<String> provided = new ArrayList<>(0);

  /** Checks code as if it stood where the snapshot was taken. */
  Expr within(Map<String, Binding> snapshot, int levelThen, Supplier<Expr> check) {
    Map<String, Binding> now = visible;
    int levelNow = level;
    visible = new HashMap<>(snapshot);
    level = levelThen;
    Expr result = check.get();
    visible = now;
    level = levelNow;
    return result;
  }
}
