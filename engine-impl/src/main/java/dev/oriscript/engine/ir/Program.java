package dev.oriscript.engine.ir;

import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.source.Span;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An entry function and all that it reaches. The entry sets up the run's globals itself.
 *
 * @param inputs the entry's first parameters: only those that the program reaches
 * @param span where to report a failure that has no site, such as a result that does not convert
 */
public record Program(
    IrFunction entry,
    List<Input> inputs,
    List<Need> needs,
    boolean waits,
    List<Hook> hooks,
    Span span) {
  /** A capability that the program reaches, by its first use. It runs without an optional one. */
  public record Need(String name, Span span, boolean optional) {}

  /**
   * A value from the host.
   *
   * @param span its first use
   * @param optional whether every use copes with its being unbound; it is then given as {@code new
   *     Absent(name, true)}
   * @param suggestion a name of the script or the prelude that it may be a misspelling of
   */
  public record Input(String name, Span span, boolean optional, Suggestion suggestion) {}

  /** Looks for a near name, which is worth the time only once an input is missing. */
  public interface Suggestion {
    @Nullable String find();
  }

  /** A function that values of some shape carry with them. */
  public record Hook(IrFunction function, Consumer<Fn> install) {}

  /** Gives the shapes their functions. Call it once, before the first run. */
  public void link(Function<IrFunction, Fn> linker) {
    for (Hook hook : hooks) {
      hook.install().accept(linker.apply(hook.function()));
    }
  }
}
