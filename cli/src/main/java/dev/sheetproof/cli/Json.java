package dev.sheetproof.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;

/** What {@code --json} prints. */
final class Json {
  private Json() {}

  static String of(Object document) throws IOException {
    return new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsString(document);
  }
}
