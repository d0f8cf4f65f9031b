package dev.oriscript.engine.host;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A Java method that a script implements: its arguments go in, and its result comes out. */
public final class Callback {
  private final HostModel model;
  private final List<JavaType> parameters = new ArrayList<>();
  private final JavaType result;
  private final Delivery delivery;

  /** The owner is the interface being implemented, which may give an inherited method its types. */
  public Callback(HostModel model, Class<?> owner, Method method) {
    this.model = model;
    Map<TypeVariable<?>, JavaType> variables = JavaType.of(owner).variables();
    for (Parameter parameter : method.getParameters()) {
      parameters.add(JavaType.declared(parameter, parameter.getAnnotatedType(), variables));
    }
    JavaType returned = JavaType.declared(method, method.getAnnotatedReturnType(), variables);
    this.delivery = Delivery.of(returned);
    this.result = Delivery.payload(returned);
  }

  /** How it hands over what {@link #resultType()} describes. */
  public Delivery delivery() {
    return delivery;
  }

  /**
   * An interface's methods in a fixed order. A bridge leads to another, and those of {@code Object}
   * are no script's.
   */
  public static List<Method> methodsOf(Class<?> type) {
    Map<String, Method> bySignature = new TreeMap<>();
    for (Method method : type.getMethods()) {
      if (!Modifier.isStatic(method.getModifiers()) && !method.isBridge()) {
        bySignature.putIfAbsent(signature(method), method);
      }
    }
    for (Method method : Object.class.getMethods()) {
      bySignature.remove(signature(method));
    }
    return List.copyOf(bySignature.values());
  }

  private static String signature(Method method) {
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    return method.getName() + type.toMethodDescriptorString();
  }

  /** The names that a script may use for one of Java's: itself, and in snake case. */
  public static List<String> spellings(String name) {
    return List.of(name, Names.snake(name));
  }

  /** The classes that the signature mentions, for {@link HostModel#withDeclared}. */
  public List<Class<?>> classes() {
    List<JavaType> types = new ArrayList<>(parameters);
    types.add(result);
    List<Class<?>> classes = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      classes.add(types.get(i).raw);
      types.addAll(types.get(i).arguments);
    }
    return classes;
  }

  public List<HostType> parameterTypes() {
    List<HostType> types = new ArrayList<>();
    for (JavaType parameter : parameters) {
      types.add(model.typeOf(parameter));
    }
    return types;
  }

  public HostType resultType() {
    return model.typeOf(result);
  }

  /** The way in for one argument, which errors call by the given name. */
  public Inbound argument(int index, String name) {
    return new Inbound(model, parameters.get(index), name);
  }

  public Outbound result() {
    return new Outbound(model, result, "the result");
  }
}
