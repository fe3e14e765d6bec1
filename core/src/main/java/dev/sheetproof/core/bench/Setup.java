package dev.sheetproof.core.bench;

import java.util.List;

/**
 * What an adapter makes a bench for.
 *
 * @param pins the chip's pins, by their datasheet names
 * @param options what follows the scheme and its colon in {@code --device}
 */
public record Setup(String chip, List<String> pins, String options, Station station) {}
