package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostVariant;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.Natives;
import dev.oriscript.engine.types.Symbol;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Checks the building of structs, variants and the host's records. */
final class Constructors {
  /**
   * A way to build a value of a type.
   *
   * @param tag the position among the type's variants
   * @param routine what builds it, if it is the host's
   */
  record Constructor(
      String name,
      Type.Named type,
      int tag,
      List<String> fields,
      List<Type> fieldTypes,
      @Nullable Routine routine) {
    Expr build(List<Expr> values, Span span) {
      Class<?> constants = type.def().nativeClass;
      if (constants != null) {
        return new Expr.Literal(constants.getEnumConstants()[tag], type, span);
      }
      return routine != null
          ? new Expr.Native(routine, values, type, span)
          : new Expr.Construct(tag, values, type, span);
    }
  }

  private Constructors() {}

  static TypeDef.@Nullable Variant builtIn(String name) {
    return switch (name) {
      case "Some", "None" -> Types.OPTION.variant(name);
      case "Ok", "Err" -> Types.RESULT.variant(name);
      case "Less", "Equal", "Greater" -> Types.ORDERING.def().variant(name);
      default -> null;
    };
  }

  static Constructor of(TypeDef.Variant variant) {
    return of(new Type.Named(variant.owner(), variant.owner().generics.unknowns()), variant);
  }

  static Constructor of(Type.Named type, TypeDef.Variant variant) {
    return new Constructor(
        variant.name(),
        type,
        variant.tag(),
        variant.fieldNames(),
        Types.fieldTypes(type, variant.tag()),
        null);
  }

  private static Constructor ofHost(
      String name, Type.Named type, int tag, List<Property> properties, @Nullable Routine routine) {
    return new Constructor(
        name,
        type,
        tag,
        properties.stream().map(Property::name).toList(),
        properties.stream().map(p -> HostTypes.of(p.type())).toList(),
        routine);
  }

  /** A variant of the given sum type, be it the script's or the host's. */
  static @Nullable Constructor variantOf(@Nullable Type type, String name) {
    if (type == null || !(Types.head(type) instanceof Type.Named named)) {
      return null;
    }
    HostClass host = named.def().hostClass;
    List<HostVariant> variants = host == null ? List.of() : host.variants();
    for (int tag = 0; tag < variants.size(); tag++) {
      if (variants.get(tag).name().equals(name)) {
        return ofHost(
            name, named, tag, variants.get(tag).properties(), variants.get(tag).constructor());
      }
    }
    TypeDef.Variant variant = named.def().hasVariants() ? named.def().variant(name) : null;
    return variant == null ? null : of(named, variant);
  }

  static List<String> variantNames(Type type) {
    if (!(Types.head(type) instanceof Type.Named named)) {
      return List.of();
    }
    HostClass host = named.def().hostClass;
    if (host != null) {
      return host.variants().stream().map(HostVariant::name).toList();
    }
    return named.def().hasVariants()
        ? named.def().variants.stream().map(TypeDef.Variant::name).toList()
        : List.of();
  }

  /**
   * What a bare name builds. Of several variants of one name, the expected type decides, then the
   * number of fields, and then the nearest declaration above.
   *
   * @param arity the number of arguments, or -1 if it is not called
   */
  static @Nullable Constructor find(
      Body b, String name, @Nullable Type expected, int arity, Span span) {
    Constructor wanted = variantOf(expected, name);
    if (wanted != null) {
      return wanted.routine() != null ? wanted : of(wanted.type().def().variants.get(wanted.tag()));
    }
    List<TypeDef.Variant> variants = b.module.variantsNamed(name);
    TypeDef.Variant chosen = null;
    for (TypeDef.Variant variant : variants) {
      chosen =
          chosen == null || score(variant, arity, span) >= score(chosen, arity, span)
              ? variant
              : chosen;
    }
    Symbol own = b.module.type(name);
    if (chosen == null && own == null) {
      chosen =
          builtIn(name) == null && b.session.library ? Types.STEP.variant(name) : builtIn(name);
    }
    if (chosen != null) {
      return of(chosen);
    }
    if (!Syntax.isCapitalized(name)) {
      return null;
    }
    Constructor hosted = own == null ? hostVariant(b, name) : null;
    if (hosted != null) {
      return hosted;
    }
    if (b.session.type(b.module, name) instanceof TypeDef def
        && (def.kind == TypeDef.Kind.NEWTYPE || Types.is(Types.FAULT, def.self()))) {
      return def.kind == TypeDef.Kind.NEWTYPE ? of(def.variants.get(0)) : error();
    }
    variants =
        b.session.library || own != null ? List.of() : Library.preludeFor(name).variantsNamed(name);
    return variants.isEmpty() ? null : of(variants.get(0));
  }

