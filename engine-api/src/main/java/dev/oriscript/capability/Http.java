package dev.oriscript.capability;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import reactor.core.publisher.Mono;

/** Lets scripts send HTTP requests. Implementations are thread-safe. */
@Capability
@FunctionalInterface
public interface Http {
  /**
   * Sends a request without blocking, and stops it when the subscription is cancelled. Any status
   * is a response. An error signal becomes the script's {@code Err}; see {@link
   * CapabilityException}.
   */
  Mono<Response> send(Request request);

  /**
   * What a script asks for. Nothing in it has been checked.
   *
   * @param body empty if there is none
   */
  record Request(String method, String url, Map<String, String> headers, String body) {
    /** Copies the headers, in their order. */
    public Request {
      requireNonNull(method, "method");
      requireNonNull(url, "url");
      requireNonNull(body, "body");
      headers = Collections.unmodifiableMap(new LinkedHashMap<>(headers));
    }
  }

  /**
   * What a server has answered.
   *
   * @param headers by their lower-case names, with a comma between the values of a repeated one
   */
  record Response(int status, Map<String, String> headers, String body) {
    /** Copies the headers, in their order. */
    public Response {
      requireNonNull(body, "body");
      headers = Collections.unmodifiableMap(new LinkedHashMap<>(headers));
    }
  }
}
