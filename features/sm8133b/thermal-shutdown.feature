@stress @slow
Feature: Thermal shutdown
  The currents are low, so that the die stays close to the ambient temperature.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-TSD-STOP
  Scenario: Overheating stops the output, and cooling brings it back
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And a load of 1 mA on VOUT
    When I send 22H, 41H, 5AH
    Given the pump is in ×1.5 mode
    When the temperature is 210 °C
    Then DIN1 to DIN7 are off
    And C1M is off
    When the temperature is 25 °C
    Then VOUT is on
    And the current into DIN1 to DIN7 is recorded

  @SM8133B-TSD-STOP
  Scenario: Overheating stops the output in ×1 mode too
    When I send 22H, 41H, 5BH
    Then DIN1 to DIN7 are on
    When the temperature is 210 °C
    Then DIN1 to DIN7 are off
    And the voltage at LDOUT is recorded
    When the temperature is 25 °C
    Then the voltage at LDOUT is recorded

  @SM8133B-DC-TSD
  Scenario: The temperatures of shutdown and of recovery
    When I send 21H, 58H
    And the temperature sweeps from 150 °C to 210 °C in steps of 0.5 °C
    Then the level at which DIN1 turns off is about 180 °C
    When the temperature sweeps from 210 °C to 130 °C in steps of 0.5 °C
    Then the level at which DIN1 turns on is about 160 °C

  @SM8133B-DC-TSDHYS
  Scenario: The hysteresis
    When I send 21H, 58H
    And the temperature sweeps from 150 °C to 210 °C in steps of 0.5 °C
    Then the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 210 °C to 130 °C in steps of 0.5 °C
    Then the level at which DIN1 turns on is about 20 °C below "shutdown"
