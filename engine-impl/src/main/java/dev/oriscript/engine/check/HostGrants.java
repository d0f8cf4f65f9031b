package dev.oriscript.engine.check;

import dev.oriscript.engine.grants.BoundCall;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives top-level code the capabilities that it has not provided itself. Whether the host grants
 * them is settled before each run, since grants may come with the run.
 */
final class HostGrants {
  private static final Span HIDDEN = Source.library("", "").span(0, 0);

  private HostGrants() {}

  /** What a callee gets for a capability, or null if no host could grant it. */
  static @Nullable Expr object(Body b, Capability capability, boolean optional, Span span) {
    String name = capability.name();
    TraitDef wanted = capability.trait();
    TraitDef offered = b.session.grantable(name);
    Expr object;
    if (offered != null && wanted != null) {
      object = granted(b, offered, span);
      object = offered == wanted ? object : adapted(b, object, offered, wanted, span);
    } else if (b.session.freeInputs) {
      object =
          wanted != null
              ? ofBinding(b, wanted, span)
              : Exprs.call("grants.Grants.implementation", Types.ANY, span, Exprs.text(name, span));
    } else {
      return null;
    }
    return Exprs.after(List.of(new Expr.Need(name, optional, span)), object);
  }

  /** One object for the whole run. */
  private static Expr granted(Body b, TraitDef trait, Span span) {
    FunctionDef constant = b.session.grantedObjects.get(trait);
    if (constant == null) {
      HostCapability host = b.session.hostCapability(trait.name);
      constant = new FunctionDef(trait.name, HIDDEN);
      constant.constant = true;
      constant.hasBody = true;
      constant.result = new Capability(trait.name, trait).type();
      constant.completer =
          FunctionChecker.generated(
              new TypeScope(b.session, new Namespace(false, null)),
              (inner, parameters) ->
                  host != null
                      ? TraitObjects.of(
                          inner,
                          trait,
                          (slot, object, arguments, result) ->
                              host.call(inner, slot.method(), arguments, HIDDEN),
                          HIDDEN)
                      : TraitObjects.ofFunctions(
                          inner, trait, Library.grantedMethods(trait), HIDDEN));
      constant.completed();
      b.session.grantedObjects.put(trait, constant);
    }
    return new Expr.Constant(constant, constant.declaredResult(), span);
  }

  /** A grant as the trait that the script has declared under its name. */
  private static Expr adapted(Body b, Expr granted, TraitDef offered, TraitDef wanted, Span span) {
    Type.Dyn type = (Type.Dyn) granted.type();
    return TraitObjects.of(
        b,
        wanted,
        (slot, object, arguments, result) -> {
          FunctionDef method = slot.method();
          Expr call =
              offered.method(method.name) == null
                  ? null
                  : b.attempt(
                      () ->
                          Coercions.coerce(
                              b,
                              TraitObjects.call(
                                  b,
                                  granted,
                                  type,
                                  method.name,
                                  List.of(),
                                  arguments.stream().map(Argument::of).toList(),
                                  result,
                                  HIDDEN),
                              result),
                      new ArrayList<>());
          if (call != null || (method.hasBody && offered.method(method.name) == null)) {
            return call != null
                ? call
                : TraitObjects.fallback(b, "the grant", slot, object, arguments);
          }
          FunctionDef other = offered.method(method.name);
          return b.fail(
              Problem.error(
                      "E1202",
                      span,
                      "the host's `"
                          + wanted.name
                          + "` does not agree with the script's trait on `"
                          + method.name
                          + "`")
                  .related(
                      method.span,
                      other == null
                          ? "the host's has no such method"
                          : "the host's is "
                              + Types.quote(
                                  Types.function(
                                      other.parameterTypes().subList(1, other.parameters.size()),
                                      other.declaredResult())))
                  .help(
                      "remove the trait, since `"
                          + wanted.name
                          + "` needs no declaration, or provide it with `with`."));
        },
        HIDDEN);
  }

  /** A script's trait, served by the JSR 223 binding of its name. */
  private static Expr ofBinding(Body b, TraitDef trait, Span span) {
    return TraitObjects.of(
        b,
        trait,
        (slot, object, arguments, result) -> {
          List<Expr> values =
              arguments.stream().map(argument -> Coercions.coerce(b, argument, Types.ANY)).toList();
          return boundCall(
              b,
              trait.name,
              slot.method().name,
              Collections.nCopies(values.size(), ""),
              values,
              span);
        },
        HIDDEN);
  }

  /**
   * A method call on {@code Any} that goes to a grant if the receiver is one, which only a JSR 223
   * binding that is used under its own name can be.
   *
   * @param values the receiver, which can be read twice, and the arguments
   */
  static Expr orBoundCall(
      Body b, Expr receiver, String method, List<String> names, List<Expr> values, Expr otherwise) {
    String name =
        receiver instanceof Expr.Input input && b.topLevel
            ? input.name()
            : receiver instanceof Expr.Get get
                    && Capabilities.provision(b, get.local().name) != null
                ? get.local().name
                : "";
    if (!b.session.freeInputs || !Syntax.isCapitalized(name)) {
      return otherwise;
    }
    Span span = otherwise.span();
    Expr isGrant =
        Exprs.call(
            "grants.Grants.isGrant", Types.BOOL, span, Exprs.text(name, span), values.get(0));
    Expr call =
        Exprs.choose(
            isGrant,
            boundCall(b, name, method, names, values.subList(1, values.size()), span),
            otherwise,
            Types.ANY);
    return receiver instanceof Expr.Input
        ? Exprs.after(List.of(new Expr.Need(name, true, span)), call)
        : call;
  }

  private static Expr boundCall(
      Body b,
      String capability,
      String method,
      List<String> names,
      List<Expr> arguments,
      Span span) {
    List<Expr> steps = new ArrayList<>();
    Expr call =
        Exprs.call(
            "grants.BoundCall.call",
            Types.ANY,
            span,
            Exprs.opaque(new BoundCall(capability, method, names), span),
            new Expr.Construct(0, arguments, Types.ANY, span));
    Expr result = Exprs.hold(await(b, call, Types.ANY), steps);
    Expr stream =
        Exprs.hold(
            Exprs.call("grants.BoundCall.streamOf", Types.option(Types.ANY), span, result), steps);
    return Exprs.after(
        steps,
        Exprs.choose(
            Exprs.hasTag(stream, Shapes.SOME.tag),
            stream(b, Exprs.field(stream, 0, Types.ANY), Types.ANY),
            result,
            Types.ANY));
  }

  /** What a native has given, once any wait for it is over. */
  static Expr await(Body b, Expr outcome, Type type) {
    return Calls.emit(
        b, Library.function("wait_for"), List.of(type), List.of(outcome), false, outcome.span());
  }

  static Expr stream(Body b, Expr place, Type item) {
    return Calls.emit(
        b, Library.function("stream_from"), List.of(item), List.of(place), false, place.span());
  }
}
