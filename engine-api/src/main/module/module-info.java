/** All that a host compiles against. */
module dev.oriscript {
  requires transitive java.scripting;
  requires transitive reactor.core;
  requires static org.jspecify;

  exports dev.oriscript;
  exports dev.oriscript.capability;
  exports dev.oriscript.pattern;
  exports dev.oriscript.spi to
      dev.oriscript.engine,
      dev.oriscript.capabilities,
      dev.oriscript.junit,
      dev.oriscript.tooling;

  uses dev.oriscript.spi.OriProvider;
}
