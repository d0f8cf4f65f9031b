package dev.oriscript.engine.patterns;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.pattern.FunctionPattern;
import dev.oriscript.pattern.PatternDefinition;
import dev.oriscript.pattern.StagePattern;
import dev.oriscript.pattern.StagePattern.Action;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A host's pattern, with the names of the values that a script hands it in a tuple. The static
 * methods are the natives that run it.
 */
public record PatternSite(PatternDefinition definition, List<String> names) {
  /** What a stage gives for an element that it does not pass on. */
  public static final Object DROP = new Object();

  public static final Object STOP = new Object();

  public static Object evaluate(Run run, PatternSite site, Data arguments) {
    run.step();
    run.checkTime();
    Arguments call = new Arguments(run, site, arguments);
    Object result = ((FunctionPattern) site.definition).evaluate(call);
    run.checkTime();
    return call.toOri(result);
  }

  /** Gives a wait for the result. */
  public static Object evaluateLater(Run run, PatternSite site, Data arguments) {
    run.step();
    run.checkTime();
    return AsyncCall.start(run, site, arguments);
  }

  /** The state of a stage over one list. */
  private static final class Started {
    @Nullable Function<StagePattern.Element, Action> step;
  }

  public static Object startStage() {
    return new Started();
  }

  /** Gives the element, another in its place, {@link #DROP} or {@link #STOP}. */
  public static Object accept(
      Run run, PatternSite site, Object state, Object element, Data arguments) {
    run.step();
    run.checkTime();
    Started started = (Started) state;
    ElementCall call = new ElementCall(run, site, arguments, element);
    if (started.step == null) {
      started.step = ((StagePattern) site.definition).start(call);
    }
    Action action = started.step.apply(call);
    if (action == null) {
      throw new HostFailure(
          "the host's pattern `" + site.definition.name() + "` gave null for an element");
    }
    return action.equals(Action.KEEP)
        ? element
        : action.equals(Action.DROP)
            ? DROP
            : action.equals(Action.STOP) ? STOP : call.toOri(action.replacement());
  }

  private static final class ElementCall extends Arguments implements StagePattern.Element {
    private final Object element;

    ElementCall(Run run, PatternSite site, Data arguments, Object element) {
      super(run, site, arguments);
      this.element = element;
    }

    @Override
    public @Nullable Object value() {
      return toJava(run, element, Object.class);
    }
  }
}
