@stress @slow
Feature: Thermal shutdown
  The currents are low, so that the die stays close to the ambient temperature.

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-TSD-STOP
  Scenario: Overheating stops the output, and cooling brings it back as it was set
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
    When I send 22H, 41H, 5AH
    Given the pump is in ×1.5 mode
    Then the current into DIN1 to DIN5 is noted as "before"
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    And C1M is off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "before"

  @SM8134A-TSD-STOP
  Scenario: Overheating stops the output in ×1 mode too
    When I send 22H, 41H, 5AH
    Then DIN1 to DIN5 are on
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off

  @SM8134A-DC-TSD
  Scenario: The temperatures of shutdown and of recovery
    When I send 21H, 58H
    And the temperature sweeps from 140 °C to 200 °C in steps of 0.5 °C
    Then the level at which DIN1 turns off is about 170 °C
    When the temperature sweeps from 200 °C to 120 °C in steps of 0.5 °C
    Then the level at which DIN1 turns on is about 150 °C

  @SM8134A-DC-TSDHYS
  Scenario: The hysteresis
    When I send 21H, 58H
    And the temperature sweeps from 140 °C to 200 °C in steps of 0.5 °C
    Then the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 200 °C to 120 °C in steps of 0.5 °C
    Then the level at which DIN1 turns on is about 20 °C below "shutdown"
