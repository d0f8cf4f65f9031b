package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Solver;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Unifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Declares a module's types, traits and capsets: first their names, then what is in them. */
final class TypeDeclarations {
  private record Pending<T>(Node node, T def, TypeScope scope) {}

  private final Session session;
  private final Namespace names;
  private final List<Pending<TypeDef>> types = new ArrayList<>();
  private final List<Pending<TraitDef>> traits = new ArrayList<>();
  private final List<Node> capsets = new ArrayList<>();

  TypeDeclarations(Session session, Namespace names) {
    this.session = session;
    this.names = names;
  }

  void declareNames(List<Node> items) {
    for (Node item : items) {
      Span span = item.get(NodeKind.NAME).span();
      if (item.is(NodeKind.TYPE_DECLARATION)) {
        TypeScope scope = new TypeScope(session, names);
        TypeDef def = new TypeDef(item.name(), TypeDef.Kind.STRUCT, span);
        def.generics = Generics.of(scope.declareParameters(item));
        scope.names.put("Self", def.self());
        types.add(new Pending<>(item, def, scope));
        enter(item, def);
      } else if (item.is(NodeKind.TRAIT)) {
        TypeScope scope = new TypeScope(session, names);
        TraitDef def = new TraitDef(item.name(), span);
        def.standard = session.library && Attributes.has(item, "capability");
        scope.names.put("Self", def.self);
        scope.generics = Generics.of(List.of(def.self));
        def.generics = Generics.of(scope.declareParameters(item));
        scope.trait = def.ref();
        for (Node associated : item.all(NodeKind.ASSOCIATED_TYPE)) {
          def.associated.put(associated.name(), new TraitDef.Associated(List.of(), null));
          Namespace.add(session.implementations.traits, associated.name(), def);
        }
        traits.add(new Pending<>(item, def, scope));
        enter(item, def);
      } else if (item.is(NodeKind.CAPSET)) {
        capsets.add(item);
        enter(item, new Namespace.Capset(item, names));
      }
    }
  }

  private void enter(Node item, Symbol symbol) {
    Symbol earlier = names.types.put(item.name(), symbol);
    Span first =
        earlier instanceof TypeDef type
            ? type.span
            : earlier instanceof TraitDef trait ? trait.span : null;
    Span span = item.get(NodeKind.NAME).span();
    if (earlier != null
        && (earlier instanceof Namespace.Capset || symbol instanceof Namespace.Capset)) {
      session.error(
          "E1222", span, "`" + item.name() + "` is the name of a capset and of something else");
    } else if (first != null && first.source() == span.source() && !item.name().isEmpty()) {
      session.problems.add(Messages.declaredTwice(span, item.name(), first));
    }
    if (item.has("pub")) {
      names.exported.add(item.name());
    }
  }

  void declareContents() {
    traits.forEach(trait -> guarded(trait, () -> trait.scope().declareDefaults(trait.node())));
    types.forEach(type -> guarded(type, () -> type.scope().declareDefaults(type.node())));
    traits.forEach(trait -> guarded(trait, () -> supertraits(trait)));
    types.forEach(type -> guarded(type, () -> body(type)));
    traits.forEach(trait -> guarded(trait, () -> associatedTypes(trait)));
    traits.stream()
        .sorted(
            Comparator.comparing(
                trait -> trait.def().ref().withSupertraits(trait.def().self).size()))
        .forEach(trait -> guarded(trait, () -> methods(trait)));
    for (Node capset : capsets) {
      Capabilities.checkCapset(new TypeScope(session, names), capset);
    }
  }

  private void guarded(Pending<?> pending, Runnable work) {
    session.guarded(pending.node().get(NodeKind.NAME).span(), work);
  }

  private void supertraits(Pending<TraitDef> pending) {
    TraitDef def = pending.def();
    for (Node bound : pending.node().get(NodeKind.BOUNDS).nodes()) {
      TraitRef parent = pending.scope().traitRef(bound, def.self);
      if (parent != null
          && parent.withSupertraits(def.self).stream().anyMatch(above -> above.def() == def)) {
        session.error("E2007", bound.span(), "the trait `" + def.name + "` inherits from itself");
      } else if (parent != null) {
        def.supertraits.add(parent);
      }
    }
    pending.scope().assume(def.self, def.ref());
  }

