package dev.sheetproof.steps.procedure;

import dev.sheetproof.core.verdict.Basis;
import dev.sheetproof.core.verdict.Limit;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a step expects of a value.
 *
 * @param against the name of a noted value on which the limit depends
 * @param limit the limit, given that noted value
 * @param noteAs the name under which later steps may refer to this value
 */
public record Expectation(
    Basis basis, @Nullable String against, DoubleFunction<Limit> limit, @Nullable String noteAs) {

  public static Expectation of(Basis basis, Limit limit) {
    return new Expectation(basis, null, unused -> limit, null);
  }

  public static Expectation relative(Basis basis, String against, DoubleFunction<Limit> limit) {
    return new Expectation(basis, against, limit, null);
  }

  public static Expectation recorded(@Nullable String noteAs) {
    return new Expectation(Basis.UNSPECIFIED, null, unused -> Limit.NONE, noteAs);
  }
}
