package dev.oriscript.engine.grants;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.Delivery;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call on a capability that is known only from a JSR 223 binding, and so is checked as it runs.
 * Thread-safe.
 */
public final class BoundCall {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Linked(Class<?> implementation, CapabilityMethod method, int[] positions) {}

  private final String capability;
  private final String name;
  private final List<String> argumentNames;
  private volatile @Nullable Linked linked;

  /** A positional argument has an empty name. */
  public BoundCall(String capability, String name, List<String> argumentNames) {
    this.capability = capability;
    this.name = name;
    this.argumentNames = argumentNames;
  }

  /** Gives the result, a wait for it, or the start of a stream. */
  public static Object call(Run run, BoundCall site, Data arguments) {
    Object implementation = Grants.implementation(run, site.capability);
    Linked known = site.linked;
    if (known == null || known.implementation() != implementation.getClass()) {
      known = site.link((HostModel) run.host(), implementation);
      site.linked = known;
    }
    Object[] ordered = new Object[arguments.size()];
    for (int i = 0; i < ordered.length; i++) {
      ordered[known.positions()[i]] = arguments.get(i);
    }
    Object result = known.method().call(run, ordered);
    return known.method().signature().delivery() == Delivery.MANY
        ? Data.of(Shapes.OBJECT, result)
        : result;
  }

  /** The start of the stream that a call has given, as an {@code Option}. */
  public static Data streamOf(Object result) {
    return result instanceof Data data && data.shape == Shapes.OBJECT
        ? Data.some(data.first)
        : Data.NONE;
  }

  private Linked link(HostModel host, Object implementation) {
    List<String> names = new ArrayList<>();
    for (CapabilityMethod method :
        CapabilityMethod.all(
            host, capability, requireNonNull(Grants.markedAs(capability, implementation)))) {
      List<String> spellings = Callback.spellings(method.signature().name());
      if (spellings.contains(name)) {
        return new Linked(implementation.getClass(), method, positions(method));
      }
      names.add(spellings.get(1));
    }
    String near = Spelling.nearest(name, names);
    throw new Panic(
        "E6014",
        "`" + capability + "` has no method `" + name + "`",
        near != null
            ? "did you mean `" + near + "`?"
            : "its methods are `" + String.join("`, `", names) + "`.");
  }

  private int[] positions(CapabilityMethod method) {
    List<String> parameters = method.signature().parameterNames();
    int[] positions = new int[argumentNames.size()];
    boolean[] taken = new boolean[parameters.size()];
    boolean fits = positions.length == taken.length;
    for (boolean named : new boolean[] {true, false}) {
      for (int i = 0; fits && i < positions.length; i++) {
        String written = argumentNames.get(i);
        if (written.isEmpty() != named) {
          int at = 0;
          while (at < taken.length
              && (taken[at]
                  || (named && !Callback.spellings(parameters.get(at)).contains(written)))) {
            at++;
          }
          fits = at < taken.length;
          positions[i] = at;
          taken[fits ? at : 0] = true;
        }
      }
    }
    if (!fits) {
      throw new Panic(
          "E6014",
          "these arguments do not fit `" + method.describe() + "`",
          "it is `" + method.signature() + "`.");
    }
    return positions;
  }
}
