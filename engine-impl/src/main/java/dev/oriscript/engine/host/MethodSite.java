package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Rep;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One {@code receiver.name(...)} on {@code Any} that is no built-in method. */
final class MethodSite extends HostRoutine {
  private final HostModel model;
  private final String name;
  private final List<String> argumentNames;
  private final List<String> builtIns;

  /** Read without a lock: it is immutable, and any one of them is right for its class. */
  private @Nullable Seen last;

  /** A method, and for each of its parameters the position of the argument that fills it. */
  private static final class Overload {
    final HostMethod method;
    final int[] sources;

    Overload(HostMethod method, int[] sources) {
      this.method = method;
      this.sources = sources;
    }
  }

  private static final class Seen {
    final Class<?> type;
    final List<Overload> overloads;

    Seen(Class<?> type, List<Overload> overloads) {
      this.type = type;
      this.overloads = overloads;
    }
  }

  MethodSite(HostModel model, String name, List<String> argumentNames, List<String> builtIns) {
    super(true, Collections.nCopies(argumentNames.size() + 1, Rep.REF), Rep.REF);
    this.model = model;
    this.name = name;
    this.argumentNames = List.copyOf(argumentNames);
    this.builtIns = builtIns;
  }

  @Override
  public Object invoke(Run run, Object[] arguments) throws Throwable {
    Object receiver = arguments[0];
    Seen seen = last;
    if (seen == null || seen.type != receiver.getClass()) {
      seen = new Seen(receiver.getClass(), overloads(receiver));
      if (model.isDurable(seen.type)) {
        last = seen;
      }
    }
    Panic refusal = null;
    // A number goes to a parameter of its own kind, if there is one, before any that it converts
    // to.
    for (int pass = 0; pass < 2; pass++) {
      for (Overload overload : seen.overloads) {
        if (changesNumbers(overload, arguments) != (pass == 1)) {
          continue;
        }
        @Nullable Object[] values = new Object[overload.sources.length];
        try {
          for (int i = 0; i < values.length; i++) {
            values[i] =
                overload.method.arguments.get(i).convert(run, arguments[overload.sources[i]]);
          }
        } catch (Panic misfit) {
          refusal = refusal == null ? misfit : refusal;
          continue;
        }
        return overload.method.call(run, receiver, values, true);
      }
    }
    throw Objects.requireNonNull(refusal);
  }

  private static boolean changesNumbers(Overload overload, Object[] arguments) {
    for (int i = 0; i < overload.sources.length; i++) {
      Object argument = arguments[overload.sources[i]];
      Kind wanted = overload.method.arguments.get(i).kind;
      if (argument instanceof Number
          && wanted != Kind.ANY
          && wanted != Kind.of(argument.getClass())) {
        return true;
      }
    }
    return false;
  }

  private List<Overload> overloads(Object receiver) {
    if (receiver instanceof Absent absent) {
      throw absent.failure();
    }
    if (!Descriptions.isHostObject(receiver)) {
      throw new Panic(
          Errors.NO_METHOD,
          Descriptions.type(receiver) + " has no method `" + name + "`",
          didYouMean(builtIns));
    }
    HostClass type = model.classOfValue(receiver);
    List<HostMethod> methods = type.methods(name);
    if (methods.isEmpty()) {
      throw missing(type);
    }
    List<Overload> overloads = new ArrayList<>();
    StringJoiner forms = new StringJoiner("` or `", "call it as `", "`.");
    for (HostMethod method : methods) {
      int[] sources = sources(method.parameterNames());
      if (sources != null) {
        overloads.add(new Overload(method, sources));
      }
      forms.add(method.toString());
    }
    if (overloads.isEmpty()) {
      throw new Panic(
          Errors.NO_METHOD,
          "`" + name + "` of `" + type.name() + "` does not take these arguments",
          forms.toString());
    }
    return List.copyOf(overloads);
  }

  /** Named arguments take their parameters, and positional ones fill the others in order. */
  private int @Nullable [] sources(List<String> parameters) {
    if (parameters.size() != argumentNames.size()) {
      return null;
    }
    int[] sources = new int[parameters.size()];
    for (boolean named : new boolean[] {true, false}) {
      for (int i = 0; i < sources.length; i++) {
        String written = argumentNames.get(i);
        if (written.isEmpty() == named) {
          continue;
        }
        int slot = 0;
        while (slot < sources.length
            && (sources[slot] != 0 || (named && !Names.matches(written, parameters.get(slot))))) {
          slot++;
        }
        if (slot == sources.length) {
          return null;
        }
        sources[slot] = i + 1;
      }
    }
    return sources;
  }

  private Panic missing(HostClass type) {
    String message = "`" + type.name() + "` has no method `" + name + "` that scripts may call";
    String getter = Names.ofGetter(Names.camel(name));
    Property property = type.property(name);
    if (property == null && getter != null) {
      property = type.property(getter);
    }
    if (property != null && argumentNames.isEmpty()) {
      return new Panic(
          Errors.NO_METHOD, message, "read it as a field: `." + property.name() + "`.");
    }
    Set<String> exposed = new LinkedHashSet<>();
    for (HostMethod method : type.methods()) {
      exposed.add(method.name());
    }
    if (!exposed.isEmpty()) {
      return new Panic(Errors.NO_METHOD, message, Names.advice(name, exposed, "methods"));
    }
    String help =
        "a script calls Java methods only if the host lists the class `"
            + type.javaClass().getName()
            + "` in `ori.expose`.";
    return new Panic(Errors.NO_METHOD, message, help);
  }

  private @Nullable String didYouMean(List<String> candidates) {
    String nearest = Spelling.nearest(name, candidates);
    return nearest == null ? null : "did you mean `" + nearest + "`?";
  }
}
