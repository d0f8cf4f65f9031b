package dev.oriscript.engine;

import dev.oriscript.Ori;
import dev.oriscript.engine.embed.EngineBuilder;
import dev.oriscript.engine.jsr223.OriScriptEngineFactory;
import dev.oriscript.spi.OriProvider;

/** What {@link Ori#builder()} finds. */
public final class EngineProvider implements OriProvider {
  @Override
  public Ori.Builder newBuilder() {
    return new EngineBuilder(OriScriptEngineFactory::new);
  }
}
