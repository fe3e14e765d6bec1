package dev.sheetproof.adapters.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.quantity.Nanos;
import java.io.File;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** This computer's serial ports, through jSerialComm. */
public final class SerialPorts {
  /** Longer ones are reported to wrap on Linux. A link keeps its own deadlines. */
  private static final int READ_MILLIS = 100;

  private static final long SHUTDOWN_SECONDS = 30;
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private SerialPorts() {}

  /** A port, by the name that {@code serial:} takes. */
  public record Found(String name, String description) {}

  public static List<Found> list() {
    return Stream.of(SerialPort.getCommPorts())
        .map(
            port ->
                new Found(
                    WINDOWS ? port.getSystemPortName() : port.getSystemPortPath(),
                    port.getPortDescription()))
        .sorted(Comparator.comparing(Found::name))
        .toList();
  }

  static Port open(Address address) {
    String name = address.place();
    SerialPort port = find(name);
    String format = address.format();
    int dataBits = format.charAt(0) - '0';
    int stopBits = format.charAt(2) - '0';
    int parity = "NOE".indexOf(format.charAt(1));
    port.setComPortParameters(
        address.baud(),
        dataBits,
        stopBits == 1 ? SerialPort.ONE_STOP_BIT : SerialPort.TWO_STOP_BITS,
        parity);
    port.setComPortTimeouts(
        SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
    if (!port.openPort(0)) {
      throw new BenchException(refusal(name, port.getLastErrorCode()));
    }
    int bits = 1 + dataBits + Integer.signum(parity) + stopBits;
    // A pty has no DTR, so nothing behind it can have been reset.
    Open open =
        new Open(
            port, Nanos.of((double) bits / address.baud()), port.setDTR(), new CountDownLatch(1));
    SerialPort.addShutdownHook(new Thread(open::holdShutdown));
    return open;
  }

  /** jSerialComm would try /dev/NAME in place of a path that is missing, which is another port. */
  private static SerialPort find(String name) {
    File file = new File(name.contains("/") || new File(name).exists() ? name : "/dev/" + name);
    if (!WINDOWS && !file.exists()) {
      throw missing(name);
    }
    if (!WINDOWS && (file.isFile() || file.isDirectory())) {
      throw new BenchException(name + " is no serial port; `sheetproof ports` lists them");
    }
    try {
      return SerialPort.getCommPort(WINDOWS ? name : file.getAbsolutePath());
    } catch (SerialPortInvalidPortException e) {
      throw missing(name);
    }
  }

  private static BenchException missing(String name) {
    return new BenchException(
        "there is no port "
            + name
            + "; check the cable, and find its name with `sheetproof ports`");
  }

  private static String refusal(String name, int code) {
    String busy =
        name
            + " is busy; close the program that has it open, such as a serial monitor or another run";
    if (WINDOWS) {
      return code == 2 ? String.valueOf(missing(name).getMessage()) : busy;
    }
    return switch (code) {
      case 1, 13 ->
          "no permission for " + name + "; run `sudo usermod -aG dialout $USER`, and log in again";
      // A port that this process has open already gives 2, "no such file".
      case 2, 11, 16, 35 -> busy;
      default ->
          name
              + " does not open as a serial port (system error "
              + code
              + "); `sheetproof ports` lists them";
    };
  }

  private record Open(SerialPort port, long characterTime, boolean resets, CountDownLatch closed)
      implements Port {
    @Override
    public int read(byte[] buffer) {
      return port.readBytes(buffer, buffer.length);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      if (port.writeBytes(bytes, bytes.length) != bytes.length) {
        throw new IOException("the port took no more");
      }
    }

    @Override
    public void close() {
      port.closePort();
      closed.countDown();
    }

    /** jSerialComm shuts down on Ctrl-C, but the part must be powered down first. */
    void holdShutdown() {
      try {
        if (!closed.await(SHUTDOWN_SECONDS, TimeUnit.SECONDS)) {
          close();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
