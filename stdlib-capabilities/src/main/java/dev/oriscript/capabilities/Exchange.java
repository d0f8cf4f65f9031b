package dev.oriscript.capabilities;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.UnresolvedAddressException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import javax.net.ssl.SSLException;
import reactor.core.publisher.Mono;

/** One request and its answer. It follows no redirect, and has no time limit of its own. */
final class Exchange {
  /** What a server has sent. */
  @SuppressWarnings("ArrayRecordComponent") // It has one reader, and is never compared.
  record Answer(int status, HttpHeaders headers, byte[] body) {
    Optional<String> redirect() {
      return REDIRECTS.contains(status) ? headers.firstValue("location") : Optional.empty();
    }
  }

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  private final Origin origin;
  private final int maxBodySize;
  private final CompletableFuture<Answer> answer = new CompletableFuture<>();

  private Exchange(Origin origin, int maxBodySize) {
    this.origin = origin;
    this.maxBodySize = maxBodySize;
  }

  /** Cancelling the subscription closes the connection, before the headers or within the body. */
  static Mono<Answer> send(HttpClient client, CheckedRequest request, int maxBodySize) {
    return Mono.fromFuture(
        () -> new Exchange(request.origin(), maxBodySize).start(client, request));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callbacks only pass an outcome on.
  private CompletableFuture<Answer> start(HttpClient client, CheckedRequest request) {
    CompletableFuture<?> sent = client.sendAsync(request.toJdk(), Body::new);
    sent.whenComplete(
        (response, thrown) -> {
          if (thrown != null) {
            fail(thrown);
          }
        });
    // Only `cancel(true)` stops the exchange. With `false` the connection stays in the pool, and
    // the client is spared a last task, for which Java 17 starts a thread on a small machine.
    answer.whenComplete((done, thrown) -> sent.cancel(thrown != null));
    return answer;
  }

  private void fail(Throwable thrown) {
    if (!answer.isDone()) {
      answer.completeExceptionally(explain(thrown));
    }
  }

  private CapabilityException explain(Throwable thrown) {
    String problem = "the connection to " + origin + " broke, or the answer is not valid HTTP";
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof HttpTimeoutException) {
        return new CapabilityException(
            Kind.TIMEOUT, "connecting to " + origin + " took too long", thrown);
      } else if (cause instanceof UnresolvedAddressException
          || cause instanceof UnknownHostException) {
        problem = "cannot find the host of " + origin;
      } else if (cause instanceof ConnectException) {
        problem =
            "cannot connect to " + origin + ": the connection is refused, or there is no route";
      } else if (cause instanceof SSLException) {
        problem =
            "TLS with "
                + origin
                + " failed: its certificate is not trusted, or it does not speak HTTPS";
      }
    }
    return new CapabilityException(Kind.IO, problem, thrown);
  }

  /** Collects the body up to its limit. The client calls it from one thread at a time. */
  private final class Body implements HttpResponse.BodySubscriber<Answer> {
    private final HttpResponse.ResponseInfo head;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Body(HttpResponse.ResponseInfo head) {
      this.head = head;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
    public void onSubscribe(Flow.Subscription subscription) {
      answer.whenComplete(
          (done, thrown) -> {
            if (thrown != null) {
              subscription.cancel();
            }
          });
      subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
      for (ByteBuffer buffer : buffers) {
        if (buffer.remaining() > maxBodySize - bytes.size()) {
          answer.completeExceptionally(Responses.tooLarge(origin, maxBodySize));
          return;
        }
        byte[] chunk = new byte[buffer.remaining()];
        buffer.get(chunk);
        bytes.writeBytes(chunk);
      }
    }

    @Override
    public void onError(Throwable thrown) {
      fail(thrown);
    }

    @Override
    public void onComplete() {
      answer.complete(new Answer(head.statusCode(), head.headers(), bytes.toByteArray()));
    }

    @Override
    public CompletionStage<Answer> getBody() {
      return answer;
    }
  }
}
