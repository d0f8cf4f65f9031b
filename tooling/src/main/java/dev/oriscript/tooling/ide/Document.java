package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import dev.oriscript.engine.syntax.Node;
import dev.oriscript.engine.syntax.NodeKind;
import dev.oriscript.engine.syntax.Parser;
import dev.oriscript.engine.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One version of a file's text, from the disk or from the editor. */
public final class Document {
  private static final int MAX_NESTING = Environment.defaults().maxNesting();

  private final Source source;
  private @Nullable SyntaxTree earlier;
  private @Nullable SyntaxTree tree;

  private Document(Source source, @Nullable SyntaxTree earlier) {
    this.source = source;
    this.earlier = earlier;
  }

  static Document of(String name, String text) {
    return of(Source.of(name, text));
  }

  static Document of(Source source) {
    return new Document(source, null);
  }

  /** Another version, for which only the changed items are parsed again. */
  Document with(String text) {
    return new Document(Source.of(name(), text), tree != null ? tree : earlier);
  }

  /** The absolute path, or the URI of a buffer that is no file. */
  public String name() {
    return source.name();
  }

  public Source source() {
    return source;
  }

  public String text() {
    return source.text();
  }

  public SyntaxTree tree() {
    if (tree == null) {
      tree = earlier == null ? Parser.parse(source, MAX_NESTING) : Parser.reparse(earlier, source);
      earlier = null;
    }
    return tree;
  }

  /** Whether a span is in this text. A signature keeps its spans for as long as the text stays. */
  boolean holds(Span span) {
    return span.source() == source
        || (span.source().name().equals(name()) && span.source().text().equals(text()));
  }

  Node root() {
    return tree().root();
  }

  /** The nodes around an offset, from the innermost to the file. Their ends count as inside. */
  List<Node> around(int offset) {
    List<Node> path = new ArrayList<>();
    for (Node node = root(); node != null; node = childAt(node, offset)) {
      path.add(node);
    }
    Collections.reverse(path);
    return path;
  }

  /** The innermost node of a kind around an offset. */
  @Nullable Node around(int offset, NodeKind kind) {
    return around(offset).stream().filter(node -> node.is(kind)).findFirst().orElse(null);
  }

  private static @Nullable Node childAt(Node parent, int offset) {
    Node touched = null;
    for (Node child : parent.nodes()) {
      Span span = child.span();
      if (span.start() > offset) {
        break;
      } else if (offset < span.end()) {
        return child;
      } else if (offset == span.end() && touched == null) {
        touched = child;
      }
    }
    return touched;
  }
}
