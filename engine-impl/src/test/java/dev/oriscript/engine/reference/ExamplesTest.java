package dev.oriscript.engine.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@OnBothTiers
class ExamplesTest {
  private final Ori ori;

  ExamplesTest(Tier tier) {
    ori = Ori.builder().tier(tier).output(Writer.nullWriter()).build();
  }

  static Stream<Named<Chapter>> chapters() {
    return LibraryFiles.chapters().stream().map(chapter -> named(chapter.file(), chapter));
  }

  @ParameterizedTest
  @MethodSource("chapters")
  void everyExampleIsTrue(Chapter chapter) {
    String imports = importsOf(chapter);
    List<String> faults = new ArrayList<>();
    for (Item item : chapter.items()) {
      for (String example : item.examples()) {
        try {
          if (!ori.script(imports + example).compile(Boolean.class).run()) {
            faults.add(item.qualifiedName() + ": false: " + example);
          }
        } catch (OriException e) {
          faults.add(item.qualifiedName() + ": " + e.getMessage());
        }
      }
    }
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
  }

  private static String importsOf(Chapter chapter) {
    String names =
        chapter.items().stream()
            .filter(item -> item.owner().isEmpty())
            .flatMap(item -> Stream.concat(Stream.of(item.name()), item.otherNames().stream()))
            .collect(Collectors.joining(", "));
    return chapter.module().isEmpty() ? "" : "use " + chapter.module() + " { " + names + " };\n";
  }
}
