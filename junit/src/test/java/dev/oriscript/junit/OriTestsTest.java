package dev.oriscript.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.oriscript.Ori;
import dev.oriscript.capability.Env;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.FileSource;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;
import org.junit.platform.testkit.engine.Events;

/** Runs the bridge under a JUnit of its own, and looks at what that reports. */
class OriTestsTest {
  private static final Ori ORI = Ori.builder().build();
  private static final String RULE = "pub @double (n: int) -> int = n * 2;\n";
  private static final String RULE_TEST =
      """
      use "./rule" { double };
      @doubles tests _ () -> void = assert_eq(actual: double(n: 2), expected: 4);
      """;

  private static volatile List<DynamicNode> nodes = List.of();

  @TempDir Path folder;

  record Order(int total) {}

  static class Project {
    @TestFactory
    List<DynamicNode> scripts() {
      return nodes;
    }
  }

  @Test
  void showsEachTestByNameWithItsOutcome() throws IOException {
    Path file =
        write(
            "a rule.ori",
            """
            @passes tests _ () -> void = assert(condition: total(n: 1) == 1);
            @fails tests _ () -> void = assert_eq(actual: 1 + 1, expected: 3);
            #skip("no rates yet")
            @waits tests _ () -> void = panic(msg: "ran");
            @is_broken tests _ () -> void = assert(condition: totl(n: 1) == 1);
            @total (n: int) -> int = n;
            total(n: order.total)
            """);
    Events events = run(OriTests.in(ORI, folder), false);

    assertThat(names(events.succeeded())).containsExactly("passes");
    assertThat(messages(events.aborted())).containsExactly("no rates yet");
    assertThat(names(events.failed())).containsExactly("fails", "is_broken");
    assertThat(messages(events.failed()).get(0))
        .contains("a rule.ori:2", "assert_eq(actual: 1 + 1, expected: 3)", "^^^");
    assertThat(messages(events.failed()).get(1)).contains("did you mean `total`?");
    FileSource source =
        (FileSource) events.failed().list().get(0).getTestDescriptor().getSource().orElseThrow();
    assertThat(source.getFile().toPath()).isEqualTo(file.toRealPath());
    assertThat(source.getPosition().orElseThrow().getLine()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failsOnErrorsThatNoTestReachesOrExpects(boolean parallel) throws IOException {
    write("a.ori", "#compile_fail(\"int\")\n@refused tests _ () -> void = { let n: int = \"a\"; }");
    write("b.ori", "@unused () -> int = \"b\";\n@fine tests _ () -> void = ();");
    write("c.ori", "@no_tests (");
    Files.write(folder.resolve("d.ori"), new byte[] {'"', (byte) 0xE9, '"'});
    Events events = run(OriTests.in(ORI, folder), parallel);

    assertThat(names(events.succeeded())).containsExactlyInAnyOrder("refused", "(file)", "fine");
    assertThat(messages(events.failed()))
        .satisfiesExactlyInAnyOrder(
            message -> assertThat(message).contains("b.ori:1:21"),
            message -> assertThat(message).contains("c.ori:1"),
            message -> assertThat(message).contains("d.ori:1:2", "UTF-8"));
  }

  @Test
  void usesTheHostsTypesGrantsAndLimits() throws IOException {
    Path file =
        write(
            "host.ori",
            """
            use std.env { Env };
            @builds tests _ () -> void = assert(condition: Order { total: 5 }.total == 5);
            @reads tests _ () -> void = assert(condition: Env.get(name: "A") == Some("a"));
            @mocks tests _ () -> void = with Env = handler(state: 0) { get: (s, name) -> (s, None) }
                in assert(condition: Env.get(name: "A") == None);
            @spins tests _ () -> void = { loop {} }
            """);
    Ori host =
        Ori.builder()
            .type(Order.class)
            .grant(Env.class, name -> Optional.of("a"))
            .maxSteps(500)
            .build();
    Events events = run(OriTests.in(host, file), false);

    assertThat(names(events.succeeded())).containsExactly("builds", "reads", "mocks");
    assertThat(messages(events.failed())).singleElement().asString().contains("spins", "500");
  }

  @Test
  void findsImportsAndPassesOverHiddenFiles() throws IOException {
    write("tests/deep/rule_test.ori", RULE_TEST.replace("./rule", "../../main/rule"));
    write("main/rule/mod.ori", RULE);
    write("tests/.backup/old.ori", "@broken (");
    write("tests/notes.txt", "@broken (");

    assertPasses(OriTests.in(ORI, folder.resolve("tests")), "doubles");
  }

  @Test
  void joinsTheFoldersAndJarsOfTheClassPath() throws IOException {
    write("test classes/my rules/rule_test.ori", RULE_TEST);
    Path jar = folder.resolve("main rules.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("my rules/"));
      out.putNextEntry(new JarEntry("my rules/rule.ori"));
      out.write((RULE + "@own tests @double () -> void = ();").getBytes(StandardCharsets.UTF_8));
    }
    URL[] path = {folder.resolve("test classes").toUri().toURL(), jar.toUri().toURL()};
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(path, context)) {
      Thread.currentThread().setContextClassLoader(loader);

      assertThat(OriTests.onClassPath(ORI, "my rules"))
          .extracting(DynamicNode::getDisplayName)
          .containsExactly("my rules/rule.ori", "my rules/rule_test.ori");
      assertPasses(OriTests.onClassPath(ORI, "/my rules/"), "own", "doubles");
      assertPasses(OriTests.onClassPath(ORI, "my rules/rule.ori"), "own");
    } finally {
      Thread.currentThread().setContextClassLoader(context);
    }
  }

  @Test
  void findingNoTestIsAFailure() throws IOException {
    assertThatThrownBy(() -> OriTests.in(ORI, folder.resolve("rulez")))
        .hasMessageContainingAll("there is no file or folder", "rulez");
    assertThatThrownBy(() -> OriTests.onClassPath(ORI, "rulez"))
        .hasMessage("there is no `rulez` on the class path");
    assertThatThrownBy(() -> OriTests.in(ORI, folder)).hasMessageContaining("no `.ori` file");
    write("rule.ori", RULE);
    assertThatThrownBy(() -> OriTests.in(ORI, folder)).hasMessageContaining("declares a test");
  }

  private Path write(String name, String source) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, source);
  }

  private static void assertPasses(List<DynamicNode> tests, String... names) {
    Events events = run(tests, false);
    assertThat(messages(events.failed())).isEmpty();
    assertThat(names(events.succeeded())).containsExactly(names);
  }

  private static Events run(List<DynamicNode> tests, boolean parallel) {
    nodes = tests;
    return EngineTestKit.engine("junit-jupiter")
        .configurationParameter("junit.jupiter.execution.parallel.enabled", "" + parallel)
        .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
        .selectors(selectClass(Project.class))
        .execute()
        .testEvents();
  }

  private static List<String> names(Events events) {
    return events.map(event -> event.getTestDescriptor().getDisplayName()).toList();
  }

  private static List<String> messages(Events events) {
    return events.map(OriTestsTest::message).toList();
  }

  private static String message(Event event) {
    return event
        .getRequiredPayload(TestExecutionResult.class)
        .getThrowable()
        .orElseThrow()
        .getMessage();
  }
}
