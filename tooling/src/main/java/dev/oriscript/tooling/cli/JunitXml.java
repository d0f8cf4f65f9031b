package dev.oriscript.tooling.cli;

import dev.oriscript.engine.testing.TestResult;
import dev.oriscript.engine.testing.TestResult.Outcome;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Writes test results in the XML that CI servers read. No text of a script becomes markup. */
final class JunitXml {
  private final StringBuilder xml = new StringBuilder();

  private JunitXml() {}

  static String of(List<Suite> suites) {
    JunitXml report = new JunitXml();
    report.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
    suites.stream().filter(suite -> !suite.results().isEmpty()).forEach(report::suite);
    return report.xml.append("</testsuites>\n").toString();
  }

  private void suite(Suite suite) {
    xml.append("  <testsuite");
    attribute("name", suite.file());
    attribute("tests", suite.results().size());
    attribute("failures", suite.count(Outcome.FAILED));
    attribute("errors", suite.count(Outcome.BROKEN));
    attribute("skipped", suite.count(Outcome.SKIPPED));
    time(suite.results().stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus));
    xml.append(">\n");
    suite.results().forEach(result -> test(suite.file(), result));
    if (!suite.errors().isEmpty()) {
      xml.append("    <system-err>");
      escape(suite.errors(), false);
      xml.append("</system-err>\n");
    }
    xml.append("  </testsuite>\n");
  }

  private void test(String file, TestResult result) {
    xml.append("    <testcase");
    attribute("name", result.name());
    attribute("classname", file);
    attribute("file", file);
    attribute("line", result.line());
    time(result.time());
    String element =
        switch (result.outcome()) {
          case PASSED -> "";
          case FAILED -> "failure";
          case BROKEN -> "error";
          case SKIPPED -> "skipped";
        };
    if (element.isEmpty()) {
      xml.append("/>\n");
      return;
    }
    xml.append(">\n      <").append(element);
    attribute("message", result.message());
    xml.append('>');
    escape(result.details(), false);
    xml.append("</").append(element).append(">\n    </testcase>\n");
  }

  private void time(Duration time) {
    attribute("time", BigDecimal.valueOf(time.toMillis(), 3).toPlainString());
  }

  private void attribute(String name, Object value) {
    xml.append(' ').append(name).append("=\"");
    escape(value.toString(), true);
    xml.append('"');
  }

  /** What XML cannot hold at all, even as a reference, is written as Ori's own escape. */
  private void escape(String text, boolean inAttribute) {
    for (int c : text.codePoints().toArray()) {
      boolean layout = c == '\n' || c == '\t';
      if ("<>&\"\r".indexOf(c) >= 0 || (layout && inAttribute)) {
        xml.append("&#").append(c).append(';');
      } else if (layout || (c >= ' ' && c < 0xD800) || (c > 0xDFFF && c < 0xFFFE) || c > 0xFFFF) {
        xml.appendCodePoint(c);
      } else {
        xml.append("\\u{").append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('}');
      }
    }
  }
}
