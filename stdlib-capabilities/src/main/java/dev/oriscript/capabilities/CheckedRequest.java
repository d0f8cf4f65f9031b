package dev.oriscript.capabilities;

import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.Http;
import dev.oriscript.spi.Decoding;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A well-formed request, and the one that a redirect makes of it. Origins are checked elsewhere.
 */
final class CheckedRequest {
  private static final Pattern TOKEN = Pattern.compile("[-!#$%&'*+.^_`|~0-9A-Za-z]+");

  /**
   * These frame the message or steer the connection. The JDK refuses only some, and only by
   * default.
   */
  private static final Set<String> RESTRICTED =
      Set.of(
          "connection",
          "content-length",
          "expect",
          "host",
          "http2-settings",
          "keep-alive",
          "te",
          "trailer",
          "transfer-encoding",
          "upgrade");

  /** Any other header may be a credential, as {@code X-Api-Key} is, so only these change origin. */
  private static final Set<String> HARMLESS =
      Set.of(
          "accept",
          "accept-encoding",
          "accept-language",
          "cache-control",
          "content-language",
          "content-type",
          "range",
          "user-agent");

  private final String method;
  private final URI url;
  private final Map<String, String> headers;
  private final byte[] body;

  private CheckedRequest(String method, URI url, Map<String, String> headers, byte[] body) {
    this.method = method;
    this.url = url;
    this.headers = headers;
    this.body = body;
  }

  static CheckedRequest of(Http.Request request) throws CapabilityException {
    URI url;
    try {
      url = Origin.url(request.url());
    } catch (URISyntaxException e) {
      throw new CapabilityException(
          Kind.INVALID, Lines.quote(request.url()) + " is not a URL: " + e.getReason(), e);
    }
    String method = request.method().toUpperCase(Locale.ROOT);
    if (!TOKEN.matcher(request.method()).matches()
        || method.equals("CONNECT")
        || method.equals("TRACE")) {
      throw invalid(
          Lines.quote(request.method())
              + " is not a method that a script can send; try GET, POST, PUT or DELETE");
    }
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, String> header : request.headers().entrySet()) {
      check(header.getKey(), header.getValue());
      headers.merge(header.getKey(), header.getValue(), (first, next) -> first + ", " + next);
    }
    if (request.body().isEmpty()) {
      return new CheckedRequest(method, url, headers, new byte[0]);
    }
    String type = headers.computeIfAbsent("Content-Type", name -> "text/plain; charset=utf-8");
    return new CheckedRequest(
        method, url, headers, Decoding.encode(request.body(), Responses.charset(type)));
  }

  private static void check(String name, String value) throws CapabilityException {
    if (!TOKEN.matcher(name).matches()) {
      throw invalid(
          Lines.quote(name) + " is not a header's name, which has letters, digits and `-`");
    }
    String lower = name.toLowerCase(Locale.ROOT);
    if (RESTRICTED.contains(lower) || lower.startsWith("proxy-")) {
      throw invalid("the header " + Lines.quote(name) + " is the client's to set; leave it out");
    }
    // The value stays out of these messages, since it may be a secret.
    if (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0) {
      throw invalid(
          "the header " + Lines.quote(name) + " has a line break in its value; remove it");
    }
    if (value.chars().anyMatch(c -> c != '\t' && (c < ' ' || c > '~'))) {
      throw invalid(
          "the header "
              + Lines.quote(name)
              + " has a character that is not printable ASCII; encode the value");
    }
  }

  private static CapabilityException invalid(String message) {
    return new CapabilityException(Kind.INVALID, message);
  }

  Origin origin() {
    return Origin.of(url);
  }

  HttpRequest toJdk() {
    HttpRequest.Builder builder = HttpRequest.newBuilder(url);
    headers.forEach(builder::header);
    if (body.length == 0 && method.equals("GET")) {
      return builder.build();
    }
    return builder
        .method(
            method, body.length == 0 ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body))
        .build();
  }

  /** The request that follows a redirect. As in browsers, 301 and 302 turn a POST into a GET. */
  CheckedRequest redirected(int status, String location) throws CapabilityException {
    URI target;
    try {
      target = Origin.url(resolve(percentEncoded(location)));
    } catch (URISyntaxException e) {
      throw new CapabilityException(
          Kind.INVALID, origin() + " redirects to something that is not an HTTP URL", e);
    }
    Map<String, String> kept = new LinkedHashMap<>(headers);
    if (!Origin.of(target).equals(origin())) {
      kept.keySet().removeIf(name -> !HARMLESS.contains(name.toLowerCase(Locale.ROOT)));
    }
    if (status == 303 ? !method.equals("HEAD") : status <= 302 && method.equals("POST")) {
      kept.keySet().removeIf(name -> name.toLowerCase(Locale.ROOT).startsWith("content-"));
      return new CheckedRequest("GET", target, kept, new byte[0]);
    }
    return new CheckedRequest(method, target, kept, body);
  }

  /** {@link URI#resolve} errs on a base with no path, and on a reference with none. */
  private String resolve(String reference) throws URISyntaxException {
    String page = origin() + (url.getRawPath().isEmpty() ? "/" : url.getRawPath());
    if (reference.isEmpty() || reference.startsWith("#")) {
      return url.toString();
    }
    return reference.startsWith("?")
        ? page + reference
        : new URI(page).resolve(new URI(reference)).toString();
  }

  /** Servers send spaces and raw UTF-8, which the JDK hands over as one character a byte. */
  private static String percentEncoded(String location) {
    StringBuilder encoded = new StringBuilder();
    for (int i = 0; i < location.length(); i++) {
      char c = location.charAt(i);
      if (c <= ' ' || c > '~' || "\"<>^`{|}".indexOf(c) >= 0) {
        encoded.append(String.format(Locale.ROOT, "%%%02X", (int) c));
      } else {
        encoded.append(c);
      }
    }
    return encoded.toString();
  }
}
