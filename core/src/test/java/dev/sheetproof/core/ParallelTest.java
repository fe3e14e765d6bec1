package dev.sheetproof.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Order, and failures. */
class ParallelTest {
  @Test
  void resultsKeepTheirOrder() {
    assertThat(Parallel.map(List.of(1, 2, 3, 4), n -> n * n)).containsExactly(1, 4, 9, 16);
  }

  @Test
  void theFirstFailureIsThrownAsItWasOnceAllWorkHasEnded() {
    AtomicInteger ended = new AtomicInteger();
    List<Parallel.Task> tasks = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      IOException failure = new IOException("task " + i);
      tasks.add(
          () -> {
            ended.incrementAndGet();
            throw failure;
          });
    }
    assertThatThrownBy(() -> Parallel.run(tasks))
        .isInstanceOf(IOException.class)
        .hasMessage("task 0");
    assertThat(ended).hasValue(50);
  }
}
