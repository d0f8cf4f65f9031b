package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.compile.Compilation;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.source.Problem;
import java.io.Writer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks a script against a Java interface, and joins the two. */
public final class Implementation<T> {
  private final Engine engine;
  private final Class<T> type;
  private final HostModel host;

  /** What a script may implement, in a fixed order, and the part of it that it must. */
  private final List<Method> methods;

  private final List<Method> required = new ArrayList<>();

  /**
   * Starts on an interface.
   *
   * @throws IllegalArgumentException if the type is not one that can be implemented
   */
  public Implementation(Engine engine, Class<T> type) {
    if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
      throw new IllegalArgumentException(
          "a script can implement only an interface that is not sealed, but got " + type.getName());
    }
    this.engine = engine;
    this.type = type;
    this.methods = methodsOf(type);
    List<Type> declared = new ArrayList<>();
    for (Method method : methods) {
      declared.addAll(new Callback(engine.host(), type, method).classes());
      if (!method.isDefault()) {
        required.add(method);
      }
    }
    this.host = engine.host().withDeclared(declared);
  }

  /** By a script's functions or, where one method is required, by the script as an expression. */
  T byScript(String fileName, String text) {
    Compiled script = engine.compile(ScriptKey.closed(fileName, text, host));
    Map<Method, MethodHandle> bodies = new LinkedHashMap<>();
    if (required.size() == 1 && functionFor(required.get(0), script) == null) {
      script = expression(required.get(0), fileName, text, bodies);
    }
    addCalls(script, Inputs.NONE, engine.settings, bodies);
    return ImplementingClass.instantiate(type, bodies, type.getName() + " by " + fileName);
  }

  /**
   * By kept functions, which read their free names from the inputs at each call.
   *
   * @return null if a required method has no function
   * @throws CompileException if a function does not fit its method
   */
  public @Nullable T byDefinitions(
      String caller, Definitions kept, Inputs inputs, Supplier<Writer> output) {
    // The functions are already checked, against the engine's own view of the host's types.
    Compiled script = engine.compile(ScriptKey.open(caller, "", engine.host(), kept));
    for (Method method : required) {
      if (functionFor(method, script) == null) {
        return null;
      }
    }
    Map<Method, MethodHandle> bodies = new LinkedHashMap<>();
    addCalls(script, inputs, output, bodies);
    return ImplementingClass.instantiate(type, bodies, type.getName() + " by an Ori script");
  }

  private Compiled expression(
      Method method, String fileName, String text, Map<Method, MethodHandle> bodies) {
    InterfaceMethod target = new InterfaceMethod(host, type, method);
    List<String> known = target.parameterNames();
    List<String> names = known == null ? List.of() : known;
    Map<String, HostType> inputs = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      inputs.put(names.get(i), target.parameterTypes().get(i));
    }
    // Without names, free ones are let through, to tell the host's omission from a script's typo.
    Compiled script =
        engine.compile(
            new ScriptKey(
                fileName,
                text,
                host,
                inputs,
                known == null,
                target.resultType(),
                Definitions.NONE));
    if (script.onlyDeclares()) {
      throw rejection(script, List.of(missing(method, script)));
    }
    Entry entry = script.main();
    if (known == null && !entry.program.inputs().isEmpty()) {
      throw new IllegalArgumentException(
          "the script uses `"
              + entry.program.inputs().get(0).name()
              + "`, but the parameter names of "
              + describe(method)
              + " are not known: compile it with `javac -parameters`, or mark each parameter with"
              + " @dev.oriscript.Name, or have the script declare a function `@"
              + method.getName()
              + "`");
    }
    bodies.put(method, target.asExpression(entry, names, engine.settings));
    return script;
  }

  /** Gives a body to each method that has a function, and reports all that do not fit together. */
  private void addCalls(
      Compiled script, Inputs inputs, Supplier<Writer> output, Map<Method, MethodHandle> bodies) {
    List<Diagnostic> faults = new ArrayList<>();
    for (Method method : methods) {
      String function = functionFor(method, script);
      if (function == null) {
        if (!method.isDefault() && !bodies.containsKey(method)) {
          faults.add(missing(method, script));
        }
        continue;
      }
      InterfaceMethod target = new InterfaceMethod(script.host(), type, method);
      try {
        Entry entry =
            script.link(
                checked -> checked.call(function, target.parameterTypes(), target.resultType()));
        List<String> names = requireNonNull(script.compilation().parametersOf(function));
        bodies.put(method, target.asCall(entry, names, inputs, output));
      } catch (CompileException e) {
        faults.addAll(e.diagnostics());
      }
    }
    if (!faults.isEmpty() || script.compilation().hasErrors()) {
      throw rejection(script, faults);
    }
  }

  private static CompileException rejection(Compiled script, List<Diagnostic> faults) {
    Set<Diagnostic> distinct = new LinkedHashSet<>(script.diagnostics());
    distinct.addAll(faults);
    return new CompileException(List.copyOf(distinct));
  }

  private Diagnostic missing(Method method, Compiled script) {
    String name = Callback.spellings(method).get(1);
    String message = "the script has no function `" + name + "`, which " + describe(method);
    int count = method.getParameterCount();
    String help =
        "declare `@"
            + name
            + "` with "
            + count
            + (count == 1 ? " parameter" : " parameters")
            + (required.size() == 1 ? ", or end the script with an expression." : ".");
    return Diagnostics.of(
        Problem.error("E2003", script.source().span(0, 0), message + " needs").help(help));
  }

  private String describe(Method method) {
    return "`" + type.getSimpleName() + "." + method.getName() + "`";
  }

  private static @Nullable String functionFor(Method method, Compiled script) {
    Compilation compilation = script.compilation();
    for (String name : Callback.spellings(method)) {
      if (compilation.parametersOf(name) != null) {
        return name;
      }
    }
    return null;
  }

  /**
   * A bridge leads to another of the methods, and what {@code Object} declares is not a script's.
   */
  private static List<Method> methodsOf(Class<?> type) {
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
}
