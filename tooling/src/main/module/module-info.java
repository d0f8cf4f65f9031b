/** The command line. */
module dev.oriscript.tooling {
  requires com.fasterxml.jackson.core;
  requires dev.oriscript.capabilities;
  requires dev.oriscript.engine;
  requires info.picocli;
  requires org.jline.reader;
  requires org.jline.terminal;
  requires static org.jspecify;

  opens dev.oriscript.tooling.cli to
      info.picocli;
}
