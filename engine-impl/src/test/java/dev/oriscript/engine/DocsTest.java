package dev.oriscript.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.OnBothTiers;
import dev.oriscript.engine.embed.ScriptKey;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the Ori examples of the README and of the pages under {@code docs} to what they say. The
 * info string of a fenced block decides how.
 *
 * <ul>
 *   <li>{@code ori}: it is checked and run, with its tests, as a {@link MarkedScript}. So {@code //
 *       => 3} after an expression gives its value, {@code // prints: text} a line of output, and
 *       {@code // input order: {"total": 120}} an input. Carets in a comment, followed by {@code
 *       error[E2003]: fragment} or {@code failure[E6000]: fragment}, mark where it must not compile
 *       or must fail. Any other error, failure or output fails the test.
 *   <li>{@code ori check}: it is only checked, and its free names are inputs.
 *   <li>{@code ori fragment}: it is only parsed.
 * </ul>
 */
@OnBothTiers
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final int MAX_NESTING = 256;
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```ori\\b *(.*?)\\R(.*?)^ *```");

  private final Tier tier;

  DocsTest(Tier tier) {
    this.tier = tier;
  }

  /** A fenced block. Its source has the line numbers of its page. */
  record Example(String page, long line, String mode, String source) {
    @Override
    public String toString() {
      return page + ":" + line;
    }
  }

  static List<Example> examples() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<Example> examples = new ArrayList<>();
    for (Path page : pages) {
      String text = Files.readString(page);
      for (MatchResult block : BLOCK.matcher(text).results().toList()) {
        int line = (int) text.substring(0, block.start(2)).lines().count();
        String source = "\n".repeat(line) + block.group(2);
        examples.add(new Example(ROOT.relativize(page).toString(), line, block.group(1), source));
      }
    }
    return examples;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void doesAsItSays(Example example) {
    List<String> faults =
        switch (example.mode()) {
          case "" -> run(example);
          case "check" -> errors(check(example));
          case "fragment" -> errors(parse(example));
          default -> List.of("write `ori`, `ori check` or `ori fragment` after the fence");
        };
    assertThat(faults).isEmpty();
  }

  private List<String> run(Example example) {
    return new MarkedScript(
            example.page(), example.source(), tier, (from, path) -> Optional.empty())
        .faults();
  }

  private static List<Problem> check(Example example) {
    Engine engine = (Engine) Ori.builder().build();
    ScriptKey key =
        ScriptKey.open(example.page(), example.source(), engine.host(), Definitions.NONE);
    return engine.compileOnce(key).compilation().problems();
  }

  private static List<Problem> parse(Example example) {
    return Parser.parse(Source.of(example.page(), example.source()), MAX_NESTING).problems();
  }

  private static List<String> errors(List<Problem> problems) {
    return problems.stream().filter(Problem::isError).map(Problem::toString).toList();
  }
}
