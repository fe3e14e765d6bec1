package dev.sheetproof.inspection.lot;

import dev.sheetproof.core.verdict.Decision;
import dev.sheetproof.inspection.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What is fixed when a lot is opened.
 *
 * @param severityReason why it is inspected so strictly
 * @param resubmitted whether it was rejected before, so that it does not count in the history
 * @param differsIsDefect whether a unit that only differs from the reference is a defect
 * @param tags see {@link #selection}
 * @param opened an ISO 8601 time in UTC
 */
public record Lot(
    String name,
    String chip,
    Plan plan,
    @Nullable String severityReason,
    @Nullable String supplier,
    @Nullable String dateCode,
    @Nullable String purchaseOrder,
    @Nullable String operator,
    boolean resubmitted,
    boolean differsIsDefect,
    Decision decision,
    String suiteHash,
    boolean builtInSuite,
    @Nullable String tags,
    String opened) {
  /** What each unit gets, unless the lot was opened with other tags. */
  public static final String USUAL_TAGS = "@inspection";

  /** The tag expression that selects each unit's scenarios. */
  public String selection() {
    return tags == null ? USUAL_TAGS : tags;
  }
}
