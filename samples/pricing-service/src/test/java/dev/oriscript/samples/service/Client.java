package dev.oriscript.samples.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls the service that a test has started. */
final class Client {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String origin;
  private final String order;

  Client(String port) throws IOException {
    this.origin = "http://127.0.0.1:" + port;
    this.order = Files.readString(Path.of("order.json"));
  }

  JsonNode quote() throws Exception {
    return JsonMapper.shared().readTree(post("/quote", order, 200));
  }

  String explain() throws Exception {
    return post("/explain", order, 200);
  }

  JsonNode actuator(String path) throws Exception {
    return JsonMapper.shared().readTree(send(request("/actuator/" + path), 200));
  }

  String post(String path, String json, int status) throws Exception {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json)),
        status);
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(origin + path)).timeout(Duration.ofMinutes(1));
  }

  private String send(HttpRequest.Builder request, int status) throws Exception {
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    return response.body();
  }
}
