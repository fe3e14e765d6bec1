package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A capture in any of the formats, which its content tells apart. None is held in memory. */
public final class Capture {
  private static final int SURVEYED = 10_000;
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  private final Path file;
  private final Format format;
  private final Sampling sampling;

  /** Takes the first levels, and then each change. */
  public interface Listener {
    /** The time is in nanoseconds and never falls. The array is used again. */
    void at(long time, Bit[] levels);
  }

  /**
   * How a file ends.
   *
   * @param time its last, in nanoseconds
   * @param abrupt whether its last line has no line end
   */
  public record End(long time, boolean abrupt) {}

  private Capture(Path file, @Nullable Double rate) throws IOException {
    this.file = file;
    format = recognise(file, rate);
    Sampling known = rate == null ? format.sampling() : Sampling.stated(rate);
    if (known == null) {
      Instants survey = new Instants(0, (time, levels) -> {}, SURVEYED);
      format.scan(List.of(), survey);
      known = Sampling.fitting(survey.intervals());
    }
    sampling = known;
  }

  /** Reads a file's header. A {@code rate} in hertz takes the place of the file's own. */
  public static Capture open(Path file, @Nullable Double rate) {
    if (!Files.isRegularFile(file)) {
      String cause = Files.exists(file) ? " is no ordinary file" : " does not exist";
      throw new BadInputException(file + cause + "; name a .vcd, .sr or .csv capture");
    }
    try {
      return new Capture(file, rate);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static Format recognise(Path file, @Nullable Double rate) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      if (Arrays.equals(in.readNBytes(ZIP.length), ZIP)) {
        return new SigrokSession(file, rate);
      }
    }
    return Lines.read(file, Capture::isVcd) ? new VcdFile(file) : new CsvFile(file, rate);
  }

  private static boolean isVcd(Lines lines) throws IOException {
    while (lines.next()) {
      String line = lines.text().strip();
      if (!line.isEmpty() && !line.startsWith("META ")) {
        return line.startsWith("$");
      }
    }
    throw new BadInputException("the file is empty; export the capture again");
  }

  public Path file() {
    return file;
  }

  public List<Channel> channels() {
    return format.channels();
  }

  public Sampling sampling() {
    return sampling;
  }

  /** Streams these one-bit channels, from the start. */
  public End read(List<Channel> wanted, Listener listener) {
    try {
      return format.scan(wanted, new Instants(wanted.size(), listener, 0));
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  private static BadInputException unreadable(Path file, IOException error) {
    return new BadInputException(file + ": cannot read it: " + FileErrors.describe(error), error);
  }
}
