package dev.oriscript.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oriscript.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The standard streams of one call. What it writes is UTF-8, whatever the locale. */
final class Terminal {
  /** The file name that means standard input. */
  static final String STANDARD_INPUT = "-";

  private final InputStream in;
  private final OutputStream rawOut;
  private final Writer out;
  private final PrintWriter err;
  private final Screen screen;
  private final StatusLine status;
  private boolean inputTaken;

  Terminal(InputStream in, OutputStream out, OutputStream err) {
    this(in, out, err, Screen.NONE);
  }

  Terminal(InputStream in, OutputStream out, OutputStream err, Screen screen) {
    this.in = in;
    this.screen = screen;
    this.status = new StatusLine(err);
    this.rawOut = status.above(out);
    this.out = new OutputStreamWriter(rawOut, UTF_8);
    this.err = new PrintWriter(new OutputStreamWriter(status.above(err), UTF_8), true);
  }

  /** Whether a person types the input and reads the output. */
  boolean isInteractive() {
    return screen.interactive().getAsBoolean();
  }

  /** Shows what is going on, until the next output, if standard error is a terminal. */
  void progress(String text) throws IOException {
    if (screen.showsErrors().getAsBoolean()) {
      status.show(text);
    }
  }

  InputStream in() {
    return in;
  }

  Writer out() {
    return out;
  }

  InputStream rawIn() {
    return in;
  }

  OutputStream rawOut() {
    return rawOut;
  }

  PrintWriter err() {
    return err;
  }

  void println(String line) throws IOException {
    out.write(line);
    out.write('\n');
    out.flush();
  }

  /** Writes bytes to standard output as they are. */
  void write(byte[] bytes) throws IOException {
    out.flush();
    rawOut.write(bytes);
    rawOut.flush();
  }

  void report(Diagnostic diagnostic) {
    report(diagnostic.render() + "\n");
  }

  /** Prints rendered diagnostics, with their help in the terms of the command line. */
  void report(String diagnostics) {
    String text = FlagHelp.reword(diagnostics);
    err.println(screen.hasColour() ? Colours.paint(text) : text);
  }

  /**
   * The text of a file that the call names.
   *
   * @throws WrongCall if it cannot be read
   * @throws TextFiles.BadEncoding if it is not text
   */
  String read(String file) throws TextFiles.BadEncoding {
    return TextFiles.decode(nameOf(file), bytes(file));
  }

  /** The bytes of a file that the call names. Throws {@link WrongCall} if it cannot be read. */
  byte[] bytes(String file) {
    try {
      if (!file.equals(STANDARD_INPUT)) {
        return TextFiles.bytes(path(file));
      }
      if (inputTaken) {
        throw new WrongCall("`-` is given twice, but standard input can be read only once");
      }
      inputTaken = true;
      return in.readAllBytes();
    } catch (IOException e) {
      throw new WrongCall(String.valueOf(e.getMessage()), e);
    }
  }

  /** What messages call a file. */
  static String nameOf(String file) {
    return file.equals(STANDARD_INPUT) ? "<stdin>" : file;
  }

  static Path path(String file) {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new WrongCall("`" + file + "` is not a file name here: " + e.getReason(), e);
    }
  }
}
