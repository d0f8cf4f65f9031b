package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What the tests of this package share. */
final class Trees {
  private Trees() {}

  /** Parses a script in which {@code ⏎} stands for a line break. */
  static SyntaxTree parse(String script) {
    return Parser.parse(Source.of("test.ori", script.replace('⏎', '\n')), 256);
  }

  /** What the first statement holds. */
  static Node expression(String script) {
    return parse(script).root().node(0).node(0);
  }

  static String fixed(Problem problem) {
    Problem.Fix fix = problem.fixes().get(0);
    String text = fix.span().source().text();
    return text.substring(0, fix.span().start())
        + fix.replacement()
        + text.substring(fix.span().end());
  }

  static List<Token> tokens(Node node) {
    List<Token> tokens = new ArrayList<>();
    for (Element child : node.children()) {
      if (child instanceof Node inner) {
        tokens.addAll(tokens(inner));
      } else if (child instanceof Token token && !token.kind().isTrivia()) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  static String resource(String name) {
    try (InputStream in = Trees.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
