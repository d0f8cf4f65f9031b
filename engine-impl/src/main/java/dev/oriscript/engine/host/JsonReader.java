package dev.oriscript.engine.host;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.HostFailure;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads JSON text without recursion, so that only the run's limits bound it. */
final class JsonReader {
  /** Names are not pooled: the pool would outlive the run, and fail on names that collide. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .build())
          .build();

  /** What follows one of these in Jackson's message speaks of its own settings. */
  private static final String[] JARGON = {
    ": enable", " (not recognized", " (for ", " (start marker", " (consider", "\n"
  };

  private static final int LONG_DIGITS = 19;
  private static final int LONGEST_REASON = 200;

  private final Run run;
  private final JsonParser parser;
  private final Object owner = new Object();

  private JsonReader(Run run, JsonParser parser) {
    this.run = run;
    this.parser = parser;
  }

  /** A list or object whose end has not been read yet. */
  private static final class Open {
    final OriList.@Nullable Builder list;
    OriMap map = OriMap.empty();
    String key = "";

    Open(OriList.@Nullable Builder list) {
      this.list = list;
    }
  }

  static Object read(Run run, String text) {
    Cost.scan(run, text.length());
    try (JsonParser parser =
        FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
      JsonReader reader = new JsonReader(run, parser);
      try {
        Object value = reader.value();
        if (parser.nextToken() != null) {
          throw invalid("there is more text after the value", parser.currentTokenLocation());
        }
        return value;
      } catch (JsonProcessingException e) {
        JsonLocation at = e.getLocation();
        throw invalid(reason(e), at == null ? parser.currentLocation() : at);
      } catch (NumberFormatException e) {
        throw invalid("the number's exponent is too large", parser.currentTokenLocation());
      }
    } catch (IOException e) {
      throw new HostFailure(e);
    }
  }

  private Object value() throws IOException {
    Deque<Open> open = new ArrayDeque<>();
    while (true) {
      run.step();
      JsonToken token = parser.nextToken();
      if (token == null) {
        throw invalid("the text ends where a value should start", parser.currentLocation());
      }
      if (token.isStructStart()) {
        run.checkNesting(open.size() + 1);
        run.allocate(2L * Cost.ENTRY);
        open.push(new Open(token == JsonToken.START_ARRAY ? OriList.builder(run) : null));
        continue;
      }
      if (token == JsonToken.FIELD_NAME) {
        open.element().key = text();
        continue;
      }
      Object value = token.isStructEnd() ? close(open.pop()) : scalar(token);
      Open parent = open.peek();
      if (parent == null) {
        return value;
      }
      if (parent.list != null) {
        parent.list.add(value);
      } else {
        parent.map = parent.map.insert(run, parent.key, value, owner);
      }
    }
  }

  private static Object close(Open ended) {
    return ended.list != null ? ended.list.build() : ended.map;
  }

  private Object scalar(JsonToken token) throws IOException {
    return switch (token) {
      case VALUE_STRING -> text();
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(token);
      default -> Absent.NULL;
    };
  }

  private String text() throws IOException {
    run.allocate(3L * Cost.ELEMENT);
    Cost.text(run, parser.getTextLength());
    return parser.getText();
  }

  private Object number(JsonToken token) throws IOException {
    int length = parser.getTextLength();
    if (token == JsonToken.VALUE_NUMBER_INT && length < LONG_DIGITS) {
      return parser.getLongValue();
    }
    run.allocate(2L * Cost.ELEMENT + length);
    Numeric.work(run, length);
    BigDecimal decimal = new BigDecimal(parser.getText());
    Long whole = token == JsonToken.VALUE_NUMBER_INT ? Scalars.toInt(decimal) : null;
    return whole != null ? whole : decimal;
  }

  private static String reason(JsonProcessingException failure) {
    String reason = String.valueOf(failure.getOriginalMessage());
    if (reason.startsWith("Unexpected end-of-input")) {
      return "the text ends in the middle of a value";
    }
    for (String jargon : JARGON) {
      int start = reason.indexOf(jargon);
      reason = start < 0 ? reason : reason.substring(0, start);
    }
    reason = reason.substring(0, Math.min(reason.length(), LONGEST_REASON));
    return reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }

  private static Panic invalid(String reason, JsonLocation at) {
    return new Panic(
        Errors.JSON,
        "invalid JSON at line "
            + at.getLineNr()
            + ", column "
            + Math.max(1, at.getColumnNr())
            + ": "
            + reason,
        null);
  }
}
