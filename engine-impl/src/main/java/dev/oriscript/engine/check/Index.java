package dev.oriscript.engine.check;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostMethod;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import dev.oriscript.engine.types.Vtable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the {@link Observer}, if there is one, what names stand for and what they could. */
final class Index {
  private Index() {}

  static void name(Session session, Span span, Supplier<@Nullable Referent> referent) {
    Referent found = session.observer == null ? null : referent.get();
    if (found != null) {
      requireNonNull(session.observer).name(span, found);
    }
  }

  static void symbol(Session session, Node name, @Nullable Symbol symbol) {
    if (session.observer != null) {
      name(session, nameIn(name), () -> Referent.of(name.name(), symbol));
    }
  }

  static void binding(Body b, Node name, Variables.Binding binding) {
    if (b.session.observer != null) {
      // `with` and `uses` make a variable of a capability's name, which still means the trait.
      Referent trait =
          binding.span != null
              ? null
              : Referent.of(binding.name, b.session.trait(b.module, binding.name));
      b.session.observer.name(nameIn(name), trait != null ? trait : Referent.of(binding));
    }
  }

  static void constructor(Body b, Node name, Constructors.Constructor constructor) {
    if (b.session.observer != null) {
      b.session.observer.name(nameIn(name), Referent.of(constructor));
    }
  }

  static Span nameIn(Node node) {
    Node name = node.find(NodeKind.NAME);
    return name == null ? node.span() : name.span();
  }

  /** A field or method after a dot. */
  static void member(Body b, Type type, Node part) {
    String name = part.name();
    Span span = part.get(NodeKind.NAME).span();
    if (b.session.observer == null || !span.text().equals(name)) {
      return;
    }
    // A type may have a field and a method of one name.
    Referent method = part.is(NodeKind.METHOD_CALL) ? methodOf(b, type, name, span) : null;
    name(b.session, span, () -> method != null ? method : memberOf(b, type, name, span));
    offer(
        b.session,
        span,
        () -> {
          List<String> names = Generics.both(Members.fieldNames(b, type), Methods.names(b, type));
          HostClass host = HostTypes.classOf(type);
          names.addAll(
              host == null ? List.of() : host.methods().stream().map(HostMethod::name).toList());
          if (Types.head(type) instanceof Type.Dyn dyn) {
            Vtable.slots(dyn).forEach(slot -> names.add(slot.method().name));
          }
          return names.stream()
              .distinct()
              .map(each -> memberOf(b, type, each, span))
              .filter(
                  found ->
                      found != null
                          && (found.function() == null
                              || found.function().hasSelf
                              || type instanceof Type.Dyn));
        });
  }

  private static @Nullable Referent memberOf(Body b, Type type, String name, Span span) {
    Constructors.Constructor fields = Constructors.fieldsOf(b, type);
    int index = fields == null ? -1 : Constructors.indexOf(fields, name);
    if (fields != null && index >= 0) {
      return Referent.field(fields, index);
    }
    HostClass host = HostTypes.classOf(type);
    Property property = host == null ? null : host.property(name);
    if (host != null && property != null) {
      return new Referent(
          Referent.Kind.FIELD,
          property.name(),
          null,
          HostTypes.of(property.type()),
          null,
          host.name(),
          host);
    }
    return methodOf(b, type, name, span);
  }

  private static @Nullable Referent methodOf(Body b, Type type, String name, Span span) {
    HostClass host = HostTypes.classOf(type);
    if (host != null && !host.methods(name).isEmpty()) {
      HostMethod method = host.methods(name).get(0);
      return new Referent(
          Referent.Kind.METHOD,
          name,
          null,
          Types.function(
              method.parameterTypes().stream().map(HostTypes::of).toList(),
              HostTypes.of(method.resultType())),
          null,
          host.name(),
          host);
    }
    int mark = b.unifier.mark();
    int reported = b.problems.size();
    Methods.Found found = Methods.find(b, type, name, span);
    if (found == null
        && Types.head(type) instanceof Type.Named named
        && (named.def() == Types.FIXED_LIST || named.def() == Types.DOUBLE_ENDED)) {
      TypeDef wider = named.def() == Types.FIXED_LIST ? Types.LIST : Types.ITERATOR;
      found = Methods.find(b, wider.of(named.argument(0)), name, span);
    }
    b.problems.subList(reported, b.problems.size()).clear();
    b.unifier.rollBack(mark);
    return found == null ? null : Referent.of(name, found.function());
  }

