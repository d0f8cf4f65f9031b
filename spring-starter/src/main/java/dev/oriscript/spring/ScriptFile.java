package dev.oriscript.spring;

import dev.oriscript.capability.CapabilityException;
import dev.oriscript.spi.Decoding;
import java.io.IOException;
import java.io.InputStream;
import org.springframework.core.io.InputStreamSource;

/**
 * A file as it was read.
 *
 * @param content its text, or else why it has none
 */
record ScriptFile(String content, boolean readable) {
  static final String EXTENSION = ".ori";

  /** Far above the default source limit, so that a stray file does not fill the heap. */
  private static final int LARGEST = 64_000_000;

  static ScriptFile of(String text) {
    return new ScriptFile(text, true);
  }

  static ScriptFile read(String name, InputStreamSource source) {
    try (InputStream in = source.getInputStream()) {
      byte[] bytes = in.readNBytes(LARGEST + 1);
      return bytes.length > LARGEST
          ? new ScriptFile("`" + name + "` has more than 64 MB, too much for a script", false)
          : of(Decoding.file(name, bytes));
    } catch (CapabilityException e) {
      return new ScriptFile(String.valueOf(e.getMessage()), false);
    } catch (IOException e) {
      return new ScriptFile("`" + name + "` cannot be read: " + e, false);
    }
  }

  String text() throws IOException {
    if (!readable) {
      throw new IOException(content);
    }
    return content;
  }
}
