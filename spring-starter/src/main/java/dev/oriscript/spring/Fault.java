package dev.oriscript.spring;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import java.util.List;

/**
 * Why a rule's file, or a source, was not taken.
 *
 * @param summary one line, with no source in it
 * @param details each diagnostic, with its marked source
 */
record Fault(String summary, List<String> details, boolean lacksGrant) {
  static Fault of(String message) {
    return new Fault(message, List.of("error: " + message), false);
  }

  static Fault of(CompileException e) {
    List<Diagnostic> errors =
        e.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
            .toList();
    Diagnostic first = e.diagnostic();
    String more = errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : "";
    return new Fault(
        first.position() + ": " + first.code() + ": " + first.message() + more,
        errors.stream().map(Diagnostic::render).toList(),
        errors.stream().anyMatch(error -> error.code().equals("E1201")));
  }

  String render() {
    return String.join("\n\n", details);
  }
}
