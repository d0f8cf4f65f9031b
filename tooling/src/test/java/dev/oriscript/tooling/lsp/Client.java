package dev.oriscript.tooling.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.oriscript.tooling.cli.Main;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Talks to {@code ori lsp} as a process, in plain JSON and without the server's library. */
final class Client implements AutoCloseable {
  private static final Gson GSON = new Gson();
  private static final long PATIENCE_SECONDS = 120;
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private final Process process;
  private final Map<Integer, CompletableFuture<JsonObject>> pending = new ConcurrentHashMap<>();
  private final List<JsonObject> heard = new ArrayList<>();
  private int lastId;

  private Client(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    Thread reader = new Thread(this::listen);
    reader.setDaemon(true);
    reader.start();
  }

  /** Starts the server from the classes under test, with options for its JVM. */
  static Client start(String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(List.of(options));
    command.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "lsp"));
    return new Client(command);
  }

  /** Starts it with the options that suit a short life. */
  static Client quick() throws IOException {
    return start("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
  }

  static Client ofJar(Path jar) throws IOException {
    return new Client(List.of(JAVA, "-jar", jar.toString(), "lsp", "--stdio"));
  }

  /** Gives the server's capabilities. */
  JsonObject initialize(Path root, String capabilities) {
    JsonElement result =
        ask(
            "initialize",
            Map.of(
                "rootUri",
                root.toUri().toString(),
                "capabilities",
                JsonParser.parseString(capabilities)));
    tell("initialized", Map.of());
    return result.getAsJsonObject().getAsJsonObject("capabilities");
  }

  void tell(String method, Object params) {
    send(GSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** The result of a request, which must not fail. */
  JsonElement ask(String method, Object params) {
    JsonObject answer = answer(post(method, params));
    assertThat(answer.get("error")).as(method).isNull();
    return answer.get("result");
  }

  /** The code and the message of a request that must fail. */
  String refusal(String method, Object params) {
    JsonObject answer = answer(post(method, params));
    JsonObject error = answer.getAsJsonObject("error");
    assertThat(error).as("the error in " + answer).isNotNull();
    return error.get("code") + " " + error.get("message").getAsString();
  }

  /** Sends a request, without {@code params} if they are null, and gives its id. */
  int post(String method, Object params) {
    int id = ++lastId;
    Map<String, Object> request =
        new HashMap<>(Map.of("jsonrpc", "2.0", "id", id, "method", method));
    request.put("params", params);
    pending.put(id, new CompletableFuture<>());
    send(GSON.toJson(request));
    return id;
  }

  JsonObject answer(int id) {
    return pending.get(id).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  void send(String body) {
    write("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void write(String raw) {
    try {
      process.getOutputStream().write(raw.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the first such message from the server that has not been taken yet, and takes it. */
  JsonObject await(String method, Predicate<JsonObject> wanted) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    synchronized (heard) {
      while (true) {
        for (int i = 0; i < heard.size(); i++) {
          JsonObject params = heard.get(i).getAsJsonObject("params");
          if (heard.get(i).get("method").getAsString().equals(method) && wanted.test(params)) {
            heard.remove(i);
            return params;
          }
        }
        long left = end - System.nanoTime();
        assertThat(left > 0 && process.isAlive())
            .as(() -> "waiting for " + method + " after " + heard)
            .isTrue();
        try {
          TimeUnit.NANOSECONDS.timedWait(heard, Math.min(left, TimeUnit.SECONDS.toNanos(1)));
        } catch (InterruptedException e) {
          throw new AssertionError(e);
        }
      }
    }
  }

  /** Drops the messages that nobody has waited for. */
  void forget() {
    synchronized (heard) {
      heard.clear();
    }
  }

  private void listen() {
    try (InputStream in = new BufferedInputStream(process.getInputStream())) {
      while (true) {
        int length = Integer.parseInt(header(in).replaceAll("\\D", ""));
        JsonObject message =
            JsonParser.parseString(new String(in.readNBytes(length), UTF_8)).getAsJsonObject();
        if (message.has("method")) {
          synchronized (heard) {
            heard.add(message);
            heard.notifyAll();
          }
        } else if (message.get("id") instanceof JsonPrimitive id) {
          pending.getOrDefault(id.getAsInt(), new CompletableFuture<>()).complete(message);
        }
      }
    } catch (IOException | RuntimeException e) {
      pending.values().forEach(answer -> answer.completeExceptionally(e));
    }
  }

  private static String header(InputStream in) throws IOException {
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    while (!header.toString(UTF_8).endsWith("\r\n\r\n")) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException();
      }
      header.write(next);
    }
    return header.toString(UTF_8);
  }

  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
        .as("the server has ended")
        .isTrue();
    return process.exitValue();
  }

  void hangUp() throws IOException {
    process.getOutputStream().close();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
