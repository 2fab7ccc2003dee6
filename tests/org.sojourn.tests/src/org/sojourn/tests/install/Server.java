package org.sojourn.tests.install;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Serves a folder on the loopback interface, and misbehaves on request. It also answers as a proxy,
 * with its own files whatever the host.
 */
final class Server implements AutoCloseable {
  /** What happens to the jar of Sirius. Everything else is served well. */
  enum Fault {
    NONE,
    BREAKS_OFF,
    BREAKS_OFF_ONCE,
    CORRUPTS,
    STALLS
  }

  private final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final CountDownLatch stalled = new CountDownLatch(1);
  private final Path root;
  private volatile Fault fault = Fault.NONE;
  private volatile String login;

  Server(Path root) throws IOException {
    this.root = root;
    start(this::accept);
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  int port() {
    return socket.getLocalPort();
  }

  /** Anything under {@code moved/} redirects to the same path without that. */
  String address(String path) {
    return "http://127.0.0.1:" + port() + "/" + path;
  }

  void set(Fault next) {
    fault = next;
  }

  /** As a proxy, it then wants this name and password in Base64. */
  void demand(String encodedLogin) {
    login = encodedLogin;
  }

  /** The targets that were asked for, which for a proxy are whole addresses. */
  List<String> requests() {
    return requests;
  }

  boolean awaitStall() throws InterruptedException {
    return stalled.await(3, TimeUnit.MINUTES);
  }

  private void accept() {
    try {
      while (true) {
        Socket client = socket.accept();
        start(() -> serve(client));
      }
    } catch (IOException closed) {
      return;
    }
  }

  private void serve(Socket client) {
    try (client) {
      BufferedReader in =
          new BufferedReader(
              new InputStreamReader(client.getInputStream(), StandardCharsets.ISO_8859_1));
      List<String> head = in.lines().takeWhile(line -> !line.isEmpty()).toList();
      String target = head.get(0).split(" ")[1];
      requests.add(target);
      String path = URI.create(target).getPath();
      OutputStream out = client.getOutputStream();
      Path file = root.resolve(path.substring(1));
      if (login != null
          && head.stream().noneMatch(("Proxy-Authorization: Basic " + login)::equalsIgnoreCase)) {
        reply(out, "407 Who\r\nProxy-Authenticate: Basic realm=\"test\"", 0);
      } else if (path.startsWith("/moved/")) {
        reply(out, "302 Found\r\nLocation: " + path.substring("/moved".length()), 0);
      } else if (!Files.isRegularFile(file)) {
        reply(out, "404 Not Found", 0);
      } else {
        send(file, in, out);
      }
    } catch (IOException clientLeft) {
      return;
    }
  }

  private void send(Path file, BufferedReader in, OutputStream out) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Fault now = file.toString().contains(StandInSite.SIRIUS + "_") ? fault : Fault.NONE;
    reply(out, "200 OK", bytes.length);
    if (now == Fault.CORRUPTS) {
      bytes[bytes.length / 2] ^= 1;
    }
    out.write(
        now == Fault.NONE || now == Fault.CORRUPTS
            ? bytes
            : Arrays.copyOf(bytes, bytes.length / 2));
    if (now == Fault.BREAKS_OFF_ONCE) {
      fault = Fault.NONE;
    } else if (now == Fault.STALLS) {
      stalled.countDown();
      // This returns when the client hangs up.
      in.read();
    }
  }

  private static void reply(OutputStream out, String status, int length) throws IOException {
    out.write(
        ("HTTP/1.1 " + status + "\r\nConnection: close\r\nContent-Length: " + length + "\r\n\r\n")
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
