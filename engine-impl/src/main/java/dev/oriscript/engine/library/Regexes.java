package dev.oriscript.engine.library;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Regex}. */
public final class Regexes {
  private Regexes() {}

  /** What is wrong with a pattern, and where; or null, and then the pattern stays compiled. */
  public static @Nullable String mistakeIn(String pattern) {
    try {
      Regex.of(pattern, steps -> {});
      return null;
    } catch (Invalid invalid) {
      return invalid.reason();
    }
  }

  /** Gives a {@code Result}. */
  public static Data compile(Run run, String pattern) {
    return Invalid.result(
        run,
        () -> {
          Regex regex = Regex.of(pattern, run::charge);
          run.allocate(regex.bytes());
          return regex;
        });
  }

  /** For one search, after which the script does not hold it. */
  public static Regex borrow(Run run, String pattern) {
    try {
      return Regex.of(pattern, run::charge);
    } catch (Invalid invalid) {
      throw invalid.panic();
    }
  }

  public static String escape(Run run, String text) {
    Cost.text(run, 2L * text.length());
    return Pattern.quote(text);
  }

  public static boolean isMatch(Run run, Regex regex, String text) {
    return regex.search(run, text, Matcher::find);
  }

  public static boolean isFullMatch(Run run, Regex regex, String text) {
    return regex.search(run, text, Matcher::matches);
  }

  /** At most so many matches. */
  public static OriList find(Run run, Regex regex, String text, long most) {
    OriList.Builder found = OriList.builder(run);
    forEach(
        run, regex, text, most, match -> found.add(part(run, text, match.start(), match.end())));
    return found.build();
  }

  /** At most so many matches, each as its text, its groups and a map of the named ones. */
  public static OriList captures(Run run, Regex regex, String text, long most) {
    List<Map.Entry<String, Integer>> names = new ArrayList<>(regex.namedGroups().entrySet());
    run.charge(names.size());
    names.sort(Map.Entry.comparingByValue());
    OriList.Builder found = OriList.builder(run);
    forEach(run, regex, text, most, match -> found.add(capture(run, text, match, names)));
    return found.build();
  }

  private static Data capture(
      Run run, String text, Matcher match, List<Map.Entry<String, Integer>> names) {
    run.allocate(2L * Cost.ENTRY);
    OriList.Builder collected = OriList.builder(run);
    for (int i = 1; i <= match.groupCount(); i++) {
      int start = match.start(i);
      collected.add(start < 0 ? Data.NONE : Data.some(part(run, text, start, match.end(i))));
    }
    OriList groups = collected.build();
    OriMap named = OriMap.empty();
    for (Map.Entry<String, Integer> name : names) {
      Data group = (Data) groups.get(name.getValue() - 1);
      if (group.shape == Shapes.SOME) {
        named = named.insert(run, name.getKey(), group.first, null);
      }
    }
    return Data.tuple(part(run, text, match.start(), match.end()), groups, named);
  }

  /** The texts before, between and after the matches. */
  public static OriList around(Run run, Regex regex, String text) {
    return pieces(run, regex, text, true);
  }

  /** The same, but an empty match at either end of the text cuts nothing off. */
  public static OriList split(Run run, Regex regex, String text) {
    return pieces(run, regex, text, false);
  }

  private static OriList pieces(Run run, Regex regex, String text, boolean atEnds) {
    OriList.Builder pieces = OriList.builder(run);
    int[] from = {0};
    forEach(
        run,
        regex,
        text,
        Long.MAX_VALUE,
        match -> {
          if (atEnds || (match.end() > 0 && match.start() < text.length())) {
            pieces.add(part(run, text, from[0], match.start()));
            from[0] = match.end();
          }
        });
    pieces.add(part(run, text, from[0], text.length()));
    return pieces.build();
  }

  /** Replaces at most so many matches. */
  public static String replace(Run run, Regex regex, String text, String replacement, long most) {
    Replacement template = new Replacement(run, regex, replacement);
    StringBuilder out = new StringBuilder();
    int[] from = {0};
    forEach(
        run,
        regex,
        text,
        most,
        match -> {
          Replacement.append(run, out, text, from[0], match.start());
          template.expand(run, out, text, match);
          from[0] = match.end();
        });
    Replacement.append(run, out, text, from[0], text.length());
    return out.toString();
  }

  /** An empty match neither splits a character nor directly follows another match. */
  private static void forEach(
      Run run, Regex regex, String text, long most, Consumer<Matcher> action) {
    regex.search(
        run,
        text,
        matcher -> {
          long count = 0;
          int lastEnd = -1;
          for (int from = 0; count < most && from <= text.length() && matcher.find(from); ) {
            run.step();
            int end = matcher.end();
            from = end;
            if (end == matcher.start()) {
              from += end < text.length() ? Character.charCount(text.codePointAt(end)) : 1;
            }
            if (end != lastEnd) {
              action.accept(matcher);
              count++;
            }
            lastEnd = end;
          }
          return count;
        });
  }

  private static String part(Run run, String text, int start, int end) {
    Cost.text(run, end - start);
    return text.substring(start, end);
  }
}
