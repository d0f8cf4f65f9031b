package dev.oriscript.tooling.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;

/** Writes problems for other programs. Lines and columns count from 1, and an end is exclusive. */
final class ProblemJson {
  private ProblemJson() {}

  static String of(Collection<Problem> problems) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (Problem problem : problems) {
        write(json, problem);
      }
      json.writeEndArray();
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, Problem problem) throws IOException {
    json.writeStartObject();
    place(json, problem.span());
    json.writeStringField("severity", problem.isError() ? "error" : "warning");
    json.writeStringField("code", problem.code());
    json.writeStringField("message", problem.message());
    if (!problem.label().isEmpty()) {
      json.writeStringField("label", problem.label());
    }
    if (problem.help() != null) {
      json.writeStringField("help", FlagHelp.reword(problem.help()));
    }
    json.writeArrayFieldStart("fixes");
    for (Problem.Fix fix : problem.fixes()) {
      json.writeStartObject();
      json.writeStringField("title", fix.title());
      place(json, fix.span());
      json.writeStringField("replacement", fix.replacement());
      json.writeBooleanField("safe", fix.safe());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void place(JsonGenerator json, Span span) throws IOException {
    json.writeStringField("file", span.source().name());
    json.writeNumberField("line", span.line());
    json.writeNumberField("column", span.column());
    json.writeNumberField("endLine", span.source().line(span.end()));
    json.writeNumberField("endColumn", span.source().column(span.end()));
  }
}
