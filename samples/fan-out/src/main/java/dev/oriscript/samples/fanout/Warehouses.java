package dev.oriscript.samples.fanout;

import dev.oriscript.Ori;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.capabilities.Slf4jLogger;
import dev.oriscript.capability.Http;
import dev.oriscript.capability.Logger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import reactor.core.publisher.Mono;

/** What {@code stock.ori} does for a Java service. */
public interface Warehouses {
  /** The articles in all warehouses that have answered, and the URLs of the others. */
  record Survey(long total, List<String> missing) {}

  /** Asks at all the URLs, and gives each attempt so much time. */
  Mono<Survey> survey(List<String> urls, Duration patience);

  /** Checks the script, which can then reach these origins and the log, and nothing else. */
  static Warehouses load(Path script, String... origins) throws IOException {
    return Ori.builder()
        .grant(Http.class, JdkHttp.allowing(origins).withMaxBodySize(64_000))
        .grant(Logger.class, Slf4jLogger.named("stock"))
        .build()
        .implement(Warehouses.class, Files.readString(script), script.toString());
  }
}
