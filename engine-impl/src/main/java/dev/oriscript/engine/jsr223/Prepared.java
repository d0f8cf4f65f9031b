package dev.oriscript.engine.jsr223;

import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.embed.Compiled;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.ScriptKey;

/**
 * A script as it reads among an engine's kept definitions.
 *
 * @param standsOn the definitions that it was compiled with: none, unless it needs them
 */
record Prepared(Compiled compiled, Definitions standsOn) {
  /** A script that uses none of the definitions is shared with all engines of the factory. */
  static Prepared of(Engine engine, String fileName, String text, Definitions kept) {
    Compiled alone =
        engine.compile(ScriptKey.open(fileName, text, engine.host(), Definitions.NONE));
    if (kept.equals(Definitions.NONE) || !alone.isAffectedBy(kept)) {
      return new Prepared(alone, Definitions.NONE);
    }
    return new Prepared(engine.compile(ScriptKey.open(fileName, text, engine.host(), kept)), kept);
  }
}
