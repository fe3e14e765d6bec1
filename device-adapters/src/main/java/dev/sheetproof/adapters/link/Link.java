package dev.sheetproof.adapters.link;

import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.quantity.Nanos;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A connection on which no call hangs. Text is one byte a character, and deadlines are values of
 * {@link System#nanoTime}. Once the other end has gone, each call throws {@link BenchException}.
 */
public final class Link implements AutoCloseable {
  private static final int CHUNK = 4096;
  private static final int MOST_CHUNKS = 256;
  private static final long WRITE_TIMEOUT = Nanos.of(2);
  private static final byte[] END = {};

  private final String name;
  private final Port port;
  private final BlockingQueue<byte[]> received = new ArrayBlockingQueue<>(MOST_CHUNKS);
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          2,
          task -> {
            Thread thread = new Thread(task, "link");
            thread.setDaemon(true);
            return thread;
          });
  private ByteBuffer chunk = ByteBuffer.allocate(0);
  private volatile boolean gone;

  Link(String name, Port port) {
    this.name = name;
    this.port = port;
    threads.execute(this::receive);
  }

  private void receive() {
    try {
      byte[] buffer = new byte[CHUNK];
      for (int count = readPort(buffer);
          count >= 0 && !threads.isShutdown();
          count = readPort(buffer)) {
        if (count > 0) {
          received.put(Arrays.copyOf(buffer, count));
        }
      }
      received.put(END);
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private int readPort(byte[] buffer) {
    try {
      return port.read(buffer);
    } catch (IOException e) {
      return -1;
    }
  }

  /** The next byte, or -1 once the deadline has passed. */
  public int read(long deadline) {
    if (!chunk.hasRemaining()) {
      byte[] next = gone ? END : poll(deadline - System.nanoTime());
      if (next == null) {
        return -1;
      }
      if (next.length == 0) {
        throw lost();
      }
      chunk = ByteBuffer.wrap(next);
    }
    return chunk.get() & 0xFF;
  }

  private byte @Nullable [] poll(long nanos) {
    try {
      return nanos <= 0 ? null : received.poll(nanos, TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw lost();
    }
  }

  /** Forgets what has arrived so far. */
  public void discard() {
    chunk = ByteBuffer.allocate(0);
    received.removeIf(bytes -> bytes.length > 0);
  }

  public void write(String text) {
    if (gone) {
      throw lost();
    }
    try {
      threads
          .submit(
              () -> {
                port.write(text.getBytes(StandardCharsets.ISO_8859_1));
                return text;
              })
          .get(WRITE_TIMEOUT + wireTime(text.length()), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw lost();
    } catch (ExecutionException | TimeoutException e) {
      throw lost();
    }
  }

  /** The nanoseconds that this many characters take on the wire. */
  public long wireTime(int characters) {
    return characters * port.characterTime();
  }

  /** Whether opening it may have reset a board, which is then deaf for a while. */
  public boolean resets() {
    return port.resets();
  }

  /** Text from the wire as it is safe to print, with {@code \xNN} for all else. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c <= '~') {
        shown.append(c);
      } else {
        shown.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
      }
    }
    return shown.toString();
  }

  private BenchException lost() {
    gone = true;
    return new BenchException(
        "the connection to " + name + " is lost; check the cable and the power");
  }

  @Override
  public void close() {
    gone = true;
    threads.shutdownNow();
    try {
      port.close();
    } catch (IOException e) {
      throw lost();
    }
  }
}
