Feature: Switching between ×1, ×1.5 and ×2
  Each supply here is far from a switch-over, which has no limits. Four LEDs at 25 mA draw enough
  for the supply current to tell ×2 from ×1.5.

  @SM8150A-MODE-X1 @inspection-extended
  Scenario: With voltage to spare the part stays in ×1 mode
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 42H, FCH
    Then DIN1 to DIN7 are on
    And the pump is in ×1 mode
    And the voltage at VOUT is at most 4.3 V (our limit)

  @SM8150A-MODE-BOOST @inspection-extended
  Scenario: A falling supply starts the boost
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is noted as "in ×1 mode"
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN4 is at least 90 % of "in ×1 mode" (our limit)

  # At 1.6 mA this load needs at most 3.08 V, and at 23.5 mA at least 3.9 V.
  @SM8150A-MODE-BOOST
  Scenario: A rising current starts the boost
    Given LED of 2.8 V to 3.0 V behind 47 Ω on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 3.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    Given the pump is in ×1 mode
    When I send 1FH
    Then the pump is in ×1.5 mode

  @SM8150A-MODE-X2 @inspection-extended
  Scenario: A falling supply takes the part through ×1.5 to ×2
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 4.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    And I wait 5 ms
    And VIN is 3.7 V
    Given the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode

  @SM8150A-MODE-BOOST-ONE
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN7
    And LED of 3.7 V to 3.9 V on <pin>
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 08H, 28H, 41H, FCH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN7 are on

    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |
      | DIN4 |
      | DIN5 |
      | DIN6 |

    @inspection
    Examples:
      | pin  |
      | DIN7 |

  @SM8150A-MODE-RETURN @slow
  Scenario: The part returns from ×1.5 to ×1 once the supply has recovered
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.4 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×1.5 mode
    When VIN is 4.2 V
    And I wait 2 s
    Then the pump is in ×1 mode
    And DIN1 to DIN4 are on

  # In ×1 mode the pump would stop switching for a moment.
  @SM8150A-MODE-RETURN @slow
  Scenario: The part returns from ×2 to ×1.5, and not through ×1
    Given LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
    And DIN5 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×2 mode
    When I wait 5 ms
    Then over 3 s, the longest pause of C1M is at most 40 µs (our limit)
    When VIN is 3.8 V
    And I wait 2 s
    Then the pump is in ×1.5 mode
    And DIN1 to DIN4 are on

  Scenario Outline: The <what> of the mode reset
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Then over 3 s, the <measure> of C1M is <expected>

    @SM8150A-MODE-PERIOD @slow
    Examples:
      | what   | measure             | expected  |
      | period | time between pauses | about 1 s |

    @SM8150A-MODE-HOLD @slow
    Examples:
      | what      | measure       | expected |
      | hold time | longest pause | recorded |

  @SM8150A-SBN-BOOST @slow
  Scenario: While SBN is low the pump stays in ×1.5
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 1FH, 62H, F4H
    Given the pump is in ×1 mode
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    When VIN is 4.2 V
    Then over 3 s, the longest pause of C1M is at most 40 µs (our limit)
    And the pump is in ×1.5 mode
    When SBN goes high
    And I wait 2 s
    Then the pump is in ×1 mode

  @SM8150A-SBN-BOOST @slow
  Scenario: While SBN is low the pump stays in ×2
    Given LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
    And DIN5 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 1FH, F4H
    Given the pump is in ×2 mode
    When VIN is 3.5 V
    And I wait 3 s
    Then the pump is in ×2 mode

  @SM8150A-MODE-X1
  Scenario Outline: The supply passes straight through in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, FCH
    Then the pump is in ×1 mode
    And the current into VIN, less ×1 that of DIN1 to DIN7, is at most 10 mA (our limit)

    Examples:
      | state      | way                |
      | soft start | the enable command |
      | ×1 mode    | the enable command |
      | strobe     | SBN going low      |

  @SM8150A-MODE-BOOST
  Scenario Outline: The pump takes 1.5 times its load in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, FCH
    Then the pump is in ×1.5 mode
    And the current into VIN, less ×1.5 that of DIN1 to DIN7, is at most 20 mA (our limit)

    Examples:
      | state     | way              |
      | ×1.5 mode | a falling supply |

  @SM8150A-MODE-X2
  Scenario Outline: The pump takes twice its load in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, FCH
    Then the pump is in ×2 mode
    And the current into VIN, less ×2 that of DIN1 to DIN7, is at most 30 mA (our limit)

    Examples:
      | state   | way                |
      | ×2 mode | a dip with SBN low |

  @SM8150A-MODE-BOOST @SM8150A-MODE-BOOST-ONE
  Scenario Outline: One starved LED starts the boost in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And LED of 3.7 V to 3.9 V on DIN6
    When VIN is 3.5 V
    Then C1M is on
    And DIN1 to DIN7 are on

    Examples:
      | state      | way                |
      | soft start | the enable command |
      | ×1 mode    | the enable command |
      | strobe     | SBN going low      |

  # ×1.5 mode cannot give more than 4.05 V from 2.7 V.
  @SM8150A-MODE-X2 @SM8150A-MODE-BOOST-ONE
  Scenario Outline: One starved LED takes the pump to ×2 in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And LEDs of at most 3.0 V on DIN1 to DIN7
    And LED of 4.1 V to 4.2 V on DIN5
    When I send 04H, 24H, 41H, 61H
    And VIN is 2.7 V
    Then the voltage at VOUT is at least 4.1 V (our limit)

    Examples:
      | state      | way                |
      | soft start | the enable command |
      | ×1 mode    | the enable command |
      | ×1.5 mode  | a falling supply   |
      | strobe     | SBN going low      |

  # While that LED is disabled, it must not start the boost.
  @SM8150A-MODE-BOOST-ONE
  Scenario Outline: <pin> alone takes the pump through both steps when it is enabled later, with SBN <SBN>
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And LED of 4.1 V to 4.2 V on <pin>
    And FB is tied to GND
    And VIN is 3.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    And SBN goes <SBN>
    When I send 04H, 24H, 41H, 61H, <others>
    Then the pump is in ×1 mode
    When I send FCH
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode

    Examples:
      | pin  | others | SBN  |
      | DIN1 | ECH    | high |
      | DIN2 | ECH    | high |
      | DIN3 | ECH    | high |
      | DIN4 | ECH    | high |
      | DIN5 | F4H    | high |
      | DIN6 | F4H    | high |
      | DIN7 | F8H    | high |
      | DIN7 | F8H    | low  |
      | DIN2 | ECH    | low  |

  @SM8150A-MODE-BOOST
  Scenario Outline: The boost starts before <pins> fade
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.4 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes>
    Then the current into <pins> is noted as "in ×1 mode"
    When VIN is 3.9 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.8 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.7 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.65 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.61 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.58 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.55 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.52 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.49 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.46 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.43 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.2 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.0 V
    Then the current into <pins> is at least 80 % of "in ×1 mode" (our limit)

    Examples:
      | pins          | bytes    |
      | DIN1 to DIN4  | 1FH, F0H |
      | DIN5 and DIN6 | 3FH, E8H |
      | DIN7          | 4FH, E4H |

  # A pause that is too short to be seen leaves this untested.
  @SM8150A-MODE-RETURN @SM8150A-MODE-PERIOD @slow
  Scenario: The mode reset comes about every second, time after time
    Given the state is "×1.5 mode", reached by "a falling supply"
    Given over 12 s, the longest pause of C1M is at least 20 µs (our limit)
    Then over 12 s, the time between pauses of C1M is between 0.6 s and 1.6 s (our limit)

  # The 1.6 s are our limit for the stated second.
  @SM8150A-MODE-RETURN @slow
  Scenario: The pump goes up and down through all its modes three times
    Given LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
    And DIN5 to DIN7 and FB are tied to GND
    And VIN is 4.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.6 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.6 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.6 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.6 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.6 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.6 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"

  @SM8150A-MODE-RETURN @slow
  Scenario: No mode reset in ×2 goes through ×1
    Given LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
    And DIN5 to DIN7 and FB are tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×2 mode
    When I wait 5 ms
    Then over 4 s, the longest pause of C1M is at most 40 µs (our limit)
    When I wait 12 s
    Then over 4 s, the longest pause of C1M is at most 40 µs (our limit)
    And the pump is in ×2 mode
    When VIN is 4.6 V
    And I wait 3.2 s
    Then the pump is in ×1 mode

  @SM8150A-MODE-RETURN @slow
  Scenario Outline: Mode resets keep the settings and spare the regulators in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SBN goes high
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When VIN is <supply>
    And I wait 3.3 s
    Then LDOUT1, LDOUT2 and DCOUT stay on
    When I wait 17 s
    And VIN is 3.6 V
    And I wait 1.6 s
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When I send C0H, FCH
    Then the pump is in ×1.5 mode
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When I send 66H
    Then the current into DIN7 is the same as "strobe"

    Examples:
      | state     | way                | supply |
      | ×1.5 mode | a falling supply   | 3.5 V  |
      | ×2 mode   | a dip with SBN low | 2.7 V  |

  @SM8150A-MODE-RETURN @slow
  Scenario: The pump returns to ×1 while the bus is busy, with every output on
    Given the state is "×1.5 mode", reached by "a falling supply"
    When VIN is 4.6 V
    And I send 15H, 2CH, 43H, 66H, D0H, FFH, 15H, 2CH, 43H, 66H, D0H, FFH, 15H, 2CH, 43H, 66H, D0H, FFH with fSCL = 100 Hz
    Then the pump is in ×1 mode
    And DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on

  @SM8150A-MODE-RETURN @slow
  Scenario Outline: The pump returns to ×1 once the starved LED is <change>
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And LED of 2.8 V to 3.0 V behind 47 Ω on DIN1
    And FB is tied to GND
    And VIN is 3.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 24H, F8H
    Given the pump is in ×1.5 mode
    When I send <byte>
    And I wait 1.6 s
    Then the pump is in ×1 mode

    Examples:
      | change   | byte |
      | dimmed   | 02H  |
      | disabled | E8H  |

  @SM8150A-SBN-BOOST @slow
  Scenario: SBN holds a boost that began before it fell, every time
    Given the state is "×1.5 mode", reached by "a falling supply"
    When SBN goes low
    And VIN is 4.6 V
    Then over 5 s, the longest pause of C1M is at most 40 µs (our limit)
    When SBN goes high
    And I wait 1.6 s
    Then the pump is in ×1 mode
    When VIN is 3.5 V
    Then C1M is on
    When SBN goes low
    And VIN is 4.6 V
    Then over 5 s, the longest pause of C1M is at most 40 µs (our limit)
    When SBN goes high
    And I wait 1.6 s
    Then the pump is in ×1 mode
    When VIN is 3.5 V
    Then C1M is on
    When SBN goes low
    And VIN is 4.6 V
    Then over 5 s, the longest pause of C1M is at most 40 µs (our limit)
    When SBN goes high
    And I wait 1.6 s
    Then the pump is in ×1 mode

  @SM8150A-SBN-BOOST @slow
  Scenario: SBN holds ×2 through commands and a long wait
    Given the state is "×2 mode", reached by "a dip with SBN low"
    When I send C0H, 15H, 2CH, 43H, 66H, FCH
    And I wait 20 s
    Then the pump is in ×2 mode
    When SBN goes high
    And I wait 1.6 s
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    And SBN goes low
    And VIN is 3.7 V
    And I wait 3 s
    Then the pump is in ×2 mode

  @SM8150A-SBN-BOOST @slow
  Scenario Outline: With SBN low the pump steps up and stays there in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And LED of 3.4 V to 3.5 V on DIN1
    When SBN goes low
    And VIN is 2.7 V
    And VIN is 4.2 V
    And I wait 2 s
    Then C1M is on

    Examples:
      | state      | way                |
      | soft start | the enable command |
      | ×1 mode    | the enable command |
      | strobe     | SBN going low      |

  @SM8150A-SBN-BOOST @slow
  Scenario: SBN holds the boost with DIN7 disabled too
    Given the state is "×1.5 mode", reached by "a falling supply"
    When I send F8H
    And SBN goes low
    And VIN is 4.6 V
    And I wait 3 s
    Then C1M is on

  @SM8150A-LED-ILED1 @SM8150A-LED-IDRV1 @slow
  Scenario: The limits of ×1 mode hold after a return from the boost
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.0 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, F8H
    Given C1M is on
    When VIN is 4.2 V
    And I wait 3.2 s
    And VIN is 3.6 V
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 23.5 mA and 26.5 mA, typically 25.0 mA
    When I send 00H, 20H
    Then the current into VIN is at most 1 mA, typically 0.3 mA

  # Two mode resets lie between ×2 and ×1, so the way down takes a whole period at least. The waits
  # start it at four points of that period. The 0.58 s are our limit for the stated second.
  @SM8150A-MODE-PERIOD @slow
  Scenario Outline: The way down from ×2 takes a whole period, when SBN rises after <wait>
    Given the state is "×2 mode", reached by "a dip with SBN low"
    When VIN is 4.6 V
    And I wait <wait>
    And SBN goes high
    Then over 0.58 s, the longest pause of C1M is at most 40 µs (our limit)

    Examples:
      | wait   |
      | 1.18 s |
      | 1.43 s |
      | 1.68 s |
      | 1.93 s |

  @SM8150A-MODE-X1 @SM8150A-PIN-UNUSED @slow
  Scenario: With DIN7 alone, the pump boosts no more than it needs to, time after time
    Given LED of 3.4 V to 3.5 V on DIN7
    And DIN1 to DIN6 and FB are tied to GND
    And VIN is 4.4 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 48H, E4H
    Then the pump is in ×1 mode
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    When VIN is 4.4 V
    And I wait 1.6 s
    Then the pump is in ×1 mode
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    When VIN is 4.4 V
    And I wait 1.6 s
    Then the pump is in ×1 mode

  @SM8150A-PIN-UNUSED
  Scenario Outline: Grounded pins start no boost after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send E0H
    And DIN4 and DIN6 are tied to GND
    And I send FFH
    And I wait 5 ms
    And I send 14H, 2BH
    Then DIN1 to DIN3, DIN5 and DIN7 are on
    And the pump is in ×1 mode

    Examples:
      | state   | way                |
      | ×1 mode | the enable command |
      | strobe  | SBN going low      |
