package dev.oriscript.engine.embed;

import dev.oriscript.OriException;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.Outbound;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Spelling;
import dev.oriscript.engine.tier.Executable;
import dev.oriscript.engine.tier.Linker;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A linked program, and the steps of a run: {@link #bind}, {@link #newRun}, {@link #call} and
 * {@link #toJava}. Each throws only {@link OriException}. Thread-safe.
 */
public final class Entry {
  final Program program;
  final Executable executable;
  final RunLimits limits;
  final HostModel host;
  private final Program.Input[] inputs;
  private final Outbound outbound;

  Entry(Settings settings, HostModel host, Program program) {
    Linker linker = settings.newLinker();
    program.link(linker::function);
    this.program = program;
    this.executable = linker.executable(program.entry());
    this.limits = settings.limits();
    this.host = host;
    this.inputs = program.inputs().toArray(new Program.Input[0]);
    this.outbound = host.outbound(Object.class);
  }

  /** The values of the inputs, followed by room for that many more arguments. */
  public Object[] bind(Inputs from, int room) {
    Object[] arguments = new Object[inputs.length + room];
    for (int i = 0; i < inputs.length; i++) {
      arguments[i] = input(from, i);
    }
    return arguments;
  }

  Object input(Inputs from, int index) {
    Program.Input input = inputs[index];
    Object value = find(from, input);
    if (value != null) {
      return value;
    }
    if (input.optional()) {
      return new Absent(input.name(), true);
    }
    throw unbound(from, index);
  }

  public Run newRun(Supplier<Writer> output) {
    return new Run(limits, host, output);
  }

  /** Runs the program, and gives its Ori value. */
  public Object call(Run run, Object[] arguments) {
    try {
      return executable.call(run, arguments);
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  /** The same on a large stack, so that deep recursion need not change threads on its way. */
  public Object callOnLargeStack(Run run, Object[] arguments) {
    run.assumeStack(LargeStack.BYTES);
    return LargeStack.ensure(() -> call(run, arguments));
  }

  /** A value of this run, as its default Java type. */
  public @Nullable Object toJava(Run run, Object value) {
    try {
      return outbound.convert(run, value);
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  /** The exception for what was thrown in or around a run. */
  public OriException failure(Throwable thrown) {
    return thrown instanceof OriException worded
        ? worded
        : Diagnostics.failure(thrown, program.span());
  }

  private static @Nullable Object find(Inputs from, Program.Input input) {
    try {
      return from.find(input.name());
    } catch (Throwable thrown) {
      throw Diagnostics.failure(thrown, input.span());
    }
  }

  /** Reports one unbound input, together with all that follow it. */
  private OriException unbound(Inputs from, int first) {
    List<Problem> problems = new ArrayList<>();
    for (int i = first; i < inputs.length; i++) {
      Program.Input input = inputs[i];
      if (i == first || (!input.optional() && find(from, input) == null)) {
        problems.add(unbound(input, from));
      }
    }
    problems.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
    return Diagnostics.rejection(problems);
  }

  private static Problem unbound(Program.Input input, Inputs from) {
    String name = input.name();
    String near = Spelling.nearest(name, from.names());
    near = near != null ? near : input.suggestion().find();
    return Problem.error("E2003", input.span(), "`" + name + "` is neither defined nor bound")
        .label(near == null ? "" : "did you mean `" + near + "`?")
        .help("have the host bind it, or give it a fallback, as in `" + name + " ?? ...`.");
  }
}
