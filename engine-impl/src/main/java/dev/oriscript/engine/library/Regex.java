package dev.oriscript.engine.library;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.NativeValue;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.source.LargeStack;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A compiled regular expression, which is equal to any other with its pattern. */
public final class Regex implements NativeValue {
  private static final long CACHE_BYTES = 16_000_000;

  /** RE2/J recurses by the size of the program, so a larger one leaves the caller's stack. */
  private static final int SHALLOW = 256;

  private static final int THREAD_CHANGE_STEPS = 256;
  private static final int INSTRUCTIONS_PER_STEP = 8;

  private static final Cache<String, Regex> COMPILED =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(CACHE_BYTES)
          .<String, Regex>weigher((pattern, regex) -> (int) regex.bytes())
          .build();

  private final Pattern pattern;
  private final long effort;

  private Regex(Pattern pattern, long effort) {
    this.pattern = pattern;
    this.effort = effort;
  }

  /**
   * Compiles a pattern, or finds it compiled. The steps are the same either way, so that no run
   * depends on another.
   *
   * @throws Invalid if it is no pattern, or too large
   */
  static Regex of(String text, LongConsumer steps) {
    steps.accept(text.length());
    Regex regex = text.length() > RegexScan.LONGEST ? null : COMPILED.getIfPresent(text);
    if (regex != null) {
      steps.accept(regex.effort);
      return regex;
    }
    RegexScan scan = new RegexScan(text);
    steps.accept(scan.effort());
    try {
      Supplier<Pattern> compiling = () -> Pattern.compile(text);
      boolean deep = scan.size() > SHALLOW;
      regex = new Regex(deep ? LargeStack.ensure(compiling) : compiling.get(), scan.effort());
    } catch (PatternSyntaxException e) {
      throw scan.mistakeIn(e.getPattern(), e.getDescription());
    }
    COMPILED.put(text, regex);
    return regex;
  }

  /** About what the program and the state of one search take. */
  long bytes() {
    return 16 * (effort + display().length()) + 16L * pattern.programSize() * (groupCount() + 1);
  }

  int groupCount() {
    return pattern.groupCount();
  }

  Map<String, Integer> namedGroups() {
    return pattern.namedGroups();
  }

  /**
   * Lends a matcher that pays for each character before it reads it. One search takes linear time,
   * but many in a row may read the text again and again, so no price can be set in advance.
   */
  <T> T search(Run run, String text, Function<Matcher, T> work) {
    int size = pattern.programSize();
    run.charge(1 + size / INSTRUCTIONS_PER_STEP);
    // A search that ends early may still have had its text copied.
    Cost.scan(run, text.length());
    Matcher matcher = pattern.matcher(new Metered(run, text, size + size * groupCount() / 16));
    if (size <= SHALLOW) {
      return work.apply(matcher);
    }
    run.charge(THREAD_CHANGE_STEPS);
    return LargeStack.ensure(() -> work.apply(matcher));
  }

  private static final class Metered implements CharSequence {
    private final Run run;
    private final String text;
    private final int instructions;
    private int unpaid;

    Metered(Run run, String text, int instructions) {
      this.run = run;
      this.text = text;
      this.instructions = instructions;
    }

    @Override
    public char charAt(int index) {
      unpaid += instructions;
      run.charge(unpaid / INSTRUCTIONS_PER_STEP);
      unpaid %= INSTRUCTIONS_PER_STEP;
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  @Override
  public String typeName() {
    return "Regex";
  }

  @Override
  public String display() {
    return pattern.pattern();
  }

  @Override
  public String debug() {
    return "Regex(\"" + Text.escape(display(), '"') + "\")";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Regex regex && regex.display().equals(display());
  }

  @Override
  public int hashCode() {
    return display().hashCode();
  }
}
