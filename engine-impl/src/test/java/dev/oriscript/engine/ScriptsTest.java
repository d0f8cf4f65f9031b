package dev.oriscript.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.ModuleResolver.Resolved;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every script under {@code src/test/resources/scripts} as a {@link MarkedScript}, so a new
 * case is a new file. A folder named {@code _modules} holds only what scripts import.
 */
@OnBothTiers
class ScriptsTest {
  private static final Path ROOT = Path.of("src/test/resources/scripts");

  private final Tier tier;

  ScriptsTest(Tier tier) {
    this.tier = tier;
  }

  static List<String> scripts() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT)) {
      return files
          .map(ScriptsTest::nameOf)
          .filter(name -> name.endsWith(".ori") && !name.contains("_modules/"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("scripts")
  void doesAsItsCommentsSay(String name) throws IOException {
    assertThat(faults(name, Files.readString(ROOT.resolve(name)))).isEmpty();
  }

  @Test
  void aScriptThatDoesOtherwiseIsFaulted() {
    assertThat(faults("a.ori", "1 + nope")).singleElement().asString().startsWith("unexpected");
    assertThat(faults("a.ori", "1 + nope\n//   ^^^ error[E2003]: nope")).hasSize(2);
    assertThat(faults("a.ori", "1 + 2\n//  ^ warning[W0001]: two")).hasSize(1);
    assertThat(faults("a.ori", "@t tests _ () -> void = assert(1 > 2)")).hasSize(1);
    assertThat(faults("a.ori", "print(\"a\") // prints: b")).hasSize(1);
    assertThat(faults("a.ori", "1 + 2 // => 4")).containsExactly("a.ori:1 gave 3, not 4");
  }

  private List<String> faults(String name, String source) {
    return new MarkedScript(name, source, tier, ScriptsTest::resolve).faults();
  }

  private static Optional<Resolved> resolve(String importer, String path) throws IOException {
    for (String ending : List.of(".ori", "/mod.ori")) {
      Path file = ROOT.resolve(importer).resolveSibling(path + ending).normalize();
      if (Files.isRegularFile(file)) {
        return Optional.of(new Resolved(nameOf(file), Files.readString(file)));
      }
    }
    return Optional.empty();
  }

  private static String nameOf(Path file) {
    return ROOT.relativize(file).toString().replace(File.separatorChar, '/');
  }
}
