package dev.oriscript.junit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.engine.testing.TestFile;
import dev.oriscript.engine.testing.TestResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicNode;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** One script's tests as JUnit's, which may run in any order, in parallel, or not at all. */
final class FileTests {
  private static final String WHOLE_FILE = "(file)";

  private final String name;
  private final TestFile file;
  private final List<TestFile.Test> tests;
  private final Map<TestFile.Test, TestResult> results = new HashMap<>();

  private FileTests(String name, TestFile file) {
    this.name = name;
    this.file = file;
    this.tests = file.tests();
  }

  /** Empty for a sound script that declares no test. */
  static List<DynamicNode> of(Ori ori, Scripts scripts, String name) {
    FileTests script;
    try {
      script = new FileTests(name, TestFile.check(ori, name, scripts.read(name)));
    } catch (IOException | OriException e) {
      return List.of(
          dynamicTest(
              WHOLE_FILE,
              scripts.locate(name, 1),
              () -> {
                throw new AssertionFailedError("cannot test `" + name + "`: " + e.getMessage(), e);
              }));
    }
    List<DynamicNode> nodes = new ArrayList<>();
    for (TestFile.Test test : script.tests) {
      nodes.add(
          dynamicTest(test.name(), scripts.locate(name, test.line()), () -> script.report(test)));
    }
    if (!script.file.otherErrors().isEmpty()) {
      nodes.add(dynamicTest(WHOLE_FILE, scripts.locate(name, 1), script::reportOtherErrors));
    }
    return nodes;
  }

  private void report(TestFile.Test test) {
    TestResult result = run(test);
    switch (result.outcome()) {
      case PASSED -> {}
      case SKIPPED -> throw new TestAbortedException(result.message());
      case FAILED, BROKEN -> throw failure(result.name(), result.line(), result.details());
    }
  }

  private synchronized TestResult run(TestFile.Test test) {
    return results.computeIfAbsent(test, TestFile.Test::run);
  }

  /** Which errors are left over is known only once every test has run. */
  private synchronized void reportOtherErrors() {
    tests.forEach(this::run);
    List<Diagnostic> errors = file.otherErrors();
    if (!errors.isEmpty()) {
      throw failure(
          WHOLE_FILE,
          errors.get(0).position().line(),
          errors.stream().map(Diagnostic::render).collect(Collectors.joining("\n\n")));
    }
  }

  /** The Java stack is the bridge's own, so the test's place stands in for it. */
  private AssertionFailedError failure(String test, int line, String details) {
    AssertionFailedError failure =
        new AssertionFailedError(test + " (" + name + ":" + line + ")\n" + details);
    String fileName = name.substring(name.lastIndexOf('/') + 1);
    failure.setStackTrace(
        new StackTraceElement[] {new StackTraceElement("ori", test, fileName, line)});
    return failure;
  }
}
