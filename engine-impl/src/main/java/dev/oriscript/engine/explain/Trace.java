package dev.oriscript.engine.explain;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Explanation;
import dev.oriscript.RunException;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The record of the runs that one explanation covers. Its static methods are natives. Thread-safe.
 */
public final class Trace {
  private static final int MOST_STEPS = 2_000;
  private static final int MOST_OF_ONE_EXPRESSION = 20;
  private static final int DEEPEST = 64;

  /** One evaluation. One without a note stands for all that are left out inside it. */
  static final class Entry {
    final Trace trace;
    final @Nullable Entry parent;
    final @Nullable Note note;
    final int depth;
    final List<Entry> children = new ArrayList<>(0);
    @Nullable String value;
    boolean finished;

    /** Whether any of the evaluations directly inside it is left out. */
    boolean incomplete;

    /** Whether its value is computed from one that is masked. */
    boolean tainted;

    Entry(Trace trace, @Nullable Entry parent, @Nullable Note note) {
      this.trace = trace;
      this.parent = parent;
      this.note = note;
      this.depth = parent == null ? 0 : parent.depth + 1;
    }
  }

  private final Entry root = new Entry(this, null, null);
  private final Preview preview;
  private final Map<Note, Integer> counts = new HashMap<>();
  private int steps;
  private boolean truncated;

  /** The predicate tells the names whose values are not to be shown. */
  public Trace(Predicate<String> masked) {
    this.preview = new Preview(masked);
  }

  /** Has a run recorded. */
  public void attach(Run run) {
    run.recorder = root;
  }

  /** The evaluation that a function is called from. */
  public static Object current(Run run) {
    return requireNonNull(run.recorder);
  }

  public static Object enter(Run run, Object around, Object note) {
    Entry parent = (Entry) around;
    Entry entry = parent.trace.open(parent, (Note) note);
    run.recorder = entry;
    return entry;
  }

  public static void leave(Run run, Object around, Object evaluation, Object note, Object value) {
    Entry entry = (Entry) evaluation;
    run.recorder = around;
    entry.trace.close(run, entry, (Note) note, value);
  }

  private synchronized Entry open(Entry parent, Note note) {
    if (parent.note == null && parent.parent != null) {
      return parent;
    }
    if (steps >= MOST_STEPS
        || parent.depth >= DEEPEST
        || counts.merge(note, 1, Integer::sum) > MOST_OF_ONE_EXPRESSION) {
      truncated = true;
      parent.incomplete = true;
      return new Entry(this, parent, null);
    }
    Entry entry = new Entry(this, parent, note);
    steps++;
    parent.children.add(entry);
    return entry;
  }

  private synchronized void close(Run run, Entry entry, Note note, Object value) {
    entry.tainted |= preview.isMasked(note.name, value);
    // A decision is what an explanation is for, so a truth value hides only under its own name.
    boolean hidden =
        entry.tainted && (!(value instanceof Boolean) || preview.isMasked(note.name, value));
    if (hidden && entry.parent != null) {
      preview.remember(value);
      entry.parent.tainted |= value != Unit.VALUE;
    }
    if (entry.note != null) {
      entry.finished = true;
      entry.value = value == Unit.VALUE ? null : hidden ? Preview.MASK : preview.of(run, value);
    }
  }

  /** What has been recorded so far, with the outcome. */
  public synchronized <T extends @Nullable Object> Explanation<T> explain(
      Supplier<T> value, @Nullable RunException failure) {
    return new Report<>(value, failure, Report.stepsOf(root, new int[] {MOST_STEPS}), truncated);
  }
}
