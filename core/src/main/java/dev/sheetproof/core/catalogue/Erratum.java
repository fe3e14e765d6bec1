package dev.sheetproof.core.catalogue;

import java.util.List;

/** A place where the datasheet is silent or contradicts itself, and the reading that we take. */
public record Erratum(String id, String problem, String reading, List<String> requirements) {}
