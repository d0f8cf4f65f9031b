package dev.oriscript.capabilities;

import dev.oriscript.capabilities.internal.Lines;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;

/** A scheme, host and port, in the one spelling by which origins are compared. */
record Origin(String scheme, String host, int port) {
  private static final int LAST_PORT = 65_535;

  /** Reads an origin that a host allows. */
  static Origin parse(String text) {
    String problem = "it has more than a scheme, a host and a port";
    try {
      URI url = url(text);
      boolean bare = url.getRawPath().isEmpty() || url.getRawPath().equals("/");
      if (bare && url.getRawQuery() == null && url.getRawFragment() == null) {
        return of(url);
      }
    } catch (URISyntaxException e) {
      problem = e.getReason();
    }
    throw new IllegalArgumentException(
        Lines.quote(text)
            + " is not an origin: "
            + problem
            + "; write one like `https://api.example.com` or `http://localhost:8080`");
  }

  /** Reads an absolute HTTP URL. The reason of a failure is fit for a message. */
  static URI url(String text) throws URISyntaxException {
    URI url;
    try {
      url = new URI(text);
    } catch (URISyntaxException e) {
      throw new URISyntaxException(
          text,
          e.getIndex() < 0 || e.getIndex() >= text.length()
              ? "it is incomplete"
              : Lines.quote(Character.toString(text.codePointAt(e.getIndex())))
                  + " cannot stand at character "
                  + (e.getIndex() + 1)
                  + " unless it is percent-encoded");
    }
    if (!"http".equalsIgnoreCase(url.getScheme()) && !"https".equalsIgnoreCase(url.getScheme())) {
      throw new URISyntaxException(text, "it does not start with `http://` or `https://`");
    }
    if (url.getRawUserInfo() != null) {
      throw new URISyntaxException(
          text, "it has a user name, which belongs in an `Authorization` header");
    }
    if (url.getHost() == null) {
      throw new URISyntaxException(
          text, "it has no host of ASCII letters, digits, `-` and `.`, or its port is no number");
    }
    if (url.getPort() == 0 || url.getPort() > LAST_PORT) {
      throw new URISyntaxException(text, "its port is not between 1 and " + LAST_PORT);
    }
    return url;
  }

  /** The origin of what {@link #url} has given. */
  static Origin of(URI url) {
    String scheme = url.getScheme().toLowerCase(Locale.ROOT);
    return new Origin(
        scheme,
        url.getHost().toLowerCase(Locale.ROOT),
        url.getPort() < 0 ? usualPort(scheme) : url.getPort());
  }

  private static int usualPort(String scheme) {
    return scheme.equals("https") ? 443 : 80;
  }

  @Override
  public String toString() {
    return scheme + "://" + host + (port == usualPort(scheme) ? "" : ":" + port);
  }
}
