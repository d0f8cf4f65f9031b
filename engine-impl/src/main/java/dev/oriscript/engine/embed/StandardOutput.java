package dev.oriscript.engine.embed;

import java.io.Writer;

/** Writes to whatever {@link System#out} is at the time, in that stream's own encoding. */
final class StandardOutput extends Writer {
  @Override
  public void write(String text) {
    System.out.print(text);
  }

  @Override
  public void write(char[] characters, int offset, int length) {
    write(new String(characters, offset, length));
  }

  @Override
  public void flush() {
    System.out.flush();
  }

  @Override
  public void close() {
    flush();
  }
}
