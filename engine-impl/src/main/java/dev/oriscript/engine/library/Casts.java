package dev.oriscript.engine.library;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Values;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/**
 * The conversions between built-in types. {@code aToB} serves {@code as} and the function of the
 * type's name, and may panic; {@code tryAToB} serves {@code as?}, and gives an {@code Option}.
 */
public final class Casts {
  private static final int QUOTED = 40;

  private Casts() {}

  public static double intToFloat(long value) {
    return (double) value;
  }

  public static OriByte intToByte(long value) {
    if (value < 0 || value > 255) {
      throw outOfRange(value + " is outside the byte range (0-255)");
    }
    return OriByte.of((int) value);
  }

  /** What {@code byte(x)} gives: the low eight bits. */
  public static OriByte intToLowByte(long value) {
    return OriByte.of((int) value);
  }

  public static OriChar intToChar(long value) {
    if (!isScalar(value)) {
      throw outOfRange(value + " is no Unicode character");
    }
    return OriChar.of((int) value);
  }

  /** Truncates toward zero. */
  public static long floatToInt(double value) {
    if (!fitsInt(value)) {
      throw outOfRange(Numeric.text(value) + " does not fit an int");
    }
    return (long) value;
  }

  public static long boolToInt(boolean value) {
    return value ? 1 : 0;
  }

  public static long byteToInt(OriByte value) {
    return value.value();
  }

  public static OriChar byteToChar(OriByte value) {
    return OriChar.of(value.value());
  }

  public static long charToInt(OriChar value) {
    return value.codePoint();
  }

  public static String intToStr(long value) {
    return Long.toString(value);
  }

  public static String floatToStr(Run run, double value) {
    return Values.display(run, value);
  }

  public static String boolToStr(boolean value) {
    return Boolean.toString(value);
  }

  public static String byteToStr(OriByte value) {
    return value.toString();
  }

  public static String charToStr(OriChar value) {
    return Texts.of(value.codePoint());
  }

  public static long strToInt(Run run, String text) {
    return (Long) parsed(tryStrToInt(run, text), text, "int");
  }

  public static double strToFloat(Run run, String text) {
    return (Double) parsed(tryStrToFloat(run, text), text, "float");
  }

  public static BigDecimal strToDecimal(Run run, String text) {
    return (BigDecimal) parsed(tryStrToDecimal(run, text), text, "Decimal");
  }

  /** What {@code byte(text)} gives: the first byte in UTF-8. */
  public static OriByte strToByte(Object text) {
    if (Text.length(text) == 0) {
      throw new Panic("an empty text has no first byte");
    }
    return OriByte.of(Texts.of(Text.codePointAt(text, 0)).getBytes(StandardCharsets.UTF_8)[0]);
  }

  public static Data tryIntToByte(long value) {
    return value < 0 || value > 255 ? Data.NONE : Data.some(OriByte.of((int) value));
  }

  public static Data tryIntToChar(long value) {
    return isScalar(value) ? Data.some(OriChar.of((int) value)) : Data.NONE;
  }

  /** Gives only a whole number. */
  public static Data tryFloatToInt(double value) {
    return fitsInt(value) && value == Math.rint(value) ? Data.some((long) value) : Data.NONE;
  }

  public static Data tryFloatToDecimal(double value) {
    return Double.isFinite(value) ? Data.some(Numeric.shortest(value)) : Data.NONE;
  }

  /** Gives only a whole number. */
  public static Data tryDecimalToInt(Run run, BigDecimal value) {
    if (value.signum() == 0) {
      return Data.some(0L);
    }
    long digits = Decimals.wholeDigits(value);
    if (digits < 1 || digits > 19) {
      return Data.NONE;
    }
    Numeric.work(run, value.precision());
    long whole = value.longValue();
    return BigDecimal.valueOf(whole).compareTo(value) == 0 ? Data.some(whole) : Data.NONE;
  }

  /** Gives only ASCII. */
  public static Data tryCharToByte(OriChar value) {
    return value.codePoint() < 128 ? Data.some(OriByte.of(value.codePoint())) : Data.NONE;
  }

