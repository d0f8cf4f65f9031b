package dev.oriscript;

import dev.oriscript.spi.OriProvider;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Finds the engine, once. */
final class Providers {
  private static final @Nullable OriProvider FOUND = find();

  private Providers() {}

  static OriProvider get() {
    if (FOUND == null) {
      throw new IllegalStateException(
          "no Ori engine was found: add dev.oriscript:ori-engine-impl beside ori-engine-api");
    }
    return FOUND;
  }

  // The API's own loader comes first: a pool thread's context loader often cannot see the
  // application.
  private static @Nullable OriProvider find() {
    for (OriProvider provider : ServiceLoader.load(OriProvider.class, Ori.class.getClassLoader())) {
      return provider;
    }
    return ServiceLoader.load(OriProvider.class).findFirst().orElse(null);
  }
}
