package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import java.lang.invoke.MethodHandle;
import java.util.List;

/**
 * The operations on {@code Any} that belong to one place in a script. Each routine takes the run
 * and references, and gives a reference. A path is the source text of the whole expression, for
 * errors.
 */
public final class Dynamic {
  private Dynamic() {}

  /**
   * Reads {@code target.name}. Null gives an {@link Absent}.
   *
   * @param lenient whether a null target or a missing key gives {@code Absent} too, as under {@code
   *     ??}. A field that a record, bean or struct lacks is an error either way.
   */
  public static Routine field(HostModel model, String name, String path, boolean lenient) {
    return new FieldSite(new Step(model, path, lenient), name);
  }

  /** Reads {@code target[key]}. An index that is out of bounds is an error, lenient or not. */
  public static Routine index(HostModel model, String path, boolean lenient) {
    Step step = new Step(model, path, lenient);
    return new HostRoutine(true, List.of(Rep.REF, Rep.REF), Rep.REF) {
      @Override
      public Object invoke(Run run, Object[] arguments) {
        return step.index(run, arguments[0], arguments[1]);
      }

      @Override
      MethodHandle link() {
        return Handles.bound(step, "index", Object.class, Run.class, Object.class, Object.class);
      }
    };
  }

  /**
   * Calls an exposed method of the receiver, which comes before the arguments.
   *
   * @param argumentNames one for each argument, empty where it is positional
   * @param builtInSuggestions the built-in methods that a misspelt name may have meant
   */
  public static Routine method(
      HostModel model, String name, List<String> argumentNames, List<String> builtInSuggestions) {
    return new MethodSite(model, name, argumentNames, builtInSuggestions);
  }
}
