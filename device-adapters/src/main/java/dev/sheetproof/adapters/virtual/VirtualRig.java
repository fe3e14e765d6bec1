package dev.sheetproof.adapters.virtual;

import dev.sheetproof.adapters.link.Link;
import dev.sheetproof.adapters.model.ModelledPart;
import dev.sheetproof.adapters.protocol.Capabilities;
import dev.sheetproof.adapters.protocol.Frame;
import dev.sheetproof.adapters.protocol.Numbers;
import dev.sheetproof.core.Version;
import dev.sheetproof.core.bench.Bench;
import dev.sheetproof.core.bench.Recording;
import dev.sheetproof.core.catalogue.Pinout;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Carries out the protocol's requests on a modelled part. One thread at a time may call it. */
public final class VirtualRig {
  /** The model's options, unless a user gives others. */
  public static final Map<String, String> FLAWS = Map.of("noise", "0.02 %", "pauses", "1 s");

  private final Bench bench;
  private final String identity;
  private final List<String> declared;
  private final Capabilities capabilities;
  private Upload upload;
  private List<String> results = List.of();
  private boolean powered;
  private boolean stopped;

  /** A rig that applies its programs to {@code bench}, which holds {@code part}. */
  public VirtualRig(Pinout pins, ModelledPart part, Bench bench) {
    this.bench = bench;
    declared = Declaration.of(pins, part);
    capabilities = new Capabilities(declared);
    upload = new Upload(capabilities);
    identity =
        "protocol=%d name=sheetproof-virtual-rig version=%s serial=%s simulated=yes parts=yes capabilities=%d"
            .formatted(Frame.VERSION, Version.current(), part.label(), declared.size());
  }

  /** A reply, and how long the rig would have worked for it, in nanoseconds. */
  record Answer(String text, long busy) {}

  Answer answer(String request) {
    List<String> words = List.of(request.strip().split(" +", -1));
    try {
      return request.strip().equals("run")
          ? run()
          : new Answer(("ok " + carryOut(words)).strip(), 0);
    } catch (Refusal e) {
      return new Answer(String.valueOf(e.getMessage()), 0);
    } catch (IllegalArgumentException e) {
      return new Answer(
          String.valueOf(new Refusal("syntax", String.valueOf(e.getMessage())).getMessage()), 0);
    }
  }

  private String carryOut(List<String> words) {
    List<String> arguments = words.subList(1, words.size());
    switch (words.get(0)) {
      case "hello" -> {
        powerDown();
        return identity;
      }
      case "capabilities" -> {
        return page(declared, arguments);
      }
      case "results" -> {
        requireRunning();
        return page(results, arguments);
      }
      case "part" -> {
        powerDown();
        int sample = (int) Numbers.whole(String.join(" ", arguments));
        return bench.insert(sample).map(ModelledPart::label).orElse("");
      }
      case "add" -> add(arguments);
      case "off", "bye" -> powerDown();
      case "ping" -> requireRunning();
      default -> throw new Refusal("syntax", "unknown request " + words.get(0));
    }
    return "";
  }

  private void add(List<String> words) {
    Upload growing = upload;
    // Put back only if every word is good, so that no part of a refused program can run.
    upload = new Upload(capabilities);
    words.forEach(growing::add);
    upload = growing;
  }

  private Answer run() {
    Upload program = upload;
    upload = new Upload(capabilities);
    requireRunning();
    powered = true;
    try {
      Recording recording = bench.run(program.program());
      results = program.results(recording);
      return new Answer("ok " + recording.duration() + " " + results.size(), recording.duration());
    } catch (RuntimeException e) {
      stop();
      throw new Refusal("fault", Link.printable(e.toString()));
    }
  }

  private void requireRunning() {
    if (stopped) {
      throw new Refusal("stopped", "the part was powered down by a break or the watchdog");
    }
  }

  private static String page(List<String> items, List<String> arguments) {
    StringJoiner page = new StringJoiner(" ");
    for (long i = arguments.isEmpty() ? 0 : Numbers.whole(arguments.get(0));
        i < items.size();
        i++) {
      String item = items.get((int) i);
      if (page.length() + item.length() + " ok ".length() + Frame.OVERHEAD > Frame.LONGEST) {
        break;
      }
      page.add(item);
    }
    return page.toString();
  }

  void powerDown() {
    bench.powerDown();
    upload = new Upload(capabilities);
    results = List.of();
    powered = false;
    stopped = false;
  }

  /** Powers down unasked. No program runs until the host has said {@code off}. */
  void stop() {
    powerDown();
    stopped = true;
  }

  /** Tells the watchdog how long the host has been silent, in nanoseconds. */
  void silentFor(long nanos) {
    if (powered && nanos > capabilities.limits().watchdog()) {
      stop();
    }
  }
}
