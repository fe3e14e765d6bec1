package dev.sheetproof.inspection.statistics;

import org.jspecify.annotations.Nullable;

/** A figure on the units that passed in this lot, and in the supplier's earlier lots. */
public record Drift(Spread now, Spread before) {
  public double shift() {
    return now.mean() - before.mean();
  }

  /** The shift in the earlier lots' σ, if they give one. */
  public @Nullable Double sigmas() {
    return before.count() < Spread.FEWEST || before.sigma() == 0 ? null : shift() / before.sigma();
  }

  /** Whether it is both large, at least 1 σ, and more than chance, over 3 standard errors. */
  public boolean notable() {
    Double sigmas = sigmas();
    double error =
        Math.hypot(
            Math.max(now.sigma(), before.sigma()) / Math.sqrt(now.count()),
            before.sigma() / Math.sqrt(before.count()));
    return sigmas != null && Math.abs(sigmas) >= 1 && Math.abs(shift()) > 3 * error;
  }
}
