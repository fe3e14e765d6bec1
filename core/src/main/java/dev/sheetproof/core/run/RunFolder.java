package dev.sheetproof.core.run;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.States;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Documents;
import dev.sheetproof.core.input.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The folder of one run, with a subfolder for each chip. */
public record RunFolder(Path path) {
  static final String RESULTS = "results.json";
  static final String SUITE = "suite";
  static final String TRANSCRIPT = "wire.log";

  private static final int MAX_MEBIBYTES = 256;
  private static final ObjectMapper JSON = Documents.strict(JsonMapper.builder());
  private static final ObjectWriter PRETTY =
      JSON.writer(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter(" ", "\n")));

  /** Takes a folder for a new run. It must hold nothing that the run would overwrite. */
  public static RunFolder claim(Path path, List<String> chips) throws IOException {
    RunFolder folder = new RunFolder(path);
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new BadInputException(path + " is a file; give --out a new or empty folder");
    }
    Files.createDirectories(path);
    if (!folder.resultFiles().isEmpty()) {
      throw new BadInputException(path + " holds an earlier run; give --out a new or empty folder");
    }
    for (Path taken :
        Stream.concat(
                Stream.of(
                    folder.index(),
                    folder.audit(),
                    path.resolve(SUITE),
                    path.resolve(Checksums.NAME)),
                chips.stream().map(folder::of))
            .toList()) {
      if (Files.exists(taken)) {
        throw new BadInputException(taken + " is in the way; give --out a new or empty folder");
      }
    }
    for (String chip : chips) {
      // Fails if another process got here first.
      Files.createDirectory(folder.of(chip));
    }
    return folder;
  }

  public Path index() {
    return path.resolve("index.html");
  }

  /** A chip's subfolder. */
  public Path of(String chip) {
    return path.resolve(chip.toLowerCase(Locale.ROOT));
  }

  /** Where the lines to and from a chip's bench are kept. */
  public Path transcript(String chip) {
    return of(chip).resolve(TRANSCRIPT);
  }

  /** The evidence pack's folder. */
  public Path audit() {
    return path.resolve("audit");
  }

  /** The signatures of the sums that the folder has. */
  public List<Path> signatures() {
    return Checksums.SIGNATURES.stream().map(path::resolve).filter(Files::exists).toList();
  }

  /** Keeps a copy of the suite that a chip gets, laid out as {@code --features} takes it. */
  public void keep(String chip, SuiteText suite) throws IOException {
    seal(suite.writeTo(suiteOf(chip)));
  }

  private Path suiteOf(String chip) {
    return new RunFolder(path.resolve(SUITE)).of(chip);
  }

  /** The copy of the suite that a record was made with. */
  SuiteText suite(RunRecord record) throws IOException {
    Path folder = suiteOf(record.chip());
    List<SuiteText.Source> sources = new ArrayList<>();
    for (Path file : Files.isDirectory(folder) ? Checksums.filesIn(folder) : List.<Path>of()) {
      String inside = folder.relativize(file).toString().replace('\\', '/');
      sources.add(new SuiteText.Source(inside, inside, text(file).text()));
    }
    return new SuiteText(record.builtInSuite(), sources);
  }

  /** The catalogue in that copy. */
  public Catalogue catalogue(RunRecord record) {
    return Catalogue.read(text(suiteOf(record.chip()).resolve(SuiteText.CATALOGUE)));
  }

  /** The states in that copy. */
  public States states(RunRecord record) {
    Path file = suiteOf(record.chip()).resolve(SuiteText.STATES);
    return Files.exists(file) ? States.read(text(file)) : States.NONE;
  }

  /** Writes a chip's record, or replaces it. */
  public void write(RunRecord record) throws IOException {
    Path file = of(record.chip()).resolve(RESULTS);
    new Checksums(path).replace(file, PRETTY.writeValueAsBytes(record), new byte[] {'\n'});
  }

  /** Finishes the saving of a record that a kill broke off. */
  public void recover() throws IOException {
    if (Files.isDirectory(path)) {
      for (Path file : resultFiles()) {
        new Checksums(path).recover(file);
      }
    }
  }

  /** The SHA-256 of a record's file. */
  public String checksum(RunRecord record) throws IOException {
    return Sha256.of(of(record.chip()).resolve(RESULTS));
  }

  /** Adds reports, and lists them in the sums. */
  public void publish(Publication reports) throws IOException {
    seal(Publication.publish(path, reports));
  }

  /** Lists these files in the sums, as they are now. */
  public void seal(List<Path> files) throws IOException {
    new Checksums(path).update(files);
  }

  /** Every chip's record, by name. */
  public List<RunRecord> read() throws IOException {
    requireRun();
    List<RunRecord> records = new ArrayList<>();
    for (Path file : resultFiles()) {
      records.add(read(file));
    }
    return records;
  }

  void requireRun() throws IOException {
    if (!Files.isDirectory(path) || resultFiles().isEmpty()) {
      throw new BadInputException(
          path + " holds no run; give the folder that has <chip>/" + RESULTS + " in it");
    }
  }

  private static TextFile text(Path file) {
    return TextFile.readVerbatim(file.toString(), file, MAX_MEBIBYTES);
  }

  /** Reads a record's JSON. */
  public static RunRecord parse(TextFile text) {
    return Documents.read(JSON, text, RunRecord.class, RunRecord.FORMAT);
  }

  private RunRecord read(Path file) {
    RunRecord record = parse(text(file));
    if (!of(record.chip()).resolve(RESULTS).equals(file)) {
      throw new BadInputException(file + ": it is the record of another chip, " + record.chip());
    }
    return record;
  }

  private List<Path> resultFiles() throws IOException {
    try (Stream<Path> children = Files.list(path)) {
      return children.map(child -> child.resolve(RESULTS)).filter(Files::exists).sorted().toList();
    }
  }
}
