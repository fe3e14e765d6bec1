@stress @slow
Feature: Thermal shutdown
  The currents are low, so that the die stays close to the ambient temperature.

  Background:
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-TSD-STOP
  Scenario: Overheating stops every output, and the part works again when it is cool
    When I send 04H, 24H, 41H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When the temperature is 200 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And C1M and LX are off
    When the temperature is 25 °C
    And I send 04H, 24H, 41H, 80H, A0H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on

  @SM8150A-TSD-STOP
  Scenario: Overheating stops the LEDs in ×1 mode too
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    When I send 04H, 24H, 41H, FCH
    Then DIN1 to DIN7 are on
    When the temperature is 200 °C
    Then DIN1 to DIN7 are off

  @SM8150A-TSD-SETTINGS
  Scenario: What is left of the settings afterwards
    When I send 04H, 24H, 41H, D0H, FFH
    And the temperature is 200 °C
    And the temperature is 25 °C
    Then the current into DIN1 to DIN7 is recorded
    And the voltage at LDOUT1, LDOUT2 and DCOUT is recorded

  @SM8150A-DC-TSD
  Scenario: The temperatures of shutdown and of recovery
    When I send 04H, F0H
    And the temperature sweeps from 140 °C to 200 °C in steps of 1 °C
    Then the level at which DIN1 turns off is about 170 °C
    When the temperature sweeps from 200 °C to 120 °C in steps of 1 °C
    And I send 04H, F0H at each step
    Then the level at which DIN1 turns on is about 150 °C

  @SM8150A-DC-TSDHYS
  Scenario: The hysteresis
    When I send 04H, F0H
    And the temperature sweeps from 140 °C to 200 °C in steps of 1 °C
    Then the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 200 °C to 120 °C in steps of 1 °C
    And I send 04H, F0H at each step
    Then the level at which DIN1 turns on is about 20 °C below "shutdown"

  # The datasheet calls both temperatures approximate. A part that is this far off does not meet
  # them.
  @SM8150A-TSD-STOP
  Scenario: The shutdown and its hysteresis are near their stated values
    When I send 04H, F0H
    And the temperature sweeps from 130 °C to 200 °C in steps of 2 °C
    Then the level at which DIN1 turns off is between 145 °C and 195 °C (our limit)
    And the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 200 °C to 110 °C in steps of 2 °C
    And I send 04H, F0H at each step
    Then the level at which DIN1 turns on is at least 6 °C below "shutdown" (our limit)
    And the level at which DIN1 turns on is at most 40 °C below "shutdown" (our limit)
