package dev.sheetproof.analysis.capture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small captures, and reads them back as text. */
final class Samples {
  private Samples() {}

  static Capture open(Path folder, byte[] content) throws IOException {
    // Writing over a file makes some file systems flush it.
    Files.deleteIfExists(folder.resolve("capture"));
    return Capture.open(Files.write(folder.resolve("capture"), content), null);
  }

  static Capture open(Path folder, String content) throws IOException {
    return open(folder, content.getBytes(StandardCharsets.UTF_8));
  }

  /** Each change of the one-bit channels, as in {@code 1500:01}. */
  static List<String> changes(Capture capture) {
    return changes(capture, capture.channels().stream().filter(c -> c.width() == 1).toList());
  }

  static List<String> changes(Capture capture, List<Channel> channels) {
    List<String> changes = new ArrayList<>();
    capture.read(
        channels,
        (time, levels) ->
            changes.add(
                time
                    + ":"
                    + Arrays.stream(levels)
                        .map(bit -> "" + "01xz".charAt(bit.ordinal()))
                        .collect(Collectors.joining())));
    return changes;
  }

  static byte[] session(String version, String metadata, Map<String, byte[]> chunks)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      add(zip, "version", version.getBytes(StandardCharsets.UTF_8));
      add(zip, "metadata", metadata.getBytes(StandardCharsets.UTF_8));
      for (Map.Entry<String, byte[]> chunk : chunks.entrySet()) {
        add(zip, chunk.getKey(), chunk.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTime(1_000_000_000_000L);
    zip.putNextEntry(entry);
    zip.write(content);
  }
}
