package dev.oriscript.engine.check;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.TypeDef;
import org.jspecify.annotations.Nullable;

/** Tells an editor of the names in a script's declarations, which checking does not look up. */
final class DeclaredNames {
  private final Session session;
  private final Observer observer;
  private final Namespace module;

  private DeclaredNames(Session session, Namespace module) {
    this.session = session;
    this.observer = requireNonNull(session.observer);
    this.module = module;
  }

  /** Call it when checking is over. */
  static void announce(Session session, Namespace module, @Nullable Node root) {
    if (root == null || !Index.servesEditor(session)) {
      return;
    }
    DeclaredNames names = new DeclaredNames(session, module);
    for (FunctionDef function : session.functions) {
      if (!function.hidden && function.span.source() == root.span().source()) {
        names.function(function);
      }
    }
    root.nodes().forEach(names::item);
    session.implementations.impls.values().forEach(impls -> impls.forEach(names::impl));
  }

  private void function(FunctionDef function) {
    Index.name(session, function.span, () -> Referent.of(function.name, function));
    for (Node clause : Referent.clauses(function)) {
      if (clause.is(NodeKind.FUNCTION)) {
        Index.symbol(session, clause, function);
      }
    }
    for (int i = 0; !function.hasBody && i < function.parameters.size(); i++) {
      Referent parameter = Referent.parameter(function, i);
      if (parameter.declaration() != null) {
        observer.name(parameter.declaration(), parameter);
      }
    }
  }

  private void item(Node item) {
    switch (item.kind()) {
      case FUNCTION -> item.get(NodeKind.TESTS).nodes().forEach(this::value);
      case USE -> use(item);
      case EXTENSION_USE -> item.all(NodeKind.EXTENSION_ITEM).forEach(this::extension);
      case TYPE_DECLARATION -> typeDeclaration(item);
      case TRAIT -> trait(item);
      case CAPSET -> {
        type(item);
        item.get(NodeKind.USES).nodes().forEach(this::type);
      }
      case DEF_IMPL -> {
        type(item);
        if (session.trait(module, item.name()) instanceof TraitDef trait) {
          Namespace.DefaultImpl fallback = module.defaultOf(trait);
          if (fallback != null) {
            fallback.methods().forEach((name, own) -> overrides(own, trait.method(name)));
          }
        }
      }
      default -> {}
    }
  }

  private void value(Node name) {
    Index.symbol(session, name, module.value(name.name()));
  }

  private void type(Node name) {
    Index.symbol(session, name, session.type(module, name.name()));
  }

  private void use(Node use) {
    use.all(NodeKind.ALIAS).forEach(this::type);
    for (Node item : use.all(NodeKind.USE_ITEM)) {
      for (Node alias : item.all(NodeKind.ALIAS)) {
        type(alias);
        value(alias);
      }
    }
  }

  private void extension(Node item) {
    type(item.node(0));
    for (Namespace.Method method : module.extensionsNamed(item.last().name())) {
      Index.symbol(session, item.last(), method.function());
    }
  }

  private void trait(Node item) {
    type(item);
    if (module.type(item.name()) instanceof TraitDef trait) {
      for (TraitRef parent : trait.ref().withSupertraits(trait.self)) {
        trait.overrides.forEach((name, own) -> overrides(own, parent.def().method(name)));
      }
    }
  }

  private void typeDeclaration(Node item) {
    type(item);
    item.get(NodeKind.BOUNDS).nodes().forEach(derived -> type(derived.get(NodeKind.PATH)));
    if (!(module.type(item.name()) instanceof TypeDef def)) {
      return;
    }
    for (TypeDef.Variant variant : def.variants) {
      Constructors.Constructor constructor = Constructors.of(def.self(), variant);
      if (def.hasVariants()) {
        declared(Referent.of(constructor));
      }
      for (int i = 0; i < variant.fields().size(); i++) {
        declared(Referent.field(constructor, i));
      }
    }
  }

  private void declared(Referent referent) {
    if (referent.declaration() != null) {
      observer.name(referent.declaration(), referent);
    }
  }

  private void impl(Impl impl) {
    impl.methods.forEach(
        (name, target) -> overrides(target.function(), impl.trait.def().method(name)));
  }

  private void overrides(FunctionDef own, @Nullable FunctionDef declared) {
    if (declared == null || own.equals(declared) || own.isLibrary()) {
      return;
    }
    observer.overrides(own.span, declared.span);
    int shared = Math.min(own.parameters.size(), declared.parameters.size());
    for (int i = own.hasSelf ? 1 : 0; i < shared; i++) {
      Referent mine = Referent.parameter(own, i);
      Referent theirs = Referent.parameter(declared, i);
      if (mine.name().equals(theirs.name())
          && mine.declaration() != null
          && theirs.declaration() != null) {
        observer.overrides(mine.declaration(), theirs.declaration());
      }
    }
  }
}
