package dev.oriscript;

import dev.oriscript.pattern.PatternDefinition;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.script.ScriptEngineFactory;
import reactor.core.scheduler.Scheduler;

/**
 * An engine: it checks and compiles scripts, under one set of settings. Immutable and thread-safe.
 * Build one and keep it, since it caches what it has compiled.
 *
 * <pre>{@code
 * Ori ori = Ori.builder().type(Order.class).build();
 * Script<Boolean> large =
 *     ori.script("order.total > 100").input("order", Order.class).compile(Boolean.class);
 * boolean answer = large.run(Map.of("order", order));
 * }</pre>
 *
 * <p>Only the engine implements this interface and its builder, and both may gain methods.
 */
public interface Ori {
  /**
   * Starts an engine that is closed and bounded.
   *
   * @throws IllegalStateException if {@code ori-engine-impl} is not on the class or module path
   */
  static Builder builder() {
    return Providers.get().newBuilder();
  }

  /** Starts to describe a script: its name, its inputs and its result. */
  Script.Builder script(String source);

  /**
   * Implements an interface by a script, which is checked against it. A call neither boxes its
   * arguments nor builds a map, and fails with a {@link RunException}. The result is thread-safe.
   *
   * <p>The script declares a function for each abstract method, named as the method or in its
   * {@code snake_case} spelling, and may declare one for a default method. For an interface with
   * one abstract method it may instead be an expression over that method's parameters, whose names
   * come from {@link Name} or from {@code javac -parameters}. Top-level {@code let}s are constants.
   * A method that returns a {@code Mono} or a {@code CompletionStage} runs as {@link
   * Script#runAsync()} does.
   *
   * @throws CompileException if the script has mistakes, does not fit the interface, or reaches a
   *     capability that is not granted
   * @throws IllegalArgumentException if the type is not an interface that can be implemented, or
   *     the script needs parameter names that are not known
   */
  <T> T implement(Class<T> type, String source);

  /** Like {@link #implement(Class, String)}, with the file name that messages and imports use. */
  <T> T implement(Class<T> type, String source, String fileName);

  /**
   * Checks a script against an interface as {@link #implement(Class, String)} does, as a plugin
   * that can be inspected, replaced and unloaded. None of it runs, and its capabilities need not be
   * granted yet.
   *
   * @throws CompileException if the script has mistakes, or does not fit the interface
   */
  <T> Plugin<T> plugin(Class<T> type, String source, String fileName);

  /**
   * The same from a file, or from a folder's {@code main.ori} or {@code mod.ori}. Its imports are
   * read from that folder, and cannot leave it.
   *
   * @throws IOException if it cannot be read, or is not in UTF-8 or UTF-16
   */
  <T> Plugin<T> plugin(Class<T> type, Path path) throws IOException;

  /**
   * The text of a signature file for the scripts that implement an interface: its methods, and this
   * engine's types, capabilities and patterns, each with its {@link Doc}. Saved as {@code
   * x.sig.ori} beside {@code x.ori}, it lets tools check the script without the host's classes. The
   * same classes give the same text.
   *
   * @throws IllegalArgumentException if the type is not an interface that can be implemented
   */
  String signature(Class<?> type);

  /**
   * A builder with the settings that this engine's had, for one that differs in a limit or a grant.
   */
  Builder toBuilder();

  /**
   * A JSR 223 factory with this engine's settings and cache, for {@link
   * javax.script.ScriptEngineManager#registerEngineName}.
   */
  ScriptEngineFactory scriptEngineFactory();

  /**
   * The settings of an engine. Not thread-safe. What is not set here comes from the system property
   * that the method names, as it stands at {@link #build()}, and otherwise from the default.
   *
   * <p>A run that goes past a limit ends with a {@link LimitExceededException}, and leaves the
   * engine usable. Each {@code max} method throws {@link IllegalArgumentException} unless its
   * argument is positive.
   */
  interface Builder {
    /**
     * Lets scripts name a record, bean, enum or sealed interface by its simple name, as in {@code
     * let o: Order = order}, and build it if it is a record.
     *
     * @throws IllegalArgumentException if the class has no simple name, or another registered one
     *     has the same
     */
    Builder type(Class<?> type);

