package dev.oriscript.tooling.cli;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A last line of the terminal that is rewritten in place, and gives way to all other output. */
final class StatusLine {
  private static final String ERASE = "\r\u001b[K";

  /** A line that wraps could not be erased. */
  private static final int WIDTH = 72;

  private final OutputStream screen;
  private boolean shown;

  StatusLine(OutputStream screen) {
    this.screen = screen;
  }

  synchronized void show(String text) throws IOException {
    String line = text.replaceAll("\\p{Cc}", "?");
    write(ERASE + (line.length() > WIDTH ? line.substring(0, WIDTH) : line));
    shown = true;
  }

  private synchronized void erase() throws IOException {
    if (shown) {
      shown = false;
      write(ERASE);
    }
  }

  private void write(String text) throws IOException {
    screen.write(text.getBytes(StandardCharsets.UTF_8));
    screen.flush();
  }

  /** The same stream, which erases the line before it writes. */
  OutputStream above(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        erase();
        out.write(bytes, offset, length);
      }
    };
  }
}
