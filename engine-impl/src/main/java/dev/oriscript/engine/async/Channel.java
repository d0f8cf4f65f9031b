package dev.oriscript.engine.async;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.NativeValue;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * A bounded queue between the tasks of one run; both of its ends are this object. A waiter is only
 * woken to try again, so a cancellation loses no value. Thread-safe.
 */
public final class Channel implements NativeValue {
  private static final int BYTES = 256;

  private final Family family;
  private final long capacity;
  private final Deque<Object> values = new ArrayDeque<>();
  private final Set<Turn> senders = new LinkedHashSet<>();
  private final Set<Turn> receivers = new LinkedHashSet<>();

  /** The receivers that wait or are about to try again, each of which makes room for a value. */
  private long takers;

  private long mostHeld;
  private boolean closed;

  private Channel(Family family, long capacity) {
    this.family = family;
    this.capacity = capacity;
  }

  /** Gives both ends. */
  public static Data open(Run run, long buffer) {
    if (buffer < 0) {
      throw new Panic("a channel's `buffer` cannot be negative, but is " + buffer);
    }
    run.allocate(BYTES);
    Channel channel = new Channel(Task.of(run).family, buffer);
    return Data.tuple(channel, channel);
  }

  /** Gives {@code void}, or a wait if there is no room. */
  public static Object send(Run run, Channel channel, Object value) {
    channel.enter(run);
    if (!Values.isSmallNumber(value)) {
      run.pin();
    }
    Turn turn;
    synchronized (channel) {
      if (channel.closed) {
        throw new Panic(
            "E6000",
            "cannot send on a closed channel",
            "close it only after all of its senders have ended.");
      }
      if (channel.values.size() - channel.takers >= channel.capacity) {
        return channel.new Turn(channel.senders, value);
      }
      if (channel.values.size() == channel.mostHeld) {
        run.allocate(Cost.ENTRY);
        run.pin();
        channel.mostHeld++;
      }
      channel.values.add(value);
      turn = first(channel.receivers);
    }
    wake(turn);
    return Unit.VALUE;
  }

  /** Gives an {@code Option}, or a wait if the channel is open and empty. */
  public static Object receive(Run run, Channel channel) {
    channel.enter(run);
    return channel.take(false);
  }

  private Object take(boolean waited) {
    Object outcome;
    Turn turn;
    synchronized (this) {
      takers -= waited ? 1 : 0;
      Object value = values.poll();
      if (value == null && closed) {
        return Data.NONE;
      }
      takers += value == null ? 1 : 0;
      outcome = value == null ? new Turn(receivers, null) : Data.some(value);
      turn = first(senders);
    }
    wake(turn);
    return outcome;
  }

  public static void close(Run run, Channel channel) {
    channel.enter(run);
    List<Turn> all = new ArrayList<>();
    synchronized (channel) {
      channel.closed = true;
      all.addAll(channel.senders);
      all.addAll(channel.receivers);
      channel.senders.clear();
      channel.receivers.clear();
    }
    all.forEach(Channel::wake);
  }

  public static boolean isClosed(Channel channel) {
    synchronized (channel) {
      return channel.closed;
    }
  }

  private void enter(Run run) {
    run.step();
    Tasks.requireOwn(run, family, "channel");
  }

  private static @Nullable Turn first(Set<Turn> line) {
    Turn turn = line.isEmpty() ? null : line.iterator().next();
    line.remove(turn);
    return turn;
  }

  private static void wake(@Nullable Turn turn) {
    if (turn != null) {
      turn.woken.complete(true);
    }
  }

  /** A place in one of the lines, which is taken under the channel's lock. */
  private final class Turn extends Wait {
    final CompletableFuture<Boolean> woken = new CompletableFuture<>();
    private final Set<Turn> line;

    /** Null for a receiver. */
    private final @Nullable Object value;

    Turn(Set<Turn> line, @Nullable Object value) {
      this.line = line;
      this.value = value;
      line.add(this);
    }

    @Override
    Kind kind() {
      return Kind.INTERNAL;
    }

    @Override
    protected Mono<?> source() {
      return Mono.fromFuture(woken, true);
    }

    @Override
    protected Object finish(Run run, @Nullable Object signal, @Nullable Throwable error) {
      return value == null ? take(true) : send(run, Channel.this, value);
    }

    @Override
    void abandon() {
      Turn next;
      synchronized (Channel.this) {
        takers -= value == null ? 1 : 0;
        next = line.remove(this) ? null : first(line);
      }
      wake(next);
    }
  }

  @Override
  public String typeName() {
    return "Channel";
  }

  @Override
  public String display() {
    return "<channel>";
  }
}
