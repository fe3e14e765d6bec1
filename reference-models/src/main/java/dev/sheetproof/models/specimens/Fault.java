package dev.sheetproof.models.specimens;

import org.jspecify.annotations.Nullable;

/**
 * A bad part.
 *
 * @param requirement the one that it breaks
 * @param written false if it was generated from a parameter, a register or a channel
 * @param screened whether the {@code @inspection} profile must catch it
 * @param unobservable why no bench could see it, if none could
 */
public record Fault(
    String id,
    String requirement,
    String description,
    Change change,
    boolean written,
    boolean screened,
    @Nullable String unobservable) {}
