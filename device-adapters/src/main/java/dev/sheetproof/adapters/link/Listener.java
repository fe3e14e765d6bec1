package dev.sheetproof.adapters.link;

import dev.sheetproof.core.bench.BenchException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.util.Optional;

/** Takes TCP connections, one at a time. */
public final class Listener implements AutoCloseable {
  private static final int WAIT_MILLIS = 100;

  private final ServerSocket socket;

  /** Listens on {@code HOST:PORT}, or on the loopback for {@code PORT}. Port 0 is any free one. */
  public Listener(String place) {
    InetSocketAddress address =
        Sockets.address(place.matches(":?\\d+") ? "127.0.0.1:" + place.replace(":", "") : place, 0);
    try {
      socket =
          new ServerSocket(address.getPort(), 1, InetAddress.getByName(address.getHostString()));
      socket.setSoTimeout(WAIT_MILLIS);
    } catch (IOException e) {
      throw new BenchException(
          "cannot listen on " + place + " (" + e.getMessage() + "); choose another address");
    }
  }

  /** Where it listens, as {@code HOST:PORT}. */
  public String place() {
    return socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort();
  }

  /** The next connection, if one comes in a moment. */
  public Optional<Link> accept() {
    try {
      return Optional.of(new Link("the host", Sockets.of(socket.accept())));
    } catch (SocketTimeoutException none) {
      return Optional.empty();
    } catch (IOException e) {
      throw new BenchException("cannot take a connection: " + e.getMessage());
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
