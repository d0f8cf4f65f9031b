package dev.oriscript.engine.check;

import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Capability;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.TraitRef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Vtable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks what follows the name of a type, a trait, a capability or a module. */
final class Statics {
  /** What stands before the dot: one of the three. */
  record Owner(String name, Span span, @Nullable Type type, @Nullable Symbol symbol) {}

  private Statics() {}

  /** What a name before a dot stands for, or null if it is a value. */
  static @Nullable Owner owner(Body b, Node head, Node member) {
    String name = head.name();
    Capabilities.Provision provision = Capabilities.provision(b, name);
    TraitDef provided = provision == null ? null : provision.capability().trait();
    if (provided != null
        && member.is(NodeKind.METHOD_CALL)
        && TraitObjects.find(provided.ref(), member.name()) != null) {
      return new Owner(name, head.span(), null, provided);
    }
    if (b.variables.find(name) != null || b.session.inputs.containsKey(name)) {
      return null;
    }
    Type local = b.types.names.get(name);
    if (local != null) {
      return local instanceof Type.Parameter p && p.valueType != null
          ? null
          : new Owner(name, head.span(), local, null);
    }
    if (!Syntax.isCapitalized(name)
        && !Types.builtIn().containsKey(name)
        && b.module.type(name) == null) {
      return null;
    }
    Symbol symbol = b.session.type(b.module, name);
    if (symbol instanceof TypeDef def) {
      // In `Red.name()`, a variant wins over a type of the same name that has no such member.
      Type type = b.types.apply(def, head.get(NodeKind.TYPE_ARGUMENTS).nodes(), head.span());
      boolean variant =
          !b.module.variantsNamed(name).isEmpty() && def.variant(member.name()) == null;
      Methods.Found found = variant ? Methods.find(b, type, member.name(), member.span()) : null;
      return variant && (found == null || found.function().hasSelf)
          ? null
          : new Owner(name, head.span(), type, null);
    }
    boolean isValue =
        !b.module.variantsNamed(name).isEmpty() || b.module.value(name) instanceof FunctionDef;
    return symbol == null || symbol instanceof Namespace.Capset || isValue
        ? null
        : new Owner(name, head.span(), null, symbol);
  }

  /** A type or trait of a module, as in {@code shapes.Point.new()}. */
  static @Nullable Owner inner(Owner owner, Node member, Node following) {
    boolean dotted =
        member.is(NodeKind.MEMBER)
            && (following.is(NodeKind.MEMBER) || following.is(NodeKind.METHOD_CALL));
    if (!dotted
        || !(owner.symbol() instanceof Namespace.Alias alias)
        || !isPublic(alias.module(), member.name())) {
      return null;
    }
    Symbol symbol = alias.module().type(member.name());
    Type type = symbol instanceof TypeDef def ? new Type.Named(def, def.generics.unknowns()) : null;
    return symbol == null
        ? null
        : new Owner(member.name(), member.span(), type, type == null ? symbol : null);
  }

  private static boolean isPublic(Namespace module, String name) {
    return module.library || module.exported.contains(name);
  }

  /** The member, called if there are arguments. */
  static Expr member(
      Body b,
      Owner owner,
      Node member,
      @Nullable List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    Index.staticMember(b, owner, member);
    Expr result =
        owner.type() != null
            ? ofType(b, owner.type(), member, arguments, expected, span)
            : owner.symbol() instanceof TraitDef trait
                ? ofTrait(b, trait, owner, member, arguments, expected, span)
                : owner.symbol() instanceof Namespace.Alias alias
                    ? ofModule(b, alias.module(), owner, member, arguments, expected, span)
                    : null;
    return result != null
        ? result
        : Argument.abandon(b, arguments == null ? List.of() : arguments, span);
  }

  private static Expr use(
      Body b,
      Methods.Found found,
      Node member,
      @Nullable List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    List<Node> written = member.get(NodeKind.TYPE_ARGUMENTS).nodes();
    return arguments == null && !found.function().field
        ? Lambdas.ofFunction(b, found, written, expected, span)
        : Calls.function(
            b, found, written, arguments == null ? List.of() : arguments, false, expected, span);
  }

  private static Expr build(
      Body b,
      Constructors.Constructor constructor,
      @Nullable List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    return arguments == null
        ? Constructors.value(b, constructor, expected, span)
        : Constructors.call(b, constructor, List.of(), arguments, expected, span);
  }

