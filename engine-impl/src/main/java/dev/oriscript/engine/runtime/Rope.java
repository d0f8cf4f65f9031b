package dev.oriscript.engine.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Long text that was built by concatenation: a part of a buffer that it shares with the texts it
 * grew from. Characters once written never change, so a rope is immutable. Only the run that made
 * the buffer adds to it, before its head or after its tip.
 */
public final class Rope {
  private static final int SLACK = 32;

  private static final class Buffer {
    final Run owner;
    final char[] chars;
    int head;
    int tip;

    /**
     * The rope that was flattened last. The one before it lets go of its copy, since all the parts
     * of a buffer together are far larger than what was paid for.
     */
    @Nullable Rope flattened;

    Buffer(Run owner, int capacity, int head) {
      this.owner = owner;
      this.chars = new char[capacity];
      this.head = head;
      this.tip = head;
    }
  }

  private final Buffer buffer;
  private final int start;
  private final int end;
  private final int utf8Length;
  private @Nullable String flat;

  private Rope(Buffer buffer, int start, int end, int utf8Length) {
    this.buffer = buffer;
    this.start = start;
    this.end = end;
    this.utf8Length = utf8Length;
  }

  static Rope concat(Run run, Object left, Object right) {
    int leftLength = Text.length(left);
    int rightLength = Text.length(right);
    Cost.checkLength((long) leftLength + rightLength);
    // Growing the much shorter side would pay for the longer one again.
    if (left instanceof Rope rope
        && rope.buffer.owner == run
        && rope.end == rope.buffer.tip
        && (leftLength >= rightLength || !(right instanceof Rope))) {
      Cost.text(run, rightLength);
      return rope.append(right, rightLength);
    }
    if (right instanceof Rope rope && rope.buffer.owner == run && rope.start == rope.buffer.head) {
      Cost.text(run, leftLength);
      return rope.prepend(left, leftLength);
    }
    Cost.text(run, leftLength + rightLength);
    Buffer buffer = new Buffer(run, leftLength + rightLength + SLACK, 0);
    int bytes = write(left, buffer.chars, 0) + write(right, buffer.chars, leftLength);
    buffer.tip = leftLength + rightLength;
    return new Rope(buffer, 0, buffer.tip, bytes);
  }

  private Rope append(Object text, int length) {
    if (length > buffer.chars.length - end) {
      return moved(Math.min(start, length()), length + length()).append(text, length);
    }
    int bytes = write(text, buffer.chars, end);
    buffer.tip = end + length;
    return new Rope(buffer, start, end + length, utf8Length + bytes);
  }

  private Rope prepend(Object text, int length) {
    if (length > start) {
      int after = Math.min(buffer.chars.length - end, length());
      return moved(length + length(), after).prepend(text, length);
    }
    int bytes = write(text, buffer.chars, start - length);
    buffer.head = start - length;
    return new Rope(buffer, start - length, end, utf8Length + bytes);
  }

  /** The same text in a larger buffer. The old one is closed, so that it is outgrown only once. */
  private Rope moved(int roomBefore, int roomAfter) {
    Buffer larger = new Buffer(buffer.owner, roomBefore + length() + roomAfter, roomBefore);
    System.arraycopy(buffer.chars, start, larger.chars, roomBefore, length());
    larger.tip = roomBefore + length();
    buffer.head = -1;
    buffer.tip = -1;
    return new Rope(larger, larger.head, larger.tip, utf8Length);
  }

  /** Copies text, and gives its length in UTF-8. */
  private static int write(Object text, char[] target, int at) {
    if (text instanceof Rope rope) {
      System.arraycopy(rope.buffer.chars, rope.start, target, at, rope.length());
      return rope.utf8Length;
    }
    String string = (String) text;
    int bytes = 0;
    for (int i = 0; i < string.length(); i++) {
      char unit = string.charAt(i);
      target[at + i] = unit;
      bytes += Text.utf8Length(unit);
    }
    return bytes;
  }

  /** The length in UTF-16 units. */
  public int length() {
    return end - start;
  }

  boolean isFlat() {
    return flat != null;
  }

  int utf8Length() {
    return utf8Length;
  }

  boolean isAscii() {
    return utf8Length == length();
  }

  char charAt(int index) {
    return buffer.chars[start + index];
  }

  String substring(int from, int to) {
    return new String(buffer.chars, start + from, to - from);
  }

  /** The text itself. Threads that race here at worst copy it twice. */
  @Override
  public String toString() {
    String text = flat;
    if (text == null) {
      text = substring(0, length());
      Rope previous = buffer.flattened;
      if (previous != null) {
        previous.flat = null;
      }
      buffer.flattened = this;
      flat = text;
    }
    return text;
  }
}
