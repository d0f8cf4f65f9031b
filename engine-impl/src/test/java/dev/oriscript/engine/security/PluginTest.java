package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.CompileException;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.Plugin;
import dev.oriscript.Tier;
import dev.oriscript.capability.Env;
import dev.oriscript.engine.embed.OnBothTiers;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin stays in its folder, has only its own grants, and is replaced and unloaded whole. */
@OnBothTiers
class PluginTest {
  public interface Scorer {
    long score(long n);
  }

  private static final String READS_ENV =
      "@score (n: int) -> int uses Env = n + (Env.get(\"a\") ?? \"\").len();";

  @TempDir Path outer;

  private final Tier tier;
  private final Ori ori;

  PluginTest(Tier tier) {
    this.tier = tier;
    ori = Ori.builder().untrusted().unlimited(Limit.TIME).tier(tier).build();
  }

  private Path write(String name, String text) throws IOException {
    Path file = outer.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Plugin<Scorer> importing(String path) throws IOException {
    write("secret.ori", "pub let $BONUS = 4711;");
    write("plugin-two/lib.ori", "pub let $BONUS = 4711;");
    write("plugin/main.ori", "use \"" + path + "\" { $BONUS };\nn + $BONUS");
    return ori.plugin(Scorer.class, outer.resolve("plugin"));
  }

  @Test
  void loadsAFolderOfModules() throws IOException {
    write("plugin/base.ori", "pub let $BASE = 10;");
    write("plugin/lib/mod.ori", "use \"../base\" { $BASE };\npub let $BONUS = $BASE * 2;");
    assertThat(importing("./lib").instance().score(1)).isEqualTo(21);
  }

  @Test
  void aFolderNeedsAnEntry() {
    assertThatThrownBy(() -> ori.plugin(Scorer.class, outer))
        .isInstanceOf(NoSuchFileException.class)
        .hasMessageContaining("main.ori");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../secret", "./a/../../secret", "../plugin-two/lib", "../absent", ".."})
  void noPathLeadsOutOrTellsWhatIsThere(String path) {
    assertThatThrownBy(() -> importing(path))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("outside the plugin's folder")
        .hasMessageNotContaining(outer.toString());
  }

  @Test
  void norDoesAnAbsolutePath() {
    assertThatThrownBy(() -> importing(outer.resolve("secret").toString().replace('\\', '/')))
        .isInstanceOf(CompileException.class);
  }

  @Test
  void aLinkIsFollowedOnlyWithinTheFolder() throws IOException {
    Path inside = write("plugin/inside.ori", "pub let $BONUS = 1;");
    Files.createSymbolicLink(inside.resolveSibling("near.ori"), inside);
    Files.createSymbolicLink(inside.resolveSibling("far.ori"), outer.resolve("secret.ori"));
    Files.createSymbolicLink(inside.resolveSibling("up"), outer);
    assertThat(importing("./near").instance().score(1)).isEqualTo(2);
    for (String path : List.of("./far", "./up/secret")) {
      assertThatThrownBy(() -> importing(path)).hasMessageContaining("outside the plugin's folder");
    }
  }

  @Test
  void norCanTheEntryBeALinkToTheOutside() throws IOException {
    Path folder = Files.createDirectory(outer.resolve("plugin"));
    Files.createSymbolicLink(folder.resolve("main.ori"), write("other.ori", "n"));
    assertThatThrownBy(() -> ori.plugin(Scorer.class, folder)).hasMessageContaining("outside");
  }

  @Test
  void importsCountTowardTheSourceLimit() throws IOException {
    write("plugin/lib.ori", " ".repeat(256_000) + "pub let $BONUS = 1;");
    assertThatThrownBy(() -> importing("./lib")).hasMessageContaining(Limit.SOURCE.property());
  }

  @Test
  void showsWhatItAsksForAndGetsOnlyItsOwnGrants() {
    Plugin<Scorer> granted = ori.plugin(Scorer.class, READS_ENV, "a.ori");
    Plugin<Scorer> other = ori.plugin(Scorer.class, READS_ENV, "a.ori");
    assertThat(granted.capabilities()).containsExactly("Env");
    granted.grant(Env.class, name -> Optional.of("four"));
    assertThat(granted.instance().score(1)).isEqualTo(5);
    assertThatThrownBy(other::instance).hasMessageContainingAll("E1201", "Env");
  }

  @Test
  void aVersionThatIsFaultyOrAsksForMoreIsRefused() {
    Plugin<Scorer> plugin = ori.plugin(Scorer.class, "n + 1", "a.ori");
    Scorer scorer = plugin.instance();
    assertThatThrownBy(() -> plugin.replace("n +", "a.ori")).isInstanceOf(CompileException.class);
    assertThatThrownBy(() -> plugin.replace(READS_ENV, "a.ori")).hasMessageContaining("E1201");
    assertThat(scorer.score(1)).isEqualTo(2);
    assertThat(plugin.capabilities()).isEmpty();
  }

  @Test
  void eachCallHasTheLimitsOfItsOwnEngine() {
    String source = "let sum = 0; for i in 0..n do sum += 1; sum";
    source = "@score (n: int) -> int = { " + source + " }";
    Scorer usual = ori.plugin(Scorer.class, source, "a.ori").instance();
    Scorer tight =
        ori.toBuilder().maxSteps(100).build().plugin(Scorer.class, source, "a.ori").instance();
    assertThatThrownBy(() -> tight.score(200)).isInstanceOf(LimitExceededException.class);
    assertThat(List.of(tight.score(90), tight.score(90), usual.score(200)))
        .containsExactly(90L, 90L, 200L);
  }

  @Test
  void eachCallRunsOneWholeVersionWhileItIsReplaced() throws Exception {
    String version = "@high () -> int = %d * 1000;\n@score (n: int) -> int = high() + %<d;";
    Plugin<Scorer> plugin = ori.plugin(Scorer.class, version.formatted(0), "a.ori");
    Scorer scorer = plugin.instance();
    Callable<Long> caller =
        () -> {
          long last = 0;
          while (last < 30_030) {
            long score = scorer.score(0);
            assertThat(score % 1001).isZero();
            assertThat(score).isGreaterThanOrEqualTo(last);
            last = score;
          }
          return last;
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<Long>> callers = Stream.generate(() -> threads.submit(caller)).limit(4).toList();
      for (int number = 1; number <= 30; number++) {
        plugin.replace(version.formatted(number), "a.ori");
      }
      for (Future<Long> each : callers) {
        assertThat(each.get()).isEqualTo(30_030);
      }
    } finally {
      plugin.close();
      threads.shutdown();
    }
  }

  @Test
  void aCallUnderWayOutlivesReplacingAndClosing() {
    Plugin<Scorer> plugin = ori.plugin(Scorer.class, READS_ENV, "a.ori");
    plugin.grant(
        Env.class,
        name -> {
          plugin.replace("0", "a.ori");
          plugin.close();
          return Optional.of("four");
        });
    Scorer scorer = plugin.instance();
    assertThat(scorer.score(1)).isEqualTo(5);
    assertThatThrownBy(() -> scorer.score(1)).isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> plugin.replace("n", "a.ori"))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void theClassesOfOldVersionsUnload() {
    Plugin<Scorer> plugin = ori.plugin(Scorer.class, "n", "a.ori");
    Scorer scorer = plugin.instance();
    System.gc();
    long before = ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount();
    for (int version = 0; version < 20; version++) {
      plugin.replace("n + " + version, "a.ori");
      assertThat(scorer.score(1)).isEqualTo(1 + version);
    }
    plugin.close();
    System.gc();
    assertThat(ManagementFactory.getClassLoadingMXBean().getUnloadedClassCount() - before)
        .isGreaterThanOrEqualTo(tier == Tier.BYTECODE ? 40 : 20);
  }

  @Test
  void theEngineDoesNotKeepAClosedPlugin() {
    WeakReference<Class<?>> type = usedAndClosed();
    System.gc();
    assertThat(type.get()).isNull();
  }

  private WeakReference<Class<?>> usedAndClosed() {
    try (Plugin<Scorer> plugin = ori.plugin(Scorer.class, "n * 2", "a.ori")) {
      assertThat(plugin.instance().score(2)).isEqualTo(4);
      return new WeakReference<>(plugin.instance().getClass());
    }
  }
}
