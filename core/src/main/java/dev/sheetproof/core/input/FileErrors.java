package dev.sheetproof.core.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Puts file-system errors into words: the JDK often gives only the path. */
public final class FileErrors {
  private FileErrors() {}

  public static String describe(IOException error) {
    String detail = String.valueOf(error.getMessage());
    if (error instanceof NoSuchFileException) {
      return detail + " does not exist";
    }
    if (error instanceof AccessDeniedException) {
      return "no permission for " + detail;
    }
    return error instanceof FileAlreadyExistsException ? detail + " is in the way" : detail;
  }
}
