package dev.sheetproof.steps.suite;

import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import io.cucumber.tagexpressions.Expression;
import io.cucumber.tagexpressions.TagExpressionException;
import io.cucumber.tagexpressions.TagExpressionParser;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which scenarios a run takes. */
public final class Selection {
  private static final Pattern WORD = Pattern.compile("[^\\s()]+");
  private static final Set<String> OPERATORS = Set.of("and", "or", "not");

  private final @Nullable String tags;
  private final Expression expression;
  private final boolean stress;

  /**
   * Checks a tag expression against the tags that these suites know.
   *
   * @param stress whether stress scenarios may run
   */
  public Selection(@Nullable String tags, boolean stress, List<Suite> suites) {
    this.tags = tags;
    this.stress = stress;
    Set<String> known = new LinkedHashSet<>(Tags.PROFILES);
    for (Suite suite : suites) {
      known.addAll(Tags.of(suite.catalogue()));
      suite.scenarios().forEach(scenario -> known.addAll(scenario.tags()));
    }
    try {
      String canonical =
          WORD.matcher(tags == null ? "" : tags).replaceAll(word -> canonical(word.group(), known));
      expression = TagExpressionParser.parse(canonical);
    } catch (TagExpressionException e) {
      throw new BadInputException(
          "\"" + tags + "\" is no tag expression; write one like \"@inspection and not @slow\"", e);
    }
  }

  private static String canonical(String word, Set<String> known) {
    if (OPERATORS.contains(word.toLowerCase(Locale.ROOT))) {
      return word.toLowerCase(Locale.ROOT);
    }
    String tag = word.startsWith("@") ? word : "@" + word;
    return Matcher.quoteReplacement(
        known.contains(tag) ? tag : Names.find("tag", tag, known, name -> name));
  }

  public @Nullable String tags() {
    return tags;
  }

  /** Whether stress scenarios may run. */
  public boolean stress() {
    return stress;
  }

  /** Why a scenario is left out, if it is. */
  public Optional<String> excludes(ScenarioSource scenario) {
    if (!expression.evaluate(Tags.withImplied(scenario.tags()))) {
      return Optional.of("not selected by --tags");
    }
    if (!stress && scenario.tags().contains(Tags.STRESS)) {
      return Optional.of("stress, which needs --allow-stress");
    }
    return Optional.empty();
  }

  public boolean takes(ScenarioSource scenario) {
    return excludes(scenario).isEmpty();
  }
}
