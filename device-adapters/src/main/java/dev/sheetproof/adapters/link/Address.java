package dev.sheetproof.adapters.link;

import dev.sheetproof.core.bench.BenchException;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Nanos;
import dev.sheetproof.core.quantity.Quantity;
import dev.sheetproof.core.quantity.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Where a rig or an instrument is: {@code serial:PORT} or {@code tcp:HOST:PORT}, with options after
 * commas.
 *
 * @param format data bits, parity and stop bits, as in {@code 8N1}
 * @param timeout how long an answer may take, in nanoseconds
 */
public record Address(boolean tcp, String place, int baud, String format, long timeout) {
  private static final List<String> SCHEMES = List.of("serial", "tcp");
  private static final List<String> KEYS = List.of("baud", "format", "timeout");

  public Address {
    if (place.isBlank()) {
      throw new BadInputException(
          "name the port, as in serial:/dev/ttyACM0, serial:COM3 or tcp:HOST:5025; `sheetproof ports` lists the serial ports");
    }
    if (tcp) {
      Sockets.address(place, 1);
    }
    if (!format.matches("[78][NEO][12]")) {
      throw new BadInputException("format: \"" + format + "\" is not like 8N1 or 7E2");
    }
    if (timeout < 10 * Nanos.MILLISECOND || timeout > Nanos.of(60)) {
      throw new BadInputException(
          "timeout: " + Nanos.show(timeout) + " is not between 10 ms and 60 s");
    }
  }

  /** Reads an address. The other arguments are the values of options that it leaves out. */
  public static Address parse(String text, int baud, String format, long timeout) {
    String[] scheme = text.split(":", 2);
    boolean tcp = Names.find("connection", scheme[0].strip(), SCHEMES, name -> name).equals("tcp");
    String[] parts = (scheme.length > 1 ? scheme[1] : "").split(",", -1);
    Map<String, String> given = new HashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair.length < 2) {
        throw new BadInputException("\"" + parts[i] + "\" is not KEY=VALUE, such as baud=9600");
      }
      given.put(Names.find("option", pair[0].strip(), KEYS, name -> name), pair[1].strip());
    }
    String speed = given.getOrDefault("baud", String.valueOf(baud));
    if (!speed.matches("[1-9]\\d{2,6}")) {
      throw new BadInputException("baud: \"" + speed + "\" is not a rate such as 115200");
    }
    String time = given.get("timeout");
    return new Address(
        tcp,
        parts[0].strip(),
        Integer.parseInt(speed),
        given.getOrDefault("format", format).toUpperCase(Locale.ROOT),
        time == null ? timeout : Nanos.of(Quantity.parseOrBare(time, Unit.SECOND)));
  }

  /** Opens it, or throws a {@link BenchException} that says what to do. */
  public Link open() {
    return new Link(place, tcp ? Sockets.connect(place) : SerialPorts.open(this));
  }
}
