package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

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

  /** The library and the test scripts, without those that show syntax errors. */
  static List<SyntaxTree> ownScripts() {
    try (Stream<Path> files = Files.walk(Path.of("src"))) {
      List<SyntaxTree> trees = new ArrayList<>();
      for (Path file : files.filter(path -> path.toString().endsWith(".ori")).sorted().toList()) {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        trees.add(Parser.parse(Source.of(file.toString(), text.replace("\r\n", "\n")), 256));
      }
      trees.removeIf(tree -> !tree.problems().isEmpty() || tree.root().nodes().isEmpty());
      return trees;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of up to so many items in a row, from a random place of the scripts. */
  static String excerpt(List<SyntaxTree> scripts, int items, Random random) {
    List<Node> nodes = scripts.get(random.nextInt(scripts.size())).root().nodes();
    int from = random.nextInt(Math.max(1, nodes.size() - items + 1));
    int to = Math.min(from + items, nodes.size());
    return nodes.get(from).span().to(nodes.get(to - 1).span()).text() + "\n";
  }

  static String resource(String name) {
    try (InputStream in = Trees.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
