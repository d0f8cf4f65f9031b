package dev.oriscript.engine.host;

import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Java method that a script implements: its arguments go in, and its result comes out. */
public final class Callback {
  private final HostModel model;
  private final List<JavaType> parameters = new ArrayList<>();
  private final JavaType result;

  /** The owner is the interface being implemented, which may give an inherited method its types. */
  public Callback(HostModel model, Class<?> owner, Method method) {
    this.model = model;
    Map<TypeVariable<?>, JavaType> variables = JavaType.of(owner).variables();
    for (Parameter parameter : method.getParameters()) {
      parameters.add(JavaType.declared(parameter, parameter.getAnnotatedType(), variables));
    }
    this.result = JavaType.declared(method, method.getAnnotatedReturnType(), variables);
  }

  /** The names that a script's function for a method may have: the method's, or in snake case. */
  public static List<String> spellings(Method method) {
    return List.of(method.getName(), Names.snake(method.getName()));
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
