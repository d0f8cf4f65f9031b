package dev.oriscript.tooling.cli;

import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.engine.embed.Conversation;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Answers the entries of {@code ori repl}, wherever they come from. */
final class Repl {
  private static final List<String> COMMANDS = List.of(":type", ":doc", ":reset", ":help", ":quit");

  private static final String HELP =
      """
      Type an expression, a `let` or a declaration. An unfinished one goes on in the next line.

        :type EXPRESSION  Shows its type, without running it
        :doc NAME         Explains a built-in, a pattern or an error code
        :reset            Forgets all definitions and variables
        :help             Shows this
        :quit             Leaves, as Ctrl-D does

      Tab completes a name. Up and Ctrl-R go through the history. Ctrl-C stops a running script,
      or drops what you have typed.""";

  private final Terminal terminal;
  private final Ori ori;
  private Conversation conversation;
  private boolean failed;

  Repl(Terminal terminal, Ori ori) {
    this.terminal = terminal;
    this.ori = ori;
    this.conversation = new Conversation(ori);
  }

  /** Whether any entry has had an error. */
  boolean hasFailed() {
    return failed;
  }

  /** Answers one entry, and tells whether more are wanted. */
  boolean accept(String entry) throws IOException {
    try {
      if (Entries.isCommand(entry)) {
        String[] words = entry.strip().split("\\s+", 2);
        return command(words[0], words.length > 1 ? words[1] : "");
      }
      Optional<String> value = conversation.evaluate(entry, terminal::report);
      if (value.isPresent()) {
        terminal.println(value.get());
      }
    } catch (OriException e) {
      failed = true;
      terminal.report(String.valueOf(e.getMessage()));
    } catch (WrongCall e) {
      failed = true;
      terminal.err().println("error: " + e.getMessage());
    }
    return true;
  }

  /** The start of a command will do for it. */
  private boolean command(String word, String argument) throws IOException {
    switch (COMMANDS.stream()
        .filter(name -> word.length() > 1 && name.startsWith(word))
        .findFirst()
        .orElse("")) {
      case ":type" -> {
        if (argument.isEmpty()) {
          throw new WrongCall("`:type` needs an expression, as in `:type [1, 2]`");
        }
        terminal.println(conversation.typeOf(argument));
      }
      case ":doc" -> terminal.println(new Manual().lookUp(argument));
      case ":reset" -> conversation = new Conversation(ori);
      case ":help" -> terminal.println(HELP);
      case ":quit" -> {
        return false;
      }
      default -> throw new WrongCall("there is no command `" + word + "`; `:help` lists them");
    }
    return true;
  }

  /** What could stand in place of the word that a text ends in. */
  Collection<String> completions(String text) {
    if (text.matches("\\s*:\\w*")) {
      return COMMANDS.stream().map(command -> command.substring(1)).toList();
    }
    return conversation.completions(text.replaceFirst("^\\s*:\\w+", ""));
  }
}
