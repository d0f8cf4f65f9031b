package dev.oriscript.spring;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows a script's diagnostics in place of a stack trace. */
final class StartupAnalyzer extends AbstractFailureAnalyzer<StartupException> {
  @Override
  protected FailureAnalysis analyze(Throwable root, StartupException cause) {
    return new FailureAnalysis(cause.getMessage(), cause.action, cause);
  }
}
