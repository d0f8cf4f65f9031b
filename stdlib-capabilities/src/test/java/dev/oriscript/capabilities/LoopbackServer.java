package dev.oriscript.capabilities;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Collectors;

/** A server on plain sockets, so that a test decides each byte and sees a connection close. */
final class LoopbackServer implements AutoCloseable {
  interface Handler {
    void handle(Call call) throws IOException, InterruptedException;
  }

  /** A request, whose text has one character for each byte. */
  record Call(
      String method, String target, Map<String, String> headers, String body, Socket socket) {
    void send(String text) throws IOException {
      socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    void reply(int status, byte[] content, String... lines) throws IOException {
      String more = Arrays.stream(lines).map(line -> line + "\r\n").collect(Collectors.joining());
      send(
          "HTTP/1.1 "
              + status
              + " X\r\nContent-Length: "
              + content.length
              + "\r\n"
              + more
              + "\r\n"
              + new String(content, StandardCharsets.ISO_8859_1));
    }

    void reply(int status, String content, String... lines) throws IOException {
      reply(status, content.getBytes(StandardCharsets.UTF_8), lines);
    }
  }

  final BlockingQueue<Call> calls = new LinkedBlockingQueue<>();
  final List<Socket> connections = new CopyOnWriteArrayList<>();
  final CountDownLatch closedByClient = new CountDownLatch(1);

  private final ServerSocket listener = new ServerSocket(0, 500, InetAddress.getLoopbackAddress());
  private final ExecutorService threads = Executors.newCachedThreadPool();

  LoopbackServer(Handler handler) throws IOException {
    threads.execute(() -> accept(handler));
  }

  String origin() {
    return "http://127.0.0.1:" + listener.getLocalPort();
  }

  private void accept(Handler handler) {
    try {
      while (true) {
        Socket socket = listener.accept();
        connections.add(socket);
        threads.execute(() -> serve(socket, handler));
      }
    } catch (IOException | RejectedExecutionException e) {
      threads.shutdownNow();
    }
  }

  private void serve(Socket socket, Handler handler) {
    try (socket) {
      InputStream in = new BufferedInputStream(socket.getInputStream());
      while (true) {
        String[] start = line(in).split(" ", 3);
        Map<String, String> headers = new TreeMap<>();
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
          String[] parts = line.split(":", 2);
          headers.put(parts[0].toLowerCase(Locale.ROOT), parts[1].strip());
        }
        byte[] body = in.readNBytes(Integer.parseInt(headers.getOrDefault("content-length", "0")));
        Call call =
            new Call(
                start[0], start[1], headers, new String(body, StandardCharsets.ISO_8859_1), socket);
        calls.add(call);
        handler.handle(call);
      }
    } catch (IOException e) {
      closedByClient.countDown();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String line(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c != '\n'; c = in.read()) {
      if (c < 0) {
        throw new IOException("closed");
      }
      line.append((char) c);
    }
    return line.toString().strip();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : connections) {
      socket.close();
    }
    threads.shutdownNow();
  }
}
