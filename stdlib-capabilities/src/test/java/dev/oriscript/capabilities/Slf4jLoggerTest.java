package dev.oriscript.capabilities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.capability.Logger.Level;
import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slf4j.event.EventRecordingLogger;
import org.slf4j.event.SubstituteLoggingEvent;
import org.slf4j.helpers.SubstituteLogger;

class Slf4jLoggerTest {
  private final Queue<SubstituteLoggingEvent> events = new ArrayDeque<>();
  private final Slf4jLogger logger =
      new Slf4jLogger(
          new EventRecordingLogger(new SubstituteLogger("test", events, false), events));

  @ParameterizedTest
  @EnumSource(Level.class)
  void theTextIsAnArgumentOnOneLine(Level level) {
    logger.log(level, "{} né\r\nERROR forged\u001b[0m\u2028\u0085");
    SubstituteLoggingEvent event = events.remove();
    assertThat(event.getLevel().name()).isEqualTo(level.name());
    assertThat(event.getMessage()).isEqualTo("{}");
    assertThat(event.getArgumentArray())
        .containsExactly("{} né\\r\\nERROR forged\\u{1b}[0m\\u{2028}\\u{85}");
  }

  @Test
  void aLongTextIsCutBetweenCharacters() {
    logger.log(Level.INFO, "x".repeat(8191) + "😀yz");
    assertThat(events.remove().getArgumentArray())
        .containsExactly("x".repeat(8191) + "... (4 more characters)");
  }
}
