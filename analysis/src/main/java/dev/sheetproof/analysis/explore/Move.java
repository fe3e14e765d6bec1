package dev.sheetproof.analysis.explore;

import dev.sheetproof.core.catalogue.Repertoire;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * Something that a host does, or a piece of it, as it was drawn from a rule.
 *
 * @param pattern the alternative that was drawn
 * @param parts what was drawn for each rule that the pattern refers to
 */
record Move(String rule, String pattern, List<Move> parts) {
  /** Ends a program, and reads the outputs. */
  static final Move CHECK = of(Leg.CHECK);

  /** One step, from no rule. */
  static Move of(String step) {
    return new Move("", step, List.of());
  }

  String text() {
    Iterator<Move> next = parts.iterator();
    return parts.isEmpty()
        ? pattern
        : Repertoire.REFERENCE
            .matcher(pattern)
            .replaceAll(unused -> Matcher.quoteReplacement(next.next().text()));
  }

  List<String> steps() {
    return List.of(text().split("; ", -1));
  }

  /** Its parts at any depth that were drawn from this rule. */
  Stream<Move> inner(String wanted) {
    return parts.stream()
        .flatMap(
            part ->
                Stream.concat(
                    Stream.of(part).filter(p -> p.rule.equals(wanted)), part.inner(wanted)));
  }

  Move with(int index, Move part) {
    List<Move> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Move(rule, pattern, changed);
  }
}
