package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A sigrok session: a ZIP of raw samples, in one entry (version 1) or in numbered ones. */
final class SigrokSession implements Format {
  private static final long MOST_BYTES = 2L << 30;
  private static final int BLOCK = 1 << 16;

  private final Path file;
  private final List<Channel> channels = new ArrayList<>();
  private final List<String> chunks = new ArrayList<>();
  private int unitSize;
  private double rate;

  private interface Reading<T> {
    T of(ZipFile zip) throws IOException;
  }

  SigrokSession(Path file, @Nullable Double givenRate) throws IOException {
    this.file = file;
    Map<String, String> metadata = read(SigrokSession::metadata);
    read(zip -> describe(zip, metadata, givenRate));
  }

  private <T> T read(Reading<T> reading) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return reading.of(zip);
    } catch (ZipException | EOFException e) {
      throw damaged(String.valueOf(e.getMessage())).at(file.toString());
    } catch (BadInputException e) {
      throw e.at(file.toString());
    }
  }

  private static BadInputException damaged(String cause) {
    return new BadInputException(
        "the session is damaged or cut short (" + cause + "); save the capture again");
  }

  private static Map<String, String> metadata(ZipFile zip) throws IOException {
    if (zip.getEntry("version") == null || zip.getEntry("metadata") == null) {
      throw new BadInputException(
          "this ZIP is no sigrok session; from Saleae Logic, export the raw data as CSV");
    }
    String version = text(zip, "version").strip();
    if (!version.matches("[12]")) {
      throw new BadInputException(
          "a session of version " + Lines.quote(version) + " is unknown; export it as VCD");
    }
    Map<String, String> metadata = new HashMap<>();
    for (String line : text(zip, "metadata").lines().toList()) {
      String[] pair = line.split("=", 2);
      if (pair.length == 2 && metadata.put(pair[0].strip(), pair[1].strip()) != null) {
        throw new BadInputException("the session holds several devices; save one alone");
      }
    }
    return metadata;
  }

  private static String text(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] bytes = in.readNBytes(BLOCK);
      verify(entry, in, bytes.length);
      return new String(bytes, StandardCharsets.UTF_8);
    }
  }

  /** The JDK checks neither an entry's size nor its checksum. */
  private static void verify(ZipEntry entry, CheckedInputStream in, long size) {
    if (size != entry.getSize() || in.getChecksum().getValue() != entry.getCrc()) {
      throw damaged(entry.getName() + " fails its checksum");
    }
  }

  private List<String> describe(
      ZipFile zip, Map<String, String> metadata, @Nullable Double givenRate) {
    String base = metadata.get("capturefile");
    String unit = metadata.getOrDefault("unitsize", "");
    if (base == null || !unit.matches("[1-9]\\d?")) {
      throw new BadInputException("the session has no logic channels; capture the pins as logic");
    }
    unitSize = Integer.parseInt(unit);
    String stated = metadata.get("samplerate");
    if (givenRate != null) {
      rate = givenRate;
    } else if (stated != null) {
      rate = Sampling.rate(stated);
    } else {
      throw new BadInputException("the session has no sample rate; give --sample-rate");
    }
    for (int bit = 0; bit < 8 * unitSize; bit++) {
      String name = metadata.get("probe" + (bit + 1));
      if (name != null) {
        channels.add(Channel.single(name.replace("\\s", " "), bit));
      }
    }
    long count = zip.stream().filter(entry -> entry.getName().startsWith(base)).count();
    long bytes = 0;
    for (int i = 1; i <= count; i++) {
      String name = count == 1 && zip.getEntry(base) != null ? base : base + "-" + i;
      ZipEntry entry = zip.getEntry(name);
      if (entry == null || entry.getSize() % unitSize != 0) {
        throw damaged(name + " is missing, or ends inside a sample");
      }
      bytes += entry.getSize();
      if (bytes > MOST_BYTES || bytes < 0) {
        throw new BadInputException("it unpacks to over the limit of 2 GiB; export it as VCD");
      }
      chunks.add(name);
    }
    return chunks;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public Sampling sampling() {
    return Sampling.stated(rate);
  }

  @Override
  public Capture.End scan(List<Channel> wanted, Instants instants) throws IOException {
    return read(
        zip -> {
          Samples samples = new Samples(wanted, instants);
          for (String name : chunks) {
            ZipEntry entry = zip.getEntry(name);
            try (CheckedInputStream in =
                new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
              verify(entry, in, samples.read(in, entry.getSize()));
            }
          }
          return samples.finish();
        });
  }

  /** One pass over the samples. */
  private final class Samples {
    private final int[] probes;
    private final Instants instants;
    private final byte[] block = new byte[BLOCK / unitSize * unitSize];
    private final byte[] mask = new byte[unitSize];
    private final byte[] last = new byte[unitSize];
    private long count;

    Samples(List<Channel> wanted, Instants instants) {
      this.probes = wanted.stream().mapToInt(Channel::source).toArray();
      this.instants = instants;
      for (int probe : probes) {
        mask[probe / 8] |= (byte) (1 << (probe % 8));
      }
    }

    /** Gives the number of bytes, and stops soon after more than were declared. */
    long read(InputStream in, long declared) throws IOException {
      long size = 0;
      int length;
      while (size <= declared && (length = in.readNBytes(block, 0, block.length)) > 0) {
        size += length;
        for (int at = 0; at + unitSize <= length; at += unitSize, count++) {
          if (count == 0 || differs(at)) {
            take(at);
          }
        }
      }
      return size;
    }

    private boolean differs(int at) {
      int difference = 0;
      for (int i = 0; i < mask.length; i++) {
        difference |= (block[at + i] ^ last[i]) & mask[i];
      }
      return difference != 0;
    }

    private void take(int at) {
      System.arraycopy(block, at, last, 0, unitSize);
      instants.moveTo(Math.round(count * 1e9 / rate));
      for (int i = 0; i < probes.length; i++) {
        instants.set(i, ((last[probes[i] / 8] >> (probes[i] % 8)) & 1) == 0 ? Bit.LOW : Bit.HIGH);
      }
    }

    Capture.End finish() {
      if (count > 0) {
        instants.moveTo(Math.round((count - 1) * 1e9 / rate));
      }
      return new Capture.End(instants.finish(), false);
    }
  }
}
