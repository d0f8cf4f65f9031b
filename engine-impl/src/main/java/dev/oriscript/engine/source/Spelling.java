package dev.oriscript.engine.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** The closest candidate, or null if none is close. Case and underscores do not count. */
  public static @Nullable String nearest(String written, Iterable<String> candidates) {
    if (written.length() > LONGEST) {
      return null;
    }
    String wanted = plain(written);
    String best = null;
    int bestDistance = (wanted.length() < 3 ? 0 : Math.max(1, wanted.length() / 3)) + 1;
    for (String candidate : candidates) {
      String other = plain(candidate);
      if (candidate.equals(written) || Math.abs(other.length() - wanted.length()) > bestDistance) {
        continue;
      }
      int distance = distance(wanted, other);
      if (distance > 0
          && !written.isEmpty()
          && !candidate.isEmpty()
          && Character.isUpperCase(written.charAt(0)) != Character.isUpperCase(candidate.charAt(0))
          && wanted.length() < 6) {
        continue;
      }
      if (distance < bestDistance
          || (distance == bestDistance && best != null && candidate.compareTo(best) < 0)) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best;
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replace("_", "");
  }

  /** The edit distance, in which swapping two neighbours is one edit. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
