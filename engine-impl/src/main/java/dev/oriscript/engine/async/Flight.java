package dev.oriscript.engine.async;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.PlainData;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Unit;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** One evaluation for a {@code cache(...)} miss, which others that miss meanwhile wait for. */
public final class Flight {
  /** The store is known by its identity. */
  private record Key(Object store, String scope, String key) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && store == that.store
          && scope.equals(that.scope)
          && key.equals(that.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode() * 31 + scope.hashCode();
    }
  }

  private static final Map<Key, Flight> UNDER_WAY = new ConcurrentHashMap<>();

  private final Key key;
  private final Run leader;
  private final CompletableFuture<Data> outcome = new CompletableFuture<>();

  private Flight(Key key, Run leader) {
    this.key = key;
    this.leader = leader;
  }

  /** Starts the flight for a key of a {@code Cache} object, or gives the one that is under way. */
  public static Object board(Run run, Data store, String key) {
    Cost.scan(run, key.length());
    // The object for a grant has no value of its own, and is made anew in each run.
    Object identity =
        store.first == Unit.VALUE ? run.provisions.grants().getOrDefault("Cache", store) : store;
    Flight own = new Flight(new Key(identity, run.provisions.cacheScope(), key), run);
    Flight other = UNDER_WAY.putIfAbsent(own.key, own);
    return other == null || other.isAround(run) ? own : new Seat(other);
  }

  private record Seat(Flight flight) {}

  /** Whether the leader waits for the given task, which therefore must not wait for it. */
  private boolean isAround(Run run) {
    Run at = run;
    while (!at.equals(leader) && at.strand instanceof Task task && task.group != null) {
      at = task.group.parent.run;
    }
    return at.equals(leader);
  }

  public static boolean leads(Object flight) {
    return flight instanceof Flight;
  }

  /** Hands the value to those that wait, if it is plain data. */
  public static void share(Run run, Object flight, Object value) {
    Flight own = (Flight) flight;
    UNDER_WAY.remove(own.key, own);
    PlainData copy = PlainData.copyOrNull(run, value);
    own.outcome.complete(copy == null ? Data.NONE : Data.some(copy));
  }

  /** Ends a flight. Without a value, the next that waits has its turn. */
  public static void land(Object flight) {
    if (flight instanceof Flight own) {
      UNDER_WAY.remove(own.key, own);
      own.outcome.complete(Data.NONE);
    }
  }

  /** A wait for an {@code Option} of the leader's value. */
  public static Object follow(Object seat) {
    return new Wait() {
      @Override
      protected Mono<?> source() {
        return Mono.fromFuture(((Seat) seat).flight().outcome, true);
      }

      @Override
      protected Object finish(Run run, @Nullable Object value, @Nullable Throwable error) {
        return value instanceof Data option && option.first instanceof PlainData shared
            ? Data.some(shared.receive(run))
            : Data.NONE;
      }
    };
  }
}
