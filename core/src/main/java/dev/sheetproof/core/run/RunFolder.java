package dev.sheetproof.core.run;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Documents;
import dev.sheetproof.core.input.TextFile;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The folder of one run, with a subfolder for each chip. */
public record RunFolder(Path path) {
  private static final String RESULTS = "results.json";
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
        Stream.concat(Stream.of(folder.index()), chips.stream().map(folder::of)).toList()) {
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
    return of(chip).resolve("wire.log");
  }

  /** Replaces a chip's record in one move, so that a crash leaves the last whole one. */
  public void write(RunRecord record) throws IOException {
    Path draft = of(record.chip()).resolve(RESULTS + ".part");
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(PRETTY.writeValueAsBytes(record));
      out.write('\n');
      out.getFD().sync();
    }
    Files.move(draft, draft.resolveSibling(RESULTS), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Every chip's record, by name. */
  public List<RunRecord> read() throws IOException {
    if (!Files.isDirectory(path) || resultFiles().isEmpty()) {
      throw new BadInputException(
          path + " holds no run; give the folder that has <chip>/" + RESULTS + " in it");
    }
    List<RunRecord> records = new ArrayList<>();
    for (Path file : resultFiles()) {
      records.add(read(file));
    }
    return records;
  }

  /** Reads a record's JSON. */
  public static RunRecord parse(TextFile text) {
    return Documents.read(JSON, text, RunRecord.class, RunRecord.FORMAT);
  }

  private RunRecord read(Path file) {
    RunRecord record = parse(TextFile.readVerbatim(file.toString(), file, MAX_MEBIBYTES));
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
