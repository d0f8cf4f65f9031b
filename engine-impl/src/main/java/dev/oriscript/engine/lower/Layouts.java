package dev.oriscript.engine.lower;

import dev.oriscript.engine.check.Library;
import dev.oriscript.engine.host.Conversions;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.FlatLayout;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.types.Expr;
import dev.oriscript.engine.types.Exprs;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Local;
import dev.oriscript.engine.types.TraitDef;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What types are at run time: their representations, shapes and conversions. */
final class Layouts {
  /** A trait that built-ins call, and where a shape keeps the script's implementation of it. */
  private record HookKind(
      String trait,
      List<String> methods,
      int arity,
      @Nullable Type result,
      BiConsumer<Shape.Hooks, Fn> install) {}

  private final Lowering program;
  private final Map<Type, List<Shape>> shapes = new HashMap<>();
  private final Map<TypeDef, @Nullable FlatLayout> layouts = new HashMap<>();
  private final Map<Type, Conversion> conversions = new HashMap<>();
  private final List<Program.Hook> hooks = new ArrayList<>();
  private boolean convertsFunctions;

  Layouts(Lowering program) {
    this.program = program;
  }

  static Rep rep(Type concrete) {
    return Types.is(concrete, Types.INT)
        ? Rep.LONG
        : Types.is(concrete, Types.FLOAT)
            ? Rep.DOUBLE
            : Types.is(concrete, Types.BOOL) ? Rep.BOOL : Rep.REF;
  }

  /** Whether a function or an iterator may be taken out of {@code Any}. */
  boolean convertsFunctions() {
    return convertsFunctions;
  }

  List<Program.Hook> hooks() {
    return hooks;
  }

  Shape shape(Type type, int tag, int fields) {
    if (type instanceof Type.Dyn) {
      return Shapes.OBJECT;
    }
    Type.Named named = (Type.Named) type;
    return named.def().kind == TypeDef.Kind.TUPLE || Types.is(type, Types.ANY)
        ? Shapes.tuple(fields)
        : shapes(named).get(tag);
  }

  private List<Shape> shapes(Type.Named type) {
    TypeDef def = type.def();
    if (def.span == null) {
      return Shapes.ofLibraryType(def.name);
    }
    List<Shape> known = shapes.get(type);
    if (known == null) {
      Shape.Hooks own = new Shape.Hooks();
      Shape.Form form =
          def.kind == TypeDef.Kind.SUM
              ? Shape.Form.VARIANT
              : def.kind == TypeDef.Kind.NEWTYPE ? Shape.Form.NEWTYPE : Shape.Form.STRUCT;
      String name = Types.show(type);
      known =
          def.variants.stream()
              .map(
                  variant ->
                      new Shape(
                          form,
                          def,
                          type,
                          name,
                          variant.name(),
                          variant.tag(),
                          variant.fieldNames(),
                          own,
                          layout(type)))
              .toList();
      shapes.put(type, known);
      program.later(() -> hookKinds().forEach(kind -> hook(type, own, kind)));
    }
    return known;
  }

  /**
   * How the values of a type are laid out, if they are flat. It follows from the declaration alone,
   * so that all programs agree. The library's structs are not flat, as Java code reads them.
   */
  @Nullable FlatLayout layout(Type type) {
    if (!(type instanceof Type.Named named)) {
      return null;
    }
    TypeDef def = named.def();
    if (def.kind != TypeDef.Kind.STRUCT || def.span == null || def.span.source().isLibrary()) {
      return null;
    }
    if (!layouts.containsKey(def)) {
      layouts.put(
          def,
          FlatLayout.of(
              def.variants.get(0).fields().stream().map(field -> rep(field.type())).toList()));
    }
    return layouts.get(def);
  }

  private static List<HookKind> hookKinds() {
    return List.of(
        new HookKind(
            "Eq",
            List.of("equals", "eq"),
            2,
            Types.BOOL,
            (hooks, function) -> hooks.equals = function),
        new HookKind(
            "Comparable",
            List.of("compare"),
            2,
            Types.ORDERING,
            (hooks, function) -> hooks.compare = function),
        new HookKind(
            "Hashable", List.of("hash"), 1, Types.INT, (hooks, function) -> hooks.hash = function),
        new HookKind(
            "Printable",
            List.of("to_str", "to_string"),
            1,
            Types.STR,
            (hooks, function) -> hooks.toStr = function),
        new HookKind(
            "Debug", List.of("debug"), 1, Types.STR, (hooks, function) -> hooks.debug = function),
        new HookKind(
            "Clone", List.of("clone"), 1, null, (hooks, function) -> hooks.clone = function));
  }

