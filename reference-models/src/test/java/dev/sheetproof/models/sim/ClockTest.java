package dev.sheetproof.models.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockTest {
  private final Clock clock = new Clock();
  private final List<String> fired = new ArrayList<>();

  @Test
  void timersFireByTimeAndThenInTheOrderStarted() {
    timer("late").start(20);
    timer("first").start(10);
    timer("second").start(10);
    timer("not yet").start(21);
    clock.advanceTo(20, () -> {});
    assertThat(fired).containsExactly("first at 10", "second at 10", "late at 20");
  }

  @Test
  void aRestartReplacesTheEarlierDeadlineAndAStopCancelsIt() {
    Clock.Timer restarted = timer("restarted");
    Clock.Timer stopped = timer("stopped");
    restarted.start(10);
    stopped.start(10);
    clock.advanceTo(5, () -> {});
    restarted.start(10);
    stopped.stop();
    clock.advanceTo(100, () -> {});
    assertThat(fired).containsExactly("restarted at 15");
  }

  private Clock.Timer timer(String name) {
    return clock.timer(() -> fired.add(name + " at " + clock.now()));
  }
}
