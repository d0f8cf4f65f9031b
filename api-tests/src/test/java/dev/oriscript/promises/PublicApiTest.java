package dev.oriscript.promises;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.junit.OriTests;
import dev.oriscript.spring.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each module that hosts compile against to its {@code api.txt}. */
class PublicApiTest {
  @TempDir Path folder;

  static List<Arguments> modules() {
    return List.of(
        Arguments.of("engine-api", Ori.class),
        Arguments.of("stdlib-capabilities", JdkHttp.class),
        Arguments.of("junit", OriTests.class),
        Arguments.of("spring-starter", Rules.class));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("modules")
  void isAsListed(String module, Class<?> member) throws Exception {
    new Listing(Repository.ROOT.resolve(module).resolve("api.txt"))
        .compare(Signatures.ofModule(member), Boolean.getBoolean(Listing.UPDATE))
        .ifPresent(Assertions::fail);
  }

  abstract static class Sample<T extends Comparable<T>> implements Runnable {
    public static final int SIZE = 1;

    protected Sample() {}

    public abstract <R> @Nullable R find(List<? super T> in, R or, int... at) throws IOException;

    void hidden() {}

    public record Pair(int left) {}
  }

  @Test
  void aLineHasAllThatAHostDependsOn() {
    assertThat(Signatures.of(Sample.class))
        .map(line -> line.substring(Sample.class.getName().length()))
        .containsExactly(
            " class<T extends Comparable<T>> implements Runnable [abstract static]",
            "#SIZE: int [static final]",
            "#find<R>(List<? super T>, R, int...): @Nullable R throws java.io.IOException [abstract]",
            "#new() [protected]",
            "$Pair record(left)",
            "$Pair#left(): int",
            "$Pair#new(int)");
  }

  @Test
  void aChangeFailsEvenInAnUpdate() throws IOException {
    Listing listing = listing("A#a(int)\n");

    assertThat(listing.compare(lines("A#a(long)"), true).orElseThrow())
        .contains("removed or changed", "- A#a(int)", "+ A#a(long)");
    assertThat(listing.file()).hasContent("A#a(int)");
  }

  @Test
  void anAdditionFailsUntilItIsListed() throws IOException {
    Listing listing = listing("A#b()\n");
    SortedSet<String> now = lines("A#a()", "A#b()");

    assertThat(listing.compare(now, false).orElseThrow()).contains("+ A#a()", "-Dapi.update");
    assertThat(listing.compare(now, true)).isEmpty();
    assertThat(listing.compare(now, false)).isEmpty();
  }

  private Listing listing(String text) throws IOException {
    return new Listing(Files.writeString(folder.resolve("api.txt"), text));
  }

  private static SortedSet<String> lines(String... lines) {
    return new TreeSet<>(List.of(lines));
  }
}