  private void hook(Type.Named type, Shape.Hooks own, HookKind kind) {
    List<TraitDef> traits = new ArrayList<>(program.script.impls().keySet());
    if (Objects.requireNonNull(type.def().span).source().isLibrary()) {
      traits.add(Library.trait(kind.trait()));
    }
    for (TraitDef trait : traits) {
      FunctionDef method =
          !trait.name.equals(kind.trait())
              ? null
              : kind.methods().stream()
                  .map(trait.methods::get)
                  .filter(Objects::nonNull)
                  .findFirst()
                  .orElse(null);
      if (method == null
          || method.generics.parameters().size() != 1
          || !method.uses.isEmpty()
          || program.solver.solve(type, trait.ref()).impl() == null) {
        continue;
      }
      // A script may declare a trait of the same name, with any signature.
      Type wanted =
          Types.function(
              Collections.nCopies(kind.arity(), type),
              kind.result() == null ? type : kind.result());
      Type.Fun signature =
          (Type.Fun)
              program.concrete(
                  Types.function(method.parameterTypes(), method.declaredResult()),
                  Map.of(trait.self, type));
      if (signature.equals(wanted) && program.solver.solve(type, trait.ref()).holds()) {
        FunctionDef bridge = new FunctionDef(method.name, Irs.HIDDEN.span());
        List<Local> parameters = Exprs.locals(signature.parameters());
        bridge.result = signature.result();
        bridge.code =
            new FunctionDef.Code(
                parameters,
                new Expr.Call(
                    method,
                    List.of(type),
                    Exprs.gets(parameters, bridge.span),
                    true,
                    false,
                    signature.result(),
                    bridge.span),
                null);
        hooks.add(
            new Program.Hook(
                program.instance(bridge, List.of(), Lowering.Variant.UNMETERED),
                function -> kind.install().accept(own, function)));
      }
    }
  }

  Conversion conversion(Type type) {
    Conversion known = conversions.get(type);
    if (known == null) {
      program.spendEffort();
      known = newConversion(type);
      conversions.put(type, known);
    }
    return known;
  }

  List<Conversion> conversions(List<Type> types) {
    return types.stream().map(this::conversion).toList();
  }

  private Conversion newConversion(Type type) {
    if (type instanceof Type.Fun function && function.uses().isEmpty()) {
      convertsFunctions = true;
      return Conversions.function(
          conversions(function.parameters()), conversion(function.result()), program.waits::get);
    }
    if (!(type instanceof Type.Named named)) {
      return new Impossible(Types.show(type));
    }
    TypeDef def = named.def();
    convertsFunctions |= def == Types.ITERATOR;
    if (def.hostClass != null) {
      return def.hostClass.conversion();
    } else if (def.nativeClass != null) {
      return named.arguments().isEmpty()
          ? Conversions.instance(def.name, def.nativeClass)
          : new Impossible(Types.show(type));
    } else if (def.kind == TypeDef.Kind.TUPLE) {
      return Conversions.tuple(conversions(named.arguments()));
    } else if (def.span == null) {
      return builtIn(named);
    }
    List<List<Conversion>> fields = new ArrayList<>();
    program.later(
        () ->
            def.variants.forEach(
                variant ->
                    fields.add(
                        conversions(
                            Types.each(
                                Types.fieldTypes(named, variant.tag()),
                                field -> program.concrete(field, Map.of()))))));
    return Conversions.data(Types.show(type), shapes(named), () -> fields);
  }

  private Conversion builtIn(Type.Named type) {
    return switch (type.def().name) {
      case "Any" -> Conversions.ANY;
      case "int" -> Conversions.INT;
      case "float" -> Conversions.FLOAT;
      case "bool" -> Conversions.BOOL;
      case "str" -> Conversions.STR;
      case "char" -> Conversions.CHAR;
      case "byte" -> Conversions.BYTE;
      case "void" -> Conversions.VOID;
      case "Decimal" -> Conversions.DECIMAL;
      case "Duration" -> Conversions.DURATION;
      case "Size" -> Conversions.SIZE;
      case "Error" -> Conversions.ERROR;
      case "Range" -> Conversions.RANGE;
      case "List", "FixedList" -> Conversions.list(conversion(type.argument(0)));
      case "Set" -> Conversions.set(conversion(type.argument(0)));
      case "Map" -> Conversions.map(conversion(type.argument(0)), conversion(type.argument(1)));
      case "Option" -> Conversions.option(conversion(type.argument(0)));
      case "Result" ->
          Conversions.result(conversion(type.argument(0)), conversion(type.argument(1)));
      case "Ordering" -> Conversions.exact("Ordering", Shapes.LESS.type());
      case "Iterator" ->
          Types.is(type.argument(0), Types.ANY)
              ? Conversions.exact(Types.show(type), Shapes.ITERATOR.type())
              : new Impossible(Types.show(type));
      default -> new Impossible(Types.show(type));
    };
  }

  /** For a type that a value does not tell whether it has. */
  private static final class Impossible extends Conversion {
    private final String name;

    Impossible(String name) {
      this.name = name;
    }

    @Override
    public String typeName() {
      return name;
    }

    @Override
    public Object convert(Run run, Object value) {
      throw new Panic(
          "E6011",
          "a value of type `Any` cannot become `" + name + "`",
          "pass it with its static type instead.");
    }
  }
}
