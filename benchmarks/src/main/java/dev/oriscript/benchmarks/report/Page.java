package dev.oriscript.benchmarks.report;

/** A Markdown page with a section of results for each Java version, between two comments. */
final class Page {
  private Page() {}

  /**
   * The page with that version's section replaced.
   *
   * @throws IllegalArgumentException if it has no such section
   */
  static String rewrite(String page, int java, String section) {
    String open = "<!-- results on Java " + java + " -->";
    String close = "<!-- end of results on Java " + java + " -->";
    int start = page.indexOf(open);
    int end = page.indexOf(close);
    if (start < 0 || end < start) {
      throw new IllegalArgumentException(
          "the page has no place for these results; add the lines " + open + " and " + close);
    }
    return page.substring(0, start) + open + "\n\n" + section + "\n" + page.substring(end);
  }
}
