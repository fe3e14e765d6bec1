package dev.sheetproof.models.blocks;

import dev.sheetproof.core.bench.Load;
import dev.sheetproof.models.sim.Board;
import dev.sheetproof.models.sim.Clock;
import java.util.List;
import java.util.stream.IntStream;

/** One LED channel: a constant-current sink with its soft start and its low-current detector. */
public final class Sink {
  /** The sink still regulates a little below the voltage at which the detector trips. */
  private static final double KNEE = 0.8;

  private final Board board;
  private final String pin;
  private final Spec spec;
  private final Clock.Timer softStart;
  private Runnable onStarted = () -> {};
  private boolean enabled;
  private double setting;

  /**
   * One channel of one part.
   *
   * @param gain the real current over the set current
   * @param tripOhms the detector's threshold over the set current
   */
  public record Spec(double gain, double tripOhms, long softStart, double leakage) {}

  public Sink(Board board, String pin, Spec spec) {
    this.board = board;
    this.pin = pin;
    this.spec = spec;
    this.softStart = board.clock().timer(() -> onStarted.run());
  }

  /**
   * The gains of channels that match to within {@code mismatch}: the first is that far from their
   * mean. They spread towards 1 from {@code worst}, so a legal gain and a legal mismatch never add
   * up past a limit.
   */
  public static List<Double> gains(int channels, double worst, double mismatch) {
    double first = 1 + mismatch;
    double others = 1 - mismatch / (channels - 1);
    double scale = worst / (worst >= 1 ? Math.max(first, others) : Math.min(first, others));
    return IntStream.range(0, channels).mapToObj(i -> scale * (i == 0 ? first : others)).toList();
  }

  /** Switches the channel and sets its current. Switching it on begins the soft start. */
  public void set(boolean on, double amps) {
    if (!on) {
      softStart.stop();
    } else if (!enabled) {
      softStart.start(spec.softStart());
    }
    enabled = on;
    setting = amps;
  }

  String pin() {
    return pin;
  }

  void onStarted(Runnable listener) {
    onStarted = listener;
  }

  /** The current that the channel is set to draw through an LED now. */
  double setting() {
    return lit() && board.load(pin) instanceof Load.Led ? setting : 0;
  }

  /** Whether the channel is on with nothing on its pin, which the datasheets do not allow for. */
  boolean floating() {
    return enabled && board.load(pin) instanceof Load.Open;
  }

  /** The current through its LED, from a pump at {@code vout}. */
  double ledAmps(double vout) {
    if (!lit() || !(board.load(pin) instanceof Load.Led led)) {
      return 0;
    }
    double available = (vout - led.maxVolts()) / (led.ohms() + KNEE * spec.tripOhms());
    return available > 0 ? Math.min(available, setting * spec.gain()) : 0;
  }

  /** The current into the pin, whatever is connected to it. */
  double amps(double vout) {
    if (board.load(pin) instanceof Load.Tie && volts(vout) > 0) {
      return lit() ? setting * spec.gain() : spec.leakage();
    }
    return ledAmps(vout);
  }

  double volts(double vout) {
    if (board.load(pin) instanceof Load.Led led) {
      return Math.max(0, vout - led.maxVolts() - led.ohms() * ledAmps(vout));
    }
    return board.load(pin) instanceof Load.Tie tie ? board.supply(tie.to()) : 0;
  }

  /** The low-current detector. It ignores a pin that has no LED. */
  boolean starved(double vout) {
    return setting() > 0 && volts(vout) < setting * spec.tripOhms();
  }

  private boolean lit() {
    return enabled && !softStart.running();
  }
}
