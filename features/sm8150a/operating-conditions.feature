Feature: Recommended operating conditions

  @SM8150A-OP-VIN1
  Scenario Outline: With no load the part works at <supply>
    Given DIN1 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is <supply>
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 01H, F0H
    Then VOUT is on
    And the pump is in ×1 mode
    And the voltage at VOUT is at least <output> (our limit)

    Examples:
      | supply | output |
      | 2.7 V  | 2.6 V  |
      | 4.6 V  | 4.5 V  |

  @SM8150A-OP-VIN15
  Scenario Outline: 150 mA holds at <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, F8H
    Then the current into DIN1 to DIN6 is noted as "at 4.2 V"
    When I send E0H
    And VIN is <supply>
    And I send F8H
    Then the current into DIN1 to DIN6 is at least 90 % of "at 4.2 V" (our limit)
    # Otherwise it does not count for this row.
    Given the pump is in <mode> mode

    Examples:
      | supply | mode |
      | 3.0 V  | ×1.5 |
      | 4.6 V  | ×1   |

  @SM8150A-OP-VIN2
  Scenario Outline: 450 mA holds at <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 7FH, F8H
    Then the current into DIN1 to DIN6 is noted as "alone at 4.6 V"
    When I send E4H
    And SBN goes low during the next check
    Then the current into DIN7 is noted as "alone at 4.6 V"
    When I send E0H
    And VIN is <supply>
    And I send FCH
    And SBN goes low during the next check
    Then the current into DIN1 to DIN7 is at least 90 % of "alone at 4.6 V" (our limit)

    Examples:
      | supply |
      | 3.3 V  |
      | 4.6 V  |

  @SM8150A-OP-VEN
  Scenario Outline: The part takes commands with VEN at <supply>
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is <supply>
    And SCL, SDA and SBN go high
    When I send 0AH, F0H
    Then every byte is acknowledged
    And DIN1 to DIN4 are on

    Examples:
      | supply |
      | 1.8 V  |
      | 4.6 V  |

  @SM8150A-OP-TA @slow
  Scenario Outline: The part works at <ambient>
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And the temperature is <ambient>
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 04H, 24H, 41H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    And the current into DIN1 to DIN7 is noted as "before"
    When I send 08H, 28H, 42H
    Then the current into DIN1 to DIN7 is above "before"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |

  @SM8150A-OP-VIN1
  Scenario Outline: Commands and regulators work at <supply>
    Given DIN1 to DIN7 are tied to GND
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is <supply>
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    And VEN is <logic>
    When I send 81H, A1H, D0H, E3H
    Then every byte is acknowledged
    And the voltage at LDOUT1, LDOUT2 and DCOUT is between 1.65 V and 1.95 V (our limit)
    When I send C0H, E0H
    Then LDOUT1, LDOUT2 and DCOUT are off

    Examples:
      | supply | logic |
      | 2.7 V  | 4.6 V |
      | 4.6 V  | 1.8 V |
