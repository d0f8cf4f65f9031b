package dev.oriscript.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.MarkerManager;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The module's POM sets {@code log4j2.Script.enableLanguages}, without which Log4j runs none. */
class Log4jTest {
  private final LoggerContext context = new LoggerContext("ori");

  @TempDir Path folder;

  @Test
  void anAppendersFilterSeesTheEventOnManyThreads() throws IOException {
    Logger logger =
        start(
            "",
            filter(
                "logEvent.message.formattedMessage.ends_with(\"0\") && logEvent.loggerName == \"shop\""));
    IntStream.range(0, 2_000).parallel().forEach(n -> logger.info("order {}", n));
    context.getLogger("other").info("order 10");

    assertThat(logged()).hasSize(200).doesNotHaveDuplicates().allMatch(line -> line.endsWith("0"));
  }

  @Test
  void aGlobalFilterSeesNamesThatAreNullOnSomeCalls() throws IOException {
    Logger logger = start(filter("(marker.name ?? \"\") == \"AUDIT\" || throwable != None"), "");
    logger.info("plain");
    logger.info(MarkerManager.getMarker("AUDIT"), "audited");
    logger.info(MarkerManager.getMarker("OTHER"), "marked");
    logger.info("failed", new IOException());
    logger.info("plain again");

    assertThat(logged()).containsExactly("audited", "failed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMessageHasItsTextWithOrWithoutParameters(boolean global) throws IOException {
    String script = "message.formattedMessage.starts_with(\"keep\")";
    Logger logger = global ? start(filter(script), "") : start("", filter("logEvent." + script));
    logger.info("keep plain");
    logger.info("keep {}", 1);
    logger.info("drop plain");
    logger.info("drop {}", 1);

    assertThat(logged()).containsExactly("keep plain", "keep 1");
  }

  @Test
  void aFailingFilterNeverReachesTheCaller() throws IOException {
    Logger logger = start("", filter("(logEvent.message.formattedMessage as? int).unwrap() > 1"));
    for (String message : List.of("1", "two", "3")) {
      logger.info(message);
    }

    assertThat(logged()).containsExactly("3");
  }

  private static String filter(String script) {
    return """
    <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
      <Script name="filter" language="ori"><![CDATA[%s]]></Script>
    </ScriptFilter>
    """
        .formatted(script);
  }

  private Logger start(String globalFilter, String appenderFilter) throws IOException {
    String xml =
        """
        <Configuration status="off">
          %s
          <Appenders>
            <File name="file" fileName="%s">
              <PatternLayout pattern="%%m%%n" alwaysWriteExceptions="false"/>
              %s
            </File>
          </Appenders>
          <Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers>
        </Configuration>
        """
            .formatted(globalFilter, folder.resolve("log"), appenderFilter);
    InputStream text = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
    context.start(new XmlConfiguration(context, new ConfigurationSource(text)));
    return context.getLogger("shop");
  }

  private List<String> logged() throws IOException {
    context.stop();
    return Files.readAllLines(folder.resolve("log"));
  }
}
