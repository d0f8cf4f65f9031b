package dev.oriscript.samples.flink;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Screens a hundred made-up payments by the rule in a file, and prints the alerts. */
public final class ScreeningJob {
  private ScreeningJob() {}

  public static void main(String[] arguments) throws Exception {
    Path rule = Path.of(arguments.length > 0 ? arguments[0] : "samples/flink/rules/screening.ori");
    StreamExecutionEnvironment flink = StreamExecutionEnvironment.getExecutionEnvironment();
    alerts(flink, rule).print();
    flink.execute("screening");
  }

  /** A faulty rule fails here, before anything is submitted. */
  static DataStream<Alert> alerts(StreamExecutionEnvironment flink, Path rule) throws IOException {
    return flink
        .fromSequence(1, 100)
        .map(Payment::sample)
        .rebalance()
        .flatMap(new Screen(Screen.load(rule)));
  }
}
