package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.oriscript.CompileException;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.RunException;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;
import reactor.test.scheduler.VirtualTimeScheduler;
import reactor.util.context.Context;

@OnBothTiers
class AsyncTest {
  interface Service {
    Mono<Long> call(long id);

    Mono<String> traceId();

    Flux<Long> numbers();

    void note(String text);
  }

  interface Quotes {
    Mono<Long> quote(long id);

    CompletionStage<String> name(long id);
  }

  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final AtomicLong requested = new AtomicLong();
  private final VirtualTimeScheduler time = VirtualTimeScheduler.create();
  private final Ori.Builder builder;
  private Function<Long, Mono<Long>> answer = Mono::just;

  AsyncTest(Tier tier) {
    builder =
        Ori.builder()
            .tier(tier)
            .grant(
                Service.class,
                new Service() {
                  @Override
                  public Mono<Long> call(long id) {
                    return answer.apply(id);
                  }

                  @Override
                  public Mono<String> traceId() {
                    return Mono.deferContextual(context -> Mono.just(context.get("trace")));
                  }

                  @Override
                  public Flux<Long> numbers() {
                    return Flux.range(0, Integer.MAX_VALUE)
                        .map(Long::valueOf)
                        .doOnRequest(requested::addAndGet)
                        .doOnCancel(() -> notes.add("cancelled"));
                  }

                  @Override
                  public void note(String text) {
                    notes.add(text);
                  }
                });
  }

  private Script<Object> script(String source) {
    return builder.build().script(source).compile(Object.class);
  }

  private CompletableFuture<Object> inVirtualTime(String source) {
    builder.scheduler(time);
    return script(source).runAsync().toFuture();
  }

  @Test
  void runAsyncIsColdAndRunsOnTheEnginesScheduler() {
    answer = id -> Mono.just(Thread.currentThread().getName().startsWith("ori-task") ? id : -1);
    Mono<Object> run =
        script("Service.note(text: \"ran\"); Service.call(id: 4).unwrap()").runAsync();

    assertThat(notes).isEmpty();
    assertThat(List.of(run.block(), run.block())).containsExactly(4L, 4L);
    assertThat(notes).hasSize(2);
  }

  @Test
  void runKeepsHostCallsOnTheCallersThread() {
    List<Thread> threads = new ArrayList<>();
    answer =
        id -> {
          threads.add(Thread.currentThread());
          return Mono.delay(Duration.ofMillis(1)).thenReturn(id);
        };

    assertThat(script("Service.call(id: 1).unwrap() + Service.call(id: 2).unwrap()").run())
        .isEqualTo(3L);
    assertThat(threads).containsOnly(Thread.currentThread());
  }

  @Test
  void voidIsEmptyAndFailuresAreSignalled() {
    StepVerifier.create(script("()").runAsync()).verifyComplete();
    StepVerifier.create(script("sleep(duration: 1ms);\n[1][2]").runAsync())
        .verifyErrorSatisfies(
            e -> assertThat(((RunException) e).diagnostic().position().line()).isEqualTo(2));
    StepVerifier.create(script("Clock.now()").runAsync())
        .verifyErrorSatisfies(
            e -> assertThat(e).isInstanceOf(CompileException.class).hasMessageContaining("E1201"));
    StepVerifier.create(builder.build().script("n").input("n", long.class).compile().runAsync())
        .verifyErrorSatisfies(
            e ->
                assertThat(e)
                    .isInstanceOf(RunException.class)
                    .hasMessageContaining("`n` is missing")
                    .hasNoCause());
  }

  @Test
  void theSubscribersContextReachesTasks() {
    Mono<Object> run = script("parallel(tasks: [Service.trace_id()])[0].unwrap()").runAsync();

    assertThat(run.contextWrite(Context.of("trace", "t-1")).block()).isEqualTo("t-1");
  }

  @Test
  void noMoreTasksRunThanMaxConcurrent() {
    AtomicLong open = new AtomicLong();
    AtomicLong most = new AtomicLong();
    answer =
        id ->
            Mono.delay(Duration.ofSeconds(1), time)
                .doOnSubscribe(s -> most.accumulateAndGet(open.incrementAndGet(), Math::max))
                .doOnNext(n -> open.decrementAndGet());
    CompletableFuture<Object> run =
        inVirtualTime(
            "parallel(tasks: for id in 0..10 yield Service.call(id:), max_concurrent: 3).len()");

    time.advanceTimeBy(Duration.ofSeconds(3));
    assertThat(run).isNotDone();
    time.advanceTimeBy(Duration.ofSeconds(1));
    assertThat(run).isCompletedWithValue(10L);
    assertThat(most).hasValue(3);
  }

  @Test
  void nestedTasksDoNotStarveOneThread() {
    Scheduler one = Schedulers.newSingle("one");
    try {
      builder.scheduler(one);
      String source =
          """
          @tree (depth: int) -> int uses Async = if depth == 0 then { sleep(duration: 1ms); 1 }
              else parallel(tasks: for _ in 0..3 yield tree(depth: depth - 1)).map(r -> r.unwrap()).sum();
          tree(depth: 4)
          """;
      assertThat(script(source).runAsync().block()).isEqualTo(81L);
    } finally {
      one.dispose();
    }
  }

