package dev.oriscript.engine.host;

import dev.oriscript.Result;
import dev.oriscript.Variant;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.HostAccess;
import dev.oriscript.engine.runtime.Run;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the scripts of one engine see of Java's types and values. Immutable and thread-safe. It
 * keeps no class loader alive but those of its registered and declared classes.
 */
public final class HostModel implements HostAccess {
  /** Nothing is registered, exposed or granted, and beans are readable. */
  public static final HostModel DEFAULT =
      new HostModel(new Exposure(List.of(), List.of(), Set.of(), null, false));

  /** Where a collection that contains its own type stops being spelled out. */
  private static final int DEEPEST_TYPE = 16;

  final Exposure exposure;

  /** The loaders that live at least as long as this model. */
  private final List<ClassLoader> loaders = new ArrayList<>();

  private final TypeCache<HostClass> classes = new TypeCache<>();
  private final TypeCache<HostModel> derived = new TypeCache<>();
  private final Inbound any;
  private volatile @Nullable Map<String, Class<?>> names;

  private HostModel(Exposure exposure) {
    this.exposure = exposure;
    retain(JavaType.of(HostModel.class));
    for (Class<?> type : exposure.registered) {
      retain(JavaType.of(type));
    }
    for (JavaType type : exposure.declared) {
      retain(type);
    }
    this.any = new Inbound(this, JavaType.OBJECT, "");
  }

  /**
   * The model of an engine.
   *
   * @param registered the classes that scripts may name
   * @param exposed the names of the classes whose public methods scripts may call
   * @param granted whether instances of a class are granted capabilities, which are opaque
   * @param untrusted whether a bean is closed unless it is registered, reachable or exposed
   * @throws IllegalArgumentException if two registered classes have the same simple name
   */
  public static HostModel of(
      Collection<? extends Class<?>> registered,
      Collection<String> exposed,
      Predicate<Class<?>> granted,
      boolean untrusted) {
    Map<String, Class<?>> byName = new HashMap<>();
    for (Class<?> type : registered) {
      Class<?> other = byName.put(type.getSimpleName(), type);
      if (other != null && other != type) {
        throw new IllegalArgumentException(
            "scripts could not tell "
                + other.getName()
                + " from "
                + type.getName()
                + ": register only one class of that name");
      }
    }
    return new HostModel(
        new Exposure(List.copyOf(registered), List.of(), Set.copyOf(exposed), granted, untrusted));
  }

  private void retain(JavaType type) {
    for (ClassLoader loader = type.raw.getClassLoader();
        loader != null && !loaders.contains(loader);
        loader = loader.getParent()) {
      loaders.add(loader);
    }
    for (JavaType argument : type.arguments) {
      retain(argument);
    }
  }

  /**
   * This model, with the types of a script's declared inputs and results, and what they lead to,
   * readable and known by name. The same types give the same model. A run needs the model that its
   * script was compiled with.
   */
  public HostModel withDeclared(Collection<? extends Type> types) {
    List<JavaType> declared = new ArrayList<>();
    Class<?> anchor = null;
    for (Type type : types) {
      JavaType resolved = JavaType.of(type);
      if (mayName(resolved) && !declared.contains(resolved)) {
        declared.add(resolved);
        anchor = anchor == null ? unloadable(resolved) : anchor;
      }
    }
    if (declared.isEmpty()) {
      return this;
    }
    HostModel known = derived.get(declared, anchor);
    return known != null
        ? known
        : derived.keep(declared, anchor, new HostModel(exposure.withDeclared(declared)));
  }

  private boolean mayName(JavaType type) {
    for (JavaType argument : type.arguments) {
      if (mayName(argument)) {
        return true;
      }
    }
    return (Kind.of(type.raw) == Kind.OBJECT || type.raw.getClassLoader() != null)
        && !exposure.registered.contains(type.raw);
  }

