package dev.oriscript.engine.reference;

import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.Parser;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What one file of the library declares.
 *
 * @param file its path in the library without the extension, such as {@code std/text/regex}
 * @param doc the comment that opens the file, in Markdown, or empty
 * @param items in source order
 */
public record Chapter(String file, String doc, List<Item> items) {
  private static final int MAX_NESTING = 256;

  /** Reads a file, and leaves out what is private or {@code #hidden}. */
  public static Chapter read(String file, String text) {
    Node root = Parser.parse(Source.library(file + ".ori", text), MAX_NESTING).root();
    return new Chapter(file, opening(text), Items.of(root));
  }

  /** The name after {@code use}, or empty if the items need no import. */
  public String module() {
    return file.startsWith("std/") ? file.replace('/', '.') : "";
  }

  /** A comment belongs to the file if a blank line follows it. */
  private static String opening(String text) {
    List<String> lines = text.lines().takeWhile(line -> !line.isBlank()).toList();
    return lines.stream().allMatch(line -> line.startsWith("//"))
        ? lines.stream().map(line -> line.substring(2).strip()).collect(Collectors.joining("\n"))
        : "";
  }
}
