package dev.oriscript.spi;

import dev.oriscript.Ori;

/** The service that {@code ori-engine-impl} provides. */
public interface OriProvider {
  /** Starts a builder with the default settings. */
  Ori.Builder newBuilder();
}
