@stress @slow
Feature: Thermal shutdown
  The currents are low, so that the die stays close to the ambient temperature.

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
    And VIN is 3.6 V
    And EN goes high
    And I send 6 pulses

  @SM8135B-TSD-STOP~2
  Scenario: Overheating stops the output, and cooling brings it back at the same level
    Given the pump is in ×1.5 mode
    Then the current into DIN1 to DIN4 is noted as "before"
    When the temperature is 200 °C
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN4 is the same as "before"

  @SM8135B-TSD-LEVELS
  Scenario: The temperatures of shutdown and of recovery
    When the temperature sweeps from 140 °C to 200 °C in steps of 0.5 °C
    Then the level at which DIN1 turns off is about 170 °C
    When the temperature sweeps from 200 °C to 120 °C in steps of 0.5 °C
    Then the level at which DIN1 turns on is about 150 °C
