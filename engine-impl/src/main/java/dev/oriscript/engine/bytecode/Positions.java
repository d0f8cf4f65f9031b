package dev.oriscript.engine.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Gives each instruction that may throw a handler of a few bytes, which adds its position and
 * throws again. The handlers are written after the code, and inside any {@code Try} that is around
 * it.
 */
final class Positions {
  private record Stub(Label handler, Object position) {}

  private final ClassDraft draft;
  private final Code code;
  private final List<Stub> pending = new ArrayList<>();

  Positions(ClassDraft draft, Code code) {
    this.draft = draft;
    this.code = code;
  }

  /** Writes an instruction whose position is a {@code Site} or a {@link Links.Exact}. */
  void guard(Object position, Runnable instruction) {
    Label start = code.here();
    instruction.run();
    Label handler = new Label();
    code.handle(start, code.here(), handler, Throwable.class);
    pending.add(new Stub(handler, position));
  }

  /** The number of handlers that are still to be written. */
  int pending() {
    return pending.size();
  }

  /** Writes all but the given number of the first handlers, where no code falls through. */
  void flush(int keep) {
    List<Stub> due = pending.subList(keep, pending.size());
    for (Stub stub : due) {
      code.mark(stub.handler());
      draft.fail(code, stub.position());
    }
    due.clear();
  }
}
