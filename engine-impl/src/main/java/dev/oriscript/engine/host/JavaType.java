package dev.oriscript.engine.host;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A Java type with its variables and wildcards resolved, and with whether it admits null. */
final class JavaType {
  static final JavaType OBJECT = new JavaType(Object.class, List.of(), false);

  final Class<?> raw;

  /** The type arguments, none for a raw type; or an array's component. */
  final List<JavaType> arguments;

  final boolean nullable;

  JavaType(Class<?> raw, List<JavaType> arguments, boolean nullable) {
    this.raw = raw;
    this.arguments = arguments;
    this.nullable = nullable;
  }

  static JavaType of(Type type) {
    return of(type, null, Map.of());
  }

  /** The type of a declaration, which may carry {@code Nullable} in place of its type. */
  static JavaType declared(
      AnnotatedElement declaration, AnnotatedType type, Map<TypeVariable<?>, JavaType> variables) {
    JavaType resolved = of(type.getType(), type, variables);
    return isNullable(declaration) ? resolved.withNullable(true) : resolved;
  }

  static JavaType of(
      Type type, @Nullable AnnotatedType annotated, Map<TypeVariable<?>, JavaType> variables) {
    JavaType resolved = resolve(type, annotated, variables);
    return annotated != null && isNullable(annotated) ? resolved.withNullable(true) : resolved;
  }

  private static JavaType resolve(
      Type type, @Nullable AnnotatedType annotated, Map<TypeVariable<?>, JavaType> variables) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? array(plain.getComponentType(), annotated, variables)
          : new JavaType(plain, List.of(), false);
    }
    if (type instanceof GenericArrayType array) {
      return array(array.getGenericComponentType(), annotated, variables);
    }
    if (type instanceof ParameterizedType generic) {
      return parameterized(generic, annotated, variables);
    }
    if (type instanceof WildcardType wildcard) {
      AnnotatedType[] bounds =
          annotated instanceof AnnotatedWildcardType marked
              ? marked.getAnnotatedUpperBounds()
              : new AnnotatedType[0];
      return of(wildcard.getUpperBounds()[0], bounds.length == 0 ? null : bounds[0], variables);
    }
    if (type instanceof TypeVariable<?> variable) {
      JavaType bound = variables.get(variable);
      return bound != null ? bound : new JavaType(erasure(variable), List.of(), false);
    }
    throw new IllegalArgumentException("unknown kind of Java type: " + type);
  }

  private static JavaType array(
      Type component, @Nullable AnnotatedType annotated, Map<TypeVariable<?>, JavaType> variables) {
    AnnotatedType marked =
        annotated instanceof AnnotatedArrayType array
            ? array.getAnnotatedGenericComponentType()
            : null;
    JavaType element = of(component, marked, variables);
    return new JavaType(element.raw.arrayType(), List.of(element), false);
  }

  private static JavaType parameterized(
      ParameterizedType type,
      @Nullable AnnotatedType annotated,
      Map<TypeVariable<?>, JavaType> variables) {
    Class<?> raw = (Class<?>) type.getRawType();
    Type[] written = type.getActualTypeArguments();
    AnnotatedType[] marked =
        annotated instanceof AnnotatedParameterizedType generic
            ? generic.getAnnotatedActualTypeArguments()
            : null;
    List<JavaType> arguments = new ArrayList<>();
    for (int i = 0; i < written.length; i++) {
      JavaType argument = of(written[i], marked == null ? null : marked[i], variables);
      // A bare wildcard still has the bound of the parameter that it stands for.
      arguments.add(
          argument.raw == Object.class
              ? new JavaType(erasure(raw.getTypeParameters()[i]), List.of(), argument.nullable)
              : argument);
    }
    return new JavaType(raw, List.copyOf(arguments), false);
  }

  static Class<?> erasure(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    return type instanceof ParameterizedType generic
        ? (Class<?>) generic.getRawType()
        : of(type).raw;
  }

  static boolean isNullable(AnnotatedElement element) {
    for (Annotation annotation : element.getAnnotations()) {
      if (annotation.annotationType().getSimpleName().equals("Nullable")) {
        return true;
      }
    }
    return false;
  }

  JavaType withNullable(boolean admitsNull) {
    return admitsNull == nullable || raw.isPrimitive()
        ? this
        : new JavaType(raw, arguments, admitsNull);
  }

  /** What the type variables of this class and of its supertypes stand for. */
  Map<TypeVariable<?>, JavaType> variables() {
    Map<TypeVariable<?>, JavaType> variables = new HashMap<>();
    bind(variables);
    return variables;
  }

  private void bind(Map<TypeVariable<?>, JavaType> variables) {
    TypeVariable<?>[] parameters = raw.getTypeParameters();
    for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
      variables.putIfAbsent(parameters[i], arguments.get(i));
    }
    Type parent = raw.getGenericSuperclass();
    if (parent != null) {
      of(parent, null, variables).bind(variables);
    }
    for (Type implemented : raw.getGenericInterfaces()) {
      of(implemented, null, variables).bind(variables);
    }
  }

  /** The argument that this type gives to a generic supertype. */
  JavaType argument(Class<?> supertype, int index) {
    if (raw == supertype || (supertype == Collection.class && raw == List.class)) {
      return index < arguments.size() ? arguments.get(index) : OBJECT;
    }
    return raw == Object.class
        ? OBJECT
        : variables().getOrDefault(supertype.getTypeParameters()[index], OBJECT);
  }

  /** The element of an array, a collection or an {@code Optional}. */
  JavaType element() {
    if (raw.isArray()) {
      return arguments.isEmpty() ? of(raw.getComponentType()) : arguments.get(0);
    }
    if (raw == OptionalInt.class) {
      return of(int.class);
    }
    if (raw == OptionalLong.class) {
      return of(long.class);
    }
    if (raw == OptionalDouble.class) {
      return of(double.class);
    }
    if (raw == Optional.class) {
      return argument(Optional.class, 0).withNullable(false);
    }
    return argument(Collection.class.isAssignableFrom(raw) ? Collection.class : Iterable.class, 0);
  }

  /** A direct subtype of this sealed type, with the arguments that it passes on to this one. */
  JavaType subtype(Class<?> permitted) {
    Map<Type, JavaType> passed = new HashMap<>();
    for (Type implemented : permitted.getGenericInterfaces()) {
      if (implemented instanceof ParameterizedType generic && generic.getRawType() == raw) {
        Type[] written = generic.getActualTypeArguments();
        for (int i = 0; i < arguments.size(); i++) {
          passed.put(written[i], arguments.get(i));
        }
      }
    }
    List<JavaType> own = new ArrayList<>();
    if (!passed.isEmpty()) {
      for (TypeVariable<?> parameter : permitted.getTypeParameters()) {
        own.add(passed.getOrDefault(parameter, of(parameter)));
      }
    }
    return new JavaType(permitted, List.copyOf(own), false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JavaType that
        && raw == that.raw
        && nullable == that.nullable
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return raw.hashCode() * 31 + arguments.hashCode();
  }
}
