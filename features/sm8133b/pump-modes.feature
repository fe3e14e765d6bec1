Feature: Switching between standby, ×1 and ×1.5
  Each supply here is far from the switch-over, which has no limits. The part must boost where its
  LEDs need more than VIN, and must not where they have 0.6 V or more to spare.

  @SM8133B-MODE-X1 @inspection-extended
  Scenario: With voltage to spare the part stays in ×1 mode
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 4.2 V
    And RESETB goes high
    When I send 00H, 2AH, 42H, 5AH
    Then DIN1 to DIN7 are on
    And the pump is in ×1 mode
    And the voltage at VOUT is at most 4.3 V (our limit)

  @SM8133B-MODE-X1
  Scenario: A channel that is off does not start the boost
    Given LEDs of at most 3.0 V on DIN1 to DIN6
    And LED of 3.7 V to 3.9 V on DIN7
    And VIN is 3.7 V
    And RESETB goes high
    When I send 00H, 21H, 4FH, 58H
    Then DIN1 to DIN6 are on
    And the pump is in ×1 mode

  @SM8133B-MODE-BOOST-VIN @inspection-extended
  Scenario: A falling supply starts the boost
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And VIN is 4.2 V
    And RESETB goes high
    When I send 00H, 26H, 58H
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is noted as "in ×1 mode"
    When VIN is 3.2 V
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN6 is at least 90 % of "in ×1 mode" (our limit)

  # At 2 mA this load needs at most 3.1 V, and at 30 mA at least 3.79 V.
  @SM8133B-MODE-BOOST-CURRENT @inspection-extended
  Scenario: A rising current starts the boost
    Given LED of 2.8 V to 3.0 V behind 33 Ω on DIN1
    And DIN2 to DIN7 are tied to GND
    And VIN is 3.7 V
    And RESETB goes high
    When I send 00H, 21H, 58H
    Given the pump is in ×1 mode
    When I send 2FH
    Then the pump is in ×1.5 mode
    And the current into DIN1 is at least 24 mA (our limit)

  @SM8133B-MODE-BOOST-ONE
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN7
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 22H, 41H, 5AH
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

  @SM8133B-MODE-BOOST-ONE
  Scenario Outline: One high-voltage LED on <pin> starts the boost in group B too
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN7
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.6 V
    And RESETB goes high
    When I send 00H, 1FH, 32H, 54H
    Then the pump is in ×1.5 mode
    And DIN3 to DIN6 are on

    Examples:
      | pin  |
      | DIN3 |
      | DIN4 |
      | DIN5 |
      | DIN6 |

  @SM8133B-MODE-PERIOD @slow
  Scenario: The period of the mode reset
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 26H, 58H
    Then over 4 s, the time between pauses of C1M is about 1.4 s

  @SM8133B-PIN-UNUSED
  Scenario Outline: LEDs on <fitted> only, with the other pins grounded
    Given LEDs of at most 3.0 V on <fitted>
    And <unused> are tied to GND
    And VIN is 4.2 V
    And RESETB goes high
    When I send 00H, 2AH, 42H, 5AH
    Then <fitted> are on
    And the pump is in ×1 mode

    Examples:
      | fitted        | unused        |
      | DIN1          | DIN2 to DIN7  |
      | DIN1 and DIN2 | DIN3 to DIN7  |
      | DIN1 to DIN3  | DIN4 to DIN7  |
      | DIN1 to DIN4  | DIN5 to DIN7  |
      | DIN1 to DIN5  | DIN6 and DIN7 |
      | DIN1 to DIN6  | DIN7          |
      | DIN2 to DIN7  | DIN1          |
      | DIN7          | DIN1 to DIN6  |

  @SM8133B-MODE-X1 @slow
  Scenario Outline: The pump does not switch while VIN is enough: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the pump is in ×1 mode
    When a load of 100 mA on LDOUT
    And I wait 2.2 s
    Then C1M stays off

    Examples:
      | state      | way            |
      | soft start | the ON command |
      | ×1 mode    | the ON command |
      | ×1 mode    | a mode reset   |

    @stress
    Examples:
      | state       | way         |
      | LDO stopped | an overload |

  @SM8133B-MODE-X1
  Scenario Outline: The pump starts in ×1 mode: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V
    And I send 5FH
    Then the pump is in ×1 mode

    Examples:
      | state     | way                          |
      | standby   | power-up                     |
      | standby   | 50H in ×1.5 mode             |
      | LDO alone | 51H in standby after a boost |

  @SM8133B-MODE-X1
  Scenario Outline: The starved LEDs on <starved> do not start the boost while they are off
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And LEDs of 3.7 V to 3.9 V on <starved>
    And VIN is 3.7 V
    And RESETB goes high
    And I send 00H
    When I send 13H, 22H, 32H, 41H, <without>
    Then the pump is in ×1 mode
    When I send 50H, 5EH
    Given the pump is in ×1.5 mode
    When I send 50H, <without>
    Then the pump is in ×1 mode

    Examples:
      | starved       | without |
      | DIN1 to DIN4  | 56H     |
      | DIN5 and DIN6 | 5AH     |
      | DIN7          | 5CH     |

  @SM8133B-MODE-BOOST-VIN @slow
  Scenario Outline: A falling supply starts the boost each time, with <ON>
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 4.6 V
    And RESETB goes high
    And I send 00H
    When I send 13H, 25H, 39H, 42H, 64H, <ON>
    Given the pump is in ×1 mode
    Then the current into <lit> is noted as "in ×1 mode"
    When VIN is 3.5 V
    Then the pump is in ×1.5 mode
    And the current into <lit> is between 90 % and 110 % of "in ×1 mode" (our limit)
    When VIN is 4.6 V
    And I wait 2.2 s
    Given the pump is in ×1 mode
    When VIN is 3.5 V
    Then the pump is in ×1.5 mode
    And the current into <lit> is between 90 % and 110 % of "in ×1 mode" (our limit)
    When VIN is 4.6 V
    And I wait 2.2 s
    Given the pump is in ×1 mode
    When VIN is 3.5 V
    Then the pump is in ×1.5 mode
    And the current into <lit> is between 90 % and 110 % of "in ×1 mode" (our limit)

    Examples:
      | ON  | lit           |
      | 5FH | DIN1 to DIN7  |
      | 58H | DIN1 to DIN4  |
      | 54H | DIN5 and DIN6 |
      | 52H | DIN7          |

  @SM8133B-MODE-BOOST-VIN
  Scenario Outline: A falling supply starts the boost: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.0 V
    Then the pump is in ×1.5 mode
    And DIN1 to DIN7 are on

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

    @stress @slow
    Examples:
      | state       | way              |
      | LDO stopped | an overload      |
      | LDO stopped | twelve overloads |

  # At the low current each load needs at most 3.1 V, and at the high one at least 3.69 V. The pin
  # needs some voltage too.
  @SM8133B-MODE-BOOST-CURRENT @SM8133B-MODE-RETURN @slow
  Scenario Outline: <rise> starts the boost on <pin>, and <fall> ends it
    Given DIN1 to DIN7 are tied to GND
    And LED of 2.8 V to 3.0 V behind <resistor> on <pin>
    And VIN is 3.7 V
    And RESETB goes high
    And I send 00H
    When I send <start>
    Given the pump is in ×1 mode
    When I send <rise>
    Then the pump is in ×1.5 mode
    When I send <fall>
    And I wait 2.2 s
    Then the pump is in ×1 mode
    When I send <rise>
    Then the pump is in ×1.5 mode

    Examples:
      | pin  | resistor | start         | rise | fall |
      | DIN2 | 33 Ω     | 21H, 58H      | 2FH  | 21H  |
      | DIN6 | 33 Ω     | 11H, 31H, 54H | 3FH  | 31H  |
      | DIN7 | 6.8 Ω    | 41H, 52H      | 4FH  | 41H  |
      | DIN3 | 33 Ω     | 21H, 3FH, 5CH | 18H  | 10H  |

  # At 15 mA this load needs about 3.7 V, and at 30 mA about 4.3 V.
  @SM8133B-MODE-BOOST-CURRENT
  Scenario: The full range starts the boost
    Given DIN1 to DIN7 are tied to GND
    And LED of 2.9 V to 3.0 V behind 47 Ω on DIN1
    And VIN is 4.1 V
    And RESETB goes high
    And I send 00H
    When I send 68H, 2FH, 58H
    Given the pump is in ×1 mode
    When I send 60H
    Then the pump is in ×1.5 mode

  @SM8133B-MODE-BOOST-ONE
  Scenario Outline: A high-voltage LED on <pin> starts the boost when it joins the others
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN7
    And LED of 3.7 V to 3.9 V on <pin>
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send <grouping>, 6EH, 22H, 32H, 41H, <others>
    Given the pump is in ×1 mode
    When I send 5FH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN7 are on
    When I send 50H, 5FH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN7 are on

    Examples:
      | pin  | grouping | others |
      | DIN1 | 1FH      | 57H    |
      | DIN2 | 1FH      | 57H    |
      | DIN3 | 18H      | 5BH    |
      | DIN4 | 14H      | 5BH    |
      | DIN5 | 12H      | 5BH    |
      | DIN6 | 11H      | 5BH    |
      | DIN7 | 13H      | 5DH    |

  @SM8133B-MODE-RETURN @slow
  Scenario Outline: The part returns to ×1 mode each time that the supply recovers: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN7 is noted as "before"
    And over 5 s, the time between pauses of C1M is between 0.9 s and 2.1 s (our limit)
    When VIN is 4.6 V
    And I wait 2.2 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN7 is between 90 % and 110 % of "before" (our limit)
    When VIN is 3.6 V
    Given the pump is in ×1.5 mode
    When VIN is 4.6 V
    # Frames do not put the mode reset off.
    And I send 25H, 5FH, 39H, 13H, 42H, 64H, 5FH, 25H with tCR = 275 ms
    Then the pump is in ×1 mode

    Examples:
      | state     | way              |
      | ×1.5 mode | the ON command   |
      | ×1.5 mode | a falling supply |

  @SM8133B-MODE-RETURN @slow
  Scenario Outline: The mode reset comes with <ON> too
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 50H, <ON>
    Given the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.2 s
    Then the pump is in ×1 mode

    Examples:
      | ON  |
      | 58H |
      | 54H |
      | 52H |

  @SM8133B-MODE-RETURN @slow
  Scenario: Many mode resets change nothing, and do not stop coming
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I wait 26 s
    Then DIN1 to DIN7 stay as "before", except for up to 400 µs
    And LDOUT stays as "before"
    And the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.2 s
    Then the pump is in ×1 mode

  # The hold is timed on C1M, since the output capacitor carries the LEDs through part of it. A
  # short recording is a fine one, so SDA starts it shortly before the first mode reset is due.
  @SM8133B-MODE-HOLD @slow
  Scenario Outline: The mode hold time with <frames>
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send <frames>
    And I wait 0.8 s
    And SDA goes low
    Then over 1.3 s, the shortest pause of C1M is at least 85 µs
    And over 1.3 s, the longest pause of C1M is at most 200 µs
    And over 1.3 s, the longest pause of <lit> is at most 200 µs

    Examples:
      | frames        | lit          |
      | 26H, 58H      | DIN1 to DIN6 |
      | 1FH, 3AH, 55H | DIN3 to DIN6 |
      | 4AH, 52H      | DIN7         |

  # These recordings are too coarse for the minimum of 85 µs, so they look for a gross miss of it.
  @SM8133B-MODE-HOLD @slow
  Scenario Outline: Later mode holds are no longer: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SDA goes low
    Then over 2.2 s, the shortest pause of C1M is at least 70 µs (our limit)
    And over 2.2 s, the longest pause of C1M is at most 200 µs
    And over 2.2 s, the longest pause of DIN1 to DIN7 is at most 200 µs
    When SDA goes low
    Then over 2.2 s, the shortest pause of C1M is at least 70 µs (our limit)
    And over 2.2 s, the longest pause of C1M is at most 200 µs
    And over 2.2 s, the longest pause of DIN1 to DIN7 is at most 200 µs
    When I wait <wait>
    And SDA goes low
    Then over 2.2 s, the shortest pause of C1M is at least 70 µs (our limit)
    And over 2.2 s, the longest pause of C1M is at most 200 µs
    And over 2.2 s, the longest pause of DIN1 to DIN7 is at most 200 µs

    Examples:
      | state     | way              | wait |
      | ×1.5 mode | the ON command   | 22 s |
      | ×1.5 mode | a falling supply | 1 ms |

  @SM8133B-MODE-BOOST-ONE @stress
  Scenario: One starved LED starts the boost while an overload has stopped the LDO
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN6
    And LED of 3.7 V to 3.9 V on DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 22H, 41H, 59H
    And I wait 5 ms
    And a load of 5.6 Ω on LDOUT for 20 ms
    And I send 5BH
    Then the pump is in ×1.5 mode

  @SM8133B-PIN-UNUSED @stress
  Scenario: Grounded pins start no boost while an overload has stopped the LDO
    Given LEDs of at most 3.0 V on DIN1 to DIN4
    And DIN5 to DIN7 are tied to GND
    And a load of 10 mA on LDOUT
    And VIN is 4.2 V
    And RESETB goes high
    And I send 00H
    When I send 25H, 42H, 5BH
    And I wait 5 ms
    And a load of 5.6 Ω on LDOUT for 20 ms
    Then the pump is in ×1 mode

  @SM8133B-PIN-UNUSED @slow
  Scenario: Grounded pins in either group neither start nor keep the boost
    Given DIN1 to DIN7 are tied to GND
    And LEDs of 3.7 V to 3.9 V on DIN1 and DIN3
    And VIN is 4.6 V
    And RESETB goes high
    And I send 00H
    When I send 1FH, 25H, 35H, 45H, 5EH
    Then the pump is in ×1 mode
    When I send 50H, 5EH
    Then the pump is in ×1 mode
    When VIN is 3.5 V
    Then the pump is in ×1.5 mode
    And DIN1 and DIN3 are on
    When VIN is 4.6 V
    And I wait 2.2 s
    Then the pump is in ×1 mode
