package dev.oriscript.engine.source;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Continues deep recursion on a thread with a large stack, while the caller waits. The caller's own
 * stack may be as small as 256 KB, and nothing tells how much of it is left.
 */
public final class LargeStack {
  /** The stack of such a thread. It is address space, and takes memory only as it is used. */
  public static final long BYTES = 256L << 20;

  private static final ExecutorService THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

  private LargeStack() {}

  /** Marks a thread that has such a stack. */
  public interface Owner {}

  private static final class Worker extends Thread implements Owner {
    Worker(Runnable work) {
      super(null, work, "ori-large-stack", BYTES, false);
      setDaemon(true);
      setContextClassLoader(null);
    }
  }

  /** Does the work here if this thread has a large stack, and on one that has otherwise. */
  public static <T> T ensure(Supplier<T> work) {
    return Thread.currentThread() instanceof Owner ? work.get() : fresh(work);
  }

  /** Does the work on an unused large stack. An interruption of the caller is passed on. */
  public static <T> T fresh(Supplier<T> work) {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    AtomicReference<@Nullable Thread> running = new AtomicReference<>();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              Thread worker = Thread.currentThread();
              worker.setContextClassLoader(loader);
              running.set(worker);
              try {
                return work.get();
              } finally {
                synchronized (running) {
                  running.set(null);
                }
                worker.setContextClassLoader(null);
              }
            });
    THREADS.execute(task);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
          interrupt(running, task);
        } catch (ExecutionException e) {
          if (e.getCause() instanceof Error error) {
            throw error;
          }
          throw e.getCause() instanceof RuntimeException failure
              ? failure
              : new IllegalStateException(e);
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static void interrupt(AtomicReference<@Nullable Thread> running, FutureTask<?> task) {
    while (!task.isDone()) {
      synchronized (running) {
        Thread worker = running.get();
        if (worker != null) {
          worker.interrupt();
          return;
        }
      }
      Thread.onSpinWait();
    }
  }
}
