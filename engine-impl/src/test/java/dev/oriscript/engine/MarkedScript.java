package dev.oriscript.engine;

import dev.oriscript.Diagnostic;
import dev.oriscript.ModuleResolver;
import dev.oriscript.ModuleResolver.Resolved;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.Standalone;
import dev.oriscript.engine.testing.TestFile;
import dev.oriscript.engine.testing.TestResult;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A script whose comments say what it does. It is checked, its top level is run if it has no
 * errors, and then each of its tests is run.
 *
 * <ul>
 *   <li>{@code // ^^^^ error[E2003]: fragment} expects an error under which just these carets are
 *       shown, and whose message, label or help has the fragment. Every error needs a mark.
 *   <li>{@code warning[…]} in its place expects a warning. A warning needs no mark.
 *   <li>{@code failure[…]} expects that a test, or the top level, fails there as it runs.
 *   <li>{@code // <- error[…]: fragment} is for a fault that starts in the comment's own column.
 *   <li>{@code // prints: text} expects a line of output. Together, these are all of the output.
 *   <li>{@code // => text} expects that the script up to there has a value that prints so.
 *   <li>{@code // input name: JSON} gives the script an input of type {@code Any}.
 * </ul>
 *
 * <p>The carets in the modules that it imports count too. The feature {@code enabled} is on.
 */
final class MarkedScript {
  private static final Pattern PRINTS = Pattern.compile("// prints: ?(.*)");
  private static final Pattern VALUE = Pattern.compile("// => (.*)");
  private static final Pattern INPUT = Pattern.compile("// input (\\w+): (.*)");

  private final String file;
  private final String source;
  private final Ori ori;
  private final StringWriter output = new StringWriter();
  private final Map<String, Object> inputs = new LinkedHashMap<>();
  private final Map<String, String> sources = new LinkedHashMap<>();
  private final List<Mark> observed = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  MarkedScript(String file, String source, Tier tier, ModuleResolver resolver) {
    this.file = file;
    this.source = source;
    sources.put(file, source);
    ModuleResolver recording =
        (importer, path) -> {
          Optional<Resolved> found = resolver.resolve(importer, path);
          found.ifPresent(module -> sources.put(module.fileName(), module.source()));
          return found;
        };
    this.ori =
        Ori.builder()
            .tier(tier)
            .feature("enabled")
            .moduleResolver(recording)
            .output(output)
            .build();
  }

  /** Each way in which the script does not do as its comments say. To be asked once. */
  List<String> faults() {
    all(INPUT).forEach(input -> inputs.put(input.group(1), json(input.group(2))));
    runTopLevel();
    runTests();
    compareMarks();
    compareOutput();
    all(VALUE).forEach(this::compareValue);
    return faults;
  }

  private void runTopLevel() {
    Standalone script = Standalone.check(ori, file, source, inputs.keySet());
    for (Diagnostic diagnostic : script.diagnostics()) {
      boolean error = diagnostic.severity() == Diagnostic.Severity.ERROR;
      observed.add(Mark.ofRendered(error ? "error" : "warning", diagnostic.render()));
    }
    if (!script.hasErrors()) {
      try {
        valueOf(script);
      } catch (OriException e) {
        observed.add(Mark.ofRendered("failure", String.valueOf(e.getMessage())));
      }
    }
  }

  private void runTests() {
    for (TestFile.Test test : TestFile.check(ori, file, source).tests()) {
      TestResult result = test.run();
      if (result.outcome() == TestResult.Outcome.FAILED) {
        observed.add(Mark.ofRendered("failure", result.details()));
      } else if (result.outcome() == TestResult.Outcome.BROKEN) {
        faults.add("`" + test.name() + "` could not run: " + result.message());
      }
    }
  }

  private void compareMarks() {
    List<Mark> unmarked = new ArrayList<>(observed);
    List<Mark> marks = new ArrayList<>();
    sources.forEach((name, text) -> marks.addAll(Mark.allIn(name, text)));
    for (Mark expected : marks) {
      unmarked.stream()
          .filter(expected::isMetBy)
          .findFirst()
          .ifPresentOrElse(unmarked::remove, () -> faults.add("missing " + expected));
    }
    unmarked.removeIf(mark -> mark.kind().equals("warning"));
    unmarked.forEach(mark -> faults.add("unexpected " + mark));
  }

  private void compareOutput() {
    List<String> expected = all(PRINTS).stream().map(line -> line.group(1)).toList();
    List<String> actual = output.toString().lines().toList();
    if (!actual.equals(expected)) {
      faults.add("printed " + actual + ", not " + expected);
    }
  }

  private void compareValue(MatchResult mark) {
    String before = source.substring(0, mark.start());
    String actual;
    try {
      actual = valueOf(Standalone.check(ori, file, before, inputs.keySet()));
    } catch (OriException e) {
      actual = String.valueOf(e.getMessage());
    }
    if (!actual.equals(mark.group(1))) {
      faults.add(
          file + ":" + before.lines().count() + " gave " + actual + ", not " + mark.group(1));
    }
  }

  private String valueOf(Standalone script) {
    return script.run(inputs, List.of(), Standalone.Format.TEXT).orElse("()");
  }

  private Object json(String text) {
    try {
      return Standalone.readJson(ori, file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<MatchResult> all(Pattern comment) {
    return comment.matcher(source).results().toList();
  }
}
