package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.signature.HostSignature;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks a script against a Java interface, and joins the two. */
public final class Implementation<T> {
  private final Engine engine;
  private final Class<T> type;
  final HostModel host;

  /** What a script may implement, in a fixed order, and the part of it that it must. */
  private final List<Method> methods;

  private final List<Method> required = new ArrayList<>();
  private final Map<Method, InterfaceMethod> bodies = new LinkedHashMap<>();
  private @Nullable Compiled script;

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
    this.methods = Callback.methodsOf(type);
    List<java.lang.reflect.Type> declared = new ArrayList<>();
    for (Method method : methods) {
      declared.addAll(new Callback(engine.host(), type, method).classes());
      if (!method.isDefault()) {
        required.add(method);
      }
    }
    this.host = engine.host().withDeclared(declared);
  }

  /** Takes a script's functions or, where one method is required, the script as an expression. */
  void checkScript(String fileName, String text, Function<ScriptKey, Compiled> compiler) {
    Compiled checked = compiler.apply(ScriptKey.closed(fileName, text, host));
    if (required.size() == 1 && functionFor(required.get(0), checked) == null) {
      checked = expression(required.get(0), fileName, text, compiler);
    }
    addCalls(checked, Inputs.NONE);
    script = checked;
  }

  /** The same script, built for explanations. */
  Implementation<T> traced() {
    Compiled plain = requireNonNull(script);
    Implementation<T> traced = new Implementation<>(engine, type);
    traced.checkScript(plain.source().name(), plain.source().text(), plain::tracedAs);
    return traced;
  }

  T instantiate(Surroundings surroundings) {
    Map<Method, MethodHandle> handles = new LinkedHashMap<>();
    bodies.forEach((method, body) -> handles.put(method, body.handle(surroundings)));
    return ImplementingClass.instantiate(
        type,
        handles,
        type.getName() + " by " + (script == null ? "an Ori script" : script.source().name()));
  }

  /** An instance for a few calls, which costs no class of its own. */
  T proxy(Surroundings surroundings) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              Object[] given = arguments == null ? new Object[0] : arguments;
              InterfaceMethod body = bodies.get(method);
              if (body != null) {
                return body.boxed().call(surroundings, given);
              }
              return method.isDefault()
                  ? MethodHandles.privateLookupIn(
                          method.getDeclaringClass(), MethodHandles.lookup())
                      .unreflectSpecial(method, method.getDeclaringClass())
                      .asFixedArity()
                      .bindTo(self)
                      .invokeWithArguments(given)
                  : method.invoke(this, given);
            }));
  }

  Set<String> capabilities() {
    SortedSet<String> names = new TreeSet<>();
    bodies.values().forEach(body -> names.addAll(body.entry.capabilities()));
    return Collections.unmodifiableSet(names);
  }

  /** Fails now for a capability that the first call would lack. */
  void requireGrants(Surroundings surroundings) {
    bodies.values().forEach(body -> body.entry.needs.provide(surroundings));
  }

  List<Diagnostic> warnings() {
    return requireNonNull(script).diagnostics();
  }

  /**
   * By kept functions, which read their free names from the inputs at each call.
   *
   * @return null if a required method has no function
   * @throws CompileException if a function does not fit its method
   */
  public @Nullable T byDefinitions(
      String caller, Definitions kept, Inputs inputs, Surroundings surroundings) {
    // The functions are already checked, against the engine's own view of the host's types.
    Compiled calls = engine.compile(ScriptKey.open(caller, "", engine.host(), kept));
    for (Method method : required) {
      if (functionFor(method, calls) == null) {
        return null;
      }
    }
    addCalls(calls, inputs);
    return instantiate(surroundings);
  }

  private Compiled expression(
      Method method, String fileName, String text, Function<ScriptKey, Compiled> compiler) {
    Signature signature = new Signature(host, type, method);
    List<String> known = signature.parameterNames();
    List<String> names = known == null ? List.of() : known;
    Map<String, HostType> inputs = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      inputs.put(names.get(i), signature.types.parameterTypes().get(i));
    }
    // Without names, free ones are let through, to tell the host's omission from a script's typo.
    Compiled checked =
        compiler.apply(
            new ScriptKey(
                fileName,
                text,
                host,
                inputs,
                known == null,
                signature.resultType(),
                Definitions.NONE));
    if (checked.onlyDeclares()) {
      throw rejection(checked, List.of(missing(method, checked)));
    }
    Entry entry = checked.main();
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
    bodies.put(method, new InterfaceMethod(signature, entry, names, null));
    return checked;
  }

  /** Gives a body to each method that has a function, and reports all that do not fit together. */
  private void addCalls(Compiled checked, Inputs inputs) {
    List<Diagnostic> faults = new ArrayList<>();
    for (Method method : methods) {
      String function = functionFor(method, checked);
      if (function == null) {
        if (!method.isDefault() && !bodies.containsKey(method)) {
          faults.add(missing(method, checked));
        }
        continue;
      }
      Signature signature = new Signature(checked.host(), type, method);
      try {
        Entry entry =
            checked.link(
                compilation ->
                    compilation.call(
                        function, signature.types.parameterTypes(), signature.resultType()));
        bodies.put(
            method,
            new InterfaceMethod(
                signature,
                entry,
                requireNonNull(checked.compilation().parametersOf(function)),
                inputs));
      } catch (CompileException e) {
        faults.addAll(e.diagnostics());
      }
    }
    if (!faults.isEmpty() || checked.compilation().hasErrors()) {
      throw rejection(checked, faults);
    }
  }

  private static CompileException rejection(Compiled checked, List<Diagnostic> faults) {
    Set<Diagnostic> distinct = new LinkedHashSet<>(checked.diagnostics());
    distinct.addAll(faults);
    return new CompileException(List.copyOf(distinct));
  }

  private Diagnostic missing(Method method, Compiled checked) {
    return Diagnostics.of(
        HostSignature.missingFunction(
            checked.source(),
            type.getSimpleName(),
            method.getName(),
            method.getParameterCount(),
            required.size() == 1));
  }

  private String describe(Method method) {
    return "`" + type.getSimpleName() + "." + method.getName() + "`";
  }

  private static @Nullable String functionFor(Method method, Compiled checked) {
    for (String name : Callback.spellings(method.getName())) {
      if (checked.compilation().parametersOf(name) != null) {
        return name;
      }
    }
    return null;
  }
}
