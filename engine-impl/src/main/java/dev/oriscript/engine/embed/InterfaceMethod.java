package dev.oriscript.engine.embed;

import static java.lang.invoke.MethodType.methodType;

import dev.oriscript.OriException;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.host.Inbound;
import dev.oriscript.engine.runtime.HostAccess;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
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
  private static final MethodHandle BOXED;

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
      BOXED =
          lookup.findVirtual(
              BoxedMethod.class,
              "call",
              methodType(Object.class, Surroundings.class, Object[].class));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the engine's classes do not fit together", e);
    }
  }

  final Entry entry;
  private final Signature signature;
  private final @Nullable Inputs inputs;

  /** For each argument that the entry takes from the method: its index there, and its way in. */
  private final List<Integer> used = new ArrayList<>();

  private final List<Inbound> conversions = new ArrayList<>();

  /**
   * Joins a method to an entry.
   *
   * @param names what the script calls the parameters
   * @param inputs null if the entry's inputs are some of the parameters, by their names; otherwise
   *     it takes its inputs from here, and then all of the parameters
   */
  InterfaceMethod(Signature signature, Entry entry, List<String> names, @Nullable Inputs inputs) {
    this.signature = signature;
    this.entry = entry;
    this.inputs = inputs;
    int count =
        inputs == null ? entry.program.inputs().size() : signature.method.getParameterCount();
    for (int i = 0; i < count; i++) {
      int index = inputs == null ? names.indexOf(entry.program.inputs().get(i).name()) : i;
      used.add(index);
      conversions.add(
          signature.types.argument(
              index, index < names.size() ? names.get(index) : "argument " + (index + 1)));
    }
  }

  BoxedMethod boxed() {
    return new BoxedMethod(
        entry,
        inputs,
        used,
        conversions,
        signature.types.result(),
        signature.method.getReturnType(),
        signature.isLater());
  }

  MethodHandle handle(Surroundings surroundings) {
    Class<?>[] declared = signature.method.getParameterTypes();
    MethodType type = methodType(signature.method.getReturnType(), declared);
    if (signature.isLater() || !entry.isPlain()) {
      return MethodHandles.insertArguments(BOXED, 0, boxed(), surroundings)
          .asCollector(Object[].class, declared.length)
          .asType(type);
    }
    MethodHandle body = entry.executable.handle();
    for (int i = inputs == null ? -1 : entry.program.inputs().size() - 1; i >= 0; i--) {
      body =
          MethodHandles.collectArguments(
              body, 1 + i, MethodHandles.insertArguments(INPUT, 0, entry, inputs, i));
    }
    // Two runs at first: the conversion of the result takes one too.
    int[] order = new int[2 + used.size()];
    for (int i = 0; i < used.size(); i++) {
      MethodType converts = methodType(body.type().parameterType(1 + i), declared[used.get(i)]);
      body =
          MethodHandles.filterArguments(body, 1 + i, conversions.get(i).handle().asType(converts));
      order[2 + i] = 1 + used.get(i);
    }
    body = MethodHandles.collectArguments(outbound(), 1, body);
    body = MethodHandles.permuteArguments(body, type.insertParameterTypes(0, Run.class), order);
    body =
        MethodHandles.foldArguments(
            body,
            MethodHandles.insertArguments(NEW_RUN, 0, entry.limits, entry.host, surroundings));
    MethodHandle rethrow = MethodHandles.throwException(type.returnType(), OriException.class);
    return MethodHandles.catchException(
        body, Throwable.class, MethodHandles.filterReturnValue(FAILURE.bindTo(entry), rethrow));
  }

  /** From the run and the entry's value to the method's result. A void method drops the value. */
  private MethodHandle outbound() {
    Rep value = entry.program.entry().result();
    MethodType type = methodType(signature.method.getReturnType(), Run.class, value.javaClass());
    return signature.types.resultType() == HostType.Simple.VOID
        ? MethodHandles.empty(type)
        : signature.types.result().handle(value).asType(type);
  }
}
