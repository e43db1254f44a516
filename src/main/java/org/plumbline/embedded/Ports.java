package org.plumbline.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.plumbline.domain.InputException;

/** Ports on the loopback address. */
public final class Ports {
  public static final String LOOPBACK = "127.0.0.1";

  private Ports() {}

  public static int free() {
    try {
      return probe(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a port that cannot be bound, naming the {@code option} that chooses it. */
  static void requireFree(int port, String option) {
    if (port < 0 || port > 65_535) {
      throw new InputException(option + " is " + port + "; give 1 to 65535, or 0 for any");
    }
    try {
      probe(port);
    } catch (IOException e) {
      throw new InputException(
          "port %d cannot be used (%s); stop what holds it, or choose another with %s"
              .formatted(port, e.getMessage(), option),
          e);
    }
  }

  /** The port if it can be bound, else a free one. */
  public static int preferably(int port) {
    try {
      return probe(port);
    } catch (IOException e) {
      return free();
    }
  }

  private static int probe(int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.setReuseAddress(true);
      socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      return socket.getLocalPort();
    }
  }
}
