package dev.oriscript.engine.runtime;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What the tasks of one run have used together. Thread-safe. */
final class Budget {
  final AtomicLong steps = new AtomicLong();
  final AtomicLong memory = new AtomicLong();
  final AtomicLong output = new AtomicLong();
  final AtomicLong calls = new AtomicLong();

  volatile RunLimits limits;

  /** When the time limit began to count. */
  volatile long started;

  /** What the grace was granted for. */
  volatile @Nullable Breach cause;

  private boolean graced;

  Budget(RunLimits limits, long started, boolean graced) {
    this.limits = limits;
    this.started = started;
    this.graced = graced;
  }

  synchronized void grantGrace(Breach breach) {
    if (!graced) {
      cause = breach;
      graced = true;
      started = System.nanoTime();
      limits = limits.withGrace(steps.get(), memory.get(), output.get(), calls.get());
    }
  }

  /** Takes bytes, or none if there are not that many left. */
  boolean take(long bytes) {
    while (true) {
      long used = memory.get();
      if (bytes > limits.memory() - used) {
        return false;
      } else if (memory.compareAndSet(used, used + bytes)) {
        return true;
      }
    }
  }
}
