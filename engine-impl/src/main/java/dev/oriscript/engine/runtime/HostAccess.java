package dev.oriscript.engine.runtime;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a script may see of the host's objects, for printing them and for writing them as JSON. */
public interface HostAccess {
  /** Sees nothing. */
  HostAccess CLOSED = object -> null;

  /** The readable fields in order, as Ori values, or null if the object is opaque. */
  @Nullable Map<String, Object> fields(Object hostObject);
}
