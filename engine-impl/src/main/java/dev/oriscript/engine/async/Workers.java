package dev.oriscript.engine.async;

import dev.oriscript.engine.source.LargeStack;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** The scheduler of engines that were given none: a thread for each core, which stops when idle. */
final class Workers {
  static final Scheduler SHARED = create();

  /**
   * Not marked {@code NonBlocking}, or a host's BlockHound would take its idle waits for faults.
   */
  static final class Worker extends Thread implements LargeStack.Owner {
    Worker(Runnable work, int number) {
      super(null, work, "ori-task-" + number, LargeStack.BYTES, false);
      setDaemon(true);
      setContextClassLoader(Workers.class.getClassLoader());
    }
  }

  private Workers() {}

  // Reactor's parallel scheduler gives each thread a queue of its own, where a task would wait
  // behind one that computes while another thread is idle.
  private static Scheduler create() {
    AtomicInteger numbers = new AtomicInteger();
    ScheduledThreadPoolExecutor pool =
        new ScheduledThreadPoolExecutor(
            Runtime.getRuntime().availableProcessors(),
            work -> new Worker(work, numbers.incrementAndGet()));
    pool.setRemoveOnCancelPolicy(true);
    pool.setKeepAliveTime(10, TimeUnit.SECONDS);
    pool.allowCoreThreadTimeOut(true);
    return Schedulers.fromExecutorService(pool, "ori");
  }
}
