package dev.oriscript.engine.embed;

import dev.oriscript.Name;
import dev.oriscript.engine.host.Callback;
import dev.oriscript.engine.host.Delivery;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method of an interface, as the script that implements it sees it. */
final class Signature {
  private static final Set<String> PROMISES =
      Set.of(
          "reactor.core.publisher.Mono",
          "java.util.concurrent.CompletionStage",
          "java.util.concurrent.CompletableFuture");

  final Method method;
  final Callback types;

  Signature(HostModel host, Class<?> owner, Method method) {
    this.method = method;
    this.types = new Callback(host, owner, method);
    if (isLater() && !PROMISES.contains(method.getReturnType().getName())) {
      throw new IllegalArgumentException(
          "a script cannot give the "
              + method.getReturnType().getSimpleName()
              + " of "
              + method.getName()
              + ": return a Mono or a CompletionStage, of a List if there are many values");
    }
  }

  /** Whether the method returns before the script has run. */
  boolean isLater() {
    return types.delivery() != Delivery.DIRECT;
  }

  /** What the script's value must convert to, or null for anything. */
  @Nullable HostType resultType() {
    HostType type = types.resultType();
    return type == HostType.Simple.VOID || type == HostType.Simple.ANY ? null : type;
  }

  /** The names of the parameters, or null unless the class file has all of them. */
  @Nullable List<String> parameterNames() {
    List<String> names = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      Name name = parameter.getAnnotation(Name.class);
      if (name == null && !parameter.isNamePresent()) {
        return null;
      }
      String chosen = name == null ? parameter.getName() : name.value();
      if (name != null && (!InputNames.isValid(chosen) || names.contains(chosen))) {
        throw new IllegalArgumentException(
            "@Name(\"" + chosen + "\") in " + method + " is repeated, or is no name in a script");
      }
      names.add(chosen);
    }
    return names;
  }
}
