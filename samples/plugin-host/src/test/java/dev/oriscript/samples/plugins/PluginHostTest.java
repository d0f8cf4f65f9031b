package dev.oriscript.samples.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Limit;
import dev.oriscript.Ori;
import dev.oriscript.samples.plugins.PluginHost.Parcel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginHostTest {
  private static final Parcel PARCEL = new Parcel("SE", 1200);

  private final List<String> log = new ArrayList<>();

  // A busy machine must not decide which limit comes first.
  private final PluginHost host =
      new PluginHost(Ori.builder().untrusted().unlimited(Limit.TIME), log::add);

  @Test
  void badPluginsLeaveTheOthersServing() {
    for (String name : List.of("courier", "flat", "greedy", "nosy")) {
      host.load(Path.of("plugins", name));
    }
    assertThat(host.quotes(PARCEL)).isEqualTo(Map.of("courier", 520L, "flat", 990L));
    assertThat(log).hasSize(3);
    assertThat(log.get(0)).isEqualTo("nosy is refused: it asks for [Env]");
    assertThat(log.get(1)).isEqualTo("courier says: quoting for SE");
    assertThat(log.get(2)).startsWith("greedy has failed: the memory limit of 16mb");
    assertThat(host.bill().get("greedy")).isGreaterThan(1_000 * host.bill().get("courier"));
  }

  @Test
  void aPluginIsReplacedOnlyByASoundVersion(@TempDir Path folder) throws IOException {
    List<Long> prices = new ArrayList<>();
    for (String version : List.of("100", "parcel.gram", "parcel.grams")) {
      Files.writeString(folder.resolve("main.ori"), version);
      host.load(folder);
      prices.addAll(host.quotes(PARCEL).values());
    }
    assertThat(prices).containsExactly(100L, 100L, 1200L);
    assertThat(log).singleElement().asString().contains("is refused", "`gram`", "main.ori:1:8");
  }
}