    /**
     * Lets scripts call the public instance methods of a type. By default they only read record
     * components, public fields and getters. Adds to the classes that {@code ori.expose} lists.
     */
    Builder expose(Class<?> type);

    /**
     * Lets scripts use a capability: one of {@code dev.oriscript.capability}, or any interface of
     * the host's. Scripts know it by its simple name, unless {@link
     * dev.oriscript.capability.Capability} gives another. By default only {@code Print} and {@code
     * Async} are granted.
     *
     * @throws IllegalArgumentException if it is no interface, has overloaded methods, or has the
     *     name of another
     */
    <C> Builder grant(Class<C> capability, C implementation);

    /**
     * Lets scripts be checked against a capability of the host's that is granted later: to a
     * script, to a plugin, or by a JSR 223 binding.
     *
     * @throws IllegalArgumentException as {@link #grant} does
     */
    Builder capability(Class<?> capability);

    /**
     * Has all scripts of this engine share their keys in a granted {@code Cache}, with those of
     * other engines that give the same name. By default each version of a script has its own.
     */
    Builder sharedCache(String name);

    /**
     * Adds a pattern, beside those of the service files. {@link #build()} refuses a faulty one, or
     * a name that is taken.
     */
    Builder pattern(PatternDefinition pattern);

    /**
     * Sets where tasks, timers and {@link Script#runAsync()} run. It must be able to schedule with
     * a delay. The default is shared by all engines, and has a daemon thread for each core.
     */
    Builder scheduler(Scheduler scheduler);

    /** Has each run tell the listener what it has used, on the thread that it ends on. */
    Builder usageListener(Consumer<Usage> listener);

    /**
     * Hides, in explanations, the values of the inputs, variables, fields and keys whose names pass
     * the test, and what is computed from them, but for truth values. Calls add up.
     */
    Builder mask(Predicate<String> names);

    /**
     * Starts from the tight limits for scripts that are not trusted, as {@code
     * ori.preset=untrusted} does, and lets scripts read only the beans that are registered,
     * exposed, or reachable from a declared type. A limit that is set here or by a system property
     * still wins.
     */
    Builder untrusted();

    /** Turns on a feature for {@code #cfg(feature: "name")}. By default none is on. */
    Builder feature(String name);

    /** Sets what finds the modules of {@code use "./path"}. By default such an import fails. */
    Builder moduleResolver(ModuleResolver resolver);

    /**
     * Sets where {@code print} writes; the default is {@link System#out}. Concurrent runs share the
     * writer, which is flushed after each {@code print} and never closed. A JSR 223 engine prints
     * through its context's writer, which starts as this one.
     */
    Builder output(Writer writer);

    /** Sets how scripts are run: {@code ori.tier}, by default {@link Tier#AUTO}. */
    Builder tier(Tier tier);

    /** Limits the calls, loop passes and work of built-ins in a run: {@link Limit#STEPS}. */
    Builder maxSteps(long steps);

    /** Limits the wall-clock time of a run: {@link Limit#TIME}. */
    Builder maxTime(Duration time);

    /** Limits the bytes by which a run's values may grow: {@link Limit#MEMORY}. */
    Builder maxMemory(long bytes);

    /** Limits how deep calls may nest: {@link Limit#DEPTH}. */
    Builder maxDepth(int calls);

    /** Limits the tasks of a run that are alive at once: {@link Limit#TASKS}. */
    Builder maxTasks(int tasks);

    /** Limits a run's calls of granted capabilities: {@link Limit#CALLS}. */
    Builder maxCalls(long calls);

    /** Limits the characters that a run may print and log: {@link Limit#OUTPUT}. */
    Builder maxOutput(long characters);

    /** Limits the characters of a script and its imports together: {@link Limit#SOURCE}. */
    Builder maxSource(long characters);

    /** Limits how deep source and data may nest: {@link Limit#NESTING}. */
    Builder maxNesting(int levels);

    /** Lifts a limit, as the value {@code none} of its system property does. */
    Builder unlimited(Limit limit);

    /**
     * Builds an engine. Later changes to this builder do not reach it.
     *
     * @throws IllegalArgumentException if a system property that applies has a malformed value, or
     *     a pattern is faulty
     */
    Ori build();
  }
}
