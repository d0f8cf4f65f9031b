package dev.oriscript.tooling.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * What the standard streams lead to. Each question is put only when it matters.
 *
 * @param interactive whether input and output are both a terminal
 * @param showsErrors whether standard error is a terminal that takes escape sequences
 * @param plain whether the user wants no colour
 */
record Screen(BooleanSupplier interactive, BooleanSupplier showsErrors, boolean plain) {
  /** For files and pipes. */
  static final Screen NONE = new Screen(() -> false, () -> false, true);

  static Screen ofProcess() {
    return of(System.getenv(), Screen::hasConsole, Screen::errorsGoToTerminal);
  }

  static Screen of(
      Map<String, String> environment, BooleanSupplier console, BooleanSupplier errors) {
    boolean dumb = "dumb".equals(environment.get("TERM"));
    return new Screen(
        console,
        () -> !dumb && errors.getAsBoolean(),
        !environment.getOrDefault("NO_COLOR", "").isEmpty());
  }

  boolean hasColour() {
    return !plain && showsErrors.getAsBoolean();
  }

  /** Java tells only of input and output, so where Linux cannot be asked, those stand for it. */
  private static boolean errorsGoToTerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty|console).*");
    } catch (IOException | UnsupportedOperationException e) {
      // Of the terminals of Windows, the old one prints escape sequences as they are.
      boolean old =
          System.getProperty("os.name", "").startsWith("Windows")
              && System.getenv("WT_SESSION") == null
              && System.getenv("TERM") == null;
      return !old && hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console for a pipe.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
