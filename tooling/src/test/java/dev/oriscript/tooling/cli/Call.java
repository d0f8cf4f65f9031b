package dev.oriscript.tooling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** One call of the command, and what came of it. No call may show a Java stack trace. */
record Call(int status, String out, String err) {
  Call {
    assertThat(err).doesNotContain("\tat ", "java.lang.");
  }

  static Call ori(String... arguments) {
    return piping("", arguments);
  }

  static Call piping(String input, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    int status = Main.execute(terminal, arguments);
    return new Call(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Call printing(String out) {
    return new Call(0, out, "");
  }

  void assertRefused(int expected, String... words) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(out).isEmpty();
    assertThat(err).contains(words);
  }
}
