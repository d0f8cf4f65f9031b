package dev.oriscript.engine.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Where the grammar stopped, and why.
 *
 * @param index the token that does not fit
 * @param wanted what would have fitted, in the author's words, unless that is just {@code supply}
 * @param supply the token that brings the construct nearest to its end
 * @param construct the innermost construct that was under way and has a name, or FILE
 * @param constructStart the first token of that construct
 */
record Failure(
    int index, @Nullable String wanted, TokenKind supply, NodeKind construct, int constructStart) {}
