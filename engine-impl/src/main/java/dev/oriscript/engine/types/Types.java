package dev.oriscript.engine.types;

import static dev.oriscript.engine.types.Structural.CLONE;
import static dev.oriscript.engine.types.Structural.COMPARABLE;
import static dev.oriscript.engine.types.Structural.DEBUG;
import static dev.oriscript.engine.types.Structural.DEFAULT;
import static dev.oriscript.engine.types.Structural.EQ;
import static dev.oriscript.engine.types.Structural.HASHABLE;
import static dev.oriscript.engine.types.Structural.PRINTABLE;
import static dev.oriscript.engine.types.Structural.VALUE;

import dev.oriscript.engine.types.TypeDef.Field;
import dev.oriscript.engine.types.TypeDef.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The built-in types, and operations on all types. */
public final class Types {
  /** The most parts that one type may have. */
  private static final int MAX_SIZE = 4000;

  private static final Map<String, TypeDef> BUILT_IN = new LinkedHashMap<>();
  private static final ConcurrentMap<Integer, TypeDef> TUPLES = new ConcurrentHashMap<>();
  private static final Structural[] ALL = Structural.values();
  private static final Structural[] ORDERED = {
    EQ, COMPARABLE, HASHABLE, PRINTABLE, DEBUG, CLONE, DEFAULT
  };
  private static final Structural[] UNORDERED = {EQ, HASHABLE, PRINTABLE, DEBUG, CLONE, DEFAULT};

  /** The type of code with a reported mistake. It fits everywhere, so that no report follows. */
  public static final Type.Named ERROR = hide(declare("?", null, ALL)).of();

  public static final Type.Named NEVER = declare("Never", null, ALL).of();
  public static final Type.Named ANY = declare("Any", null, ORDERED).of();
  public static final Type.Named VOID = declare("void", null, ALL).of();
  public static final Type.Named INT = declare("int", "int", ALL).of();
  public static final Type.Named FLOAT = declare("float", "float", ALL).of();
  public static final Type.Named BOOL = declare("bool", "bool", ALL).of();
  public static final Type.Named CHAR = declare("char", "char", ALL).of();
  public static final Type.Named BYTE = declare("byte", "byte", ALL).of();
  public static final Type.Named STR = declare("str", "str", ORDERED).of();
  public static final Type.Named DECIMAL = declare("Decimal", "decimal", ORDERED).of();
  public static final Type.Named DURATION = declare("Duration", "duration", ALL).of();
  public static final Type.Named SIZE = declare("Size", "size", ALL).of();

  /** The script's {@code Error}. */
  public static final Type.Named FAULT =
      declare("Error", "error", EQ, HASHABLE, PRINTABLE, DEBUG, CLONE).of();

  public static final TypeDef LIST = hide(generic(declare("List", "list", ORDERED), "T"));
  public static final TypeDef FIXED_LIST =
      hide(generic(declare("FixedList", "fixed_list", ORDERED), "T", "N"));
  public static final TypeDef MAP = hide(generic(declare("Map", "map", UNORDERED), "K", "V"));
  public static final TypeDef SET = generic(declare("Set", "set", UNORDERED), "T");
  public static final Type.Named RANGE =
      generic(declare("Range", "range", EQ, HASHABLE, PRINTABLE, DEBUG, CLONE), "T").of(INT);
  public static final TypeDef OPTION = generic(declare("Option", "option", ALL), "T");
  public static final TypeDef RESULT =
      generic(
          declare("Result", "result", EQ, COMPARABLE, HASHABLE, PRINTABLE, DEBUG, CLONE, VALUE),
          "T",
          "E");
  public static final Type.Named ORDERING = declare("Ordering", "ordering", ALL).of();
  public static final TypeDef ITERATOR = generic(declare("Iterator", "iterator", CLONE), "T");
  public static final TypeDef DOUBLE_ENDED =
      generic(declare("DoubleEndedIterator", "double_ended_iterator", CLONE), "T");
  public static final TypeDef STEP = generic(declare("IteratorStep", null, CLONE), "T");

  static {
    FIXED_LIST.generics.parameters().get(1).valueType = INT;
    OPTION.kind = RESULT.kind = STEP.kind = ORDERING.def().kind = Kind.SUM;
    OPTION.addVariant("None", List.of());
    OPTION.addVariant("Some", List.of(new Field("value", OPTION.self().argument(0))));
    RESULT.addVariant("Ok", List.of(new Field("value", RESULT.self().argument(0))));
    RESULT.addVariant("Err", List.of(new Field("error", RESULT.self().argument(1))));
    for (String name : List.of("Less", "Equal", "Greater")) {
      ORDERING.def().addVariant(name, List.of());
    }
    Type item = STEP.self().argument(0);
    STEP.addVariant("IteratorDone", List.of());
    STEP.addVariant(
        "IteratorNext", List.of(new Field("value", item), new Field("rest", ITERATOR.of(item))));
    for (TypeDef iterator : List.of(ITERATOR, DOUBLE_ENDED)) {
      Type step = function(List.of(BOOL), STEP.of(iterator.self().argument(0)));
      iterator.kind = Kind.STRUCT;
      iterator.addVariant(
          iterator.name, List.of(new Field("step", step), new Field("endless", BOOL)));
    }
  }

