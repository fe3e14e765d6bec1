package dev.sheetproof.steps.suite;

import dev.sheetproof.core.catalogue.Catalogue;
import dev.sheetproof.core.catalogue.Defect;
import dev.sheetproof.core.catalogue.Erratum;
import dev.sheetproof.core.catalogue.Requirement;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.input.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A catalogue with its text, in which its ids can be found. */
public record CatalogueFile(Catalogue catalogue, TextFile text) {
  /** Where an id is defined, as {@code file:line}; the last place, if there are several. */
  public String placeOf(String id) {
    Pattern definition =
        Pattern.compile("\\bid[\"']?: *[\"']?" + Pattern.quote(id) + "(?![\\w.-])");
    List<String> lines = text.text().lines().toList();
    for (int line = lines.size(); line > 0; line--) {
      if (definition.matcher(lines.get(line - 1)).find()) {
        return text.name() + ":" + line;
      }
    }
    return text.name();
  }

  /** The ids that it lists twice, and those that its errata name and it lacks. */
  List<Defect> defects() {
    List<Defect> defects = new ArrayList<>();
    List<String> ids = catalogue.requirements().stream().map(Requirement::id).toList();
    // Tags match in any letter case.
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String id : ids) {
      if (!seen.add(id)) {
        defects.add(
            new Defect(
                Defect.Kind.DUPLICATE_ID,
                id,
                placeOf(id),
                "the requirement " + id + " is listed twice"));
      }
    }
    for (Erratum erratum : catalogue.errata()) {
      for (String id : erratum.requirements()) {
        if (!ids.contains(id)) {
          String message =
              "erratum " + erratum.id() + ": " + Names.unknown("requirement", id, ids).getMessage();
          defects.add(new Defect(Defect.Kind.UNKNOWN_ID, id, placeOf(erratum.id()), message));
        }
      }
    }
    return defects;
  }
}
