package dev.oriscript.engine.testing;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.embed.Compiled;
import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.Entry;
import dev.oriscript.engine.embed.Inputs;
import dev.oriscript.engine.embed.ScriptKey;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.testing.TestResult.Outcome;
import dev.oriscript.engine.types.TestCase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The tests that one script declares. Each is a run of its own, and an error in the script breaks
 * only those that reach it. Not thread-safe.
 */
public final class TestFile {
  private final Engine engine;
  private final Compiled script;

  /** The errors that a test has expected, or has been broken by. */
  private final Set<Diagnostic> accountedFor = new HashSet<>();

  private TestFile(Engine engine, Compiled script) {
    this.engine = engine;
    this.script = script;
  }

  public static TestFile check(Ori ori, String fileName, String source) {
    Engine engine = (Engine) ori;
    return new TestFile(
        engine, engine.compileOnce(ScriptKey.closed(fileName, source, engine.host())));
  }

  /** The tests, in source order. */
  public List<Test> tests() {
    return script.compilation().tests().stream().map(Test::new).toList();
  }

  /**
   * The errors that no test run so far has accounted for. A rule's use of its inputs is not among
   * them, so that a rule can hold its own tests.
   */
  public List<Diagnostic> otherErrors() {
    List<Diagnostic> errors = new ArrayList<>(script.diagnostics());
    errors.removeIf(d -> d.severity() != Diagnostic.Severity.ERROR || accountedFor.contains(d));
    if (!errors.isEmpty()) {
      ScriptKey withInputs =
          ScriptKey.open(
              script.source().name(), script.source().text(), engine.host(), Definitions.NONE);
      errors.retainAll(new HashSet<>(engine.compileOnce(withInputs).diagnostics()));
    }
    return errors;
  }

  private record Verdict(Outcome outcome, String message, String details) {
    static final Verdict PASSED = new Verdict(Outcome.PASSED, "", "");

    static Verdict failed(String message, String evidence) {
      return new Verdict(
          Outcome.FAILED, message, evidence.isEmpty() ? message : message + "\n" + evidence);
    }

    static Verdict of(Outcome outcome, OriException thrown) {
      return new Verdict(
          outcome,
          thrown.diagnostic().message(),
          thrown.getMessage() + Difference.of(thrown.diagnostic().message()));
    }
  }

  /** One test. */
  public final class Test {
    private final TestCase test;

    private Test(TestCase test) {
      this.test = test;
    }

    public String name() {
      return test.name();
    }

    /** Where it is declared. */
    public int line() {
      return test.span().line();
    }

    /** Runs it, as its attributes ask. What it prints goes to the engine's output. */
    public TestResult run() {
      long start = System.nanoTime();
      Verdict verdict = judge();
      return new TestResult(
          test.name(),
          line(),
          verdict.outcome(),
          verdict.message(),
          verdict.details(),
          Duration.ofNanos(System.nanoTime() - start));
    }

    private Verdict judge() {
      String skip = test.skip();
      if (skip != null) {
        accountedFor.addAll(Diagnostics.of(ownProblems()));
        return new Verdict(Outcome.SKIPPED, skip, "");
      }
      Map<String, String> compileFail = test.compileFail();
      Verdict verdict = compileFail == null ? execute() : expectDiagnostic(compileFail);
      String fail = test.fail();
      return fail == null ? verdict : expectFailure(fail, verdict);
    }

    private Verdict execute() {
      try {
        Entry entry = script.link(checked -> checked.test(test));
        entry.callOnLargeStack(entry.newRun(engine::output), entry.bind(Inputs.NONE, 0));
        return Verdict.PASSED;
      } catch (CompileException e) {
        accountedFor.addAll(e.diagnostics());
        return Verdict.of(Outcome.BROKEN, e);
      } catch (OriException e) {
        return Verdict.of(Outcome.FAILED, e);
      }
    }

    /** Looks in the test, and failing that in the whole file: a declaration may be at fault. */
    private Verdict expectDiagnostic(Map<String, String> arguments) {
      Expectation expected = new Expectation(arguments);
      List<Problem> own = ownProblems();
      List<Problem> all = script.compilation().problems();
      accountedFor.addAll(Diagnostics.of(own));
      List<Problem> matches = own.stream().filter(expected::isMetBy).toList();
      if (matches.isEmpty()) {
        matches = all.stream().filter(expected::isMetBy).toList();
      }
      if (!matches.isEmpty()) {
        accountedFor.addAll(Diagnostics.of(matches));
        return Verdict.PASSED;
      }
      if (own.isEmpty()) {
        return Verdict.failed("expected compilation to fail" + expected + ", but it succeeded", "");
      }
      return Verdict.failed(
          "expected compilation to fail" + expected + ", but it failed otherwise",
          Diagnostics.of(own).stream().map(Diagnostic::render).collect(Collectors.joining("\n\n")));
    }

    private List<Problem> ownProblems() {
      return script.compilation().problems().stream()
          .filter(problem -> test.span().contains(problem.span()))
          .toList();
    }

    private static Verdict expectFailure(String text, Verdict actual) {
      String expected = "expected the test to fail with `" + text + "`";
      return switch (actual.outcome()) {
        case PASSED -> Verdict.failed(expected + ", but it passed", "");
        case FAILED ->
            actual.message().contains(text)
                ? Verdict.PASSED
                : Verdict.failed(expected + ", but it failed otherwise", actual.details());
        case BROKEN, SKIPPED -> actual;
      };
    }
  }
}
