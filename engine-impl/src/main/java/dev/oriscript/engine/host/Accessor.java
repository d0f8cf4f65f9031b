package dev.oriscript.engine.host;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Java member behind a property. It is accessible. */
abstract sealed class Accessor {
  final String name;

  private Accessor(String name) {
    this.name = name;
  }

  /** Reads by reflection. What a getter throws comes out as it is. */
  abstract @Nullable Object read(Object owner) throws Throwable;

  /** From the declaring class to the member's erased type. */
  abstract MethodHandle handle() throws IllegalAccessException;

  abstract JavaType type(Map<TypeVariable<?>, JavaType> variables);

  abstract Class<?> erasedType();

  abstract boolean isComponent();

  static final class Getter extends Accessor {
    private static final Object[] NO_ARGUMENTS = {};

    private final Method method;
    private final boolean component;

    Getter(String name, Method method, boolean component) {
      super(name);
      this.method = method;
      this.component = component;
    }

    @Override
    @Nullable Object read(Object owner) throws Throwable {
      try {
        return method.invoke(owner, NO_ARGUMENTS);
      } catch (InvocationTargetException e) {
        throw Handles.cause(e);
      }
    }

    @Override
    MethodHandle handle() throws IllegalAccessException {
      return MethodHandles.lookup().unreflect(method);
    }

    @Override
    JavaType type(Map<TypeVariable<?>, JavaType> variables) {
      if (component) {
        // An accessor that is written out does not repeat the annotations of its component.
        for (RecordComponent each : method.getDeclaringClass().getRecordComponents()) {
          if (each.getName().equals(name)) {
            JavaType type = JavaType.declared(each, each.getAnnotatedType(), variables);
            return JavaType.isNullable(method) ? type.withNullable(true) : type;
          }
        }
      }
      return JavaType.declared(method, method.getAnnotatedReturnType(), variables);
    }

    @Override
    Class<?> erasedType() {
      return method.getReturnType();
    }

    @Override
    boolean isComponent() {
      return component;
    }
  }

  static final class PublicField extends Accessor {
    private final Field field;

    PublicField(Field field) {
      super(field.getName());
      this.field = field;
    }

    @Override
    @Nullable Object read(Object owner) throws IllegalAccessException {
      return field.get(owner);
    }

    @Override
    MethodHandle handle() throws IllegalAccessException {
      return MethodHandles.lookup().unreflectGetter(field);
    }

    @Override
    JavaType type(Map<TypeVariable<?>, JavaType> variables) {
      return JavaType.declared(field, field.getAnnotatedType(), variables);
    }

    @Override
    Class<?> erasedType() {
      return field.getType();
    }

    @Override
    boolean isComponent() {
      return false;
    }
  }
}