  private Types() {}

  private static TypeDef declare(String name, @Nullable String methodsFile, Structural... traits) {
    TypeDef def = new TypeDef(name, Kind.NATIVE, null);
    def.methodsFile = methodsFile;
    Collections.addAll(def.derives, traits);
    BUILT_IN.put(name, def);
    return def;
  }

  private static TypeDef hide(TypeDef def) {
    BUILT_IN.remove(def.name);
    return def;
  }

  private static TypeDef generic(TypeDef def, String... names) {
    List<Type.Parameter> parameters = new ArrayList<>();
    for (String name : names) {
      parameters.add(new Type.Parameter(name));
    }
    def.generics = Generics.of(parameters);
    return def;
  }

  /** The built-in types that have names. */
  public static Map<String, TypeDef> builtIn() {
    return Collections.unmodifiableMap(BUILT_IN);
  }

  public static Type.Named list(Type element) {
    return LIST.of(element);
  }

  public static Type.Named option(Type value) {
    return OPTION.of(value);
  }

  public static Type.Fun function(List<Type> parameters, Type result) {
    return new Type.Fun(parameters, result, List.of());
  }

  public static Type.Named tuple(List<Type> fields) {
    return new Type.Named(
        TUPLES.computeIfAbsent(fields.size(), Types::tupleDef), List.copyOf(fields));
  }

