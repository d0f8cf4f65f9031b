package dev.oriscript.promises;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.CompileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each Java example of the README and of the pages under {@code docs}, and runs its
 * statements. What it prints must be the {@code text} block below it, if there is one. The imports
 * and names that examples take for granted are in {@code given.txt}.
 */
class JavaExamplesTest {
  private static final Path GIVEN = Repository.ROOT.resolve("api-tests/src/test/given.txt");
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, UTF_8);

  @TempDir Path folder;

  @BeforeAll
  static void makeTheFolderThatExamplesWriteTo() throws IOException {
    Files.createDirectories(Path.of("rules"));
  }

  @AfterAll
  static void closeTheJars() throws IOException {
    FILES.close();
  }

  static List<JavaExample> examples() throws IOException {
    List<JavaExample> examples = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(Repository.ROOT.resolve("docs"))) {
      Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md")).sorted();
      for (Path page :
          Stream.concat(Stream.of(Repository.ROOT.resolve("README.md")), pages).toList()) {
        String name = Repository.ROOT.relativize(page).toString();
        examples.addAll(JavaExample.in(name, Files.readString(page)));
      }
    }
    return examples;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void compilesAndRuns(JavaExample example) throws Exception {
    compile(example);
    String printed = run();
    if (!printed.isEmpty() && !example.output().isEmpty()) {
      assertThat(printed)
          .as("What %s prints", example)
          .isEqualToNormalizingNewlines(example.output());
    }
  }

  @Test
  void aMethodThatIsGoneFails() {
    JavaExample example = JavaExample.in("page.md", "Text\n```java\nori.gone();\n```").get(0);

    assertThatThrownBy(() -> compile(example)).hasMessageContainingAll("page.md:2", "gone()");
  }

  @Test
  void aFaultyScriptFails() throws IOException {
    compile(new JavaExample("page.md", 1, "ori.script(\"1 +\").compile();", ""));

    assertThatThrownBy(this::run).isInstanceOf(CompileException.class);
  }

  private void compile(JavaExample example) throws IOException {
    Path source = folder.resolve("Example.java");
    Files.writeString(source, example.toClass(Files.readString(GIVEN)));
    List<String> options = List.of("-parameters", "-proc:none", "-d", folder.toString());
    StringWriter errors = new StringWriter();
    boolean compiled =
        JAVAC.getTask(errors, FILES, null, options, null, FILES.getJavaFileObjects(source)).call();
    assertThat(compiled)
        .withFailMessage(
            "%s does not compile. If it takes a name for granted, add that to %s.%n%s",
            example, GIVEN, errors)
        .isTrue();
  }

  /** Runs what was compiled, and gives what it has printed. */
  private String run() throws Exception {
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object example = loader.loadClass("example.Example").getConstructor().newInstance();
      System.setOut(new PrintStream(printed, true, UTF_8));
      ((Callable<?>) example).call();
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8);
  }
}
