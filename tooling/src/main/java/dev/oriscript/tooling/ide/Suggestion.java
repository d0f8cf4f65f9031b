package dev.oriscript.tooling.ide;

import dev.oriscript.engine.check.Referent;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be written at the cursor.
 *
 * @param detail its type or signature on one line, or empty
 * @param text what is inserted
 * @param rank lower for what is more likely
 */
public record Suggestion(
    String label, Kind kind, String detail, String text, int rank, @Nullable Referent referent) {}
