package dev.oriscript.samples.fanout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import dev.oriscript.capabilities.CaffeineCache;
import dev.oriscript.capabilities.JdkHttp;
import dev.oriscript.capabilities.RootedFileSystem;
import dev.oriscript.capability.Cache;
import dev.oriscript.capability.FileSystem;
import dev.oriscript.capability.Http;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import reactor.blockhound.BlockHound;
import reactor.blockhound.BlockingOperationError;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** BlockHound watches Reactor's non-blocking threads while a script waits in each way it can. */
@Timeout(120)
class NonBlockingIT {
  private static final List<Throwable> BLOCKED = new CopyOnWriteArrayList<>();

  private static final String SCRIPT =
      """
      use std.async { sleep };
      use std.resilience { exponential };

      @status (path: str) -> Result<int, Error> uses Http = {
          let response = Http.get(url: `BASE{path}`)?;
          if response.status == 200 then Ok(200) else Err(Error { message: "busy" })
      }

      @note (n: int) -> int uses Async, FileSystem, Cache = {
          sleep(duration: 1ms);
          FileSystem.write(path: `{n}.txt`, content: `{n}`).unwrap();
          let text = FileSystem.read(path: `{n}.txt`).unwrap();
          cache(key: n % 2, op: text.len(), ttl: 1m)
      }

      let notes = parallel(tasks: for n in 0..8 yield () -> note(n:), max_concurrent: 4);
      let flaky = retry(op: status(path: "/flaky"), attempts: 3, backoff: exponential(base: 1ms));
      let stalled = timeout(op: status(path: "/stalled"), after: 50ms);
      `{notes.filter(note -> note.is_ok()).len()} {flaky.is_ok()} {stalled.is_ok()}`
      """;

  @AutoClose private final Server server = new Server();

  NonBlockingIT() throws IOException {}

  @BeforeAll
  static void watch() {
    BlockHound.install(
        builder ->
            builder.blockingMethodCallback(
                method -> {
                  BlockingOperationError error = new BlockingOperationError(method);
                  BLOCKED.add(error);
                  throw error;
                }));
  }

  @BeforeEach
  void forget() {
    BLOCKED.clear();
  }

  @Test
  void theWatchSeesAThreadThatBlocks() {
    Mono<Integer> sleeper =
        Mono.fromCallable(
            () -> {
              Thread.sleep(1);
              return 1;
            });

    assertThatThrownBy(sleeper.subscribeOn(Schedulers.parallel())::block)
        .hasCauseInstanceOf(BlockingOperationError.class);
  }

  @ParameterizedTest
  @EnumSource(Tier.class)
  void nothingBlocksANonBlockingThread(Tier tier, @TempDir Path folder) {
    Script<String> script =
        Ori.builder()
            .tier(tier)
            .scheduler(Schedulers.parallel())
            .grant(Http.class, JdkHttp.allowing(server.url("")))
            .grant(FileSystem.class, RootedFileSystem.writing(folder))
            .grant(Cache.class, CaffeineCache.holding(10_000))
            .build()
            .script(SCRIPT.replace("BASE", server.url("")))
            .compile(String.class);

    String result = Mono.defer(script::runAsync).subscribeOn(Schedulers.parallel()).block();

    assertThat(BLOCKED.isEmpty() ? null : BLOCKED.get(0)).doesNotThrowAnyException();
    assertThat(result).isEqualTo("8 true false");
  }
}
