package dev.sheetproof.models.specimens;

import org.jspecify.annotations.Nullable;

/**
 * A bad part.
 *
 * @param requirement the one that it breaks
 * @param written false if it was generated from a parameter, a register, a channel or another fault
 * @param screen the shortest selection of scenarios that must catch it
 * @param state the one state in which it acts, if there is only one
 * @param unobservable why no bench could see it, if none could
 */
public record Fault(
    String id,
    String requirement,
    String description,
    Change change,
    boolean written,
    Screen screen,
    @Nullable String state,
    @Nullable String unobservable) {
  /** A selection of scenarios. Each includes those before it. */
  public enum Screen {
    INSPECTION,
    INSPECTION_EXTENDED,
    WHOLE_SUITE
  }

  Fault(String id, String requirement, String description, Change change, boolean written) {
    this(id, requirement, description, change, written, Screen.WHOLE_SUITE, null, null);
  }

  /** Whether the {@code @inspection} profile must catch it. */
  public boolean screened() {
    return screen == Screen.INSPECTION;
  }

  Fault caughtBy(Screen shortest) {
    return new Fault(id, requirement, description, change, written, shortest, state, unobservable);
  }

  Fault onlyIn(String onlyState) {
    return new Fault(
        id, requirement, description, change, written, screen, onlyState, unobservable);
  }

  Fault unobservableBecause(String reason) {
    return new Fault(
        id, requirement, description, change, written, Screen.WHOLE_SUITE, state, reason);
  }
}
