package dev.sheetproof.steps.suite;

import dev.sheetproof.core.run.ScenarioResult;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Gives a file's scenarios their ids. An id comes from the chip, the file, the name and the row,
 * never from a line number, so it survives edits elsewhere. It is safe as a file name.
 */
final class ScenarioIds {
  private static final int READABLE_LENGTH = 60;

  private final String chip;
  private final String path;
  private final Map<String, Integer> repeats = new HashMap<>();

  ScenarioIds(String chip, String path) {
    this.chip = chip;
    this.path = path;
  }

  String next(String written, String filled, ScenarioResult.@Nullable Example example) {
    String row = example == null ? "" : String.join("\n", example.cells().values());
    String key = String.join("\n", chip, path, written, row);
    int repeat = repeats.merge(key, 1, Integer::sum);
    UUID digest = UUID.nameUUIDFromBytes((key + "\n" + repeat).getBytes(StandardCharsets.UTF_8));
    String words = (chip + " " + filled).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String readable = words.substring(0, Math.min(words.length(), READABLE_LENGTH));
    return readable.replaceFirst("-$", "") + "-" + digest.toString().substring(0, 8);
  }
}
