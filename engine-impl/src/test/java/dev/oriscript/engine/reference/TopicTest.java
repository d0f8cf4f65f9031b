package dev.oriscript.engine.reference;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Diagnostic;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Script;
import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.Source;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class TopicTest {
  /** No short script shows these. */
  private static final Set<String> WITHOUT_EXAMPLE =
      Set.of("E1006", "E6016", "E6103", "E7003", "E9001");

  private static final Pattern CODE = Pattern.compile("\"([EW]\\d{4})\"");
  private static final Pattern INPUT = Pattern.compile("(?m)^// input (\\w+): (.*)$");

  /** What the example of E6200 is given. */
  record Basket(int total, int count) {
    public int getAverage() {
      return total / count;
    }
  }

  @Test
  void theCatalogueHasExactlyTheCodesOfTheSources() throws IOException {
    Set<String> used = new TreeSet<>();
    for (String module : List.of("engine-api", "engine-impl", "stdlib-capabilities", "tooling")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CODE.matcher(Files.readString(file)).results().forEach(code -> used.add(code.group(1)));
        }
      }
    }
    assertThat(Topic.codes().stream().map(Topic::name))
        .as("describe each code in reference/errors.txt, and then run ReferenceTest")
        .containsExactlyElementsOf(used);
    assertThat(Topic.codes().stream().filter(code -> code.examples().isEmpty()).map(Topic::name))
        .containsExactlyInAnyOrderElementsOf(WITHOUT_EXAMPLE);
  }

  @Test
  void eachExampleGivesItsCodeAndEachMendGivesNone() {
    List<String> wrong = new ArrayList<>();
    for (Topic code : Topic.codes()) {
      if (!code.examples().isEmpty()) {
        Example example = new Example();
        List<Diagnostic> faulty =
            example.outcome(code.name(), requireNonNull(code.examples().get("faulty")));
        List<Diagnostic> mended =
            example.outcome(
                code.name().equals("E6101") ? "" : code.name(),
                requireNonNull(code.examples().get("mended")));
        if (faulty.isEmpty() || !faulty.get(0).code().equals(code.name()) || !mended.isEmpty()) {
          wrong.add(code.name() + " gives " + faulty + ", and mended " + mended);
        }
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void eachPatternHasAnExampleThatIsTrue() throws ReflectiveOperationException {
    Method forms = Class.forName("dev.oriscript.engine.check.Forms").getDeclaredMethod("names");
    forms.setAccessible(true);
    List<Object> names = new ArrayList<>((List<?>) forms.invoke(null));
    names.removeAll(List.of("embed", "has_embed")); // These only say that they are not available.
    assertThat(Topic.patterns().stream().<Object>map(Topic::name))
        .containsExactlyInAnyOrderElementsOf(names);
    Ori ori = Ori.builder().output(new StringWriter()).build();
    assertThat(Topic.patterns())
        .allSatisfy(
            pattern ->
                assertThat(
                        ori.script(requireNonNull(pattern.examples().get("example")))
                            .compile()
                            .run())
                    .as(pattern.name())
                    .isEqualTo(true));
  }

  /** The files and inputs of a faulty example, which its mend starts from. */
  private static final class Example {
    private final Map<String, String> files = new HashMap<>();
    private final Map<String, Object> inputs =
        new HashMap<>(
            Map.of("file", new File("a.txt"), "file_name", "a.txt", "basket", new Basket(0, 0)));
    private final Ori ori =
        Ori.builder()
            .output(new StringWriter())
            .moduleResolver(
                (importer, path) ->
                    Optional.ofNullable(files.get(path.substring(2) + ".ori"))
                        .map(text -> new ModuleResolver.Resolved(path, text)))
            .build();

    /** The errors and warnings of its check, or else the failure of its run. */
    List<Diagnostic> outcome(String code, String example) {
      String[] parts = example.split("(?m)^// file ", -1);
      for (int i = 1; i < parts.length; i++) {
        String[] file = parts[i].split("\n", 2);
        files.put(file[0], file[1]);
      }
      String signature = files.get("main.sig.ori");
      if (signature != null) {
        HostSignature host = HostSignature.read(List.of(Source.of("main.sig.ori", signature)));
        return Diagnostics.of(
            host.problems().isEmpty()
                ? host.check(Source.of("main.ori", parts[0]), null)
                : host.problems());
      }
      Ori json = Ori.builder().build();
      for (Matcher input = INPUT.matcher(example); input.find(); ) {
        Object value =
            json.script("use std.json { parse }\nparse(text).unwrap()")
                .input("text", String.class)
                .compile()
                .run(Map.of("text", input.group(2)));
        inputs.put(input.group(1), requireNonNull(value));
      }
      Script.Builder builder = ori.script(parts[0]);
      inputs.keySet().forEach(name -> builder.input(name, Object.class));
      try {
        Script<@Nullable Object> script = builder.compile();
        if (script.warnings().isEmpty()) {
          run(code, script);
        }
        return script.warnings();
      } catch (OriException e) {
        return List.of(e.diagnostic());
      } finally {
        Thread.interrupted();
      }
    }

    /** Two of the codes come from how the host runs the script. */
    private void run(String code, Script<@Nullable Object> script) {
      if (code.equals("E6101")) {
        Thread.currentThread().interrupt();
      }
      Mono<Object> run = Mono.fromRunnable(() -> script.run(inputs));
      (code.equals("E6102") ? run.subscribeOn(Schedulers.single()) : run)
          .toFuture()
          .handle((value, thrown) -> Optional.ofNullable(thrown))
          .join()
          .ifPresent(
              thrown -> {
                throw (RuntimeException) thrown;
              });
    }
  }
}