  private static Constructor error() {
    return new Constructor(
        "Error",
        Types.FAULT,
        0,
        List.of("message"),
        List.of(Types.STR),
        Natives.named("Errors.of"));
  }

  private static int score(TypeDef.Variant variant, int arity, Span use) {
    Span declared = variant.owner().span;
    boolean above =
        declared == null || declared.source() != use.source() || declared.start() < use.start();
    return (variant.fields().size() == Math.max(arity, 0) ? 2 : 0) + (above ? 1 : 0);
  }

  private static @Nullable Constructor hostVariant(Body b, String name) {
    HostModel model = b.session.environment.host();
    for (String type : new TreeSet<>(model.names())) {
      HostClass host = model.named(type);
      Constructor variant =
          host == null || host.variants().isEmpty()
              ? null
              : variantOf(HostTypes.defOf(host).of(), name);
      if (variant != null) {
        return variant;
      }
    }
    return null;
  }

  /** A variant without fields, or a constructor as a function. */
  static Expr value(Body b, Constructor constructor, @Nullable Type expected, Span span) {
    if (constructor.fields().isEmpty()) {
      Calls.guide(b, constructor.type(), expected);
      return constructor.build(List.of(), span);
    }
    List<Local> parameters = Exprs.locals(constructor.fieldTypes());
    requireBounds(b, constructor.type(), span);
    return Exprs.lambda(parameters, constructor.build(Exprs.gets(parameters, span), span));
  }