  public static Data tryStrToBool(Object text) {
    String word = Text.length(text) <= "false".length() ? Text.flat(text) : "";
    return word.equals("true") || word.equals("false") ? Data.some(word.equals("true")) : Data.NONE;
  }

  public static Data tryStrToInt(Run run, String text) {
    String number = stripped(run, text);
    int start = afterSign(number, 0);
    if (start == number.length() || afterDigits(number, start) < number.length()) {
      return Data.NONE;
    }
    try {
      return Data.some(Long.parseLong(number));
    } catch (NumberFormatException tooLarge) {
      return Data.NONE;
    }
  }

  public static Data tryStrToFloat(Run run, String text) {
    String number = stripped(run, text);
    if (isNumeral(number)) {
      return Data.some(Double.parseDouble(number));
    }
    String word = number.substring(afterSign(number, 0));
    if (word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity")) {
      return Data.some(
          number.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return word.equalsIgnoreCase("nan") ? Data.some(Double.NaN) : Data.NONE;
  }

  public static Data tryStrToDecimal(Run run, String text) {
    String number = stripped(run, text);
    if (!isNumeral(number)) {
      return Data.NONE;
    }
    Decimals.pay(run, number.length() - 2L);
    try {
      return Data.some(new BigDecimal(number));
    } catch (NumberFormatException exponentTooLarge) {
      return Data.NONE;
    }
  }

  private static String stripped(Run run, String text) {
    Cost.scan(run, text.length());
    int start = Texts.afterSpace(text);
    return text.substring(start, Math.max(start, Texts.beforeSpace(text)));
  }

  /** Whether it is ASCII digits, with perhaps a sign, a point and an exponent. */
  private static boolean isNumeral(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      int fraction = end + 1;
      end = afterDigits(text, fraction);
      digits += end - fraction;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = afterSign(text, end + 1);
      end = afterDigits(text, exponent);
      if (end == exponent) {
        return false;
      }
    }
    return digits > 0 && end == text.length();
  }

  private static int afterSign(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
  }

  private static int afterDigits(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static Object parsed(Data option, String text, String type) {
    if (option.shape == Shapes.SOME) {
      return option.first;
    }
    String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    throw new Panic(
        "E6000",
        "cannot parse \"" + Text.escape(shown, '"') + "\" as " + type,
        "`text as? " + type + "` gives `None` instead of failing.");
  }

  private static boolean fitsInt(double value) {
    return value >= -0x1p63 && value < 0x1p63;
  }

  private static boolean isScalar(long value) {
    return value >= 0
        && value <= Character.MAX_CODE_POINT
        && (value < Character.MIN_SURROGATE || value > Character.MAX_SURROGATE);
  }

  private static Panic outOfRange(String reason) {
    return new Panic("conversion out of range: " + reason);
  }

  /** What {@code int(x)} gives for a value of any type that it takes. */
  public static long anyToInt(Run run, Object value) {
    if (value instanceof Long number) {
      return number;
    } else if (value instanceof Double number) {
      return floatToInt(number);
    } else if (value instanceof BigDecimal number) {
      return Decimals.toInt(run, number);
    } else if (value instanceof Boolean truth) {
      return boolToInt(truth);
    } else if (value instanceof OriByte octet) {
      return byteToInt(octet);
    }
    return value instanceof OriChar letter
        ? charToInt(letter)
        : strToInt(run, textOf(value, "int"));
  }

  /** What {@code float(x)} gives for a value of any type that it takes. */
  public static double anyToFloat(Run run, Object value) {
    if (value instanceof BigDecimal number) {
      return Decimals.toFloat(run, number);
    }
    return value instanceof Number number
        ? number.doubleValue()
        : strToFloat(run, textOf(value, "float"));
  }

  private static String textOf(Object value, String target) {
    if (!Text.isText(value)) {
      throw value instanceof Absent absent
          ? absent.failure()
          : new Panic("cannot convert `" + Values.typeName(value) + "` to `" + target + "`");
    }
    return Text.flat(value);
  }
}
