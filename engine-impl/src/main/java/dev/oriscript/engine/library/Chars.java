package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.Panic;

/** The Unicode properties of a {@code char}. */
public final class Chars {
  private Chars() {}

  public static boolean isAlphabetic(OriChar character) {
    return Character.isLetter(character.codePoint());
  }

  public static boolean isDigit(OriChar character) {
    return Character.isDigit(character.codePoint());
  }

  public static boolean isUppercase(OriChar character) {
    return Character.getType(character.codePoint()) == Character.UPPERCASE_LETTER;
  }

  public static boolean isLowercase(OriChar character) {
    return Character.getType(character.codePoint()) == Character.LOWERCASE_LETTER;
  }

  public static boolean isControl(OriChar character) {
    return Character.isISOControl(character.codePoint());
  }

  public static boolean isWhitespace(OriChar character) {
    return isSpace(character.codePoint());
  }

  public static OriChar toUppercase(OriChar character) {
    return OriChar.of(Character.toUpperCase(character.codePoint()));
  }

  public static OriChar toLowercase(OriChar character) {
    return OriChar.of(Character.toLowerCase(character.codePoint()));
  }

  /** The value of an ASCII digit or letter, as an {@code Option}. */
  public static Data toDigit(OriChar character, long radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw new Panic("the radix must be from 2 to 36, but is " + radix);
    }
    int point = character.codePoint();
    long digit = point < 128 ? Character.digit(point, (int) radix) : -1;
    return digit < 0 ? Data.NONE : Data.some(digit);
  }

  static boolean isSpace(int point) {
    return (point >= '\t' && point <= '\r') || point == 0x85 || Character.isSpaceChar(point);
  }
}
