package dev.sheetproof.analysis.capture;

import dev.sheetproof.core.input.BadInputException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The declarations of a value change dump (IEEE 1364, clause 18). */
final class VcdHeader {
  private static final int MOST_VARIABLES = 250_000;
  private static final int MOST_CHARACTERS = 16 << 20;
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Pattern TIMESCALE = Pattern.compile("([1-9]\\d{0,5})(?:\\.0*)?([fpnum]?s)");
  private static final Pattern RANGE = Pattern.compile("\\[(-?\\d{1,9})(?::(-?\\d{1,9}))?]$");
  private static final Pattern RATE = Pattern.compile("channels at ([\\d.]+ ?[kMG]?Hz)");
  private static final Pattern ANALYSER =
      Pattern.compile("(?i)sigrok|chronovu|saleae|dsview|logic analy[sz]er");

  private final List<Channel> channels = new ArrayList<>();
  private final Map<String, Integer> sources = new HashMap<>();
  private final Deque<String> scopes = new ArrayDeque<>(List.of(""));
  private long characters;
  private double tick;
  private boolean sampled;
  private @Nullable Double rate;

  VcdHeader(Words words) throws IOException {
    while (true) {
      words.require("$enddefinitions");
      String keyword = words.text(0);
      if (keyword.equals("META")) {
        words.require("$enddefinitions");
        words.require("$enddefinitions");
        continue;
      }
      if (!keyword.startsWith("$") || keyword.equals("$end")) {
        throw new BadInputException(
            Lines.quote(keyword) + " is no VCD declaration; export the capture again");
      }
      List<String> section = words.section();
      if (keyword.equals("$enddefinitions")) {
        break;
      }
      declare(keyword, section);
    }
    if (tick == 0) {
      throw new BadInputException("no unit of time is given; add a line like $timescale 1 ns $end");
    }
  }

  private void declare(String keyword, List<String> section) {
    switch (keyword) {
      case "$timescale" -> timescale(String.join("", section));
      case "$scope" ->
          scopes.push(kept(scopes.element() + (section.size() < 2 ? "" : section.get(1)) + "."));
      case "$upscope" -> {
        if (scopes.size() > 1) {
          scopes.pop();
        }
      }
      case "$var" -> variable(section);
      default -> remark(String.join(" ", section));
    }
  }

  private void remark(String text) {
    sampled |= ANALYSER.matcher(text).find();
    Matcher stated = RATE.matcher(text);
    if (stated.find()) {
      rate = Sampling.rate(stated.group(1));
    }
  }

  private void timescale(String text) {
    Matcher parts = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT).replace('µ', 'u'));
    if (!parts.matches()) {
      throw new BadInputException(Lines.quote(text) + " is no timescale; write one like 10 ns");
    }
    tick = Long.parseLong(parts.group(1)) * Math.pow(1000, UNITS.indexOf(parts.group(2)));
  }

  private void variable(List<String> section) {
    if (section.size() < 4 || !section.get(1).matches("\\d{1,9}")) {
      throw new BadInputException("a variable needs the form $var wire 1 ! NAME $end");
    }
    boolean logic = !section.get(0).matches("real.*|shortreal|string|event");
    int width = logic ? Integer.parseInt(section.get(1)) : 0;
    String name = kept(String.join(" ", section.subList(3, section.size())));
    int left = Math.max(0, width - 1);
    int right = 0;
    Matcher range = RANGE.matcher(name);
    if (range.find()) {
      int from = Integer.parseInt(range.group(1));
      int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
      // An index that does not span the width is that of an array's element.
      if (Math.abs(from - to) + 1 == width) {
        left = from;
        right = to;
        name = name.substring(0, range.start()).strip();
      }
    }
    int source = sources.computeIfAbsent(kept(section.get(2)), id -> sources.size());
    channels.add(new Channel(scopes.element(), name, source, left, right, width, 0));
  }

  private String kept(String text) {
    characters += text.length();
    if (characters > MOST_CHARACTERS || channels.size() >= MOST_VARIABLES) {
      throw new BadInputException(
          "the header is over the limit of %s variables or %s MiB of names; dump the chip's pins only"
              .formatted(MOST_VARIABLES, MOST_CHARACTERS >> 20));
    }
    return text;
  }

  List<Channel> channels() {
    return channels;
  }

  /** By identifier. */
  Map<String, Integer> sources() {
    return sources;
  }

  long nanos(long ticks) {
    if (ticks * tick > 9e24) {
      throw Instants.tooLong();
    }
    // Whole nanoseconds stay exact, however late they come.
    return tick % 1e6 == 0 ? ticks * (long) (tick / 1e6) : Math.round(ticks * tick / 1e6);
  }

  @Nullable Sampling sampling() {
    double step = tick / 1e6;
    if (rate != null) {
      // Samples that fall between the file's ticks are rounded to them.
      double period = 1e9 / rate;
      return new Sampling(
          step < 1 || period % step == 0 ? period : period + step, Sampling.Source.STATED);
    }
    return sampled ? null : new Sampling(step, Sampling.Source.SIMULATED);
  }
}
