package dev.oriscript.tooling.ide;

import dev.oriscript.Limit;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.engine.testing.TestFile;
import dev.oriscript.engine.testing.TestResult;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One test, checked as the editor has it and ready to run on any thread. */
public final class TestRun {
  private static final Duration MAX_TIME = Duration.ofSeconds(30);
  private static final int MAX_DEPTH = 100_000;

  private final TestFile.Test test;
  private final StringWriter printed;

  private TestRun(TestFile.Test test, StringWriter printed) {
    this.test = test;
    this.printed = printed;
  }

  /**
   * Finds a test by its name.
   *
   * @param grants gives the engine its capabilities
   * @throws Refusal if there is none
   */
  public static TestRun of(
      Workspace workspace, Document document, String name, Consumer<Ori.Builder> grants) {
    Modules modules = new Modules(workspace, Map.of());
    StringWriter printed = new StringWriter();
    Ori.Builder engine =
        Ori.builder()
            .output(printed)
            .moduleResolver(
                (importer, path) ->
                    Optional.ofNullable(modules.find(importer, path))
                        .map(found -> new ModuleResolver.Resolved(found.name(), found.text())));
    grants.accept(engine);
    if (System.getProperty(Limit.TIME.property()) == null) {
      engine.maxTime(MAX_TIME);
    }
    if (System.getProperty(Limit.DEPTH.property()) == null) {
      engine.maxDepth(MAX_DEPTH);
    }
    return TestFile.check(engine.build(), document.name(), document.text()).tests().stream()
        .filter(test -> test.name().equals(name))
        .map(test -> new TestRun(test, printed))
        .findFirst()
        .orElseThrow(
            () -> new Refusal("There is no test `" + name + "` in " + document.name() + "."));
  }

  /** Runs it. An interruption of the thread stops it. */
  public TestResult run() {
    return test.run();
  }

  /** What it has printed. */
  public String printed() {
    return printed.toString();
  }
}
