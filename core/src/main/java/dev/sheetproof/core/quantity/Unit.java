package dev.sheetproof.core.quantity;

import com.fasterxml.jackson.annotation.JsonValue;

/** The base units in which every value is held and stored. */
public enum Unit {
  AMPERE("A", "A", "a current", "20 mA"),
  VOLT("V", "V", "a voltage", "3.6 V"),
  SECOND("s", "s", "a time", "3 ms"),
  HERTZ("Hz", "Hz", "a frequency", "750 kHz"),
  OHM("ohm", "Ω", "a resistance", "120 kΩ"),
  CELSIUS("degC", "°C", "a temperature", "25 °C"),
  RATIO("1", "%", "a ratio", "3 %");

  private final String code;
  private final String symbol;
  private final String noun;
  private final String example;

  Unit(String code, String symbol, String noun, String example) {
    this.code = code;
    this.symbol = symbol;
    this.noun = noun;
    this.example = example;
  }

  public Quantity of(double value) {
    return new Quantity(value, this);
  }

  String symbol() {
    return symbol;
  }

  String noun() {
    return noun;
  }

  String example() {
    return example;
  }

  boolean takesPrefix() {
    return this != CELSIUS && this != RATIO;
  }

  /** The unit's name in JSON. */
  @JsonValue
  @Override
  public String toString() {
    return code;
  }
}
