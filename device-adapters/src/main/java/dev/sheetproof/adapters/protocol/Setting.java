package dev.sheetproof.adapters.protocol;

import static java.util.stream.Collectors.joining;

import dev.sheetproof.core.bench.Instruction;
import dev.sheetproof.core.bench.Level;
import dev.sheetproof.core.bench.Load;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A word that sets a condition, such as {@code supply:VIN:3.6:0.5}: names, and then numbers. */
public record Setting(List<String> names, List<Double> values) {
  public static Setting parse(String word) {
    List<String> fields = List.of(word.split(":", -1));
    List<String> names = fields.stream().takeWhile(Setting::isName).toList();
    return new Setting(names, fields.stream().skip(names.size()).map(Numbers::decimal).toList());
  }

  static boolean isName(String field) {
    return !field.isEmpty() && Character.isLetter(field.charAt(0));
  }

  public static Setting select(String name, int position) {
    return new Setting(List.of("select", name), List.of((double) position));
  }

  /** The word for a condition, with the pins under the rig's names. */
  public static Setting of(Instruction instruction, UnaryOperator<String> pins) {
    if (instruction instanceof Instruction.Supply supply) {
      return new Setting(
          List.of("supply", pins.apply(supply.pin())), List.of(supply.volts(), supply.limitAmps()));
    }
    if (instruction instanceof Instruction.LogicVoltage logic) {
      return new Setting(
          List.of(logic.level() == Level.HIGH ? "high" : "low", pins.apply(logic.pin())),
          List.of(logic.volts()));
    }
    if (instruction instanceof Instruction.Connect connect) {
      Setting load = of(connect.load(), pins);
      return new Setting(
          Stream.concat(Stream.of("load", pins.apply(connect.pin())), load.names.stream()).toList(),
          load.values);
    }
    return kind("temperature", ((Instruction.Temperature) instruction).celsius());
  }

  private static Setting of(Load load, UnaryOperator<String> pins) {
    if (load instanceof Load.Tie tie) {
      return new Setting(List.of("tie", pins.apply(tie.to())), List.of());
    }
    if (load instanceof Load.Led led) {
      return kind("led", led.minVolts(), led.maxVolts(), led.ohms());
    }
    if (load instanceof Load.Resistor resistor) {
      return kind("resistor", resistor.ohms());
    }
    if (load instanceof Load.Divider divider) {
      return kind("divider", divider.upper(), divider.lower());
    }
    if (load instanceof Load.Force source) {
      return kind("source", source.volts());
    }
    if (load instanceof Load.Current sink) {
      return kind("current", sink.amps());
    }
    return kind(load instanceof Load.PullUp ? "pullup" : "open");
  }

  private static Setting kind(String name, Double... values) {
    return new Setting(List.of(name), List.of(values));
  }

  /** The instruction that this word stands for. The word must be whole, and no switch. */
  public Instruction instruction(UnaryOperator<String> pins) {
    return switch (names.get(0)) {
      case "supply" ->
          new Instruction.Supply(pins.apply(names.get(1)), values.get(0), values.get(1));
      case "high", "low" ->
          new Instruction.LogicVoltage(
              pins.apply(names.get(1)), Level.of(names.get(0).equals("high")), values.get(0));
      case "load" -> new Instruction.Connect(pins.apply(names.get(1)), load(pins));
      default -> new Instruction.Temperature(values.get(0));
    };
  }

  private Load load(UnaryOperator<String> pins) {
    return switch (names.get(2)) {
      case "tie" -> new Load.Tie(pins.apply(names.get(3)));
      case "led" -> new Load.Led(values.get(0), values.get(1), values.get(2));
      case "resistor" -> new Load.Resistor(values.get(0));
      case "divider" -> new Load.Divider(values.get(0), values.get(1));
      case "source" -> new Load.Force(values.get(0));
      case "current" -> new Load.Current(values.get(0));
      case "pullup" -> new Load.PullUp();
      default -> new Load.Open();
    };
  }

  @Override
  public String toString() {
    return Stream.concat(names.stream(), values.stream().map(Numbers::plain)).collect(joining(":"));
  }
}
