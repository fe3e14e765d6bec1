package dev.sheetproof.steps.run;

import static java.util.Objects.requireNonNull;

import dev.sheetproof.core.bench.Reading;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.run.Measurement;
import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.core.verdict.Limit;
import dev.sheetproof.core.verdict.Status;
import dev.sheetproof.steps.procedure.Check;
import dev.sheetproof.steps.procedure.Evidence;
import dev.sheetproof.steps.procedure.Expectation;
import dev.sheetproof.steps.procedure.Gauge;
import dev.sheetproof.steps.procedure.Observation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one scenario's measurements, and remembers the values that its steps note. */
final class Judge {
  /**
   * Numbers are judged as they are stored. Ten digits are more than any instrument gives, and few
   * enough that a value on a limit is not pushed past it by binary rounding.
   */
  private static final MathContext STORED = new MathContext(10);

  private static final Pair NOTHING = new Pair(Reading.exact(0), Reading.exact(0));

  private final Decision decision;
  private final Map<String, Pair> noted = new HashMap<>();

  /** The same value on the device and on the reference. */
  private record Pair(Reading device, Reading reference) {}

  Judge(Decision decision) {
    this.decision = decision;
  }

  /**
   * Reads a check's gauge on both recordings.
   *
   * @param start when their program began, from the scenario's start
   */
  Measurement measure(Check check, Evidence seen, Evidence expected, long start) {
    Gauge gauge = check.gauge();
    Expectation expectation = check.expectation();
    Observation observation = gauge.read().apply(seen);
    Pair now = new Pair(observation.reading(), gauge.read().apply(expected).reading());
    Pair before = recall(gauge, expectation.against());
    if (expectation.noteAs() != null) {
      noted.put(gauge.key(expectation.noteAs()), now);
    }

    double value = stored(now.device().value());
    Limit limit = limit(expectation, before.device().value());
    // A limit that rests on a noted value is as uncertain as that value makes it.
    Limit shifted = limit(expectation, before.device().value() + before.device().uncertainty());
    double shift = shifted.margin(value) - limit.margin(value);
    double uncertainty =
        stored(Math.hypot(now.device().uncertainty(), Double.isFinite(shift) ? shift : 0));
    boolean specified = now.reference().specified() && before.reference().specified();
    Basis basis = specified ? expectation.basis() : Basis.UNSPECIFIED;
    Status status = decision.judge(value, uncertainty, limit, basis);

    List<String> notes = new ArrayList<>(Stream.ofNullable(observation.note()).toList());
    if (!specified) {
      notes.add("the datasheet does not say what a part does here");
    } else if (Double.isNaN(before.device().value())) {
      status = Status.NOT_TESTED;
      notes.add('"' + expectation.against() + "\" has no value to compare with");
    } else if (status.needsAttention() && referenceMisses(expectation, now, before)) {
      notes.add("the reference misses this limit too, so check the scenario");
    }
    if (check.purpose() == Measurement.Purpose.CONDITION
        && status == basis.miss()
        && status.needsAttention()) {
      status = Status.NOT_TESTED;
    }
    return new Measurement(
        gauge.signal().toString(),
        gauge.aspect(),
        gauge.unit(),
        finite(value),
        Double.isFinite(uncertainty) ? uncertainty : 0,
        limit.min(),
        limit.typ(),
        limit.max(),
        finite(stored(now.reference().value())),
        basis,
        status,
        check.purpose(),
        check.step(),
        Nanos.seconds(start + observation.time()),
        notes.isEmpty() ? null : String.join("; ", notes));
  }

  private Pair recall(Gauge gauge, @Nullable String name) {
    return name == null ? NOTHING : requireNonNull(noted.get(gauge.key(name)));
  }

  private static boolean referenceMisses(Expectation expectation, Pair now, Pair before) {
    Limit limit = limit(expectation, before.reference().value());
    return !(limit.margin(stored(now.reference().value())) >= 0);
  }

  private static Limit limit(Expectation expectation, double noted) {
    return Double.isNaN(noted) ? Limit.NONE : expectation.limit().apply(noted).map(Judge::stored);
  }

  static double stored(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, STORED).doubleValue() : Double.NaN;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
