package dev.oriscript.engine.host;

import org.jspecify.annotations.Nullable;

/** How a Java method hands over its result. */
public enum Delivery {
  DIRECT,
  /** By a {@code Mono} or a {@code CompletionStage}. */
  ONE,
  /** By a {@code Flux}, or any other {@code Publisher}. */
  MANY;

  private static final String PUBLISHER = "org.reactivestreams.Publisher";

  static Delivery of(JavaType returned) {
    Class<?> carrier = carrier(returned);
    if (carrier == null) {
      return DIRECT;
    }
    return carrier.getName().equals(PUBLISHER)
            && !returned.raw.getName().equals("reactor.core.publisher.Mono")
        ? MANY
        : ONE;
  }

  /** The type of what is delivered. */
  static JavaType payload(JavaType returned) {
    Class<?> carrier = carrier(returned);
    return carrier == null ? returned : returned.argument(carrier, 0);
  }

  /** Goes by name, so that Reactor is not loaded for this. */
  private static @Nullable Class<?> carrier(JavaType returned) {
    for (Class<?> type : Exposure.supertypes(returned.raw)) {
      if (type.getName().equals(PUBLISHER)
          || type.getName().equals("java.util.concurrent.CompletionStage")) {
        return type;
      }
    }
    return null;
  }
}
