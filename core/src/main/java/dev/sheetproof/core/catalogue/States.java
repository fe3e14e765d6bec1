package dev.sheetproof.core.catalogue;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Documents;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.input.TextFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A chip's states.yaml: the states that its datasheet distinguishes, and the ways into them. Every
 * judged requirement applies in every state, unless this file says why not.
 *
 * @param notApplicable where a requirement says nothing
 * @param notCovered where it applies, and the suite does not test it on every way
 */
public record States(
    int format,
    List<State> states,
    @Nullable List<Exemption> notApplicable,
    @Nullable List<Exemption> notCovered) {
  private static final int FORMAT = 1;
  private static final ObjectMapper YAML = Documents.strict(YAMLMapper.builder());

  /** For a suite that names no states. */
  public static final States NONE = new States(FORMAT, List.of(), null, null);

  public States {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (State state : states) {
      if (!names.add(state.name())) {
        throw new BadInputException("the state \"" + state.name() + "\" is listed twice");
      }
    }
    for (Exemption exemption : both(notApplicable, notCovered)) {
      for (String name : exemption.stateNames()) {
        Names.find("state", name, states, State::name);
      }
    }
  }

  public static States read(TextFile file) {
    return Documents.read(YAML, file, States.class, FORMAT);
  }

  public State named(String name) {
    if (states.isEmpty()) {
      throw new BadInputException(
          "unknown state \"" + name + "\"; describe it in states.yaml, beside the features");
    }
    return Names.find("state", name, states, State::name);
  }

  /** The same, with one more reason for holes. The reasons that it has already come first. */
  public States withHoles(Exemption more) {
    return new States(format, states, notApplicable, both(notCovered, List.of(more)));
  }

  /** The ids of the requirements that this file names. */
  public List<String> requirementIds() {
    return both(notApplicable, notCovered).stream()
        .flatMap(exemption -> exemption.requirements().stream())
        .distinct()
        .toList();
  }

  public Optional<String> whyNotApplicable(String requirement, String state) {
    return reason(notApplicable, requirement, state);
  }

  public Optional<String> whyNotCovered(String requirement, String state) {
    return reason(notCovered, requirement, state);
  }

  private static Optional<String> reason(
      @Nullable List<Exemption> exemptions, String requirement, String state) {
    return both(exemptions, null).stream()
        .filter(exemption -> exemption.covers(requirement, state))
        .map(Exemption::reason)
        .findFirst();
  }

  private static List<Exemption> both(
      @Nullable List<Exemption> first, @Nullable List<Exemption> second) {
    return Stream.concat(Stream.ofNullable(first), Stream.ofNullable(second))
        .flatMap(List::stream)
        .toList();
  }

  /**
   * A state of the part.
   *
   * @param ways the steps that bring the part into it, by the name of each way
   */
  public record State(String name, String meaning, Map<String, List<String>> ways) {
    public State {
      if (ways.isEmpty() || ways.values().stream().anyMatch(List::isEmpty)) {
        throw new BadInputException("the state \"" + name + "\" needs a way into it, with steps");
      }
    }

    /** A way's name, in its proper letter case. */
    public String wayNamed(String way) {
      return Names.find("way into " + name, way, ways.keySet(), known -> known);
    }
  }

  /**
   * A reason that holds for some requirements in some states. With neither list, it holds in all.
   *
   * @param states the states in which it holds
   * @param outside in place of that list: the only states in which it does not hold
   */
  public record Exemption(
      List<String> requirements,
      @Nullable List<String> states,
      @Nullable List<String> outside,
      String reason) {
    public Exemption {
      if (states != null && outside != null) {
        throw new BadInputException("give either \"states\" or \"outside\", and not both");
      }
      if (reason.isBlank()) {
        throw new BadInputException("the reason is empty");
      }
    }

    private List<String> stateNames() {
      return states != null ? states : requireNonNullElse(outside, List.of());
    }

    private boolean covers(String requirement, String state) {
      boolean named = stateNames().stream().anyMatch(state::equalsIgnoreCase);
      return requirements.contains(requirement) && named == (states != null);
    }
  }
}
