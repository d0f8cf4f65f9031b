package dev.oriscript.engine.compile;

import dev.oriscript.engine.check.CheckedScript;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Observer;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.lower.Lowering;
import dev.oriscript.engine.source.CompileFailure;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.types.FunctionDef;
import dev.oriscript.engine.types.Impl;
import dev.oriscript.engine.types.TestCase;
import dev.oriscript.engine.types.TraitDef;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A checked script, and the programs that can be made of it. Thread-safe. Each call that gives a
 * program builds a new one, and throws {@link CompileFailure} if there is none to give.
 */
public final class Compilation {
  private final CheckedScript script;

  private Compilation(CheckedScript script) {
    this.script = script;
  }

  /** Parses and checks. Mistakes are in {@link #problems()}; this never throws. */
  public static Compilation of(Environment environment, Request request) {
    return of(environment, request, null);
  }

  /** The same with an observer. Under {@code Notes}, its programs record their runs. */
  public static Compilation of(
      Environment environment, Request request, @Nullable Observer observer) {
    return new Compilation(CheckedScript.of(environment, request, observer));
  }

  /** The errors and warnings of the script and its imports, in source order. */
  public List<Problem> problems() {
    return script.problems();
  }

  public boolean hasErrors() {
    return script.hasErrors();
  }

  /** The request's kept definitions, with this script's own on top. */
  public Definitions definitions() {
    return script.definitions();
  }

  /** Whether the script declares or imports anything that a later evaluation could use. */
  public boolean hasDefinitions() {
    return script.hasDefinitions();
  }

  /**
   * The names that the script uses without declaring them. If {@link Definitions#affects} denies
   * them, this compilation is as good as one with those definitions kept.
   */
  public Set<String> outerNames() {
    return script.outerNames();
  }

  /** The names that top-level {@code let}s bind, in order. */
  public List<String> letNames() {
    return script.letNames();
  }

  /** The top-level statements, or {@code @main}. The entry takes the inputs. */
  public Program main() {
    return Lowering.of(script, script.main(false, List.of()));
  }

  /** The same, where {@code @main (args: [str])} gets the given arguments. */
  public Program main(List<String> arguments) {
    return Lowering.of(script, script.main(false, arguments));
  }

  /**
   * Like {@link #main()}, but gives a tuple: the value, then one for each of {@link #letNames()}.
   */
  public Program mainKeepingLets() {
    return Lowering.of(script, script.main(true, List.of()));
  }

  /** The parameter names of a function of {@link #definitions()}, or null if there is none. */
  public @Nullable List<String> parametersOf(String function) {
    return script.parametersOf(function);
  }

  /**
   * A call of a function of {@link #definitions()} with positional arguments of the given types,
   * checked like a call in the script. The entry takes the inputs, and then the arguments.
   *
   * @param result what the value must convert to, or null for anything
   */
  public Program call(String function, List<HostType> arguments, @Nullable HostType result) {
    return Lowering.of(script, script.call(function, arguments, result));
  }

  /** The functions, methods and constants of the script and its imports, for an editor. */
  public List<FunctionDef> functions() {
    return script.functions();
  }

  /** Their implementations of traits. */
  public Map<TraitDef, List<Impl>> impls() {
    return script.impls();
  }

  /** The script's own tests, in source order. */
  public List<TestCase> tests() {
    return script.tests();
  }

  /** One test. Errors elsewhere in the script matter only if the test reaches them. */
  public Program test(TestCase test) {
    return Lowering.of(script, script.test(test));
  }
}
