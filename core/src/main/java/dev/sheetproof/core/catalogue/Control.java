package dev.sheetproof.core.catalogue;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.sheetproof.core.input.BadInputException;
import dev.sheetproof.core.input.Names;
import dev.sheetproof.core.quantity.Quantity;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a host talks to the chip.
 *
 * @param pins in the protocol's order
 * @param address the 7-bit address, on I²C
 * @param pulse the usual times of a pulse train, by the datasheet's symbols: the low, the high, and
 *     the pause that ends a command if the chip needs one
 */
public record Control(
    Protocol protocol,
    List<String> pins,
    @Nullable Integer address,
    @Nullable Map<String, Quantity> pulse) {
  public Control {
    if (pins.size() != protocol.pins) {
      throw new BadInputException("the protocol " + protocol + " needs " + protocol.pins + " pins");
    }
    if (protocol == Protocol.I2C && (address == null || address < 0 || address > 0x7F)) {
      throw new BadInputException("the protocol i2c needs a 7-bit address, such as 0x09");
    }
    if (protocol == Protocol.PULSES && (pulse == null || pulse.size() < 2 || pulse.size() > 3)) {
      throw new BadInputException(
          "the protocol pulses needs its times, such as pulse: {TLOW: 10 µs, THIGH: 10 µs}");
    }
  }

  /** This interface, which a step needs to be of one of these kinds. */
  public Control require(Protocol... kinds) {
    if (!List.of(kinds).contains(protocol)) {
      String needed = Stream.of(kinds).map(Protocol::toString).collect(joining(" or "));
      throw new BadInputException(
          "this step is for " + needed + ", but the chip takes " + protocol);
    }
    return this;
  }

  /** A kind of interface. */
  public enum Protocol {
    /** Enable, clock and data. */
    THREE_WIRE(3),
    /** Clock and data. */
    I2C(2),
    /** Low pulses on one pin. */
    PULSES(1);

    private final int pins;

    Protocol(int pins) {
      this.pins = pins;
    }

    @JsonValue
    @Override
    public String toString() {
      return Names.of(this);
    }
  }
}
