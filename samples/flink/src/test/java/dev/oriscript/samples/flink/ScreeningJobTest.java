package dev.oriscript.samples.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.CompileException;
import dev.oriscript.PortableScript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.flink.api.common.functions.util.ListCollector;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeinfo.TypeHint;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.connector.sink2.Sink;
import org.apache.flink.api.connector.sink2.SinkWriter;
import org.apache.flink.api.connector.sink2.WriterInitContext;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreeningJobTest {
  private static final Path RULE = Path.of("rules/screening.ori");

  /** Static, since Flink copies the sink. */
  private static final Map<Alert, Integer> SUBTASK_OF = new ConcurrentHashMap<>();

  @TempDir Path folder;

  @Test
  void screensOnTwoSubtasksThatNeverSeeTheFiles() throws Exception {
    Path rule = Files.copy(RULE, folder.resolve("screening.ori"));
    Path limits = Files.copy(RULE.resolveSibling("limits.ori"), folder.resolve("limits.ori"));
    StreamExecutionEnvironment flink = localCluster();
    ScreeningJob.alerts(flink, rule).sinkTo(new Collect());
    Files.delete(rule);
    Files.delete(limits);
    flink.execute();

    List<Alert> expected = new ArrayList<>();
    for (long id = 53; id <= 100; id += 3) {
      expected.add(new Alert(id, "over the limit of 500 in NZ"));
    }
    for (long id = 91; id <= 100; id += 2) {
      expected.add(new Alert(id, "large, with no card present"));
    }
    assertThat(SUBTASK_OF.keySet()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(SUBTASK_OF.values()).containsOnly(0, 1);
  }

  @Test
  void aRuleThatRunsAwayHoldsThatPaymentAlone() throws Exception {
    Path rule =
        Files.writeString(
            folder.resolve("spin.ori"),
            "while payment.id == 7 do {};\nif payment.id == 8 then [\"eight\"] else []");
    Screen screen = new Screen(Screen.load(rule));
    List<Alert> alerts = new ArrayList<>();
    for (long id = 6; id <= 8; id++) {
      screen.flatMap(Payment.sample(id), new ListCollector<>(alerts));
    }

    assertThat(alerts)
        .satisfiesExactly(
            alert -> assertThat(alert.reason()).contains("spin.ori:1:", "step"),
            alert -> assertThat(alert).isEqualTo(new Alert(8, "eight")));
  }

  @Test
  void aMisspeltFieldFailsBeforeTheJobIsSubmitted() throws IOException {
    Path rule = Files.writeString(folder.resolve("faulty.ori"), "[payment.contry]");

    assertThatThrownBy(() -> ScreeningJob.alerts(localCluster(), rule))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("did you mean `country`?");
  }

  @Test
  void stateHoldsARuleInItsStoredForm() throws IOException {
    Configuration settings = new Configuration();
    settings.set(
        PipelineOptions.SERIALIZATION_CONFIG,
        List.of(
            "dev.oriscript.PortableScript: {type: kryo, kryo-type: registered, class: org.apache.flink.api.java.typeutils.runtime.kryo.JavaSerializer}"));
    TypeSerializer<PortableScript<String[]>> serializer =
        TypeInformation.of(new TypeHint<PortableScript<String[]>>() {})
            .createSerializer(new SerializerConfigImpl(settings));
    PortableScript<String[]> rule = Screen.load(RULE);
    DataOutputSerializer bytes = new DataOutputSerializer(1024);
    serializer.serialize(rule, bytes);

    assertThat(serializer.deserialize(new DataInputDeserializer(bytes.getCopyOfBuffer())).script())
        .isSameAs(rule.script());
    assertThat(serializer.copy(rule).script()).isSameAs(rule.script());
  }

  private static StreamExecutionEnvironment localCluster() {
    Configuration loopback = new Configuration();
    for (String key :
        List.of(
            "rest.address",
            "rest.bind-address",
            "jobmanager.rpc.address",
            "jobmanager.bind-host",
            "taskmanager.host",
            "taskmanager.bind-host")) {
      loopback.setString(key, "127.0.0.1");
    }
    return StreamExecutionEnvironment.createLocalEnvironment(2, loopback);
  }

  private static final class Collect implements Sink<Alert> {
    private static final long serialVersionUID = 1;

    @Override
    public SinkWriter<Alert> createWriter(WriterInitContext context) {
      int subtask = context.getTaskInfo().getIndexOfThisSubtask();
      return new SinkWriter<>() {
        @Override
        public void write(Alert alert, Context unused) {
          SUBTASK_OF.put(alert, subtask);
        }

        @Override
        public void flush(boolean endOfInput) {}

        @Override
        public void close() {}
      };
    }
  }
}
