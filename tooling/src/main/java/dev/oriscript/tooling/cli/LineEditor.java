package dev.oriscript.tooling.cli;

import dev.oriscript.engine.embed.Version;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;

/** The REPL on a terminal, with editing, history and completion. */
final class LineEditor {
  private final Repl repl;
  private final Thread thread = Thread.currentThread();
  private boolean running;

  private LineEditor(Repl repl) {
    this.repl = repl;
  }

  /** Reads and answers until the user leaves. */
  static void converse(Repl repl, Terminal terminal) throws IOException {
    try (org.jline.terminal.Terminal screen =
        TerminalBuilder.builder()
            .system(true)
            .dumb(true)
            .encoding(StandardCharsets.UTF_8)
            .build()) {
      terminal.println(
          "Ori " + Version.current() + ". `:help` shows the commands, and Ctrl-D leaves.");
      new LineEditor(repl)
          .converse(screen, Path.of(System.getProperty("user.home"), ".ori_history"));
    }
  }

  private void converse(org.jline.terminal.Terminal screen, Path history) throws IOException {
    screen.handle(Signal.INT, signal -> stop());
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(screen)
            .appName("ori")
            .parser(LineEditor::parse)
            .completer((reader, line, found) -> complete(line, found))
            // To a shell, `!` recalls an entry and `\` escapes.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "...  ");
    if (Files.isWritable(Files.exists(history) ? history : history.resolveSibling(""))) {
      builder.variable(LineReader.HISTORY_FILE, history);
    }
    LineReader reader = builder.build();
    boolean more = true;
    while (more) {
      try {
        more = answer(reader.readLine("ori> "));
      } catch (UserInterruptException dropped) {
        Thread.interrupted();
      } catch (EndOfFileException e) {
        more = false;
      }
    }
  }

  private boolean answer(String entry) throws IOException {
    setRunning(true);
    try {
      return repl.accept(entry);
    } finally {
      setRunning(false);
    }
  }

  /** An interrupt that comes too late for one entry must not stop the next. */
  private synchronized void setRunning(boolean now) {
    running = now;
    Thread.interrupted();
  }

  private synchronized void stop() {
    if (running) {
      thread.interrupt();
    }
  }

  private void complete(ParsedLine line, List<Candidate> found) {
    for (String name : repl.completions(line.line().substring(0, line.cursor()))) {
      found.add(new Candidate(name, name, null, null, null, null, false));
    }
  }

  private static ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE && Entries.isUnfinished(line)) {
      throw new EOFError(-1, cursor, "unfinished");
    }
    int start = cursor;
    while (start > 0
        && (Character.isLetterOrDigit(line.charAt(start - 1)) || line.charAt(start - 1) == '_')) {
      start--;
    }
    return new Word(line, cursor, line.substring(start, cursor));
  }

  /** An entry, and the part of a name that stands before the cursor. */
  private record Word(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
