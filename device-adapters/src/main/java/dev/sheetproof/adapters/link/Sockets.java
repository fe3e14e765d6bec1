package dev.sheetproof.adapters.link;

import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** TCP connections, to serial servers and from hosts. */
final class Sockets {
  private static final Pattern PLACE = Pattern.compile("\\[?([\\w.:%-]+?)]?:(\\d{1,5})");
  private static final int CONNECT_MILLIS = 4000;

  private Sockets() {}

  /** Reads {@code HOST:PORT}, and looks nothing up. */
  static InetSocketAddress address(String place, int lowestPort) {
    Matcher parts = PLACE.matcher(place);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : -1;
    if (port < lowestPort || port > 0xFFFF) {
      throw new BadInputException("\"" + place + "\" is not HOST:PORT, such as localhost:5025");
    }
    return InetSocketAddress.createUnresolved(parts.group(1), port);
  }

  static Port connect(String place) {
    InetSocketAddress address = address(place, 1);
    try {
      Socket socket = new Socket();
      socket.connect(
          new InetSocketAddress(address.getHostString(), address.getPort()), CONNECT_MILLIS);
      return of(socket);
    } catch (IOException e) {
      String cause =
          e instanceof UnknownHostException
              ? "the host is unknown"
              : String.valueOf(e.getMessage());
      throw new BenchException(
          "cannot connect to "
              + place
              + " ("
              + cause
              + "); check the address, and that the server is running");
    }
  }

  static Port of(Socket socket) throws IOException {
    socket.setTcpNoDelay(true);
    return new Port() {
      @Override
      public int read(byte[] buffer) throws IOException {
        return socket.getInputStream().read(buffer);
      }

      @Override
      public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
      }

      @Override
      public void close() throws IOException {
        socket.close();
      }
    };
  }
}