  private void associatedTypes(Pending<TraitDef> pending) {
    TypeScope scope = pending.scope();
    scope.declareBounds(pending.node());
    for (Node associated : pending.node().all(NodeKind.ASSOCIATED_TYPE)) {
      Type projection =
          new Type.Projection(pending.def().self, pending.def().ref(), associated.name());
      List<TraitRef> bounds = new ArrayList<>();
      for (Node bound : associated.get(NodeKind.BOUNDS).nodes()) {
        TraitRef ref = scope.traitRef(bound, projection);
        if (ref != null) {
          bounds.add(ref);
        }
      }
      Node fallback = associated.find(NodeKind.DEFAULT);
      pending
          .def()
          .associated
          .put(
              associated.name(),
              new TraitDef.Associated(bounds, fallback == null ? null : scope.inside(fallback)));
    }
  }

  private void methods(Pending<TraitDef> pending) {
    TraitDef def = pending.def();
    for (List<Node> clauses : Signatures.clausesByName(pending.node())) {
      FunctionDef method = new Signatures(pending.scope()).traitMethod(clauses, def);
      FunctionDef inherited = null;
      for (TraitRef above : def.ref().withSupertraits(def.self)) {
        inherited =
            inherited != null || above.def() == def
                ? inherited
                : above.def().methods.get(method.name);
      }
      if (inherited == null) {
        def.methods.put(method.name, method);
        for (String name : Generics.both(List.of(method.name), method.otherNames)) {
          Namespace.add(session.implementations.traits, name, def);
        }
      } else if (method.hasBody) {
        def.overrides.put(method.name, method);
      }
    }
  }

  private void body(Pending<TypeDef> pending) {
    TypeDef def = pending.def();
    TypeScope scope = pending.scope();
    Node node = pending.node();
    scope.declareBounds(node);
    def.generics = scope.generics;
    Node body = node.last();
    String nativeClass = session.library ? Attributes.text(node, "native") : null;
    if (nativeClass != null) {
      def.kind = TypeDef.Kind.NATIVE;
      def.nativeClass = Natives.classNamed(nativeClass);
      if (body.is(NodeKind.SUM_BODY)) {
        body.nodes().forEach(variant -> def.addVariant(variant.name(), List.of()));
      }
    } else if (body.is(NodeKind.STRUCT_BODY)) {
      def.addVariant(def.name, fields(body, scope, true));
    } else if (body.is(NodeKind.SUM_BODY)) {
      def.kind = TypeDef.Kind.SUM;
      for (Node variant : body.nodes()) {
        if (def.variant(variant.name()) != null) {
          session.error(
              "E2006",
              variant.span(),
              "`" + def.name + "` has two variants called `" + variant.name() + "`");
        }
        def.addVariant(variant.name(), fields(variant, scope, false));
      }
    } else if (isLoneVariant(body, def, scope)) {
      def.kind = TypeDef.Kind.SUM;
      def.addVariant(body.span().text(), List.of());
    } else {
      def.kind = TypeDef.Kind.NEWTYPE;
      def.addVariant(def.name, List.of(new TypeDef.Field("inner", scope.resolve(body))));
    }
    for (Node variant :
        session.observer == null
            ? List.<Node>of()
            : body.is(NodeKind.SUM_BODY) ? body.nodes() : List.of(body)) {
      String name = variant.equals(body) ? def.name : variant.name();
      def.memberSpans.put(name, Index.nameIn(variant));
      variant
          .all(NodeKind.FIELD)
          .forEach(field -> def.memberSpans.put(name + "." + field.name(), Index.nameIn(field)));
    }
    names.addVariants(def);
    derives(node, def);
  }

