package dev.sheetproof.models.specimens;

/** A good part that takes another legal reading of its datasheet than the model does. */
public record Variant(String id, String description, Change change) {}
