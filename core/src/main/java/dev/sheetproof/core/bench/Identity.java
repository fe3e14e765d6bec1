package dev.sheetproof.core.bench;

/**
 * What a bench says about itself, for the record.
 *
 * @param simulated whether a model stands in for a physical part
 */
public record Identity(String description, boolean simulated) {}
