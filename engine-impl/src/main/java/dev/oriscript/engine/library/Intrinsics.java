package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/** What the compiler's own code calls, and no script can name. */
public final class Intrinsics {
  private static final Object UNSET = new Object();

  private Intrinsics() {}

  public static void startGlobals(Run run, long count) {
    Object[] globals = new Object[(int) count];
    Arrays.fill(globals, UNSET);
    run.globals = globals;
  }

  public static boolean lacksGlobal(Run run, long index) {
    boolean lacks = run.globals[(int) index] == UNSET;
    VarHandle.acquireFence();
    return lacks;
  }

  public static Object global(Run run, long index) {
    return run.globals[(int) index];
  }

  /** Sets an input, before the script starts. */
  public static void setGlobal(Run run, long index, Object value) {
    run.globals[(int) index] = value;
  }

  /** Sets a constant, which other tasks may be computing at the same time. */
  public static void setConstant(Run run, long index, Object value) {
    run.pin();
    VarHandle.releaseFence();
    run.globals[(int) index] = value;
  }

  /** The token with which a variable changes its collection in place, a new one if it has none. */
  public static Object owner(Object token) {
    return token == Unit.VALUE ? new Object() : token;
  }

  /** The table of one {@code recurse(memo: true)}. */
  private static final class Memo {
    OriMap known = OriMap.empty();
  }

  public static Object newMemo() {
    return new Memo();
  }

  public static Object recall(Run run, Object memo, Object key) {
    return Maps.get(run, ((Memo) memo).known, key);
  }

  public static Object remember(Run run, Object memo, Object key, Object value) {
    Memo table = (Memo) memo;
    table.known = Maps.insertOwned(run, table.known, key, value, table);
    run.pin();
    return value;
  }

  public static String message(Run run, Failure failure) {
    Cost.text(run, failure.getMessage().length());
    return failure.getMessage();
  }

  /** Throws a failure again, if there is one. */
  public static void rethrow(Object failure) {
    if (failure instanceof Failure thrown) {
      throw thrown;
    }
  }

  /** Lets a failure wait, unless it is one that must end the run at once. */
  public static void defer(Failure failure) {
    if (failure instanceof Breach) {
      throw failure;
    }
  }

  /** Prepares for a cleanup, after a failure or after none. */
  public static void startCleanup(Run run, Object failure) {
    run.cleanups++;
    if (failure instanceof Breach breach && !Breach.isCancellation(breach)) {
      run.grantGrace(breach);
    }
  }

  public static void endCleanup(Run run) {
    run.cleanups--;
  }

  public static boolean isErr(Object value) {
    return value instanceof Data data && data.shape == Shapes.ERR;
  }

  /**
   * Throws on when a cleanup has failed. An earlier failure comes first, unless it could be caught.
   */
  public static void failAfter(Object earlier, Failure later) {
    if (!(earlier instanceof Failure first)) {
      throw later;
    }
    if (first.equals(later)) {
      throw later;
    }
    boolean laterWins = first instanceof Panic && !(later instanceof Panic);
    (laterWins ? later : first).addSuppressed(laterWins ? first : later);
    throw laterWins ? later : first;
  }

  public static void assertPanicked(Data outcome, String expected) {
    if (outcome.shape == Shapes.OK) {
      throw new Panic("assertion failed: expected panic but succeeded");
    }
    String message = Text.flat(outcome.first);
    if (!message.contains(expected)) {
      throw new Panic(
          "assertion failed: expected a panic with `" + expected + "`, got `" + message + "`");
    }
  }

  public static OriMap mapOf(Run run, OriList pairs) {
    Object owner = new Object();
    OriMap map = OriMap.empty();
    for (Object pair : pairs) {
      run.step();
      map = Maps.insertOwned(run, map, ((Data) pair).first, ((Data) pair).second, owner);
    }
    return map;
  }

  /** The same value, whose type the library knows better than the checker. */
  public static Object same(Object value) {
    return value;
  }

  public static boolean isAbsent(Object value) {
    return value instanceof Absent;
  }

  public static boolean isMissing(Object value) {
    return value instanceof Absent absent && absent.missing();
  }

  public static boolean isNumber(Object value) {
    return value instanceof Long || value instanceof Double || value instanceof BigDecimal;
  }

  /** Whether a value is of a Java class, or of a type that a script declares. */
  public static boolean isDeclaredBy(Object value, Object declaration) {
    return declaration instanceof Class<?> type
        ? type.isInstance(value)
        : value instanceof Data data && data.shape.declaration().equals(declaration);
  }

  /** Whether a value fits a struct pattern of this name. A map has no name, and fits any. */
  public static boolean isCalled(Object value, String name) {
    return value instanceof Data data
        ? data.shape.name().equals(name)
        : value instanceof OriMap || value.getClass().getSimpleName().equals(name);
  }

  public static Object element(Object value, long index) {
    return value instanceof OriList list ? list.get((int) index) : ((Data) value).get((int) index);
  }

  public static String anyAsStr(Run run, Object value) {
    if (value instanceof Absent absent) {
      throw absent.failure();
    }
    return Values.display(run, value);
  }

  public static long memory(Run run) {
    return run.memory;
  }

  public static void release(Run run, long mark) {
    run.release(mark);
  }

  public static void charge(Run run, long steps) {
    run.charge(steps);
  }

  public static void allocate(Run run, long bytes) {
    run.allocate(bytes);
  }

  /** Pays more for each element by which a collection has grown since the mark, and gives it. */
  public static Object weigh(Run run, Object collection, long mark, long base, long extra) {
    if (run.memory > mark) {
      run.allocate((run.memory - mark) / base, extra);
    }
    return collection;
  }

  public static boolean isSmallNumber(Object value) {
    return Values.isSmallNumber(value);
  }

  public static OriError errorOfKind(Run run, String message, String kind) {
    Cost.text(run, message.length() + 48L);
    return OriError.of(message, OriError.Kind.valueOf(kind.toUpperCase(Locale.ROOT)));
  }

  /** Text is its own key. Any other value is marked, so that 1 and "1" differ. */
  public static Object cacheKey(Run run, Object key) {
    return Text.isText(key) ? key : "\0".concat(Values.debug(run, key));
  }

  /** A byte or a character as its number, for {@code as int}; any other value as it is. */
  public static Object numbered(Object value) {
    return value instanceof OriByte octet
        ? (Object) (long) octet.value()
        : value instanceof OriChar character ? (Object) (long) character.codePoint() : value;
  }

  /**
   * The places that a failure has passed, latest first, as tuples of function, file, line and
   * column.
   */
  public static OriList places(Run run, Failure failure) {
    OriList.Builder places = OriList.builder(run);
    for (Site site : failure.stack()) {
      places.add(
          Data.tuple(
              "@".concat(site.function()),
              site.span().source().name(),
              (long) site.span().line(),
              (long) site.span().column()));
    }
    return places.build();
  }

  /**
   * Whether {@code ?} passes a value of type {@code Any} on: an {@code Err}, {@code None} or null.
   */
  public static boolean isFailure(Object value) {
    return isErr(value)
        || value instanceof Absent
        || (value instanceof Data data && data.shape == Shapes.NONE);
  }

  /** What {@code ?} gives for any other. */
  public static Object unwrapped(Object value) {
    return value instanceof Data data && (data.shape == Shapes.OK || data.shape == Shapes.SOME)
        ? data.first
        : value;
  }
}
