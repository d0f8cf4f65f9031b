package dev.oriscript.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.oriscript.spring.shop.Pricing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Polls by hand, on a clock of its own. */
@ExtendWith(OutputCaptureExtension.class)
class ReloadTest extends RuleFolder {
  private static final Duration QUIET = Duration.ofSeconds(1);

  private long now;

  private void pollAfter(BeanFactory beans, long millis) {
    now += millis * 1_000_000;
    beans.getBean(RuleRegistry.class).poll(QUIET, () -> now);
  }

  private void settle(BeanFactory beans) {
    pollAfter(beans, 0);
    pollAfter(beans, QUIET.toMillis());
  }

  private static Map<String, Fault> faults(BeanFactory beans) {
    return beans.getBean(RuleRegistry.class).faults();
  }

  @Test
  void theRunningApplicationFollowsAFile() throws IOException {
    write("pricing.ori", "1");
    AtomicReference<Reloader> reloader = new AtomicReference<>();
    runner(
            SHOP,
            "ori.reload.enabled=true",
            "ori.reload.interval=10ms",
            "ori.reload.quiet-period=20ms")
        .run(
            context -> {
              reloader.set(context.getBean(Reloader.class));
              write("pricing.ori", "2");
              await().atMost(Duration.ofMinutes(1)).until(() -> price(context, 0) == 2);
            });
    assertThat(reloader.get().isRunning()).isFalse();
    runner(SHOP).run(context -> assertThat(context.getBean(Reloader.class).isRunning()).isFalse());
  }

