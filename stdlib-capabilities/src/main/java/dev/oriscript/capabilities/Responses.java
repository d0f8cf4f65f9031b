package dev.oriscript.capabilities;

import dev.oriscript.capabilities.internal.Lines;
import dev.oriscript.capability.CapabilityException;
import dev.oriscript.capability.CapabilityException.Kind;
import dev.oriscript.capability.Http;
import dev.oriscript.spi.Decoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Makes a script's response of what a server has sent. */
final class Responses {
  private static final Pattern CHARSET =
      Pattern.compile(";\\s*charset\\s*=\\s*[\"']?([^\\s;,\"']+)", Pattern.CASE_INSENSITIVE);

  private Responses() {}

  static Http.Response of(Origin origin, Exchange.Answer answer, int maxBodySize)
      throws CapabilityException {
    Map<String, String> headers = new LinkedHashMap<>();
    answer
        .headers()
        .map()
        .forEach(
            (name, values) -> {
              // HTTP/2 sends the status as a header.
              if (!name.startsWith(":")) {
                headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values));
              }
            });
    byte[] bytes = answer.body();
    if (bytes.length == 0) {
      return new Http.Response(answer.status(), headers, "");
    }
    String text;
    try {
      bytes = unpack(origin, bytes, headers.getOrDefault("content-encoding", ""), maxBodySize);
      text =
          Decoding.decode(
              "the body from " + origin,
              bytes,
              charset(headers.getOrDefault("content-type", "")),
              "it is not text, or its `Content-Type` does not name its charset");
    } catch (CapabilityException e) {
      if (answer.status() < 300 || e.kind() != Kind.INVALID) {
        throw e;
      }
      // The status of a failure matters more than its page.
      text = new String(bytes, StandardCharsets.UTF_8);
    }
    return new Http.Response(answer.status(), headers, text);
  }

  /** The charset that a {@code Content-Type} names, or else UTF-8. */
  static Charset charset(String contentType) throws CapabilityException {
    Matcher named = CHARSET.matcher(contentType);
    try {
      return named.find() ? Charset.forName(named.group(1)) : StandardCharsets.UTF_8;
    } catch (IllegalArgumentException e) {
      throw new CapabilityException(
          Kind.INVALID,
          "`Content-Type` names the unknown charset " + Lines.quote(named.group(1)),
          e);
    }
  }

  static CapabilityException tooLarge(Origin origin, int maxBodySize) {
    return new CapabilityException(
        Kind.TOO_LARGE,
        "the body from " + origin + " is larger than the limit of " + maxBodySize + " bytes");
  }

  private static byte[] unpack(Origin origin, byte[] body, String coding, int maxBodySize)
      throws CapabilityException {
    if (coding.isEmpty() || coding.equalsIgnoreCase("identity")) {
      return body;
    }
    if (!coding.equalsIgnoreCase("gzip")) {
      throw new CapabilityException(
          Kind.INVALID,
          "the body from "
              + origin
              + " is packed as "
              + Lines.quote(coding)
              + "; only `gzip` can be read");
    }
    byte[] unpacked;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(body))) {
      unpacked = in.readNBytes(maxBodySize + 1);
    } catch (IOException e) {
      throw new CapabilityException(
          Kind.INVALID, "the body from " + origin + " is not valid gzip", e);
    }
    if (unpacked.length > maxBodySize) {
      throw tooLarge(origin, maxBodySize);
    }
    return unpacked;
  }
}
