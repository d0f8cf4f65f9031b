package dev.oriscript.spring;

import org.jspecify.annotations.Nullable;

/** Hears of calls and reloads, on the threads that make them. */
interface RuleListener {
  void called(String rule, String method, long nanos, @Nullable Throwable failure);

  void reloaded(String rule, boolean taken);
}
