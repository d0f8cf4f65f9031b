package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code uses} and {@code with}. A capability travels as a hidden argument, and a lambda
 * captures the ones around it, so no function value can reach one that its author could not.
 */
final class Capabilities {
  private static final String PRINT = "Print";
  private static final Set<String> LEFT_OUT = Set.of("Intrinsics", "FFI", "Crypto");

  /**
   * A capability in sight.
   *
   * @param passed what a callee gets; null for a marker, or if the value does not implement the
   *     trait
   * @param value what {@code with} was given
   */
  record Provision(Capability capability, @Nullable Expr passed, @Nullable Expr value) {}

  private Capabilities() {}

  /** Whether a mock of it needs only the methods that are called. */
  static boolean isStandard(TraitDef trait) {
    return trait.standard;
  }

  private static Capability named(Session session, Namespace module, String name) {
    if (name.equals("Async") || name.equals("Suspend")) {
      return Capability.ASYNC;
    }
    boolean trait =
        session.trait(module, name) instanceof TraitDef def
            && (!def.isLibrary() || def.standard || module.types.containsKey(name));
    return name.equals("Unsafe")
        ? Capability.UNSAFE
        : new Capability(name, trait ? (TraitDef) session.trait(module, name) : null);
  }

  static List<Capability> expand(TypeScope scope, Node clause) {
    clause.nodes().forEach(name -> Index.type(scope, name));
    Map<String, Capability> found = new TreeMap<>();
    Deque<Namespace.Capset> pending =
        new ArrayDeque<>(List.of(new Namespace.Capset(clause, scope.module)));
    Set<Namespace.Capset> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Namespace.Capset set = pending.pop();
      for (Node member :
          (set.declaration().is(NodeKind.USES)
                  ? set.declaration()
                  : set.declaration().get(NodeKind.USES))
              .nodes()) {
        if (set.module().type(member.name()) instanceof Namespace.Capset inner) {
          if (seen.add(inner)) {
            pending.push(inner);
          }
        } else if (LEFT_OUT.contains(member.name()) && set.module().type(member.name()) == null) {
          scope.problems.add(
              Messages.notAvailable(
                  member.span(),
                  "`" + member.name() + "`",
                  "the host can offer a capability of its own instead."));
        } else if (!member.name().isEmpty() && !member.name().equals(PRINT)) {
          Capability capability = named(scope.session, set.module(), member.name());
          found.put(capability.name(), capability);
        }
      }
    }
    return List.copyOf(found.values());
  }

  static void checkCapset(TypeScope scope, Node capset) {
    Span span = capset.get(NodeKind.NAME).span();
    Deque<Node> pending = new ArrayDeque<>(capset.get(NodeKind.USES).nodes());
    for (Node member : pending) {
      if (scope.module.type(member.name()) instanceof TypeDef) {
        scope.error("E1223", member.span(), "`" + member.name() + "` is a type, not a capability");
      }
    }
    Set<String> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.pop().name();
      if (name.equals(capset.name())) {
        scope.error("E1220", span, "the capset `" + name + "` contains itself");
        return;
      }
      if (seen.add(name) && scope.module.type(name) instanceof Namespace.Capset inner) {
        pending.addAll(inner.declaration().get(NodeKind.USES).nodes());
      }
    }
  }

  /**
   * Brings the capabilities of a function or lambda into sight, and gives its hidden parameters.
   */
  static List<Local> declare(Body b, List<Capability> uses) {
    List<Local> hidden = new ArrayList<>(0);
    for (Capability capability : uses) {
      Local local = new Local(capability.name(), capability.type());
      provide(
          b,
          new Provision(
              capability, capability.isMarker() ? null : local.get(b.function.span), null));
      if (!capability.isMarker()) {
        hidden.add(local);
        if (capability.trait() == null) {
          b.variables.declare(capability.name(), local, Variables.Kind.PARAMETER);
        }
      }
    }
    return hidden;
  }

  private static void provide(Body b, Provision provision) {
    String key = "uses ".concat(provision.capability().name());
    b.variables.declare(key, new Local(key, Types.VOID), Variables.Kind.IMMUTABLE).provision =
        provision;
    b.variables.provided.add(key);
  }

  static @Nullable Provision provision(Body b, String name) {
    Variables.Binding binding =
        b.variables.provided.isEmpty() ? null : b.variables.find("uses ".concat(name));
    if (binding != null) {
      b.capabilitiesUsed.add(name);
    }
    return binding == null ? null : binding.provision;
  }

  /** The hidden arguments for a callee. */
  static List<Expr> pass(Body b, List<Capability> uses, Span span, @Nullable FunctionDef callee) {
    List<Expr> hidden = new ArrayList<>(0);
    for (Capability capability : uses) {
      if (!capability.isMarker()) {
        hidden.add(obtain(b, capability, span, callee));
      } else if (provision(b, capability.name()) == null
          && (!b.topLevel || capability.equals(Capability.UNSAFE))) {
        undeclared(b, capability, span, callee);
      }
    }
    return hidden;
  }

  private static Expr obtain(
      Body b, Capability capability, Span span, @Nullable FunctionDef callee) {
    Provision provision = provision(b, capability.name());
    TraitDef trait = capability.trait();
    if (provision != null
        && provision.passed() != null
        && provision.capability().equals(capability)) {
      return provision.passed();
    }
    if (provision != null) {
      Expr value =
          provision.value() != null
              ? provision.value()
              : Objects.requireNonNull(provision.passed());
      Expr converted = Coercions.attempt(b, value, capability.type());
      return converted != null
          ? converted
          : b.fail(
              Problem.error(
                      "E1202",
                      span,
                      Types.quote(value.type())
                          + " does not implement the capability `"
                          + capability.name()
                          + "`")
                  .related(value.span(), "provided here")
                  .help(trait == null ? null : Messages.howToGet(value.type(), trait)));
    }
    Namespace.DefaultImpl fallback =
        trait == null || (b.session.library && trait.standard) ? null : b.module.defaultOf(trait);
    if (trait != null && fallback == null && trait.name.equals(PRINT)) {
      fallback = Library.prelude().defaultOf(Library.trait(PRINT));
    }
    if (trait != null && fallback != null) {
      Expr object = TraitObjects.ofFunctions(b, trait, fallback.methods(), span);
      return trait.name.equals(PRINT)
          ? object
          : Exprs.call("Cells.provided", object.type(), span, Exprs.opaque(trait, span), object);
    }
    if (!b.topLevel) {
      return undeclared(b, capability, span, callee);
    }
    Expr granted = HostGrants.object(b, capability, false, span);
    return granted != null
        ? granted
        : b.fail(
            Problem.error(
                    "E1201", span, "the capability `" + capability.name() + "` is not granted")
                .help(
                    "provide it with `with "
                        + capability.name()
                        + " = ... in ...`, or have the host grant it."));
  }

  static Expr undeclared(Body b, Capability capability, Span span, @Nullable FunctionDef callee) {
    String name = capability.name();
    String other =
        capability.equals(Capability.UNSAFE)
            ? ", or wrap this in `unsafe { ... }`."
            : capability.isMarker()
                ? "."
                : ", or provide it with `with " + name + " = ... in ...`.";
    return b.fail(
        Problem.error(
                "E0600",
                span,
                "function `" + b.function.name + "` uses `" + name + "` without declaring it")
            .label(callee == null ? "" : "`" + callee.name + "` uses `" + name + "`")
            .help(
                "declare it by adding `uses "
                    + name
                    + "` to the signature of `"
                    + b.function.name
                    + "`"
                    + other));
  }

  /** {@code Name.method(...)}. */
  static Expr call(
      Body b,
      Capability capability,
      String method,
      List<Node> written,
      List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    Expr object = obtain(b, capability, span, null);
    Expr call =
        TraitObjects.call(
            b, object, (Type.Dyn) capability.type(), method, written, arguments, expected, span);
    if (b.session.observer != null) {
      b.session.observer.capabilityCall(call);
    }
    return call;
  }

  /** Checks the code of tasks, which may wait without saying so. */
  static Expr withAsync(Body b, Supplier<Expr> check) {
    int scope = b.variables.mark();
    provide(b, new Provision(Capability.ASYNC, null, null));
    Expr body = check.get();
    b.variables.leave(scope);
    return body;
  }

  static Expr unsafe(Body b, Node node, @Nullable Type expected) {
    int scope = b.variables.mark();
    provide(b, new Provision(Capability.UNSAFE, null, null));
    Expr body = b.infer(node.last(), expected);
    b.variables.leave(scope);
    return body;
  }

  static Expr with(Body b, Node node, @Nullable Type expected) {
    int scope = b.variables.mark();
    List<Expr> steps = new ArrayList<>();
    Expr printer = null;
    Span span = node.span();
    List<Provision> overriding = new ArrayList<>();
    for (Node binding : node.all(NodeKind.BINDING)) {
      Expr bound = bind(b, binding, steps);
      printer = bound != null ? bound : printer;
      Provision made = provision(b, binding.name());
      TraitDef trait = made == null || made.passed() == null ? null : made.capability().trait();
      if (trait != null
          && (b.session.defaulted.contains(trait) || b.module.defaultOf(trait) != null)) {
        overriding.add(made);
      }
    }
    Expr body = b.infer(node.last(), expected);
    b.variables.leave(scope);
    // `print` and what has a default need no `uses`, so what they reach is found as the script
    // runs.
    if (printer != null) {
      Expr before =
          Exprs.hold(Exprs.call("Console.redirect", Types.ANY, span, Exprs.some(printer)), steps);
      body = new Expr.Finally(body, Exprs.call("Console.redirect", Types.ANY, span, before), span);
    }
    for (Provision made : overriding) {
      steps.add(
          Exprs.call(
              "Cells.provide",
              Types.VOID,
              span,
              Exprs.opaque(Objects.requireNonNull(made.capability().trait()), span),
              Objects.requireNonNull(made.passed())));
      body = new Expr.Finally(body, Exprs.call("Cells.withdraw", Types.VOID, span), span);
    }
    return Exprs.after(steps, body);
  }

  /** Binds one name, and gives what is to print from now on if the name is {@code Print}. */
  private static @Nullable Expr bind(Body b, Node binding, List<Expr> steps) {
    Span span = binding.get(NodeKind.NAME).span();
    Index.provision(b, binding);
    Capability capability = named(b.session, b.module, binding.name());
    TraitDef trait = capability.trait();
    if (b.module.type(binding.name()) instanceof Namespace.Capset) {
      b.error("E1203", span, "`" + binding.name() + "` is a capset, and cannot be bound")
          .help("bind each of its members.");
    } else if (capability.equals(Capability.UNSAFE)) {
      b.error("E1203", span, "`Unsafe` is a marker, and cannot be bound")
          .help("use `unsafe { ... }`.");
    }
    Expr value = null;
    Expr object = null;
    if (binding.last().is(NodeKind.HANDLER)) {
      object =
          trait != null
              ? Exprs.hold(TraitObjects.ofHandler(b, trait, binding.last(), steps), steps)
              : b.fail(
                  Problem.error(
                      "E1202",
                      span,
                      "a handler needs a trait, but `" + binding.name() + "` is none"));
    } else {
      value = Exprs.hold(b.infer(binding.last(), null), steps);
      Local local = new Local(binding.name(), value.type());
      steps.add(local.set(value));
      Variables.Binding named =
          b.variables.declare(binding.name(), local, Variables.Kind.IMMUTABLE);
      if (trait != null && TraitObjects.serves(b, value.type(), trait)) {
        object = Exprs.hold(TraitObjects.ofProvider(b, value, trait), steps);
        named.substitute = TraitObjects.providerOf(object, value.type());
      }
    }
    provide(b, new Provision(capability, object, value));
    if (object == null || trait == null || !trait.name.equals(PRINT)) {
      return null;
    }
    return trait.isLibrary() ? object : TraitObjects.ofProvider(b, object, Library.trait(PRINT));
  }
}
