/** Runs the tests that scripts declare as JUnit tests. */
module dev.oriscript.junit {
  requires transitive dev.oriscript;
  requires transitive org.junit.jupiter.api;
  requires dev.oriscript.engine;
  requires static org.jspecify;

  exports dev.oriscript.junit;
}
