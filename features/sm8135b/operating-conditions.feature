Feature: Recommended operating conditions

  Background:
    Given a resistor of 120 kΩ on ISET

  @SM8135B-OP-VIN0 @inspection-extended
  Scenario Outline: With no load the part works at <supply>
    Given DIN1 to DIN4 are tied to GND
    And VIN is <supply>
    When EN goes high
    Then VOUT is on
    And the pump is in ×1 mode
    And the voltage at VOUT is at least <output> (our limit)

    Examples:
      | supply | output |
      | 2.7 V  | 2.6 V  |
      | 4.6 V  | 4.5 V  |

  @SM8135B-OP-VIN @inspection-extended
  Scenario Outline: 80 mA holds at <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN4
    And VIN is 4.2 V
    When EN goes high
    Then the current into DIN1 to DIN4 is noted as "at 4.2 V"
    When EN goes low
    And VIN is <supply>
    And EN goes high
    Then the current into DIN1 to DIN4 is at least 90 % of "at 4.2 V" (our limit)

    Examples:
      | supply |
      | 3.3 V  |
      | 4.6 V  |

  @SM8135B-OP-TA @slow
  Scenario Outline: The part works at <ambient>
    Given LEDs of at most 3.0 V on DIN1 to DIN4
    And the temperature is <ambient>
    And VIN is 3.6 V
    When EN goes high
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 1 pulse
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "highest"
    When EN goes low
    Then DIN1 to DIN4 are off

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |
