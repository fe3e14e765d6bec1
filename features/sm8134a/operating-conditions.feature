Feature: Recommended operating conditions

  @SM8134A-OP-VIN1
  Scenario Outline: With no load the part works at <supply>
    Given DIN1 to DIN5 are tied to GND
    And VIN is <supply>
    When I send 00H, 58H
    Then VOUT is on
    And the pump is in ×1 mode
    And the voltage at VOUT is at least <output> (our limit)

    Examples:
      | supply | output |
      | 2.7 V  | 2.6 V  |
      | 4.6 V  | 4.5 V  |

  @SM8134A-OP-VIN1
  Scenario Outline: The part takes commands at <supply>
    Given LEDs of at most 3.0 V on DIN1 to DIN5
    And VIN is <supply>
    When I send 00H, 25H
    And VIN is 3.6 V
    And I send 58H
    Then DIN1 to DIN4 are on

    Examples:
      | supply |
      | 2.7 V  |
      | 4.6 V  |

  @SM8134A-OP-VIN2 @inspection-extended
  Scenario Outline: 80 mA holds at <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.6 V
    When I send 00H, 2AH, 58H
    Then the current into DIN1 to DIN4 is noted as "at 4.6 V"
    When I send 50H
    And VIN is <supply>
    And I send 58H
    Then the current into DIN1 to DIN4 is at least 90 % of "at 4.6 V" (our limit)

    Examples:
      | supply |
      | 3.0 V  |
      | 4.6 V  |

  Scenario Outline: <load> holds at <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.6 V
    When I send 00H, 2AH, <flash>, 58H
    Then the current into DIN1 to DIN4 is noted as "at 4.6 V"
    When I send 52H
    Then the current into DIN5 is noted as "at 4.6 V"
    When I send 50H
    And VIN is <supply>
    And I send 5AH
    Then the current into DIN1 to DIN5 is at least 90 % of "at 4.6 V" (our limit)

    @SM8134A-OP-VIN3
    Examples:
      | load   | supply | flash |
      | 180 mA | 3.3 V  | 4AH   |
      | 180 mA | 4.6 V  | 4AH   |

    @SM8134A-OP-VIN4 @inspection-extended
    Examples:
      | load   | supply | flash |
      | 200 mA | 3.4 V  | 4CH   |
      | 200 mA | 4.6 V  | 4CH   |

  # The currents are low, since only 320 mW may be dissipated at 85 °C.
  @SM8134A-OP-TA @slow
  Scenario Outline: The part takes commands at <ambient>
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And the temperature is <ambient>
    And VIN is 3.6 V
    And I send 00H
    When I send 21H, 41H, 5AH
    Then DIN1 to DIN5 are on
    And the current into DIN1 to DIN5 is noted as "code 1H"
    When I send 22H, 42H
    Then the current into DIN1 to DIN5 is above "code 1H"
    When I send 50H
    Then DIN1 to DIN5 are off

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |
