package dev.oriscript.tooling.cli;

import static dev.oriscript.tooling.cli.Call.ori;
import static dev.oriscript.tooling.cli.Call.piping;
import static dev.oriscript.tooling.cli.Call.printing;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllowFlagsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Http.get(url: "/")         | --allow-http ORIGIN
      FileSystem.read(path: "a") | --allow-read DIR
      Env.get(name: "PATH")      | --allow-env NAME
      """)
  void aMissingGrantNamesItsFlagBeforeAnythingRuns(String call, String flag) {
    ori("eval", "print(msg: \"started\"); " + call).assertRefused(1, "E1201", flag);
    Call test = piping("@test_it () -> void = { let _ = " + call + "; }", "test", "-");
    assertThat(test.status()).isEqualTo(1);
    assertThat(test.err()).contains("E1201", flag);
  }

  @Test
  void allowsTheListedOrigins() throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(204, -1);
          exchange.close();
        });
    server.start();
    try {
      String origin = "http://127.0.0.1:" + server.getAddress().getPort();
      String other = origin.replace("http:", "https:");
      String get = "Http.get(url: \"" + origin + "/\")";
      assertThat(
              ori("eval", "--allow-http", other, "--allow-http", origin, get + ".unwrap().status"))
          .isEqualTo(printing("204\n"));
      assertThat(ori("eval", "--allow-http", other, kindOf(get))).isEqualTo(printing("denied\n"));
    } finally {
      server.stop(0);
    }
  }

  @Test
  void allowsReadingAndWritingApart() throws IOException {
    String in = Files.createDirectory(folder.resolve("in")).toString().replace('\\', '/');
    String out = Files.createDirectory(folder.resolve("out")).toString().replace('\\', '/');
    Files.writeString(Path.of(in, "a"), "text");
    String copy =
        "FileSystem.write(path: \"%s/b\", content: FileSystem.read(path: \"%s/a\").unwrap())";

    assertThat(
            ori("eval", "--allow-read", in, "--allow-write", out, kindOf(copy.formatted(out, in))))
        .isEqualTo(printing("ok\n"));
    assertThat(
            ori("eval", "--allow-read", in, "--allow-write", out, kindOf(copy.formatted(in, in))))
        .isEqualTo(printing("denied\n"));
    assertThat(Path.of(out, "b")).hasContent("text");
  }

  @Test
  void pathsStartAtTheWorkingFolder() {
    assertThat(
            ori(
                "eval",
                "--allow-read",
                "src",
                "(FileSystem.exists(path: \"src/main\"), FileSystem.exists(path: \"pom.xml\"))"))
        .isEqualTo(printing("(true, false)\n"));
  }

  @Test
  void allowsTheListedVariables() {
    String script = "@test_path () -> void = assert(condition: Env.get(name: \"PATH\").is_some());";
    assertThat(piping(script, "test", "--allow-env", "A", "--allow-env", "PATH", "-"))
        .isEqualTo(printing("1 passed, 0 failed\n"));
    assertThat(piping(script, "test", "--allow-env", "A", "-").status()).isEqualTo(1);
  }

  @Test
  void theBasicsNeedNoFlagAndTheLogGoesToStandardError() {
    Call call =
        ori(
            "eval",
            """
        Logger.warn(message: "one\\ntwo");
        Cache.set(key: "k", value: Random.int(min: 4, max: 4), ttl: 1h);
        let kept: Option<int> = Cache.get(key: "k");
        (kept, Clock.timestamp() > 0)
        """);
    assertThat(call)
        .isEqualTo(new Call(0, "(Some(4), true)\n", "WARN one\\ntwo" + System.lineSeparator()));
  }

  @Test
  void aMalformedGrantIsAWrongCall() {
    ori("eval", "--allow-http", "localhost", "1").assertRefused(2, "`localhost` is not an origin");
    ori("eval", "--allow-read", "nowhere", "1").assertRefused(2, "`nowhere` is not a folder");
    ori("eval", "--allow-write", "", "1").assertRefused(2, "need a folder");
    ori("eval", "--allow-env", "APP_*", "1").assertRefused(2, "`APP_*`");
  }

  @Test
  void checkPrintsTheCapabilitiesWithoutNeedingThem() {
    assertThat(piping("Logger.info(message: \"a\"); Http.get(url: \"/\")", "check", "-"))
        .isEqualTo(printing("<stdin>: uses Http, Logger\n"));
    assertThat(
            piping(
                "@main (args: [str]) -> void uses Env = { let _ = Env.get(name: \"A\"); }",
                "check",
                "-"))
        .isEqualTo(printing("<stdin>: uses Env\n"));
  }

  private static String kindOf(String call) {
    return "match " + call + " { Ok(_) -> \"ok\", Err(e) -> e.kind() }";
  }
}