  @Test
  void noPartOfASlowWritersRuleEverServes() throws IOException {
    Path file = write("large.ori", "total > 1000");
    runner()
        .run(
            context -> {
              Rules rules = context.getBean(Rules.class);
              Files.writeString(file, "");
              for (char next : "total > 100".toCharArray()) {
                for (int i = 0; i < 4; i++) {
                  pollAfter(context, 300);
                  assertThat(rules.run("large", Map.of("total", 500))).isEqualTo(false);
                  assertThat(faults(context)).isEmpty();
                }
                Files.writeString(file, String.valueOf(next), StandardOpenOption.APPEND);
              }
              settle(context);
              assertThat(rules.run("large", Map.of("total", 500))).isEqualTo(true);
              assertThat(rules.run("large", Map.of("total", 50))).isEqualTo(false);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "order.totl, pricing.ori:1:7",
    "'', is empty",
    "// soon, is empty",
    ", has been deleted",
    "'Random.int(min: 1, max: 2)', not granted"
  })
  void aBadChangeLeavesTheLastGoodVersion(String text, String message, CapturedOutput output)
      throws IOException {
    Path file = write("pricing.ori", "order.total + 1");
    runner(SHOP)
        .run(
            context -> {
              if (text == null) {
                Files.delete(file);
              } else {
                Files.writeString(file, text);
              }
              settle(context);
              write("other.ori", "1");
              settle(context);
              assertThat(price(context, 1)).isEqualTo(2);
              assertThat(faults(context).get("pricing").summary()).contains(message);
              assertThat(output.getAll())
                  .contains(message)
                  .containsOnlyOnce("version 1 goes on serving");

              Files.writeString(file, "order.total + 1");
              settle(context);
              assertThat(faults(context)).isEmpty();
              Files.writeString(file, "order.total + 2");
              settle(context);
              assertThat(price(context, 1)).isEqualTo(3);
            });
  }

  @Test
  void aRuleThatIsCutBeforeItsValueIsRefused() throws IOException {
    write("rate.ori", "let rate = 2;\nrate");
    runner()
        .run(
            context -> {
              write("rate.ori", "let rate = 3;\n");
              Rules rules = context.getBean(Rules.class);
              assertThat(rules.reload().get("rate")).contains("gives no value");
              assertThat(rules.run("rate", Map.of())).isEqualTo(2L);
            });
  }

  @Test
  void aChangedImportReloadsItsImportersAlone() throws IOException {
    write("pricing.ori", "use \"./lib/a\" { a };\na()");
    write("lib/a.ori", "use \"../b\" { b };\npub @a () -> int = b();");
    Path b = write("b.ori", "pub @b () -> int = 1;");
    write("other.ori", "0");
    runner(SHOP)
        .run(
            context -> {
              for (String broken : List.of("pub @b () -> int = (", "")) {
                Files.writeString(b, broken);
                settle(context);
                assertThat(faults(context)).containsOnlyKeys("pricing");
              }
              Files.delete(b);
              settle(context);
              assertThat(price(context, 0)).isEqualTo(1);
              Files.writeString(b, "pub @b () -> int = 2;");
              settle(context);
              assertThat(price(context, 0)).isEqualTo(2);
              assertThat(faults(context)).isEmpty();
              assertThat(context.getBean(RuleRegistry.class).find("other").state().number())
                  .isEqualTo(1);
            });
  }

  @Test
  void aNewFileBecomesARuleOnceItIsGood() {
    runner()
        .run(
            context -> {
              Rules rules = context.getBean(Rules.class);
              Path draft = write("draft.ori", "1 +");
              write("fresh.ori", "1 +");
              settle(context);
              assertThat(rules.names()).isEmpty();
              assertThatThrownBy(() -> rules.run("fresh", Map.of()))
                  .hasMessageContaining("no good version yet: fresh.ori:1:");
              Files.delete(draft);
              write("fresh.ori", "1 + 1");
              settle(context);
              assertThat(rules.run("fresh", Map.of())).isEqualTo(2L);
              assertThat(faults(context)).isEmpty();
            });
  }

  @Test
  void anEditorMaySaveByRenameAndKeepSizeAndTime() throws IOException {
    Path file = write("pricing.ori", "1");
    FileTime time = Files.getLastModifiedTime(file);
    runner(SHOP)
        .run(
            context -> {
              Path draft = Files.setLastModifiedTime(write("pricing.ori.tmp", "2"), time);
              Files.move(file, folder.resolve("pricing.ori~"));
              pollAfter(context, 5000);
              assertThat(faults(context)).isEmpty();
              Files.move(draft, file);
              settle(context);
              assertThat(price(context, 0)).isEqualTo(2);
            });
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void kubernetesMaySwapItsLink() throws IOException {
    write("..2026_01/pricing.ori", "1");
    Files.createSymbolicLink(folder.resolve("..data"), Path.of("..2026_01"));
    Files.createSymbolicLink(folder.resolve("pricing.ori"), Path.of("..data/pricing.ori"));
    runner(SHOP)
        .run(
            context -> {
              write("..2026_02/pricing.ori", "2");
              Path next =
                  Files.createSymbolicLink(folder.resolve("..data_tmp"), Path.of("..2026_02"));
              Files.move(next, folder.resolve("..data"), StandardCopyOption.ATOMIC_MOVE);
              settle(context);
              assertThat(price(context, 0)).isEqualTo(2);
              assertThat(context.getBean(Rules.class).names()).containsExactly("pricing");
            });
  }

  @Test
  void aDeletedFileDoesNotUncoverALaterLocations() {
    runner(SHOP, "ori.locations=optional:file:" + folder.resolve("live") + ",classpath:packed/")
        .run(
            context -> {
              assertThat(price(context, 100)).isEqualTo(120);
              Path file = write("live/pricing.ori", "7");
              settle(context);
              Files.delete(file);
              settle(context);
              assertThat(price(context, 100)).isEqualTo(7);
              assertThat(faults(context)).containsOnlyKeys("pricing");
            });
  }

  @Test
  void aSourceThatFailsLeavesItsRulesAndHoldsUpNoOthers() {
    AtomicReference<String> row = new AtomicReference<>("1");
    RuleSource database =
        () ->
            Map.of(
                "pricing.ori",
                Optional.ofNullable(row.get()).orElseThrow(() -> new IOException("no connection")));
    runner(SHOP)
        .withBean("database", RuleSource.class, () -> database)
        .run(
            context -> {
              Rules rules = context.getBean(Rules.class);
              row.set(null);
              write("other.ori", "5");
              assertThat(rules.reload())
                  .containsOnlyKeys("the bean database")
                  .allSatisfy((name, fault) -> assertThat(fault).contains("no connection"));
              assertThat(price(context, 0)).isEqualTo(1);
              assertThat(rules.run("other", Map.of())).isEqualTo(5L);
              row.set("2");
              assertThat(rules.reload()).isEmpty();
              assertThat(
                      rules
                          .explain(
                              "pricing", Pricing.class, rule -> rule.price(Pricing.Order.of(0)))
                          .value())
                  .isEqualByComparingTo("2");
            });
  }
}
