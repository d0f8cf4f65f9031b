package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Run;

/** The methods of {@code str} that work word by word. Whitespace separates words. */
public final class Words {
  private Words() {}

  public static OriList split(Run run, String text) {
    Cost.text(run, text.length());
    OriList.Builder words = OriList.builder(run);
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      if (at == text.length() || Chars.isSpace(text.charAt(at))) {
        if (at > start) {
          words.add(text.substring(start, at));
        }
        start = at + 1;
      }
    }
    return words.build();
  }

  public static String capitalize(Run run, String text) {
    Cost.text(run, text.length());
    if (text.isEmpty()) {
      return text;
    }
    int first = text.codePointAt(0);
    return Texts.of(Character.toTitleCase(first)) + text.substring(Character.charCount(first));
  }

  public static String titleCase(Run run, String text) {
    Cost.text(run, text.length());
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      boolean first = at == 0 || Chars.isSpace(text.charAt(at - 1));
      out.appendCodePoint(first ? Character.toTitleCase(point) : point);
      at += Character.charCount(point);
    }
    return out.toString();
  }
}
