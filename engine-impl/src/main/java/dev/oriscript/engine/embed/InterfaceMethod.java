package dev.oriscript.engine.embed;

import static java.lang.invoke.MethodType.methodType;

import dev.oriscript.Name;
import dev.oriscript.OriException;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.HostAccess;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import java.io.Writer;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A method that a script implements, and the handle that is its body: make a run, convert the
 * arguments, call, convert the result, and word any failure. All that the handle needs is bound
 * into it, so the JIT compiler sees the whole call, and can do without the run.
 */
final class InterfaceMethod {
  private static final MethodHandle NEW_RUN;
  private static final MethodHandle INPUT;
  private static final MethodHandle FAILURE;

  static {
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      NEW_RUN =
          lookup.findConstructor(
              Run.class, methodType(void.class, RunLimits.class, HostAccess.class, Supplier.class));
      INPUT =
          lookup.findVirtual(
              Entry.class, "input", methodType(Object.class, Inputs.class, int.class));
      FAILURE =
          lookup.findVirtual(
              Entry.class, "failure", methodType(OriException.class, Throwable.class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine's classes do not fit together", e);
    }
  }

  private final Method method;
  private final Callback signature;

  InterfaceMethod(HostModel host, Class<?> owner, Method method) {
    this.method = method;
    this.signature = new Callback(host, owner, method);
  }

  List<HostType> parameterTypes() {
    return signature.parameterTypes();
  }

  /** What the script's value must convert to, or null for anything. */
  @Nullable HostType resultType() {
    HostType type = signature.resultType();
    return type == HostType.Simple.VOID || type == HostType.Simple.ANY ? null : type;
  }

  /** The names of the parameters, or null unless the class file has all of them. */
  @Nullable List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      Name name = parameter.getAnnotation(Name.class);
      if (name == null && !parameter.isNamePresent()) {
        return null;
      }
      String chosen = name == null ? parameter.getName() : name.value();
      if (name != null && (!InputNames.isValid(chosen) || names.contains(chosen))) {
        throw new IllegalArgumentException(
            "@Name(\"" + chosen + "\") in " + method + " is repeated, or is no name in a script");
      }
      names.add(chosen);
    }
    return names;
  }

  /** The body for an entry whose inputs are some of the parameters, by their names. */
  MethodHandle asExpression(Entry entry, List<String> names, Supplier<Writer> output) {
    List<Integer> used = new ArrayList<>();
    for (Program.Input input : entry.program.inputs()) {
      used.add(names.indexOf(input.name()));
    }
    return body(entry, entry.executable.handle(), used, names, output);
  }

  /**
   * The body for an entry that takes its inputs, and then all of the parameters.
   *
   * @param names what the script's function calls the parameters
   */
  MethodHandle asCall(Entry entry, List<String> names, Inputs inputs, Supplier<Writer> output) {
    MethodHandle call = entry.executable.handle();
    for (int i = entry.program.inputs().size() - 1; i >= 0; i--) {
      MethodHandle input = MethodHandles.insertArguments(INPUT, 0, entry, inputs, i);
      call = MethodHandles.collectArguments(call, 1 + i, input);
    }
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < method.getParameterCount(); i++) {
      all.add(i);
    }
    return body(entry, call, all, names, output);
  }

  /** Wraps a call that takes the run, and then the parameters with the given indexes. */
  private MethodHandle body(
      Entry entry,
      MethodHandle call,
      List<Integer> used,
      List<String> names,
      Supplier<Writer> output) {
    Class<?>[] declared = method.getParameterTypes();
    // Two runs at first: the conversion of the result takes one too.
    int[] order = new int[2 + used.size()];
    MethodHandle body = call;
    for (int i = 0; i < used.size(); i++) {
      int index = used.get(i);
      String name = index < names.size() ? names.get(index) : "argument " + (index + 1);
      MethodType converts = methodType(call.type().parameterType(1 + i), declared[index]);
      MethodHandle inbound = signature.argument(index, name).handle().asType(converts);
      body = MethodHandles.filterArguments(body, 1 + i, inbound);
      order[2 + i] = 1 + index;
    }
    body = MethodHandles.collectArguments(outbound(entry), 1, body);
    MethodType type = methodType(method.getReturnType(), declared);
    body = MethodHandles.permuteArguments(body, type.insertParameterTypes(0, Run.class), order);
    body =
        MethodHandles.foldArguments(
            body, MethodHandles.insertArguments(NEW_RUN, 0, entry.limits, entry.host, output));
    MethodHandle rethrow = MethodHandles.throwException(type.returnType(), OriException.class);
    return MethodHandles.catchException(
        body, Throwable.class, MethodHandles.filterReturnValue(FAILURE.bindTo(entry), rethrow));
  }

  /** From the run and the entry's value to the method's result. A void method drops the value. */
  private MethodHandle outbound(Entry entry) {
    Rep value = entry.program.entry().result();
    MethodType type = methodType(method.getReturnType(), Run.class, value.javaClass());
    return signature.resultType() == HostType.Simple.VOID
        ? MethodHandles.empty(type)
        : signature.result().handle(value).asType(type);
  }
}
