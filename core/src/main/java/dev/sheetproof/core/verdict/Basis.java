package dev.sheetproof.core.verdict;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.Names;

/** Where a limit comes from, strongest first. */
public enum Basis {
  /** A minimum, a maximum or a behaviour that the datasheet states. */
  GUARANTEED(Status.FAILED),
  /** A limit that the vendor guarantees by design, without testing it. */
  DESIGN(Status.FAILED),
  /** Our own band around a typical or target value. */
  COMPATIBILITY(Status.DIFFERS),
  /** The datasheet is silent or contradicts itself. */
  UNSPECIFIED(Status.RECORDED);

  private final Status miss;

  Basis(Status miss) {
    this.miss = miss;
  }

  /** What it means to lie outside a limit on this basis. */
  public Status miss() {
    return miss;
  }

  /** In words, for a limit whose numbers may be {@code ours} and not the datasheet's. */
  public String describe(boolean ours) {
    return switch (this) {
      case GUARANTEED, DESIGN -> ours ? "our limit for a stated behaviour" : toString();
      case COMPATIBILITY -> "our compatibility band";
      case UNSPECIFIED -> toString();
    };
  }

  @JsonValue
  @Override
  public String toString() {
    return Names.of(this);
  }
}
