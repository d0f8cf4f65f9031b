package dev.oriscript.engine.async;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.Run;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import reactor.core.publisher.BaseSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A place in a host's stream. An element is requested when a script first asks for it, and is
 * remembered, since an iterator is a value that can be gone through twice. Thread-safe.
 */
public final class Feed extends Wait {
  private record Element(Object value, Feed rest) {}

  private final Source source;

  /** Completes with nothing at the end of the stream. */
  private final CompletableFuture<@Nullable Element> element = new CompletableFuture<>();

  private final AtomicBoolean requested = new AtomicBoolean();

  private Feed(Source source) {
    this.source = source;
  }

  /** The start of a stream that is not yet subscribed to, and ends with the run at the latest. */
  public static Feed of(Run run, Object publisher, BiFunction<Run, Object, Object> convert) {
    return new Feed(new Source(Task.of(run).family, Flux.from((Publisher<?>) publisher), convert));
  }

  /** A wait for an {@code Option} of the element at a place and the place after it. */
  public static Object next(Run run, Object place) {
    run.step();
    Tasks.requireOwn(run, ((Feed) place).source.family, "stream");
    return place;
  }

  @Override
  protected Mono<?> source() {
    if (requested.compareAndSet(false, true)) {
      source.ask(this);
    }
    return Mono.fromFuture(element, true);
  }

  @Override
  protected Object finish(Run run, @Nullable Object value, @Nullable Throwable error) {
    if (error != null) {
      throw new HostFailure(error);
    }
    if (!(value instanceof Element next)) {
      return Data.NONE;
    }
    run.allocate(Cost.ENTRY);
    Object converted = source.convert.apply(run, next.value());
    run.pin();
    return Data.some(Data.tuple(converted, next.rest()));
  }

  private static final class Source extends BaseSubscriber<Object> {
    final Family family;
    final BiFunction<Run, Object, Object> convert;
    private final Flux<?> stream;
    private volatile @Nullable Feed last;

    Source(Family family, Flux<?> stream, BiFunction<Run, Object, Object> convert) {
      this.family = family;
      this.stream = stream;
      this.convert = convert;
    }

    void ask(Feed place) {
      if (last != null) {
        request(1);
        return;
      }
      last = place;
      if (family.resources.add(this)) {
        stream.contextWrite(family.context).subscribe(this);
      } else {
        hookOnError(new IllegalStateException("the run that had this stream has ended"));
      }
    }

    @Override
    protected void hookOnSubscribe(Subscription subscription) {
      request(1);
    }

    @Override
    protected void hookOnNext(Object value) {
      Feed place = requireNonNull(last);
      Feed rest = new Feed(this);
      last = rest;
      place.element.complete(new Element(value, rest));
    }

    @Override
    protected void hookOnComplete() {
      family.resources.remove(this);
      requireNonNull(last).element.complete(null);
    }

    @Override
    protected void hookOnError(Throwable error) {
      family.resources.remove(this);
      requireNonNull(last).element.completeExceptionally(error);
    }
  }
}