  /** Whether the body of {@code type Marker = Only} names no type, and so is its one variant. */
  private boolean isLoneVariant(Node body, TypeDef def, TypeScope scope) {
    String name = body.span().text();
    if (!body.is(NodeKind.NAMED_TYPE)
        || body.get(NodeKind.PATH).nodes().size() != 1
        || body.nodes().size() > 1) {
      return false;
    }
    return name.equals(def.name)
        || (Syntax.isCapitalized(name)
            && !scope.names.containsKey(name)
            && session.type(names, name) == null);
  }

  private List<TypeDef.Field> fields(Node owner, TypeScope scope, boolean struct) {
    List<TypeDef.Field> fields = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Node field : owner.all(NodeKind.FIELD)) {
      String name = field.name().isEmpty() ? Integer.toString(fields.size()) : field.name();
      Type type = scope.resolve(field.last());
      if (!seen.add(name)) {
        session.error("E2006", field.span(), "the field `" + name + "` is declared twice");
        continue;
      }
      if (struct && Types.is(type, Types.NEVER)) {
        session
            .error("E2019", field.span(), "cannot use `Never` as struct field type")
            .help("no value of this struct could ever be built.");
      }
      fields.add(new TypeDef.Field(name, type));
    }
    return fields;
  }

  private void derives(Node node, TypeDef def) {
    List<Node> written = new ArrayList<>(node.get(NodeKind.BOUNDS).nodes());
    written.addAll(Objects.requireNonNullElse(Attributes.arguments(node, "derive"), List.of()));
    for (Node trait : written) {
      String name = trait.span().text();
      if (List.of("Json", "Serialize", "Deserialize").contains(name)) {
        continue; // Every type converts to and from JSON as it is.
      }
      Structural derived = Structural.named(name);
      if (derived == null || derived == Structural.SENDABLE) {
        session
            .error("E2033", trait.span(), "this trait cannot be derived: `" + name + "`")
            .suggest(name, Arrays.stream(Structural.values()).map(Structural::traitName).toList())
            .help(
                "`Eq`, `Comparable`, `Hashable`, `Clone`, `Default`, `Debug` and `Printable` can; write an `impl` for others.");
      } else if (derived == Structural.DEFAULT && def.kind == TypeDef.Kind.SUM) {
        session
            .error("E2028", trait.span(), "cannot derive `Default` for sum type `" + def.name + "`")
            .help("write `impl " + def.name + ": Default`, and choose the variant there.");
      } else {
        def.derives.add(derived);
        if (derived == Structural.VALUE) {
          Collections.addAll(def.derives, Structural.EQ, Structural.CLONE);
        }
        if (!session.library) {
          session.afterDeclarations.add(
              () -> session.guarded(trait.span(), () -> checkDerive(def, derived, trait.span())));
        }
      }
    }
  }

  private void checkDerive(TypeDef def, Structural derived, Span span) {
    TraitRef trait = Library.trait(derived.traitName()).ref();
    List<Generics.Bound> assumed = new ArrayList<>();
    for (Type.Parameter parameter : def.generics.parameters()) {
      assumed.add(new Generics.Bound(parameter, trait));
    }
    Solver solver =
        session.solver(
            def.generics.plus(new Generics(List.of(), assumed, List.of(), List.of())),
            new Unifier());
    if (derived == Structural.HASHABLE
        && solver.probe(def.self(), Library.trait("Eq").ref()) == Solver.Verdict.NO) {
      session
          .error("E2029", span, "cannot derive `Hashable` without `Eq`")
          .help("derive `Eq` as well.");
    }
    for (TypeDef.Variant variant : def.variants) {
      for (TypeDef.Field field : variant.fields()) {
        if (solver.probe(solver.normalize(field.type()), trait) == Solver.Verdict.NO) {
          session
              .error("E2032", span, "field type does not implement trait required by derive")
              .label(
                  "`"
                      + field.name()
                      + "` is "
                      + Types.quote(field.type())
                      + ", which is not `"
                      + derived.traitName()
                      + "`")
              .help("derive or implement `" + derived.traitName() + "` for that type too.");
          return;
        }
      }
    }
  }
}