  /** The registered, declared or reachable class of that simple name; the nearest, if several. */
  public @Nullable HostClass named(String simpleName) {
    Class<?> type = byName().get(simpleName);
    return type == null ? null : classOf(type);
  }

  /** The names that {@link #named} knows. */
  public Set<String> names() {
    return byName().keySet();
  }

  private Map<String, Class<?>> byName() {
    Map<String, Class<?>> known = names;
    if (known == null) {
      Map<String, Class<?>> found = new LinkedHashMap<>();
      for (Class<?> type : exposure.reachable()) {
        found.putIfAbsent(type.getSimpleName(), type);
      }
      known = Collections.unmodifiableMap(found);
      names = known;
    }
    return known;
  }

  public HostType typeOf(Type type) {
    return typeOf(JavaType.of(type));
  }

  /** Any annotation called {@code Nullable} makes an {@code Option}, in type arguments too. */
  public HostType typeOf(AnnotatedType type) {
    return typeOf(JavaType.of(type.getType(), type, Map.of()));
  }

  public HostType typeOf(Parameter parameter) {
    return typeOf(JavaType.declared(parameter, parameter.getAnnotatedType(), Map.of()));
  }

  /**
   * A method of a class or interface, exposed or not, as a script would see it.
   *
   * @param owner the type that it is called on, which may give a generic supertype its arguments
   */
  public HostMethod method(Type owner, Method method) {
    method.trySetAccessible();
    return new HostMethod(this, method, JavaType.of(owner).variables());
  }

  HostType typeOf(JavaType type) {
    return typeOf(type, new ArrayList<>());
  }

  private HostType typeOf(JavaType type, List<JavaType> enclosing) {
    if (enclosing.size() == DEEPEST_TYPE || enclosing.contains(type)) {
      return HostType.Simple.ANY;
    }
    enclosing.add(type);
    Kind kind = kindOf(type);
    HostType plain =
        switch (kind) {
          case INT -> HostType.Simple.INT;
          case FLOAT -> HostType.Simple.FLOAT;
          case DECIMAL -> HostType.Simple.DECIMAL;
          case BOOL -> HostType.Simple.BOOL;
          case CHAR -> HostType.Simple.CHAR;
          case STR -> HostType.Simple.STR;
          case BYTES -> HostType.Simple.BYTES;
          case DURATION -> HostType.Simple.DURATION;
          case VOID -> HostType.Simple.VOID;
          case ANY, JSON, VARIANT -> HostType.Simple.ANY;
          case TIME -> new HostType.Time(Kind.timeClass(type.raw));
          case LIST -> new HostType.ListOf(typeOf(type.element(), enclosing));
          case SET -> new HostType.SetOf(typeOf(type.element(), enclosing));
          case OPTIONAL -> new HostType.OptionOf(typeOf(type.element(), enclosing));
          case MAP ->
              new HostType.MapOf(
                  typeOf(type.argument(Map.class, 0), enclosing),
                  typeOf(type.argument(Map.class, 1), enclosing));
          case RESULT ->
              new HostType.ResultOf(
                  typeOf(type.argument(Result.class, 0), enclosing),
                  typeOf(type.argument(Result.class, 1), enclosing));
          case OBJECT -> new HostType.Named(classOf(type.withNullable(false)));
        };
    enclosing.remove(enclosing.size() - 1);
    return type.nullable && !holdsNull(kind) ? new HostType.OptionOf(plain) : plain;
  }

  /** Whether the Ori type of a kind has a value for null without being made an {@code Option}. */
  static boolean holdsNull(Kind kind) {
    return switch (kind) {
      case ANY, JSON, VARIANT, OPTIONAL, VOID -> true;
      default -> false;
    };
  }

  /** A {@code Map<String, Object>} is a document, whose keys a script reads as fields. */
  Kind kindOf(JavaType type) {
    boolean document =
        type.raw == Map.class
            && type.arguments.size() == 2
            && type.arguments.get(0).raw == String.class
            && type.arguments.get(1).raw == Object.class;
    return document || type.raw == Object.class ? Kind.ANY : kindOf(type.raw);
  }

