package dev.oriscript.engine.jsr223;

import java.util.HashMap;
import java.util.Map;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** Bindings that the engine made. Unlike a host's, they are known to be harmless to list. */
final class OwnBindings extends SimpleBindings {
  OwnBindings() {
    this(new HashMap<>());
  }

  OwnBindings(Map<String, @Nullable Object> map) {
    super(map);
  }
}
