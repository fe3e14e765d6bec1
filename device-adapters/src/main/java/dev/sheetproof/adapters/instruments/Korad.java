package dev.sheetproof.adapters.instruments;

import dev.sheetproof.adapters.link.Address;
import dev.sheetproof.adapters.link.Link;
import dev.sheetproof.adapters.protocol.Numbers;
import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.bench.Station;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Unit;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The Korad KA3005P, also sold as RND, Tenma, Velleman and Stamos. Nothing ends its commands or its
 * replies, it drops a command that comes too soon, and it reports no errors: all is read back.
 */
public final class Korad implements Instrument {
  public static final String MODEL = "KA3005P";

  private static final long GAP = 100 * Nanos.MILLISECOND;
  private static final long VELLEMAN_GAP = 550 * Nanos.MILLISECOND;
  private static final int ATTEMPTS = 3;
  private static final int DIGITS = 5;
  private static final int LONGEST_IDENTITY = 64;
  private static final int CONSTANT_VOLTAGE = 0x01;
  private static final int OUTPUT_ON = 0x40;

  private final String name;
  private final Address address;
  private final Station station;
  private @Nullable Link link;
  private long slowGap = GAP;
  private long quietUntil = System.nanoTime();

  public Korad(String name, String device, Station station) {
    this.name = name;
    this.address = Address.parse(device, 9600, "8N1", Nanos.of(1));
    this.station = station;
  }

  @Override
  public List<Outlet> outlets() {
    return List.of(
        new Outlet(
            "1", Unit.VOLT.of(31), Unit.AMPERE.of(5.1), Unit.VOLT.of(0.01), Unit.AMPERE.of(0.001)));
  }

  @Override
  public boolean measures(Unit unit) {
    return unit == Unit.VOLT || unit == Unit.AMPERE;
  }

  @Override
  public Pace pace() {
    return new Pace(4 * slowGap, 2 * GAP);
  }

  @Override
  public String connect() {
    link = address.open();
    String identity = query("*IDN?", LONGEST_IDENTITY).replaceAll("[^ -~]", "").strip();
    String compact = identity.toUpperCase(Locale.ROOT).replace(" ", "");
    if (!compact.matches(".*(KORAD|RND|TENMA|VELLEMAN|STAMOS|S-LS-|KA3005).*")) {
      close();
      throw broken(
          "is \"" + identity + "\", and no " + MODEL + "; check the ports in the bench file");
    }
    slowGap = compact.contains("PS3005DV1.3") ? VELLEMAN_GAP : GAP;
    return identity;
  }

  @Override
  public void set(String outlet, double volts, double amps) {
    confirmed(String.format(Locale.ROOT, "ISET1:%05.3f", amps), () -> number("ISET1?") == amps);
    confirmed(String.format(Locale.ROOT, "VSET1:%05.2f", volts), () -> number("VSET1?") == volts);
  }

  @Override
  public void enable(String outlet, boolean on) {
    confirmed(on ? "OUT1" : "OUT0", () -> ((status() & OUTPUT_ON) != 0) == on);
  }

  @Override
  public double read(String outlet, Unit unit) {
    return number(unit == Unit.VOLT ? "VOUT1?" : "IOUT1?");
  }

  @Override
  public boolean limiting(String outlet) {
    return (~status() & (CONSTANT_VOLTAGE | OUTPUT_ON)) != 0;
  }

  private void confirmed(String command, BooleanSupplier taken) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      send(command, slowGap);
      if (taken.getAsBoolean()) {
        return;
      }
    }
    throw broken("does not take " + command);
  }

  private int status() {
    int status = query("STATUS?", 1).charAt(0);
    quietUntil = System.nanoTime() + slowGap;
    return status;
  }

  private double number(String query) {
    String reply = query(query, DIGITS);
    if (reply.length() < DIGITS || !Numbers.isDecimal(reply)) {
      throw broken("answered " + query + " with \"" + Link.printable(reply) + '"');
    }
    return Numbers.decimal(reply);
  }

  /** A reply ends at its length, or in silence. */
  private String query(String query, int length) {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Link open = send(query, GAP);
      StringBuilder reply = new StringBuilder();
      for (int next = open.read(System.nanoTime() + address.timeout());
          next >= 0;
          next = open.read(System.nanoTime() + GAP)) {
        if (reply.append((char) next).length() == length) {
          break;
        }
      }
      quietUntil = System.nanoTime() + GAP;
      if (!reply.isEmpty()) {
        station.log(name + " < " + Link.printable(reply.toString()));
        return reply.toString();
      }
    }
    throw broken(
        "does not answer "
            + query
            + " on "
            + address.place()
            + "; check the cable, and switch its output off by hand");
  }

  private Link send(String command, long gap) {
    if (link == null) {
      throw broken("is not connected");
    }
    Delay.until(quietUntil);
    // Some add a stray byte to a reply.
    link.discard();
    station.log(name + " > " + command);
    link.write(command);
    quietUntil = System.nanoTime() + gap + link.wireTime(command.length());
    return link;
  }

  private BenchException broken(String how) {
    return new BenchException("the instrument " + name + " " + how);
  }

  @Override
  public void close() {
    if (link != null) {
      Delay.until(quietUntil);
      link.close();
      link = null;
    }
  }
}
