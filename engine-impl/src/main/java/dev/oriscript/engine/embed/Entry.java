package dev.oriscript.engine.embed;

import dev.oriscript.OriException;
import dev.oriscript.Usage;
import dev.oriscript.engine.async.Waits;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.Outbound;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Spelling;
import dev.oriscript.engine.tier.Executable;
import dev.oriscript.engine.tier.Linker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A linked program, and the steps of a run: {@link #bind}, and then {@link #evaluate}, or its parts
 * one by one. Each throws only {@link OriException}. Thread-safe.
 */
public final class Entry {
  final Program program;
  final Executable executable;
  final RunLimits limits;
  final HostModel host;
  private final Program.Input[] inputs;
  private final Outbound outbound;

  final Needs needs;
  private final Settings settings;
  private final String fileName;

  /** Whether a run needs nothing set up before it, and nothing ended after it. */
  private final boolean plain;

  Entry(Settings settings, Compiled script, Program program) {
    HostModel host = script.host();
    this.settings = settings;
    this.fileName = script.source().name();
    this.needs = new Needs(settings, script, program.needs());
    this.plain = needs.isEmpty() && !program.waits() && settings.onUsage() == null;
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

  /** The names of the capabilities that it can reach. */
  public SortedSet<String> capabilities() {
    return needs.names();
  }

  boolean isPlain() {
    return plain;
  }

  /** Runs the program, and gives its value as its default Java type. */
  public @Nullable Object evaluate(Surroundings surroundings, Object[] arguments) {
    return evaluate(surroundings, arguments, outbound);
  }

  @Nullable Object evaluate(Surroundings surroundings, Object[] arguments, Outbound result) {
    Run run = newRun(surroundings);
    try {
      return result.convert(run, executable.call(run, arguments));
    } catch (Throwable thrown) {
      throw failure(thrown);
    } finally {
      end(run, surroundings);
    }
  }

  /**
   * Starts a run, which has to be {@link #end}ed. A capability that is not granted stops it here.
   */
  public Run newRun(Surroundings surroundings) {
    Run run = new Run(limits, host, surroundings);
    if (!plain || surroundings.usageListener() != null) {
      run.provisions = needs.provide(surroundings);
      run.began = System.nanoTime();
    }
    surroundings.prepare(run);
    return run;
  }

  /** Ends the tasks that a run has left, and reports what it has used. */
  public void end(Run run, Surroundings surroundings) {
    if (run.strand != null) {
      Waits.endRun(run);
    }
    if (!plain || surroundings.usageListener() != null) {
      report(run, surroundings);
    }
  }

  void report(Run run, Surroundings surroundings) {
    for (Consumer<Usage> listener :
        Arrays.asList(settings.onUsage(), surroundings.usageListener())) {
      if (listener != null) {
        listener.accept(
            new Usage(
                fileName,
                run.allSteps(),
                run.peakMemory(),
                Duration.ofNanos(System.nanoTime() - run.began)));
      }
    }
  }

  /** Runs the program, and gives its Ori value. */
  public Object call(Run run, Object[] arguments) {
    try {
      return executable.call(run, arguments);
    } catch (Throwable thrown) {
      throw failure(thrown);
    }
  }

  /**
   * The same on a large stack, so that deep recursion need not change threads. It ends the tasks.
   */
  public Object callOnLargeStack(Run run, Object[] arguments) {
    run.assumeStack(LargeStack.BYTES);
    try {
      return LargeStack.ensure(() -> call(run, arguments));
    } finally {
      end(run, settings);
    }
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
        : thrown instanceof HostFailure
                && ((Failure) thrown).stack().isEmpty()
                && thrown.getCause() instanceof OriException early
            ? early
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