  private static TypeDef tupleDef(int size) {
    TypeDef def = new TypeDef("tuple", Kind.TUPLE, null);
    List<Type.Parameter> parameters = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      parameters.add(new Type.Parameter("T"));
      fields.add(new Field(Integer.toString(i), parameters.get(i)));
    }
    def.generics = Generics.of(parameters);
    def.addVariant("", fields);
    Collections.addAll(def.derives, ALL);
    return def;
  }

  /** The type, or what inference has found it to be. Its parts may still be unknowns. */
  public static Type head(Type type) {
    Type current = type;
    while (current instanceof Type.Unknown unknown && unknown.solution != null) {
      current = unknown.solution;
    }
    return current;
  }

  /** The type if it is made from the given declaration, and otherwise null. */
  public static Type.@Nullable Named as(@Nullable Type type, TypeDef def) {
    return type != null && head(type) instanceof Type.Named named && named.def() == def
        ? named
        : null;
  }

  public static boolean is(@Nullable Type type, Type.Named simple) {
    return as(type, simple.def()) != null;
  }

  public static boolean isUnknown(Type type) {
    return head(type) instanceof Type.Unknown;
  }

  public static Type.@Nullable Named asTuple(@Nullable Type type) {
    return type != null && head(type) instanceof Type.Named named && named.def().kind == Kind.TUPLE
        ? named
        : null;
  }

  /** The element type of a list of either kind. */
  public static @Nullable Type elementOf(@Nullable Type type) {
    Type.Named list = as(type, LIST) != null ? as(type, LIST) : as(type, FIXED_LIST);
    return list == null ? null : list.argument(0);
  }

  /** The item type of a built-in iterator of either kind. */
  public static @Nullable Type itemOf(@Nullable Type type) {
    Type.Named iterator = as(type, ITERATOR) != null ? as(type, ITERATOR) : as(type, DOUBLE_ENDED);
    return iterator == null ? null : iterator.argument(0);
  }

  public static Type fieldType(Type.Named type, int tag, int index) {
    Type declared = type.def().variants.get(tag).fields().get(index).type();
    return type.arguments().isEmpty()
        ? declared
        : substitute(declared, type.def().generics.bind(type.arguments()));
  }

  public static List<Type> fieldTypes(Type.Named type, int tag) {
    Map<Type.Parameter, Type> binding = type.def().generics.bind(type.arguments());
    List<Type> types = new ArrayList<>();
    for (Field field : type.def().variants.get(tag).fields()) {
      types.add(substitute(field.type(), binding));
    }
    return types;
  }

  /** The types directly inside. */
  public static List<Type> parts(Type type) {
    if (type instanceof Type.Named named) {
      return named.arguments();
    } else if (type instanceof Type.Fun fun) {
      return Generics.both(fun.parameters(), List.of(fun.result()));
    } else if (type instanceof Type.Projection projection) {
      return Generics.both(List.of(projection.base()), projection.trait().arguments());
    } else if (type instanceof Type.Computed computed) {
      return List.of(computed.left(), computed.right());
    } else if (type instanceof Type.Dyn dyn) {
      return dyn.traits().stream().flatMap(trait -> trait.arguments().stream()).toList();
    }
    return List.of();
  }

  /**
   * Whether the test holds of the type or of any part of it.
   *
   * @throws TooComplex if the type has too many parts
   */
  public static boolean contains(Type type, Predicate<Type> test) {
    Type first = head(type);
    if (first instanceof Type.Named named && named.arguments().isEmpty()) {
      return test.test(first);
    }
    List<Type> pending = new ArrayList<>(List.of(first));
    for (int i = 0; i < pending.size(); i++) {
      Type part = head(pending.get(i));
      if (test.test(part)) {
        return true;
      }
      pending.addAll(parts(part));
      if (pending.size() > MAX_SIZE) {
        throw new TooComplex("a type here has more than " + MAX_SIZE + " parts");
      }
    }
    return false;
  }

  public static boolean hasUnknown(Type type) {
    return contains(type, part -> part instanceof Type.Unknown);
  }

  public static boolean hasError(Type type) {
    return contains(type, part -> is(part, ERROR));
  }

  /** Rebuilds a type from its leaves up, passing each rebuilt part through the change. */
  public static Type rewrite(Type type, UnaryOperator<Type> change) {
    contains(type, part -> false); // Bounds the work below, since parts may be shared.
    return rebuild(type, change);
  }

  private static Type rebuild(Type written, UnaryOperator<Type> change) {
    Type type = head(written);
    if (type instanceof Type.Named named && named.arguments().isEmpty()) {
      return change.apply(type);
    }
    UnaryOperator<Type> inner = part -> rebuild(part, change);
    if (type instanceof Type.Named named) {
      type = new Type.Named(named.def(), each(named.arguments(), inner));
    } else if (type instanceof Type.Fun fun) {
      type = new Type.Fun(each(fun.parameters(), inner), inner.apply(fun.result()), fun.uses());
    } else if (type instanceof Type.Projection p) {
      type = new Type.Projection(inner.apply(p.base()), p.trait().map(inner), p.name());
    } else if (type instanceof Type.Computed c) {
      type = ConstArithmetic.apply(c.operator(), inner.apply(c.left()), inner.apply(c.right()));
    } else if (type instanceof Type.Dyn dyn) {
      type = new Type.Dyn(dyn.traits().stream().map(trait -> trait.map(inner)).toList());
    }
    return change.apply(type);
  }

  public static List<Type> each(List<Type> types, UnaryOperator<Type> change) {
    List<Type> changed = new ArrayList<>(types.size());
    for (Type type : types) {
      changed.add(change.apply(type));
    }
    return changed;
  }

  /** The type with every solved unknown replaced. */
  public static Type resolve(Type type) {
    return rewrite(type, part -> part);
  }

  public static Type substitute(Type type, Map<Type.Parameter, Type> binding) {
    return binding.isEmpty()
        ? type
        : rewrite(
            type, part -> part instanceof Type.Parameter p ? binding.getOrDefault(p, p) : part);
  }

  /** The type as a script writes it, with {@code _} for what is unknown. */
  public static String show(Type written) {
    Type type = resolve(written);
    if (type instanceof Type.Named named) {
      List<Type> arguments = named.arguments();
      TypeDef def = named.def();
      if (def == LIST) {
        return "[" + show(arguments.get(0)) + "]";
      } else if (def == FIXED_LIST) {
        return "[" + show(arguments.get(0)) + ", max " + show(arguments.get(1)) + "]";
      } else if (def == MAP) {
        return "{" + show(arguments.get(0)) + ": " + show(arguments.get(1)) + "}";
      } else if (def.kind == Kind.TUPLE) {
        return "(" + show(arguments) + ")";
      }
      return arguments.isEmpty() || def.kind == Kind.OPAQUE
          ? def.name
          : def.name + "<" + show(arguments) + ">";
    } else if (type instanceof Type.Fun fun) {
      String uses = fun.uses().stream().map(Capability::name).collect(Collectors.joining(", "));
      return "("
          + show(fun.parameters())
          + ") -> "
          + show(fun.result())
          + (uses.isEmpty() ? "" : " uses " + uses);
    } else if (type instanceof Type.Dyn dyn) {
      return dyn.traits().stream().map(Types::show).collect(Collectors.joining(" + "));
    } else if (type instanceof Type.Projection projection) {
      return show(projection.base()) + "." + projection.name();
    } else if (type instanceof Type.Constant constant) {
      return constant.value().toString();
    } else if (type instanceof Type.Computed c) {
      return show(c.left()) + " " + c.operator() + " " + show(c.right());
    }
    return type instanceof Type.Parameter parameter ? parameter.name : "_";
  }

  public static String show(TraitRef trait) {
    boolean bare = trait.arguments().stream().allMatch(Types::isUnknown);
    return bare ? trait.def().name : trait.def().name + "<" + show(trait.arguments()) + ">";
  }

  private static String show(List<Type> types) {
    return types.stream().map(Types::show).collect(Collectors.joining(", "));
  }

  /** The type in backticks, for a message. */
  public static String quote(Type type) {
    return "`" + show(type) + "`";
  }
}
