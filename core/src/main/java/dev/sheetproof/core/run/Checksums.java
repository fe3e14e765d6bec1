package dev.sheetproof.core.run;

import static java.util.stream.Collectors.joining;

import dev.sheetproof.core.Parallel;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.TextFile;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder's SHA256SUMS, in the format of {@code sha256sum}. */
record Checksums(Path folder) {
  static final String NAME = "SHA256SUMS";

  /** A signature is made after the sums, so they cannot list it. */
  static final List<String> SIGNATURES = List.of(NAME + ".asc", NAME + ".sig", NAME + ".minisig");

  private static final Pattern LINE =
      Pattern.compile("(?s)(\\\\?)(\\p{XDigit}{64}) [ *](?:\\./)?(.+)");
  private static final Pattern LEFTOVER = Pattern.compile("\\.draft\\d+/|.*\\.part$");
  private static final int MAX_MEBIBYTES = 64;

  /** Lists these files as they are now, and leaves every other line as it is. */
  void update(Collection<Path> files) throws IOException {
    Map<String, String> fresh = new ConcurrentHashMap<>();
    Parallel.run(
        files.stream()
            .<Parallel.Task>map(file -> () -> fresh.put(name(file), Sha256.of(file)))
            .toList());
    list(fresh);
  }

  /** Replaces a file. Its sum is listed first, so that {@link #recover} can finish after a kill. */
  void replace(Path file, byte[]... content) throws IOException {
    list(Map.of(name(file), Sha256.of(draft(file, content))));
    commit(file);
  }

  void recover(Path file) throws IOException {
    if (Files.isRegularFile(draftOf(file))
        && Files.exists(folder.resolve(NAME))
        && Sha256.of(draftOf(file)).equals(read().get(name(file)))) {
      commit(file);
    }
  }

  private void list(Map<String, String> fresh) throws IOException {
    Map<String, String> sums = Files.exists(folder.resolve(NAME)) ? read() : new TreeMap<>();
    sums.putAll(fresh);
    String text =
        sums.entrySet().stream().map(sum -> line(sum.getKey(), sum.getValue())).collect(joining());
    draft(folder.resolve(NAME), text.getBytes(StandardCharsets.UTF_8));
    commit(folder.resolve(NAME));
  }

  private static Path draftOf(Path file) {
    return Path.of(file + ".part");
  }

  private static Path draft(Path file, byte[]... content) throws IOException {
    try (FileOutputStream out = new FileOutputStream(draftOf(file).toFile())) {
      for (byte[] part : content) {
        out.write(part);
      }
      out.getFD().sync();
    }
    return draftOf(file);
  }

  /** In one move, so that a crash leaves the last whole file. */
  private static void commit(Path file) throws IOException {
    Files.move(draftOf(file), file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Every file that is changed, missing or added. */
  List<Flaw> check() throws IOException {
    if (!Files.exists(folder.resolve(NAME))) {
      return List.of(new Flaw(Flaw.Kind.MISSING, NAME, "it is missing, so nothing can be checked"));
    }
    Map<String, String> sums;
    try {
      sums = read();
    } catch (BadInputException e) {
      return List.of(new Flaw(Flaw.Kind.CHANGED, NAME, "it is damaged: " + e.getMessage()));
    }
    List<Flaw> flaws = new ArrayList<>();
    for (Path file : filesIn(folder)) {
      String name = name(file);
      String sum = sums.remove(name);
      if (sum == null) {
        if (!name.equals(NAME) && !SIGNATURES.contains(name)) {
          flaws.add(added(name));
        }
      } else if (!Files.isRegularFile(file) || !sum.equals(Sha256.of(file))) {
        flaws.add(new Flaw(Flaw.Kind.CHANGED, name, "it was changed"));
      }
    }
    sums.keySet().forEach(name -> flaws.add(new Flaw(Flaw.Kind.MISSING, name, "it is missing")));
    return flaws.stream().distinct().toList();
  }

  private static Flaw added(String name) {
    Matcher draft = LEFTOVER.matcher(name);
    return draft.lookingAt()
        ? new Flaw(
            Flaw.Kind.ADDED,
            draft.group(),
            "it was added, as a killed command leaves it; run `sheetproof report`, and delete it if it is still there")
        : new Flaw(Flaw.Kind.ADDED, name, "it was added");
  }

  /** Everything below a folder but its folders. No link inside it is followed. */
  static List<Path> filesIn(Path folder) throws IOException {
    Path real = folder.toRealPath();
    try (Stream<Path> tree =
        Files.find(real, Integer.MAX_VALUE, (path, kind) -> !kind.isDirectory())) {
      return tree.map(path -> folder.resolve(real.relativize(path))).sorted().toList();
    }
  }

  private String name(Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  private Map<String, String> read() {
    Map<String, String> sums = new TreeMap<>();
    List<String> lines =
        TextFile.readVerbatim(NAME, folder.resolve(NAME), MAX_MEBIBYTES).text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      if (!lines.get(i).isBlank()
          && (!line.matches()
              || sums.put(unescaped(line), line.group(2).toLowerCase(Locale.ROOT)) != null)) {
        throw new BadInputException("line " + (i + 1) + " is no sum of a further file");
      }
    }
    return sums;
  }

  /** A line that begins with a backslash has escapes in its name. */
  private static String line(String name, String sum) {
    String escaped = name.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    return (escaped.equals(name) ? "" : "\\") + sum + "  " + escaped + "\n";
  }

  private static String unescaped(Matcher line) {
    return line.group(1).isEmpty() || !line.group(3).matches("([^\\\\]|\\\\[\\\\nr])*+")
        ? line.group(3)
        : line.group(3).translateEscapes();
  }
}