  static Expr call(
      Body b,
      Constructor constructor,
      List<Node> written,
      List<Argument> arguments,
      @Nullable Type expected,
      Span span) {
    List<FunctionDef.Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < constructor.fields().size(); i++) {
      parameters.add(
          FunctionDef.Parameter.of(constructor.fields().get(i), constructor.fieldTypes().get(i)));
    }
    Application application =
        new Application(b, "`" + constructor.name() + "`", parameters, arguments, span);
    application.constructor = constructor;
    if (!application.bind()) {
      return Argument.abandon(b, arguments, span);
    }
    if (!written.isEmpty()) {
      b.unifier.unify(constructor.type(), b.types.apply(constructor.type().def(), written, span));
    }
    Calls.guide(b, constructor.type(), expected);
    List<Expr> values = application.check(types(b, constructor, span), i -> Exprs.error(span));
    requireBounds(b, constructor.type(), span);
    return Exprs.after(application.steps, constructor.build(values, span));
  }

  private static List<Type> types(Body b, Constructor constructor, Span span) {
    return Types.each(
        constructor.fieldTypes(), type -> b.obligations.instantiate(type, Map.of(), span));
  }

  private static void requireBounds(Body b, Type.Named type, Span span) {
    b.obligations.require(type.def().generics, type.def().generics.bind(type.arguments()), span);
  }

  /** What {@code Name { ... }} builds, or null after a report. */
  static @Nullable Constructor ofStruct(Body b, Node typeNode, @Nullable Type expected) {
    String name = typeNode.get(NodeKind.PATH).name();
    Constructor variant = variantOf(expected, name);
    if (variant == null && b.module.type(name) == null && !b.module.variantsNamed(name).isEmpty()) {
      variant = find(b, name, expected, -1, typeNode.span());
    }
    if (variant != null) {
      return variant;
    }
    Type type = b.type(typeNode);
    HostClass host = HostTypes.classOf(type);
    if (host != null && host.constructor() != null) {
      return ofHost(
          name,
          (Type.Named) type,
          0,
          host.properties(),
          Objects.requireNonNull(host.constructor()));
    }
    if (Types.is(type, Types.FAULT)) {
      return new Constructor(
          "Error",
          Types.FAULT,
          0,
          List.of("message", "source"),
          List.of(Types.STR, Types.option(Types.FAULT)),
          Natives.named("Errors.make"));
    }
    if (type instanceof Type.Named named
        && named.def().isStruct()
        && !named.def().variants.isEmpty()
        && (b.session.library || Types.itemOf(type) == null)) {
      return of(named, named.def().variants.get(0));
    }
    if (!Types.is(type, Types.ERROR)) {
      b.error(
              "E2001",
              typeNode.span(),
              Types.quote(type) + " is not a struct, and cannot be built with `{ ... }`")
          .help(
              host != null
                  ? "a script can build only the records that the host has registered."
                  : variantNames(type).isEmpty()
                      ? null
                      : "its variants are " + Messages.list(variantNames(type)) + ".");
    }
    return null;
  }

  /** The fields of a struct, tuple or host object, for a pattern to take apart. */
  static @Nullable Constructor fieldsOf(Body b, Type type) {
    if (!(Types.head(type) instanceof Type.Named named)) {
      return null;
    }
    HostClass host = named.def().hostClass;
    if (host != null && host.variants().isEmpty()) {
      return ofHost(host.name(), named, 0, host.properties(), host.constructor());
    }
    if (Types.is(type, Types.FAULT)) {
      return error();
    }
    return Members.fieldNames(b, named).isEmpty()
            && !(named.def().isStruct() && named.def().span != null)
        ? null
        : named.def().variants.isEmpty() ? null : of(named, named.def().variants.get(0));
  }

  static Expr struct(Body b, Node node, @Nullable Type expected) {
    Span span = node.span();
    List<Node> entries = node.nodes().subList(1, node.nodes().size());
    Constructor constructor = ofStruct(b, node.node(0), expected);
    if (constructor == null) {
      entries.stream()
          .filter(entry -> !entry.nodes().isEmpty())
          .forEach(entry -> b.infer(entry.last(), Types.ERROR));
      return Exprs.error(span);
    }
    Calls.guide(b, constructor.type(), expected);
    Index.constructor(b, node.node(0).get(NodeKind.PATH).last(), constructor);
    Index.fields(b, constructor, entries);
    List<Type> types = types(b, constructor, span);
    List<String> names = constructor.fields();
    Expr[] fields = new Expr[names.size()];
    List<Expr> steps = new ArrayList<>();
    boolean inOrder = entries.stream().map(Node::name).toList().equals(names);
    Set<Integer> given = new HashSet<>();
    boolean complete = true;
    for (Node entry : entries) {
      if (entry.is(NodeKind.SPREAD)) {
        Expr base = Exprs.hold(b.check(entry.last(), constructor.type()), steps);
        complete = constructor.type().def().kind != TypeDef.Kind.SUM || misplacedSpread(b, entry);
        for (int i = 0; i < fields.length && complete; i++) {
          fields[i] = Members.field(b, base, names.get(i), entry.span(), entry.span());
        }
        continue;
      }
      int index = indexOf(constructor, entry.name());
      if (index < 0 || !given.add(index)) {
        complete = false;
        if (!entry.name().isEmpty()) {
          Span at = entry.get(NodeKind.NAME).span();
          b.problems.add(
              index >= 0
                  ? Problem.error("E2006", at, "the field `" + entry.name() + "` is given twice")
                  : Problem.error(
                          "E2003",
                          at,
                          Types.quote(constructor.type()) + " has no field `" + entry.name() + "`")
                      .suggest(entry.name(), names)
                      .help("its fields are " + Messages.list(names) + "."));
          b.infer(entry.last(), Types.ERROR);
        }
        continue;
      }
      Expr value = b.check(entry.last(), types.get(index));
      fields[index] = inOrder ? value : Exprs.hold(value, steps);
    }
    List<String> lacking = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] == null
          && (constructor.routine() != null || isLibrarys(constructor.type().def()))
          && Types.as(types.get(i), Types.OPTION) != null) {
        fields[i] = Exprs.none(types.get(i), span);
      } else if (fields[i] == null) {
        lacking.add(names.get(i));
        fields[i] = Exprs.error(span);
      }
    }
    if (!lacking.isEmpty() && complete) {
      b.error(
          "E2004",
          node.node(0).span(),
          "missing "
              + (lacking.size() == 1 ? "field " : "fields ")
              + Messages.list(lacking)
              + " in this `"
              + constructor.name()
              + "`");
    }
    requireBounds(b, constructor.type(), span);
    return Exprs.after(steps, constructor.build(List.of(fields), span));
  }

  private static boolean isLibrarys(TypeDef def) {
    return def.span != null && def.span.source().isLibrary();
  }

  private static boolean misplacedSpread(Body b, Node spread) {
    b.error("E2001", spread.span(), "`...` copies the fields of a struct, not of a variant");
    return false;
  }

  /** The position of a field, which a host's record also has under its other spelling. */
  static int indexOf(Constructor constructor, String field) {
    int index = constructor.fields().indexOf(field);
    for (int i = 0;
        index < 0 && constructor.type().def().hostClass != null && i < constructor.fields().size();
        i++) {
      index =
          constructor.fields().get(i).equalsIgnoreCase(field.replace("_", ""))
                  && field.contains("_")
              ? i
              : -1;
    }
    return index;
  }
}
