package dev.oriscript.engine.types;

import dev.oriscript.engine.source.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A test, and what its attributes ask.
 *
 * @param span the whole declaration
 * @param skip the reason of {@code #skip}, which may be empty
 * @param fail the text of {@code #fail}, which may be empty
 * @param compileFail the arguments of {@code #compile_fail}, a positional one as {@code message}
 */
public record TestCase(
    String name,
    Span span,
    @Nullable String skip,
    @Nullable String fail,
    @Nullable Map<String, String> compileFail,
    FunctionDef function) {}
