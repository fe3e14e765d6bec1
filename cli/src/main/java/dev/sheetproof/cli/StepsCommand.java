package dev.sheetproof.cli;

import dev.sheetproof.steps.glue.Expected;
import dev.sheetproof.steps.glue.Phrase;
import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "steps",
    description = "Lists every phrase that a feature file can use, each with an example.",
    footer = {"%nExample:", "  sheetproof steps | grep -A2 send"})
final class StepsCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (Phrase phrase : Phrase.all()) {
      out.println(phrase.expression());
      out.println("    " + phrase.keyword() + " " + phrase.example());
      if (!phrase.note().isEmpty()) {
        out.println("    # " + phrase.note());
      }
    }
    out.println("\n{expected} has one of these forms:");
    Expected.FORMS.forEach(form -> out.println("    " + form));
    out.println(
        "\nA check under Given is a test condition: if it is missed, the scenario is not-tested.");
  }
}
