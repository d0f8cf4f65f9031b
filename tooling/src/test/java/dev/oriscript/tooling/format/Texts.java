package dev.oriscript.tooling.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the tests of this package share. */
final class Texts {
  record Snapshot(String title, String script, String formatted) {}

  private static final Path CASES =
      Path.of("src/test/resources/dev/oriscript/tooling/format/cases.txt");

  private static final List<String> SCRIPTS =
      List.of("../engine-impl/src/main/resources", "../engine-impl/src/test/resources");

  private Texts() {}

  static SyntaxTree parse(String script) {
    return Parser.parse(Source.of("test.ori", script), Integer.MAX_VALUE);
  }

  static String format(String script) {
    Formatted result = Formatter.format(parse(script));
    assertThat(result).as(() -> script).isInstanceOf(Formatted.Change.class);
    return ((Formatted.Change) result).text();
  }

  static List<Snapshot> snapshots() {
    return Stream.of(read(CASES).split("(?m)^=== "))
        .skip(1)
        .map(text -> text.split("(?m)^---\n", -1))
        .map(
            halves -> {
              String[] head = halves[0].split("\n", 2);
              return new Snapshot(head[0], head[1], halves[1]);
            })
        .toList();
  }

  /** The library and the engine's test scripts. */
  static List<String> ownScripts() {
    List<String> scripts = new ArrayList<>();
    for (String folder : SCRIPTS) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        files
            .filter(file -> file.toString().endsWith(".ori"))
            .sorted()
            .forEach(file -> scripts.add(read(file)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return scripts;
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
