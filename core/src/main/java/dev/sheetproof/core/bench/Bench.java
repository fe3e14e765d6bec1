package dev.sheetproof.core.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A test bench with one part in it. It sees the part's pins and nothing else.
 *
 * <p>One thread calls {@link #connect}, then for each scenario {@link #plan}, {@link #powerDown},
 * one or more programs and {@link #powerDown} again, and last {@link #close}. Any of these throws
 * {@link BenchException} when the bench breaks.
 */
public interface Bench extends AutoCloseable {
  /** Makes first contact with the equipment. Nothing may be touched before this. */
  Identity connect();

  /**
   * Says which sample of a lot is in the socket, while it is powered down. A bench that simulates a
   * lot then changes its part, and says what that is.
   */
  default Optional<String> insert(int sample) {
    return Optional.empty();
  }

  /**
   * Foresees a scenario's programs, from power-off, and touches nothing. Each recording gives what
   * would be applied and when at the latest, with no readings. A bench on which anything but a wait
   * takes time must override this, since the safety rules are checked against it.
   *
   * @throws NotTestableException if the bench lacks something that a program requires
   */
  default List<Recording> plan(List<Program> programs) {
    List<Recording> plan = new ArrayList<>();
    for (Program program : programs) {
      List<Recording.Event> events = new ArrayList<>();
      long time = 0;
      for (Instruction instruction : program.instructions()) {
        time += instruction instanceof Instruction.Wait wait ? wait.nanos() : 0;
        events.add(new Recording.Event(time, instruction, null));
      }
      plan.add(new Recording(events, Map.of()));
    }
    return plan;
  }

  /**
   * Runs a program on the bench's own clock. Afterwards the pins hold, for an unknown time.
   *
   * @throws NotTestableException if the bench lacks something that the program requires
   */
  Recording run(Program program);

  /**
   * Takes the logic low, then discharges the supplies. The next program starts at room temperature
   * with no load.
   */
  void powerDown();

  @Override
  void close();
}
