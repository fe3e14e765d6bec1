Feature: Recommended operating conditions

  @SM8133B-OP-VIN1
  Scenario Outline: With no load the part works at <supply>
    Given DIN1 to DIN7 are tied to GND
    And VIN is <supply>
    And RESETB goes high
    When I send 00H, 58H
    Then VOUT is on
    And the pump is in ×1 mode
    When I send 50H, 25H
    And LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And I send 58H
    Then DIN1 to DIN6 are on

    Examples:
      | supply |
      | 2.7 V  |
      | 4.6 V  |

  Scenario Outline: <load> holds at <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And VIN is 4.6 V
    And RESETB goes high
    When I send 00H, <dimming>, 58H
    Then the current into DIN1 to DIN6 is noted as "at 4.6 V"
    When I send 52H
    Then the current into DIN7 is noted as "at 4.6 V"
    When I send 50H
    And VIN is <supply>
    And I send 5AH
    Then the current into DIN1 to DIN7 is at least 90 % of "at 4.6 V"

    @SM8133B-OP-VIN2
    Examples:
      | load  | supply | dimming  |
      | 80 mA | 3.0 V  | 25H, 42H |
      | 80 mA | 4.6 V  | 25H, 42H |

    @SM8133B-OP-VIN3
    Examples:
      | load   | supply | dimming  |
      | 200 mA | 3.3 V  | 2AH, 48H |
      | 200 mA | 4.6 V  | 2AH, 48H |

  # The currents are low, since only 570 mW may be dissipated at 85 °C.
  @SM8133B-OP-TA @slow
  Scenario Outline: The part takes commands at <ambient>
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And the temperature is <ambient>
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 21H, 41H, 5BH
    Then DIN1 to DIN7 and LDOUT are on
    And the current into DIN1 to DIN7 is noted as "code 1H"
    When I send 22H, 42H
    Then the current into DIN1 to DIN7 is above "code 1H"
    When I send 50H
    Then DIN1 to DIN7 are off

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |
