package dev.oriscript.tooling.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures how long the server takes from an edit to its diagnostics and to a completion, as its
 * client sees it. The file has 5,000 lines, imports 20 of the workspace's 200 files, and is
 * imported by 20. Run it by {@code tooling/latency}; its arguments are options for the server's
 * JVM.
 */
public final class EditLatency {
  private static final int FILES = 200;
  private static final int NEIGHBOURS = 20;
  private static final int LINES = 5000;
  private static final int ROUNDS = 100;
  private static final long PAUSE_MILLIS = 100;
  private static final String UNIT =
      """
      // The lines of order N.
      pub type OrderN = { id: int, lines: [int], note: Option<str> }

      pub @price_N (order: OrderN, rate: int) -> int = {
          let large = order.lines.filter(line -> line > N).map(line -> line * rate);
          let sum = large.fold(initial: 0, op: (total, line) -> total + line);
          let label = match order.note {
              Some(text) -> `{text.trim()} #{order.id}`,
              None -> "none",
          };
          if label.is_empty() then sum else sum + label.len() + CALL
      }

      """;

  private EditLatency() {}

  public static void main(String[] options) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("ori-latency");
    try (Client client = Client.start(options)) {
      String text = write(folder);
      client.initialize(folder, "{}");
      Buffer buffer = new Buffer(client, folder.resolve("large.ori").toUri().toString(), text);
      assertThat(buffer.problems()).isEmpty();
      System.out.printf("%d lines, in a workspace of %d files%n", text.lines().count(), FILES);
      for (String phase : List.of("first " + ROUNDS + " edits", "next " + ROUNDS + " edits")) {
        List<Long> diagnostics = new ArrayList<>();
        List<Long> fields = new ArrayList<>();
        List<Long> names = new ArrayList<>();
        for (int round = 0; round < ROUNDS / 4; round++) {
          String line = "line > " + (round * 13 + 1) + ")";
          String wrong = line.replace(")", " + true)");
          diagnostics.add(
              time(
                  () -> buffer.replace(line, wrong),
                  () -> assertThat(buffer.diagnostics()).hasSize(1)));
          fields.add(completion(buffer, wrong, line.replace(")", " + order.‸)"), "lines"));
          names.add(
              completion(
                  buffer, line.replace(")", " + order.)"), line.replace(")", " + ra‸)"), "rate"));
          diagnostics.add(
              time(
                  () -> buffer.replace(line.replace(")", " + ra)"), line),
                  () -> assertThat(buffer.diagnostics()).isEmpty()));
        }
        System.out.println(phase);
        report("edit to diagnostics", diagnostics);
        report("edit to completion of a field", fields);
        report("edit to completion of any name", names);
        client.forget();
      }
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static long completion(Buffer buffer, String old, String marked, String expected)
      throws InterruptedException {
    return time(
        () -> buffer.replace(old, marked.replace("‸", "")),
        () ->
            assertThat(Json.texts(Json.get(buffer.ask("completion", marked), "items"), "label"))
                .contains(expected));
  }

  /** A typist's pause comes first, in which the server is busy with the importers. */
  private static long time(Runnable edit, Runnable answer) throws InterruptedException {
    Thread.sleep(PAUSE_MILLIS);
    long start = System.nanoTime();
    edit.run();
    answer.run();
    return System.nanoTime() - start;
  }

  private static void report(String what, List<Long> nanos) {
    List<Long> sorted = nanos.stream().sorted().toList();
    System.out.printf(
        "  %-32s median %5.1f ms, 90th percentile %5.1f ms%n",
        what, sorted.get(sorted.size() / 2) / 1e6, sorted.get(sorted.size() * 9 / 10) / 1e6);
  }

  /** Writes the workspace, and gives the text of its large file. */
  private static String write(Path folder) throws IOException {
    StringBuilder large = new StringBuilder();
    for (int file = 1; file < FILES; file++) {
      boolean importer = file > NEIGHBOURS && file <= 2 * NEIGHBOURS;
      StringBuilder text = new StringBuilder(importer ? "use \"./large\" { Order1 };\n" : "");
      text.append("pub @fee_").append(file).append(" (amount: int) -> int = amount / 10;\n");
      for (int unit = 0; unit < 8; unit++) {
        text.append(unit(file * 1000 + unit, "0"));
      }
      Files.writeString(folder.resolve("module_" + file + ".ori"), text);
      if (file <= NEIGHBOURS) {
        large
            .append("use \"./module_")
            .append(file)
            .append("\" { fee_")
            .append(file)
            .append(" };\n");
      }
    }
    for (int unit = 0; unit * UNIT.lines().count() < LINES - NEIGHBOURS; unit++) {
      large.append(unit(unit, "fee_" + (unit % NEIGHBOURS + 1) + "(amount: sum)"));
    }
    Files.writeString(folder.resolve("large.ori"), large);
    return large.toString();
  }

  private static String unit(int number, String call) {
    return UNIT.replaceAll("N\\b", Integer.toString(number)).replace("CALL", call);
  }
}
