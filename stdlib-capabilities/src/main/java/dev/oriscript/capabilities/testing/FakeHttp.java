package dev.oriscript.capabilities.testing;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.Http;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import reactor.core.publisher.Mono;

/**
 * Gives prepared answers, and records the requests. The answers for one method and URL come in
 * their order, and the last repeats. A request with none fails as {@code not_found}.
 */
public final class FakeHttp implements Http {
  private final Map<String, Deque<Mono<Response>>> answers = new HashMap<>();
  private final List<Request> requests = new ArrayList<>();

  /** Has no answers yet. */
  public FakeHttp() {}

  /** Adds a response with no headers. */
  public FakeHttp respond(String method, String url, int status, String body) {
    return respond(method, url, Mono.just(new Response(status, Map.of(), body)));
  }

  /** Adds any answer, such as a delayed one or {@code Mono.never()}. */
  public synchronized FakeHttp respond(String method, String url, Mono<Response> answer) {
    answers.computeIfAbsent(key(method, url), key -> new ArrayDeque<>()).add(answer);
    return this;
  }

  /** Adds a failure, which the script gets as an {@code Err} of that kind. */
  public FakeHttp fail(String method, String url, Kind kind) {
    return respond(
        method, url, Mono.error(() -> new CapabilityException(kind, key(method, url) + " failed")));
  }

  /** The requests so far, in their order. */
  public synchronized List<Request> requests() {
    return List.copyOf(requests);
  }

  @Override
  public Mono<Response> send(Request request) {
    return Mono.defer(() -> answer(request));
  }

  private synchronized Mono<Response> answer(Request request) {
    requests.add(request);
    String key = key(request.method(), request.url());
    Deque<Mono<Response>> prepared = answers.get(key);
    if (prepared == null) {
      return Mono.error(
          new CapabilityException(
              Kind.NOT_FOUND,
              "FakeHttp has no answer for " + key + "; it has " + new TreeSet<>(answers.keySet())));
    }
    return prepared.size() > 1 ? prepared.remove() : prepared.element();
  }

  private static String key(String method, String url) {
    return method.toUpperCase(Locale.ROOT) + " " + url;
  }
}
