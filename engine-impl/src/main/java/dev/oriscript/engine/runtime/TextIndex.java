package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The measures of a long text. A run remembers the last few, so that a loop over {@code s.len()}
 * and {@code s[i]} reads the whole text once, and not at each pass.
 */
final class TextIndex {
  private static final int REMEMBERED = 4;
  private static final int STRIDE = 32;
  private static final int[] NO_OFFSETS = {};

  private final Object text;
  private final int byteCount;
  private final int charCount;

  /** The offset of every {@link #STRIDE}th code point, or none if each takes one unit. */
  private final int[] offsets;

  private @Nullable TextIndex older;

  private TextIndex(Object text) {
    String flat = Text.flat(text);
    this.text = text;
    this.byteCount = Text.utf8Length(flat);
    this.charCount = flat.codePointCount(0, flat.length());
    this.offsets = charCount == flat.length() ? NO_OFFSETS : new int[charCount / STRIDE + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = flat.offsetByCodePoints(offsets[i - 1], STRIDE);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing contents would cost what the index saves.
  static TextIndex of(Run run, Object text) {
    int count = 0;
    for (TextIndex known = run.textIndex; known != null; known = known.older) {
      if (known.text == text) {
        return known;
      }
      if (++count == REMEMBERED) {
        known.older = null;
      }
    }
    Cost.scan(run, Text.length(text));
    TextIndex index = new TextIndex(text);
    index.older = run.textIndex;
    run.textIndex = index;
    return index;
  }

  int byteCount() {
    return byteCount;
  }

  int charCount() {
    return charCount;
  }

  int offset(int index) {
    if (offsets.length == 0) {
      return index;
    }
    int offset = offsets[index / STRIDE];
    for (int i = index % STRIDE; i > 0; i--) {
      offset += Character.charCount(Text.codePointAt(text, offset));
    }
    return offset;
  }
}
