package dev.oriscript.engine.check;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.grants.CapabilityMethod;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.Delivery;
import dev.oriscript.engine.host.HostMethod;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One of the host's interfaces as a trait, and the calls on its granted implementation. */
final class HostCapability {
  final TraitDef trait;
  private final Map<FunctionDef, CapabilityMethod> methods = new HashMap<>();

  HostCapability(HostModel host, String name, Class<?> type) {
    Span span = Source.of(type.getName(), name).span(0, name.length());
    trait = new TraitDef(name, span);
    trait.standard = true;
    Generics generics =
        new Generics(
            List.of(trait.self),
            List.of(new Generics.Bound(trait.self, trait.ref())),
            List.of(),
            List.of());
    for (CapabilityMethod method : CapabilityMethod.all(host, name, type)) {
      HostMethod java = method.signature();
      FunctionDef def = new FunctionDef(Callback.spellings(java.name()).get(1), span);
      def.otherNames = def.name.equals(java.name()) ? List.of() : List.of(java.name());
      def.trait = trait;
      def.generics = generics;
      def.outerParameters = 1;
      def.hasSelf = true;
      def.classified = true;
      declareParameters(def, java);
      Type payload = HostTypes.of(java.payloadType());
      def.result =
          java.delivery() == Delivery.MANY
              ? Types.ITERATOR.of(payload)
              : java.delivery() == Delivery.ONE || java.isFallible()
                  ? Types.RESULT.of(payload, Types.FAULT)
                  : payload;
      trait.methods.put(def.name, def);
      methods.put(def, method);
    }
  }

  private void declareParameters(FunctionDef def, HostMethod java) {
    List<FunctionDef.Parameter> parameters =
        new ArrayList<>(List.of(FunctionDef.Parameter.of("self", trait.self)));
    Map<String, String> aliases = new HashMap<>();
    for (int i = 0; i < java.parameterNames().size(); i++) {
      List<String> spellings = Callback.spellings(java.parameterNames().get(i));
      parameters.add(
          FunctionDef.Parameter.of(spellings.get(1), HostTypes.of(java.parameterTypes().get(i))));
      aliases.put(spellings.get(0), spellings.get(1));
    }
    def.parameters = parameters;
    def.aliases = aliases;
  }

  Expr call(Body b, FunctionDef def, List<Expr> arguments, Span span) {
    CapabilityMethod method = requireNonNull(methods.get(def));
    Type result = def.declaredResult();
    Expr call =
        Exprs.call(
            "grants.CapabilityMethod.call",
            method.waits() ? Types.ANY : result,
            span,
            Exprs.opaque(method, span),
            new Expr.Construct(
                0, arguments, Types.tuple(arguments.stream().map(Expr::type).toList()), span));
    if (method.signature().delivery() == Delivery.MANY) {
      return HostGrants.stream(b, call, requireNonNull(Types.itemOf(result)));
    }
    return method.waits() ? HostGrants.await(b, call, result) : call;
  }
}
