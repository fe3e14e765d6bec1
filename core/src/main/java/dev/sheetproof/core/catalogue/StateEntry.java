package dev.sheetproof.core.catalogue;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A state and one way into it, as a step names them. */
public record StateEntry(String state, String way) {
  /** The step's expression. */
  public static final String PHRASE = "the state is {string}, reached by {string}";

  private static final Pattern STEP =
      Pattern.compile("the state is ([\"'])(?<state>.*)\\1, reached by ([\"'])(?<way>.*)\\3");

  /** The entry that a step makes, if it makes one. */
  public static Optional<StateEntry> in(String step, States known) {
    Matcher parts = STEP.matcher(step);
    if (!parts.matches()) {
      return Optional.empty();
    }
    States.State state = known.named(parts.group("state"));
    return Optional.of(new StateEntry(state.name(), state.wayNamed(parts.group("way"))));
  }

  /** The steps of this way. */
  public List<String> steps(States known) {
    return requireNonNull(known.named(state).ways().get(way));
  }
}
