package dev.oriscript.spring;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Polls the sources while the application runs. It compares contents, since events and time stamps
 * miss swapped links, network drives and writes within one tick.
 */
final class Reloader implements SmartLifecycle {
  private static final Log LOG = LogFactory.getLog(Rules.class);

  private final RuleRegistry registry;
  private final OriProperties.Reload settings;
  private volatile @Nullable ScheduledExecutorService executor;

  Reloader(RuleRegistry registry, OriProperties.Reload settings) {
    this.registry = registry;
    this.settings = settings;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  public void start() {
    if (!settings.enabled() || registry.sourceNames().isEmpty()) {
      return;
    }
    var threads = new CustomizableThreadFactory("ori-reload-");
    threads.setDaemon(true);
    ScheduledExecutorService started = Executors.newSingleThreadScheduledExecutor(threads);
    long interval = settings.interval().toMillis();
    started.scheduleWithFixedDelay(this::poll, interval, interval, TimeUnit.MILLISECONDS);
    executor = started;
  }

  private void poll() {
    try {
      registry.poll(settings.quietPeriod(), System::nanoTime);
    } catch (RuntimeException | Error e) {
      // Anything that escaped would end the polling, and silently.
      LOG.error("Ori rules could not be reloaded", e);
    }
  }

  @Override
  public void stop() {
    ScheduledExecutorService running = executor;
    executor = null;
    if (running == null) {
      return;
    }
    running.shutdown();
    try {
      // A source may be using a bean that is about to be closed.
      if (!running.awaitTermination(5, TimeUnit.SECONDS)) {
        running.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean isRunning() {
    return executor != null;
  }
}
