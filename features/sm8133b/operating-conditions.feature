Feature: Recommended operating conditions

  @SM8133B-OP-VIN1
  Scenario Outline: With no load the part works at <supply>
    Given DIN1 to DIN7 are tied to GND
    And VIN is <supply>
    And RESETB goes high
    When I send 00H, 58H
    Then VOUT is on
    And the pump is in ×1 mode
    And the voltage at VOUT is at least <output> (our limit)

    Examples:
      | supply | output |
      | 2.7 V  | 2.6 V  |
      | 4.6 V  | 4.5 V  |

  @SM8133B-OP-VIN1
  Scenario Outline: The part takes commands at <supply>
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is <supply>
    And RESETB goes high
    When I send 00H, 25H
    And VIN is 3.6 V
    And I send 58H
    Then DIN1 to DIN6 are on

    Examples:
      | supply |
      | 2.7 V  |
      | 4.6 V  |

  # The LED's 1 mA keeps the pump boosting, and with the load makes just under the total.
  Scenario Outline: <total> holds at <supply>
    Given LED of <forward voltage> on DIN1
    And DIN2 to DIN7 are tied to GND
    And VIN is <supply>
    And RESETB goes high
    When I send 00H, 68H, 21H, 58H
    Then the current into DIN1 is noted as "unloaded"
    When a load of <load> on VOUT
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)

    @SM8133B-OP-VIN2
    Examples:
      | total | supply | forward voltage | load     |
      | 80 mA | 3.0 V  | 3.1 V to 3.2 V  | 78.85 mA |
      | 80 mA | 4.6 V  | 3.1 V to 3.2 V  | 78.85 mA |

    @SM8133B-OP-VIN3
    Examples:
      | total  | supply | forward voltage | load      |
      | 200 mA | 3.3 V  | 3.3 V to 3.4 V  | 198.85 mA |
      | 200 mA | 4.6 V  | 3.3 V to 3.4 V  | 198.85 mA |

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
    When I send 5BH
    Then DIN1 to DIN7 and LDOUT are on
    When RESETB goes low
    Then DIN1 to DIN7 are off

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |

  @SM8133B-OP-TA @slow
  Scenario Outline: The part boosts, and starts from standby, at <ambient>
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 21H, 31H, 41H
    And the temperature is <ambient>
    Then DIN1 to DIN7, LDOUT and C1M are on
    When I send 51H
    Then LDOUT is on
    When I send 50H, 5FH, 5FH
    Then DIN1 to DIN7, LDOUT and C1M are on

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |

  @SM8133B-OP-TA @slow
  Scenario Outline: The outputs work in the cold: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is -30 °C
    And I send 5FH
    And <the state ends>
    Then DIN1 to DIN7 and LDOUT are on

    Examples:
      | state     | way                          | the state ends |
      | standby   | power-up                     | I wait 1 ms    |
      | standby   | 50H in ×1.5 mode             | I wait 1 ms    |
      | LDO alone | 51H in standby after a boost | I wait 1 ms    |
      | ×1 mode   | the ON command               | I wait 1 ms    |
      | ×1 mode   | a mode reset                 | I wait 1 ms    |
      | ×1.5 mode | the ON command               | I wait 1 ms    |
      | ×1.5 mode | a falling supply             | I wait 1 ms    |

    @stress
    Examples:
      | state       | way         | the state ends |
      | LDO stopped | an overload | I wait 2.2 s   |

  @SM8133B-OP-VIN1
  Scenario Outline: The settings outlast a supply of <supply>, and a reset works there
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 50H
    And VIN is <supply>
    And I send 51H
    Then LDOUT is on
    When VIN is 3.6 V
    And I send 5FH
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send 50H
    And VIN is <supply>
    And RESETB goes low for 1 ms
    And VIN is 3.6 V
    And I send 5EH
    Then DIN1 to DIN7 are off

    Examples:
      | supply |
      | 2.7 V  |
      | 4.6 V  |

  Scenario Outline: <total> into the LEDs holds at <supply>
    Given LEDs of <forward voltage> on DIN1 to DIN7
    And VIN is 4.2 V
    And RESETB goes high
    And I send 00H
    When I send <frames>
    Then the current into DIN1 to DIN7 is noted as "at 4.2 V"
    When VIN is <supply>
    Then the current into DIN1 to DIN7 is at least 85 % of "at 4.2 V" (our limit)

    @SM8133B-OP-VIN2
    Examples:
      | total | supply | forward voltage | frames        |
      | 68 mA | 3.0 V  | 3.1 V to 3.2 V  | 24H, 42H, 5AH |

    @SM8133B-OP-VIN3
    Examples:
      | total  | supply | forward voltage | frames        |
      | 180 mA | 3.3 V  | 3.1 V to 3.2 V  | 2AH, 46H, 5AH |
