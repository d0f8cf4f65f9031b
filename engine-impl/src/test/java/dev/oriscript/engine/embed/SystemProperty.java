package dev.oriscript.engine.embed;

import java.util.concurrent.Callable;

/** Sets a system property for a moment. */
public final class SystemProperty {
  private SystemProperty() {}

  public static <T> T with(String name, String value, Callable<T> work) throws Exception {
    String before = System.setProperty(name, value);
    try {
      return work.call();
    } finally {
      if (before == null) {
        System.clearProperty(name);
      } else {
        System.setProperty(name, before);
      }
    }
  }
}