  private static @Nullable Expr ofType(
      Body b,
      Type type,
      Node member,
      @Nullable List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    String name = member.name();
    Span nameSpan = member.get(NodeKind.NAME).span();
    Constructors.Constructor constructor = Constructors.variantOf(type, name);
    if (constructor != null) {
      return build(b, constructor, arguments, expected, span);
    }
    Methods.Found found = Methods.find(b, type, name, nameSpan);
    if (found != null) {
      return use(b, found, member, arguments, expected, span);
    }
    if (!Types.hasError(type) && !name.isEmpty()) {
      b.error("E2003", nameSpan, Types.quote(type) + " has no function or variant `" + name + "`")
          .suggest(name, Generics.both(Methods.names(b, type), Constructors.variantNames(type)))
          .help(Methods.howToGet(b, type, name));
    }
    return null;
  }

  private static @Nullable Expr ofTrait(
      Body b,
      TraitDef trait,
      Owner owner,
      Node member,
      @Nullable List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    String name = member.name();
    TraitRef ref = new TraitRef(trait, trait.generics.unknowns());
    Vtable.Slot slot = TraitObjects.find(ref, name);
    if (slot == null) {
      b.error(
              "E2003",
              member.get(NodeKind.NAME).span(),
              "`" + owner.name() + "` has no method `" + name + "`")
          .suggest(name, trait.methods.keySet())
          .help("its methods are " + Messages.list(trait.methods.keySet()) + ".");
      return null;
    }
    FunctionDef method = slot.method();
    boolean provided = Capabilities.provision(b, trait.name) != null;
    boolean givesSelf =
        arguments == null
            || (!arguments.isEmpty() && arguments.get(0).name().equals("self"))
            || (arguments.size() == method.parameters.size()
                && !arguments.isEmpty()
                && arguments.get(0).name().isEmpty());
    boolean needsSelf = TraitObjects.mentionsSelf(method);
    if (arguments != null && (method.hasSelf ? !givesSelf : provided || !needsSelf)) {
      return Capabilities.call(
          b,
          new Capability(trait.name, trait),
          name,
          member.get(NodeKind.TYPE_ARGUMENTS).nodes(),
          arguments,
          expected,
          span);
    }
    // Inside an implementation of the same method, `Trait.method(self)` is the trait's own default.
    FunctionDef fallback = trait.overrides.getOrDefault(name, method);
    Node first = arguments == null || arguments.isEmpty() ? null : arguments.get(0).node();
    boolean parent =
        b.function.name.equals(name)
            && fallback.hasBody
            && !fallback.equals(b.function)
            && first != null
            && Syntax.isName(first, "self");
    Type self = new Type.Unknown();
    Methods.Found found =
        parent
            ? new Methods.Found(
                fallback,
                (fallback.equals(method) ? slot.trait() : ref).methodArguments(self, List.of()),
                false)
            : new Methods.Found(method, slot.trait().methodArguments(self, List.of()), true);
    return use(b, found, member, arguments, expected, span);
  }

  private static @Nullable Expr ofModule(
      Body b,
      Namespace module,
      Owner owner,
      Node member,
      @Nullable List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    String name = member.name();
    Span nameSpan = member.get(NodeKind.NAME).span();
    Symbol symbol = module.value(name);
    if (symbol instanceof FunctionDef function && isPublic(module, name) && !function.hidden) {
      if (!function.constant) {
        return use(b, Methods.Found.plain(function), member, arguments, expected, span);
      }
      Expr value = Names.symbol(b, function, member, expected);
      return arguments == null ? value : Calls.value(b, value, List.of(), arguments, span);
    }
    for (TypeDef.Variant variant : module.variantsNamed(name)) {
      if (isPublic(module, variant.owner().name)) {
        return build(b, Constructors.of(variant), arguments, expected, span);
      }
    }
    if (module.type(name) instanceof TypeDef def
        && def.kind == TypeDef.Kind.NEWTYPE
        && isPublic(module, name)) {
      return build(b, Constructors.of(def.variants.get(0)), arguments, expected, span);
    }
    if (symbol != null) {
      b.error("E2041", nameSpan, "`" + name + "` is private to its module")
          .help("mark it `pub` there.");
    } else {
      b.error("E2040", nameSpan, "the module `" + owner.name() + "` has no `" + name + "`")
          .suggest(name, module.valueNames());
    }
    return null;
  }
}
