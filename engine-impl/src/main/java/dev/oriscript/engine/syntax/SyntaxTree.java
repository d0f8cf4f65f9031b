package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.util.List;

/**
 * A parsed source: a {@link NodeKind#FILE} and its syntax errors, in source order.
 *
 * @param maxNesting the limit that it was parsed with
 */
public record SyntaxTree(Source source, Node root, List<Problem> problems, int maxNesting) {}
