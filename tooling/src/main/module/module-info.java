/** The command line. */
module dev.oriscript.tooling {
  requires com.fasterxml.jackson.core;
  requires com.google.gson;
  requires dev.oriscript.capabilities;
  requires dev.oriscript.engine;
  requires info.picocli;
  requires java.logging;
  requires org.eclipse.lsp4j.jsonrpc;
  requires org.eclipse.lsp4j;
  requires org.jline.reader;
  requires org.jline.terminal;
  requires static org.jspecify;

  opens dev.oriscript.tooling.cli to
      info.picocli;
}