  /** What follows the name of a type, a trait or a module. */
  static void staticMember(Body b, Statics.Owner owner, Node member) {
    if (b.session.observer == null) {
      return;
    }
    Type type = owner.type();
    Span span = nameIn(member);
    Function<String, @Nullable Referent> lookUp;
    Supplier<List<String>> names;
    if (type != null) {
      lookUp =
          name -> {
            Constructors.Constructor variant = Constructors.variantOf(type, name);
            return variant != null ? Referent.of(variant) : memberOf(b, type, name, span);
          };
      names = () -> Generics.both(Constructors.variantNames(type), Methods.names(b, type));
    } else if (owner.symbol() instanceof TraitDef trait) {
      lookUp = name -> Referent.of(name, trait.method(name));
      names = () -> List.copyOf(trait.methods.keySet());
    } else if (owner.symbol() instanceof Namespace.Alias alias) {
      lookUp = name -> exported(alias.module(), name);
      names = () -> exports(alias.module());
    } else {
      return;
    }
    name(
        b.session,
        owner
            .span()
            .source()
            .span(
                owner.span().start(),
                Math.min(owner.span().end(), owner.span().start() + owner.name().length())),
        () ->
            Referent.of(
                owner.name(), type instanceof Type.Named named ? named.def() : owner.symbol()));
    name(b.session, span, () -> lookUp.apply(member.name()));
    offer(b.session, span, () -> names.get().stream().map(lookUp));
  }

  /** An item of an import, and the items that it could have. */
  static void imports(Session session, Node use, Namespace module) {
    if (session.observer != null) {
      use.all(NodeKind.USE_ITEM)
          .forEach(item -> name(session, nameIn(item), () -> exported(module, item.name())));
      offer(
          session, use.span(), () -> exports(module).stream().map(name -> exported(module, name)));
    }
  }

  private static List<String> exports(Namespace module) {
    Stream<String> variants =
        module.variants.values().stream()
            .flatMap(List::stream)
            .filter(variant -> module.exported.contains(variant.owner().name))
            .map(TypeDef.Variant::name);
    return Stream.concat(module.exported.stream().filter(name -> !name.startsWith(".")), variants)
        .sorted()
        .toList();
  }

  private static @Nullable Referent exported(Namespace module, String name) {
    Symbol symbol = module.value(name) != null ? module.value(name) : module.type(name);
    List<TypeDef.Variant> variants = module.variantsNamed(name);
    return symbol != null
        ? Referent.of(name, symbol)
        : variants.isEmpty()
            ? Referent.of(name, Types.builtIn().get(name))
            : Referent.of(Constructors.of(variants.get(0)));
  }

  /** The names that could start an expression. */
  static void values(Body b, Node name, @Nullable Type expected) {
    if (b.session.observer == null) {
      return;
    }
    offer(
        b.session,
        name.span(),
        () -> {
          Set<String> names = new LinkedHashSet<>(b.variables.names());
          names.addAll(expected == null ? List.of() : Constructors.variantNames(expected));
          names.addAll(Names.visible(b.session, b.module));
          names.addAll(b.types.typeNames());
          return names.stream()
              .filter(each -> !each.contains(" "))
              .map(each -> valueOf(b, each, expected, name.span()));
        });
  }

  private static @Nullable Referent valueOf(
      Body b, String name, @Nullable Type expected, Span span) {
    Variables.Binding binding = b.variables.find(name);
    HostType input = b.session.inputs.get(name);
    if (binding != null) {
      return Referent.of(binding);
    } else if (b.module.value(name) != null) {
      return Referent.of(name, b.module.value(name));
    } else if (input != null) {
      return Referent.bare(Referent.Kind.INPUT, name, HostTypes.of(input));
    } else if (b.module.variables.contains(name)) {
      // A function sees a top-level `let` only once it names it, and then a later one too.
      return b.function.name.startsWith("<")
          ? null
          : Referent.bare(Referent.Kind.CONSTANT, name, null);
    } else if (Forms.find(b, name) != null) {
      return Referent.bare(Referent.Kind.PATTERN, name, null);
    } else if (!Syntax.isCapitalized(name)) {
      FunctionDef builtIn = Names.prelude(b, name);
      return Referent.of(name, builtIn != null ? builtIn : b.session.type(b.module, name));
    }
    Constructors.Constructor constructor = Constructors.find(b, name, expected, -1, span);
    return constructor != null
        ? Referent.of(constructor)
        : Referent.of(name, b.session.type(b.module, name));
  }

