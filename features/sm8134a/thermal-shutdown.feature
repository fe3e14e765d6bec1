@stress @slow
Feature: Thermal shutdown
  The currents are low, so that the die stays close to the ambient temperature.

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-DC-TSD
  Scenario: The temperatures of shutdown and of recovery
    When I send 21H, 58H
    And the temperature sweeps from 140 °C to 200 °C in steps of 1 °C
    Then the level at which DIN1 turns off is about 170 °C
    When the temperature sweeps from 200 °C to 120 °C in steps of 1 °C
    Then the level at which DIN1 turns on is about 150 °C

  @SM8134A-DC-TSDHYS
  Scenario: The hysteresis
    When I send 21H, 58H
    And the temperature sweeps from 140 °C to 200 °C in steps of 1 °C
    Then the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 200 °C to 120 °C in steps of 1 °C
    Then the level at which DIN1 turns on is about 20 °C below "shutdown"