  Kind kindOf(Class<?> type) {
    Kind kind = Kind.of(type);
    boolean container = kind == Kind.MAP || kind == Kind.LIST || kind == Kind.SET;
    return container && exposure.isGranted(type) ? Kind.OBJECT : kind;
  }

  /** What scripts see of a class that is outside the table of Java values. */
  public HostClass classOf(Class<?> type) {
    Class<?> anchor = isDurable(type) ? null : type;
    HostClass known = classes.get(type, anchor);
    return known != null
        ? known
        : classes.keep(type, anchor, new HostClass(this, JavaType.of(type)));
  }

  HostClass classOf(JavaType type) {
    if (type.arguments.isEmpty()) {
      return classOf(type.raw);
    }
    Class<?> anchor = unloadable(type);
    HostClass known = classes.get(type, anchor);
    return known != null ? known : classes.keep(type, anchor, new HostClass(this, type));
  }

  HostClass classOfValue(Object value) {
    return classOf(
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
  }

  /** Whether holding on to a class keeps nothing alive that this model does not keep anyway. */
  boolean isDurable(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return !type.isHidden() && (loader == null || loaders.contains(loader));
  }

  private @Nullable Class<?> unloadable(JavaType type) {
    Class<?> found = isDurable(type.raw) ? null : type.raw;
    for (int i = 0; found == null && i < type.arguments.size(); i++) {
      found = unloadable(type.arguments.get(i));
    }
    return found;
  }

  @Override
  public @Nullable Map<String, Object> fields(Object hostObject) {
    HostClass type = classOfValue(hostObject);
    if (type.isOpaque()) {
      return null;
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Property property : type.properties()) {
      fields.put(property.name(), property.readAny(hostObject));
    }
    return fields;
  }

  /** A Java value as a value of type {@code Any}. Collections become views. */
  public Object toAny(@Nullable Object value) {
    if (value == null) {
      return Absent.NULL;
    }
    if (value instanceof String || value instanceof Double || value instanceof Long) {
      return value;
    }
    if (value instanceof Integer number) {
      return Long.valueOf(number.longValue());
    }
    if (value instanceof Boolean || value instanceof BigDecimal || isPlainRecord(value)) {
      return value;
    }
    return any.byClass(value);
  }

  private static boolean isPlainRecord(Object value) {
    return value instanceof Record
        && !(value instanceof Result.Ok || value instanceof Result.Err || value instanceof Variant);
  }

  /** The way in for values of a declared type. Errors call such a value by {@code name}. */
  public Inbound inbound(Type type, String name) {
    return new Inbound(this, JavaType.of(type), name);
  }

  public Inbound inbound(AnnotatedType type, String name) {
    return new Inbound(this, JavaType.of(type.getType(), type, Map.of()), name);
  }

  public Inbound inbound(Parameter parameter, String name) {
    return new Inbound(
        this, JavaType.declared(parameter, parameter.getAnnotatedType(), Map.of()), name);
  }

  /** The way out to a declared type. {@code Object} gives each value its default Java type. */
  public Outbound outbound(Type type) {
    return new Outbound(this, JavaType.of(type), "the result");
  }

  public Outbound outbound(AnnotatedType type) {
    return new Outbound(this, JavaType.of(type.getType(), type, Map.of()), "the result");
  }

  /** The model that a run was started with. */
  static HostModel ofRun(Run run) {
    return run.host() instanceof HostModel model ? model : Closed.MODEL;
  }

  /** For a run that sees nothing of the host's objects. */
  private static final class Closed {
    static final HostModel MODEL =
        new HostModel(
            new Exposure(
                List.of(), List.of(), Set.of(), type -> Kind.of(type) == Kind.OBJECT, true));
  }
}
