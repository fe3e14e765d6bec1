package dev.sheetproof.core.run;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.core.verdict.Verdict;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two parts of one chip, measurement by measurement.
 *
 * @param pairs worst first
 * @param gaps what one run has, or meant to have, and could not be compared
 */
public record Comparison(
    RunRecord original, RunRecord candidate, List<Pair> pairs, List<Gap> gaps) {
  /** What a comparison shows. In a mix, the one declared first wins. */
  public enum Conclusion {
    DIFFERENT(Verdict.FAIL),
    INCOMPLETE(Verdict.INCOMPLETE),
    DROP_IN(Verdict.PASS);

    private final Verdict verdict;

    Conclusion(Verdict verdict) {
      this.verdict = verdict;
    }

    public int exitCode() {
      return verdict.exitCode();
    }

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /** How two values stand to each other, worst first. */
  public enum Finding {
    /** Only the candidate breaks the datasheet. */
    CANDIDATE_FAILS(Conclusion.DIFFERENT),
    ORIGINAL_FAILS(Conclusion.DIFFERENT),
    /** They are further apart than the band, where the datasheet sets no limit or allows either. */
    SILENT(Conclusion.DIFFERENT),
    /** They are further apart than the band. */
    APART(Conclusion.DIFFERENT),
    /** Two parts that fail alike may share a broken fixture, so they prove nothing. */
    BOTH_FAIL(Conclusion.INCOMPLETE),
    /** Their difference lies within its uncertainty of the band. */
    UNDECIDED(Conclusion.INCOMPLETE),
    ALIKE(Conclusion.DROP_IN);

    private final Conclusion conclusion;

    Finding(Conclusion conclusion) {
      this.conclusion = conclusion;
    }

    public Conclusion conclusion() {
      return conclusion;
    }

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }

  /**
   * The same measurement on both parts.
   *
   * @param scenario the candidate's
   * @param band how far apart they may be, if anything says
   */
  public record Pair(
      ScenarioResult scenario,
      Measurement original,
      Measurement candidate,
      @Nullable Double band,
      Finding finding) {
    /** The candidate's value less the original's. */
    public @Nullable Double difference() {
      return candidate.minus(original);
    }

    public String describe() {
      Double difference = difference();
      return "%s: original %s, candidate %s%s%s"
          .formatted(
              candidate.label(),
              original.shownValue(),
              candidate.shownValue(),
              difference == null || band == null
                  ? ""
                  : ", "
                      + candidate.unit().of(Math.abs(difference))
                      + " apart where the band is "
                      + candidate.unit().of(band),
              candidate.margin() == null ? "" : ", limit " + candidate.shownLimit());
    }
  }

  /** A scenario that was not compared, or not wholly. */
  public record Gap(String scenario, String name, String reason) {}

  public Conclusion conclusion() {
    Conclusion found =
        pairs.stream()
            .map(pair -> pair.finding().conclusion())
            .min(Comparator.naturalOrder())
            .orElse(Conclusion.INCOMPLETE);
    boolean judged =
        candidate.scenarios().stream().anyMatch(scenario -> scenario.status() != Status.RECORDED);
    return found == Conclusion.DROP_IN && !(gaps.isEmpty() && judged)
        ? Conclusion.INCOMPLETE
        : found;
  }

  /** The pairs that are not alike. */
  public List<Pair> flagged() {
    return pairs.stream().filter(pair -> pair.finding() != Finding.ALIKE).toList();
  }

  /** The worst of those in each scenario. */
  public List<Pair> worstOfEachScenario() {
    Set<String> seen = new HashSet<>();
    return flagged().stream().filter(pair -> seen.add(pair.scenario().id())).toList();
  }

  public boolean simulated() {
    return original.simulated() || candidate.simulated();
  }

  /** Whether it rests on less than the whole built-in suite. */
  public boolean partial() {
    return Stream.of(original, candidate)
        .anyMatch(run -> !run.leftOut().isEmpty() || !run.builtInSuite());
  }
}
