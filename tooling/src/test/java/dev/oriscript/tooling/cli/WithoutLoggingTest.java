package dev.oriscript.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.oriscript.Ori;
import dev.oriscript.capabilities.CaffeineCache;
import dev.oriscript.capabilities.Slf4jLogger;
import dev.oriscript.capability.Cache;
import java.nio.file.Path;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;

/** This module has what any host gets with the engine and the capabilities, and no logging. */
class WithoutLoggingTest {
  /** Runs in a JVM of its own, since SLF4J warns only once in each. */
  static final class Host {
    private Host() {}

    public static void main(String[] arguments) throws ScriptException {
      System.out.println(new ScriptEngineManager().getEngineByName("ori").eval("1 + 2"));
      Ori ori = Ori.builder().grant(Cache.class, CaffeineCache.holding(1024)).build();
      String waits = "use std.async { sleep }; sleep(duration: 1ms); 4";
      System.out.println(ori.script(waits).compile().runAsync().block());
    }
  }

  @Test
  void evaluatingPrintsNoWarning() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String path = System.getProperty("java.class.path");
    Process host =
        new ProcessBuilder(java, "-cp", path, Host.class.getName())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(host.getInputStream().readAllBytes(), UTF_8).lines())
        .containsExactly("3", "4");
    assertThat(host.waitFor()).isZero();
  }

  @Test
  void theLoggerSaysWhatItNeeds() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Slf4jLogger.named("rules"))
        .withMessageContaining("add a provider");
  }
}
