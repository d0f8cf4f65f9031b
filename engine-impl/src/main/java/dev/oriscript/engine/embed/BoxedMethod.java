package dev.oriscript.engine.embed;

import dev.oriscript.engine.host.Inbound;
import dev.oriscript.engine.host.Outbound;
import dev.oriscript.engine.runtime.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method that a script implements, where a call needs more than {@link InterfaceMethod} inlines:
 * grants, waits, a report of its usage, or a result that comes later.
 *
 * @param inputs where the entry's inputs come from; null if they are among the parameters
 * @param used the index of the parameter for each of the entry's remaining arguments
 */
record BoxedMethod(
    Entry entry,
    @Nullable Inputs inputs,
    List<Integer> used,
    List<Inbound> conversions,
    Outbound result,
    Class<?> returned,
    boolean later) {
  @Nullable Object call(Surroundings surroundings, @Nullable Object[] given) {
    if (later) {
      return AsyncRuns.as(returned, entry, surroundings, () -> bind(given), result);
    }
    return entry.evaluate(surroundings, bind(given), result);
  }

  private Object[] bind(@Nullable Object[] given) {
    Object[] arguments = inputs == null ? new Object[used.size()] : entry.bind(inputs, used.size());
    try {
      for (int i = 0; i < used.size(); i++) {
        arguments[arguments.length - used.size() + i] =
            conversions.get(i).convert(given[used.get(i)]);
      }
    } catch (Failure e) {
      throw entry.failure(e);
    }
    return arguments;
  }
}
