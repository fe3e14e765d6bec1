package dev.sheetproof.core.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * A user's text file, however it was saved: UTF-8, UTF-16 or Windows-1252, with or without a
 * byte-order mark, and with any line ending.
 *
 * @param name what messages call the file
 */
public record TextFile(String name, String text, Charset charset) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  public TextFile(String name, String text) {
    this(name, text, StandardCharsets.UTF_8);
  }

  /** An error in this file, with a word on the encoding where a wrong guess may be its cause. */
  public BadInputException explain(BadInputException error) {
    String message = String.valueOf(error.getMessage());
    boolean garbled =
        charset.equals(WINDOWS_1252) && message.matches("(?s)[^\"]*\"[^\"]*\\P{ASCII}.*");
    return garbled
        ? new BadInputException(
            message + " (the file is not UTF-8, so it was read as Windows-1252; save it as UTF-8)",
            error)
        : error;
  }

  /** Reads a file that people edit, of at most 2 MiB. */
  public static TextFile read(String name, Path path) {
    return decode(name, bytes(name, path, 2)).tidied();
  }

  /** Reads a file that a program wrote, changing none of its characters. */
  public static TextFile readVerbatim(String name, Path path, int maxMebibytes) {
    return decode(name, bytes(name, path, maxMebibytes));
  }

  /** Reads a file that comes in a jar, and so is UTF-8. */
  public static TextFile builtIn(String name, @Nullable URL resource) {
    try (InputStream in = requireNonNull(resource, name).openStream()) {
      return new TextFile(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] bytes(String name, Path path, int maxMebibytes) {
    try {
      if (Files.size(path) > (long) maxMebibytes << 20) {
        throw new BadInputException(
            name + ": the file is over the limit of " + maxMebibytes + " MiB");
      }
      return Files.readAllBytes(path);
    } catch (IOException e) {
      throw new BadInputException(name + ": cannot read it: " + FileErrors.describe(e), e);
    }
  }

  private static TextFile decode(String name, byte[] bytes) {
    Charset charset = detect(bytes);
    String text = new String(bytes, charset);
    if (text.indexOf('\0') >= 0) {
      throw new BadInputException(name + ": this is not a text file; save it as UTF-8 text");
    }
    return new TextFile(name, text.replaceFirst("^\\x{FEFF}", ""), charset);
  }

  /** Text pasted from a PDF or a word processor brings no-break and thin spaces with it. */
  private TextFile tidied() {
    String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
    // Most files have nothing to replace, and the patterns are slow.
    return new TextFile(
        name,
        composed.chars().noneMatch(TextFile::untidy)
            ? composed
            : composed
                .replaceAll("[\\x{FEFF}\\x{200B}]|\\x1A\\z", "")
                .replaceAll("\r*\n|\r", "\n")
                .replaceAll("\\p{Zs}", " "),
        charset);
  }

  private static boolean untidy(int c) {
    return c != '\n'
        && c != ' '
        && (Character.isISOControl(c)
            || Character.isSpaceChar(c)
            || Character.getType(c) == Character.FORMAT);
  }

  /** The encoding of a file that begins with these bytes. */
  public static Charset detect(byte[] bytes) {
    if (bytes.length >= 2) {
      // Without a mark, UTF-16 shows in the zero half of its first character.
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
        return StandardCharsets.UTF_16LE;
      }
      if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
        return StandardCharsets.UTF_16BE;
      }
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUtf8) {
      return WINDOWS_1252;
    }
  }
}
