package dev.oriscript.engine.security;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Tier;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import dev.oriscript.engine.security.Runaway.Place;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** Runs every {@link Runaway}, and prints what has ended each. */
final class RunawayMain {
  private RunawayMain() {}

  /** One run of a script. */
  record Attempt(Runaway script, Place place, Tier tier) {
    @Override
    public String toString() {
      return script.name() + ", " + place + ", " + tier;
    }
  }

  /**
   * Each script at the top level on one tier, and in another place on the other, by turns. With
   * {@code -Dori.test.full=true}, each in every place on both.
   */
  static List<Attempt> attempts() throws IOException {
    List<Tier> tiers = List.of(Tier.CLOSURES, Tier.BYTECODE);
    List<Attempt> attempts = new ArrayList<>();
    int turn = 0;
    for (Runaway script : Runaway.all()) {
      List<Place> places = script.alone() ? List.of(Place.TOP) : List.of(Place.values());
      if (script.alone() || ChildJvm.FULL) {
        places.forEach(place -> tiers.forEach(on -> attempts.add(new Attempt(script, place, on))));
      } else {
        attempts.add(new Attempt(script, Place.TOP, tiers.get(turn % 2)));
        turn++;
        attempts.add(new Attempt(script, places.get(1 + turn % 3), tiers.get(turn % 2)));
      }
    }
    return attempts;
  }

  public static void main(String[] arguments) throws Exception {
    for (Attempt attempt : attempts()) {
      FutureTask<String> run = new FutureTask<>(() -> outcomeAndNext(attempt));
      Thread thread = new Thread(null, run, "small", 256 * 1024);
      thread.setDaemon(true);
      thread.start();
      // Only so that a script that nothing stops fails the build, and does not hang it.
      System.out.println(attempt + " -> " + run.get(5, TimeUnit.MINUTES));
    }
  }

  static String outcomeAndNext(Attempt attempt) {
    Ori.Builder builder =
        Ori.builder()
            .untrusted()
            .tier(attempt.tier())
            .output(Writer.nullWriter())
            .grant(Logger.class, (level, message) -> {})
            .grant(Random.class, () -> 4)
            .moduleResolver(RunawayMain::endlessModule);
    // A busy machine must not decide which limit comes first.
    Ori patient = builder.maxTime(Duration.ofMinutes(2)).build();
    boolean waits = attempt.script().limit().equals("time");
    String outcome =
        outcome(
            waits ? builder.maxTime(Duration.ofMillis(50)).build() : patient,
            attempt.script().sourceIn(attempt.place()));
    String next = outcome(patient, "[1, 2].map(n -> n * 2).sum()");
    return next.equals("the value 6") ? outcome : outcome + ", and then " + next;
  }

  private static Optional<ModuleResolver.Resolved> endlessModule(String importer, String path) {
    String source =
        "use \"%s1\" { next as after };\npub @next () -> int = after();".formatted(path);
    return Optional.of(new ModuleResolver.Resolved(path, source));
  }

  private static String outcome(Ori ori, String source) {
    try {
      Object value = ori.script(source).compile().run();
      return value instanceof Long ? "the value " + value : "a value";
    } catch (LimitExceededException e) {
      boolean overflowed = e.diagnostic().message().contains("stack is full");
      return overflowed ? "a full stack" : name(e.limit());
    } catch (CompileException e) {
      for (Limit limit : Limit.values()) {
        if (e.getMessage().contains(limit.property())) {
          return name(limit);
        }
      }
      return e.diagnostic().code().equals("E6100") ? "complexity" : summary(e);
    } catch (OriException e) {
      return summary(e);
    } catch (OutOfMemoryError | StackOverflowError e) {
      return e.toString();
    }
  }

  private static String summary(OriException failure) {
    Diagnostic first = failure.diagnostic();
    return first.code() + " at " + first.position() + ": " + first.message().replace('\n', ' ');
  }

  private static String name(Limit limit) {
    return limit.name().toLowerCase(Locale.ROOT);
  }
}
