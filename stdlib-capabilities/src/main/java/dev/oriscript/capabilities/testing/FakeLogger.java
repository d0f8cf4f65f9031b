package dev.oriscript.capabilities.testing;

import dev.oriscript.capability.Logger;
import java.util.ArrayList;
import java.util.List;

/** Records what scripts log. */
public final class FakeLogger implements Logger {
  /** One call, with the text as the script gave it. */
  public record Entry(Level level, String message) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Has no entries yet. */
  public FakeLogger() {}

  /** The calls so far, in their order. */
  public synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  @Override
  public synchronized void log(Level level, String message) {
    entries.add(new Entry(level, message));
  }
}
