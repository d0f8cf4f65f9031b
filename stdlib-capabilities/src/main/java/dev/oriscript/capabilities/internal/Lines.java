package dev.oriscript.capabilities.internal;

/** Makes a script's text fit to stand in a line of a log or a message. */
public final class Lines {
  private static final int QUOTED_LENGTH = 200;

  private Lines() {}

  /** Escapes whatever could end the line, steer a terminal or reorder what is shown. */
  public static String escape(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        line.append("\\n");
      } else if (c == '\r') {
        line.append("\\r");
      } else if (c != '\t' && steers(c)) {
        line.append("\\u{").append(Integer.toHexString(c)).append('}');
      } else {
        line.append(c);
      }
    }
    return line.toString();
  }

  /** Escapes a text, and cuts it after so many characters. */
  public static String escape(String text, int maxLength) {
    if (text.length() <= maxLength) {
      return escape(text);
    }
    int end = Character.isHighSurrogate(text.charAt(maxLength - 1)) ? maxLength - 1 : maxLength;
    return escape(text.substring(0, end)) + "... (" + (text.length() - end) + " more characters)";
  }

  /** The start of a text, escaped and in backticks. */
  public static String quote(String text) {
    return "`" + escape(text, QUOTED_LENGTH) + "`";
  }

  private static boolean steers(char c) {
    // The ranges hold the line and paragraph separators, and the controls of writing direction.
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