  /** The name of a type or a trait. */
  static void type(TypeScope scope, Node name) {
    if (scope.session.observer != null) {
      Function<String, @Nullable Referent> lookUp =
          each ->
              scope.names.containsKey(each)
                  ? Referent.bare(Referent.Kind.TYPE_PARAMETER, each, scope.names.get(each))
                  : Referent.of(each, scope.session.type(scope.module, each));
      name(scope.session, name.span(), () -> lookUp.apply(name.name()));
      offer(scope.session, name.span(), () -> scope.typeNames().stream().distinct().map(lookUp));
    }
  }

  /** A type that follows the name of a module, as in {@code shapes.Point}. */
  static void typeOfModule(TypeScope scope, List<Node> path, @Nullable Symbol found) {
    Session session = scope.session;
    symbol(session, path.get(1), found);
    if (session.observer != null
        && session.type(scope.module, path.get(0).name()) instanceof Namespace.Alias alias) {
      offer(
          session,
          path.get(1).span(),
          () ->
              exports(alias.module()).stream()
                  .map(name -> Referent.of(name, alias.module().type(name))));
    }
  }

  /** The name that a pattern starts with, which could be a variant of the matched type. */
  static void pattern(Body b, Node name, Type matched) {
    if (b.session.observer != null) {
      offer(
          b.session,
          nameIn(name),
          () ->
              Constructors.variantNames(matched).stream()
                  .map(each -> Constructors.variantOf(matched, each))
                  .map(variant -> variant == null ? null : Referent.of(variant)));
    }
  }

  /** The capability that {@code with} binds, and the operations of its handler. */
  static void provision(Body b, Node binding) {
    type(b.types, binding.get(NodeKind.NAME));
    if (b.session.observer != null
        && binding.last().is(NodeKind.HANDLER)
        && b.session.trait(b.module, binding.name()) instanceof TraitDef trait) {
      for (Node operation : binding.last().all(NodeKind.FIELD_VALUE)) {
        symbol(b.session, operation, trait.method(operation.name()));
        offer(
            b.session,
            nameIn(operation),
            () -> trait.methods.values().stream().map(method -> Referent.of(method.name, method)));
      }
    }
  }

  /** Looks into the arguments of a pattern that is not checked, as while it is being written. */
  static void unbound(Body b, List<Argument> arguments, Span call) {
    if (b.session.observer != null
        && (servesEditor(b.session) || b.session.observer.completes(call))) {
      int reported = b.problems.size();
      Argument.abandon(b, arguments, call);
      b.problems.subList(reported, b.problems.size()).clear();
    }
  }

  static boolean servesEditor(Session session) {
    return session.observer != null && session.observer.isEditor();
  }

  /** The fields of a struct literal or of a pattern. */
  static void fields(Body b, Constructors.Constructor constructor, List<Node> written) {
    for (Node field : b.session.observer == null ? List.<Node>of() : written) {
      if (field.is(NodeKind.FIELD_VALUE) || field.is(NodeKind.FIELD_PATTERN)) {
        int index = Constructors.indexOf(constructor, field.name());
        if (index >= 0) {
          requireNonNull(b.session.observer)
              .label(nameIn(field), Referent.field(constructor, index));
        }
        offer(
            b.session,
            nameIn(field),
            () ->
                IntStream.range(0, constructor.fields().size())
                    .mapToObj(i -> Referent.field(constructor, i)));
      }
    }
  }

  static void call(
      Body b, Span call, String callee, List<Referent> parameters, List<Argument> arguments) {
    Observer observer = requireNonNull(b.session.observer);
    observer.call(call, callee, parameters);
    for (Argument argument : arguments) {
      parameters.stream()
          .filter(
              parameter ->
                  parameter.name().equals(argument.name())
                      && argument.span().text().equals(argument.name()))
          .forEach(parameter -> observer.label(argument.span(), parameter));
    }
  }

  private static void offer(
      Session session, Span span, Supplier<Stream<@Nullable Referent>> candidates) {
    Observer observer = requireNonNull(session.observer);
    if (observer.completes(span)) {
      List<Referent> found = new ArrayList<>();
      candidates
          .get()
          .forEach(
              candidate -> {
                if (candidate != null) {
                  found.add(candidate);
                }
              });
      observer.candidates(found);
    }
  }
}
