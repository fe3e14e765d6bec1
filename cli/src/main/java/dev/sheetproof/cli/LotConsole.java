package dev.sheetproof.cli;

import dev.sheetproof.core.bench.Equipment;
import dev.sheetproof.core.bench.Identity;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.inspection.lot.Disposition;
import dev.sheetproof.inspection.lot.Entry;
import dev.sheetproof.inspection.lot.Labels;
import dev.sheetproof.inspection.lot.Ledger;
import dev.sheetproof.inspection.lot.LotState;
import dev.sheetproof.inspection.testing.Claim;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;

/** What the operator of {@code lot test} sees and is asked. */
final class LotConsole {
  /** After this many rounds of waiting for another station, it says so. */
  private static final int LONG_WAIT = 20;

  private final PrintWriter out;
  private final PrintWriter err;
  private final Terminal terminal;
  private final Identity bench;
  private boolean left;

  /** What to do with a unit that has neither passed nor failed. */
  enum Choice {
    RETEST,
    PASS,
    FAIL,
    LATER
  }

  LotConsole(CommandLine command, Terminal terminal, Identity bench) {
    this.out = command.getOut();
    this.err = command.getErr();
    this.terminal = terminal;
    this.bench = bench;
  }

  /** Whether nobody is there, and nobody is needed: a physical part is never changed unasked. */
  boolean alone() {
    return bench.simulated() && !terminal.attended();
  }

  /** Whether the operator has quit, or the input has ended. */
  boolean left() {
    return left;
  }

  void greet(LotState state) {
    err.println(
        "Lot %s of the %s: %s"
            .formatted(
                state.lot().name(),
                state.lot().chip(),
                state.tally().describe(state.lot().plan())));
    if (bench.simulated()) {
      err.println("SIMULATED: these parts are models, and the lot is marked so.");
    }
    bench.equipment().stream()
        .filter(Equipment::expired)
        .forEach(
            item -> err.println("CALIBRATION EXPIRED " + item.name() + ": " + item.describe()));
  }

  /** The next part's serial, which is empty if it has none. */
  Optional<String> nextUnit() {
    return ask(
        "Put the next part in. Scan or type its serial, or press Enter if it has none (q stops): ",
        typed -> typed.isEmpty() ? typed : Labels.name("serial", typed));
  }

  /** Whether this unit is in the socket now. */
  boolean insert(Claim claim) {
    return confirm(claim, "Put " + claim.unit() + " in");
  }

  Choice reseat(Claim claim) {
    return confirm(
            claim,
            "This may be bad contact. Take " + claim.unit() + " out, put THE SAME PART in again")
        ? Choice.RETEST
        : Choice.LATER;
  }

  private boolean confirm(Claim claim, String task) {
    return alone()
        || ask(
                task + ", and press Enter (s skips it, q stops): ",
                typed -> {
                  if (typed.isEmpty()
                      || typed.equals(claim.serial())
                      || typed.equalsIgnoreCase("s")) {
                    return !typed.equalsIgnoreCase("s");
                  }
                  throw new BadInputException(
                      "\"" + typed + "\" is not " + claim.unit() + ", and was not tested");
                })
            .orElse(false);
  }

  Choice resolve(Claim claim) {
    if (!terminal.attended()) {
      return Choice.LATER;
    }
    return ask(
            "Press Enter to test "
                + claim.unit()
                + " again. Or type p to pass it, f to fail it, or s to set it aside: ",
            typed ->
                switch (typed.toLowerCase(Locale.ROOT)) {
                  case "" -> Choice.RETEST;
                  case "p", "pass" -> Choice.PASS;
                  case "f", "fail" -> Choice.FAIL;
                  case "s" -> Choice.LATER;
                  default -> throw new BadInputException("press Enter, or type p, f or s");
                })
        .orElse(Choice.LATER);
  }

  Optional<String> reason() {
    return ask("Why? This goes into the report: ", Labels::reason);
  }

  /** Asks until {@code read} takes the answer. */
  private <T> Optional<T> ask(String question, Function<String, T> read) {
    while (!left) {
      Optional<String> typed = terminal.line(question).filter(line -> !line.matches("(?i)q|quit"));
      left = typed.isEmpty();
      try {
        return typed.map(read);
      } catch (BadInputException e) {
        err.println("sheetproof: " + e.getMessage());
      }
    }
    return Optional.empty();
  }

  /** Shows an entry that has been committed. */
  void show(Entry entry, LotState state) {
    if (terminal.attended()) {
      err.println(Banner.of(entry.outcome()));
    }
    out.println(LotText.of(entry) + "\n  " + state.tally().describe(state.lot().plan()));
  }

  void duplicate(Entry unit) {
    err.println(
        "sheetproof: the serial \"%s\" is a duplicate: it is sample %s already, with the result %s. It was not tested again; --retest does that."
            .formatted(unit.serial(), unit.sample(), unit.outcome()));
  }

  void skipping(int serials) {
    if (serials > 0) {
      err.println("Skipping " + serials + " of the listed serials, which the lot has already.");
    }
  }

  void waiting(int round) {
    if (round == LONG_WAIT) {
      err.println("Waiting for another station, which has this unit or the lot's last samples...");
    }
  }

  /** Says what a lot that is still open needs. */
  void explain(Ledger ledger) {
    if (ledger.tally().disposition() == Disposition.OPEN) {
      ledger.latest().stream()
          .filter(unit -> unit.outcome().pending())
          .forEach(
              unit ->
                  err.println(
                      unit.unit()
                          + " needs a retest by `sheetproof lot test`, or `sheetproof lot decide`."));
      long vacant = ledger.vacancies().count();
      if (vacant > 0) {
        err.println(
            "Units still to test: " + vacant + ". `sheetproof lot test` goes on from here.");
      }
    }
  }
}