  @Test
  void retryBacksOffInVirtualTime() {
    List<Long> seconds = new ArrayList<>();
    answer =
        id -> {
          seconds.add(time.now(TimeUnit.SECONDS));
          return seconds.size() < 5 ? Mono.error(new IllegalStateException("down")) : Mono.just(id);
        };
    CompletableFuture<Object> run =
        inVirtualTime(
            "retry(op: Service.call(id: 7), attempts: 5, backoff: exponential(base: 1s, max: 5s)).unwrap()");

    time.advanceTimeBy(Duration.ofSeconds(20));
    assertThat(run).isCompletedWithValue(7L);
    assertThat(seconds).containsExactly(0L, 1L, 3L, 7L, 12L);
  }

  @Test
  void theTimeoutOfRetryIsForEachAttempt() {
    answer = id -> Mono.<Long>never().doOnCancel(() -> notes.add("cancelled"));
    CompletableFuture<Object> run =
        inVirtualTime(
            "retry(op: Service.call(id: 7), attempts: 2, timeout: 5s).unwrap_err().kind()");

    time.advanceTimeBy(Duration.ofSeconds(11));
    assertThat(run).isCompletedWithValue("timeout");
    assertThat(notes).containsExactly("cancelled", "cancelled");
  }

  private static final String HOLDS_A_LOCK =
      """
      parallel(tasks: [with(acquire: 1, action: id -> Service.call(id:), release: _ -> Service.note(text: "released"))])
      """;

  @Test
  void disposingCancelsTheCallInFlightAndReleases() {
    answer = id -> Mono.<Long>never().doOnCancel(() -> notes.add("cancelled"));

    inVirtualTime(HOLDS_A_LOCK).cancel(true);

    assertThat(notes).containsExactly("cancelled", "released");
  }

  @Test
  void theTimeLimitEndsAWaitAndReleases() {
    answer = id -> Mono.never();
    CompletableFuture<Object> run = inVirtualTime(HOLDS_A_LOCK);

    time.advanceTimeBy(Duration.ofSeconds(30));
    assertThatThrownBy(() -> run.getNow(null))
        .cause()
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining("time limit")
        .hasMessageContaining("script.ori:1:1");
    assertThat(notes).containsExactly("released");
  }

  @Test
  void aReleaseThatWaitsForEverGetsOnlyTheGrace() {
    CompletableFuture<Object> run =
        inVirtualTime(
            "timeout(op: with(acquire: 1, action: _ -> sleep(duration: 1h), release: _ -> sleep(duration: 1h)), after: 1s).is_err()");

    time.advanceTimeBy(Duration.ofSeconds(2));
    assertThat(run).isCompletedWithValue(true);
  }

  @Test
  void anInterruptionEndsABlockedRun() {
    answer =
        id -> {
          Thread.currentThread().interrupt();
          return Mono.never();
        };
    try {
      assertThatThrownBy(script("Service.call(id: 1)")::run)
          .isInstanceOf(RunException.class)
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void runRefusesToBlockAnEventLoop() {
    Script<Object> waits = script("sleep(duration: 1ms)");

    StepVerifier.create(Mono.fromCallable(waits::run).subscribeOn(Schedulers.parallel()))
        .verifyErrorSatisfies(e -> assertThat(e).hasMessageContaining("runAsync"));
  }

  @Test
  void tasksShareTheBudgetOfTheirRun() {
    builder.maxSteps(50_000).maxTasks(8).maxMemory(1_000_000);

    assertThat(limitOf("parallel(tasks: for _ in 0..8 yield for _ in 0..10_000 do ())"))
        .isEqualTo(Limit.STEPS);
    assertThat(limitOf("parallel(tasks: for _ in 0..8 yield \"x\".repeat(count: 100_000))"))
        .isEqualTo(Limit.MEMORY);
    assertThat(limitOf("parallel(tasks: for _ in 0..9 yield sleep(duration: 1h))"))
        .isEqualTo(Limit.TASKS);
    assertThat(limitOf("spawn(tasks: [loop {}]); sleep(duration: 1h)")).isEqualTo(Limit.STEPS);
    assertThat(script("parallel(tasks: for n in 0..100 yield n, max_concurrent: 8).len()").run())
        .isEqualTo(100L);
  }

  private Limit limitOf(String source) {
    return catchThrowableOfType(LimitExceededException.class, script(source)::run).limit();
  }

  @Test
  void waitingTakesNoMoreStepsThanBlocking() {
    List<Long> steps = new CopyOnWriteArrayList<>();
    Script<Object> script =
        script(
                "@down (n: int) -> int uses Async = if n == 0 then 0 else { sleep(duration: 0s); down(n: n - 1) + 1 }\ndown(n: 20)")
            .withUsageListener(usage -> steps.add(usage.steps()));

    assertThat(script.run()).isEqualTo(script.runAsync().block());
    assertThat(steps).hasSize(2).containsOnly(steps.get(0));
  }

  @Test
  void aFluxIsReadOnDemandAndEndsWithTheRun() {
    Script<Object> script =
        script(
            "let $all = Service.numbers(); all.take(count: 3).to_list() + all.take(count: 2).to_list()");

    assertThat(script.runAsync().block()).isEqualTo(List.of(0L, 1L, 2L, 0L, 1L));
    assertThat(requested).hasValue(3);
    assertThat(notes).containsExactly("cancelled");
  }

  @Test
  void aScriptImplementsMethodsThatReturnLater() {
    Quotes quotes =
        builder
            .build()
            .implement(
                Quotes.class,
                """
        @quote (id: int) -> int uses Service = Service.call(id:).unwrap() + 1;
        @name (id: int) -> str uses Async = { sleep(duration: 1ms); `n{id}` }
        """);

    assertThat(quotes.quote(1).block()).isEqualTo(2L);
    assertThat(quotes.name(1).toCompletableFuture().join()).isEqualTo("n1");
  }
}
