package dev.oriscript.engine.jsr223;

import dev.oriscript.OriException;
import dev.oriscript.Position;
import javax.script.ScriptException;

/** Makes the only kind of exception that leaves an evaluation. */
final class ScriptExceptions {
  private ScriptExceptions() {}

  /**
   * The direct cause is the host's own exception if there is one, since that is where hosts look
   * for it. Otherwise it is ours, with the diagnostics and the script's call stack.
   */
  static ScriptException of(RuntimeException thrown) {
    if (!(thrown instanceof OriException fault)) {
      return new ScriptException(thrown);
    }
    Position at = fault.diagnostic().position();
    // The JDK appends " in FILE at line number ...", which reads best on a line of its own.
    ScriptException exception =
        new ScriptException(fault.getMessage() + "\n ", at.file(), at.line(), at.column());
    exception.initCause(fault.getCause() == null ? fault : fault.getCause());
    return exception;
  }
}
