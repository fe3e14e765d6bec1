Feature: Changes of the pump's mode, for each cause and more than once
  The part must boost where an LED needs more than VIN. It must not where the backlight has 0.6 V to
  spare, and the flash 1.1 V. Those two margins are ours.

  @SM8134A-MODE-X1
  Scenario Outline: <code> on <lit> needs no boost at <supply>
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is <supply>
    When I send 00H, <code>, <on>
    Then <lit> are on
    And the pump is in ×1 mode
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send <on>
    Then the pump is in ×1 mode

    Examples:
      | lit          | code | on  | supply |
      | DIN1 to DIN4 | 2AH  | 58H | 3.6 V  |
      | DIN1 to DIN4 | 2FH  | 58H | 3.8 V  |
      | DIN5         | 4FH  | 52H | 4.2 V  |

  @SM8134A-MODE-X1
  Scenario: A backlight that is off does not start the boost
    Given LEDs of 4.1 V to 4.2 V on DIN1 to DIN4
    And LED of 2.8 V to 3.0 V on DIN5
    And VIN is 4.2 V
    When I send 00H, 2FH, 45H, 52H
    Then DIN5 is on
    And the pump is in ×1 mode

  @SM8134A-MODE-BOOST-VIN
  Scenario Outline: The current that <frames> set holds while the supply falls in small steps
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.6 V
    When I send 00H, <frames>
    Given the pump is in ×1 mode
    Then the current into <lit> is noted as "in ×1 mode"
    When VIN is 4.0 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.9 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.8 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.75 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.7 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.65 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.61 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.55 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.5 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.45 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.4 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    When VIN is 3.3 V
    Then the current into <lit> is at least 80 % of "in ×1 mode" (our limit)
    And the pump is in ×1.5 mode
    And the current into <lit> is between 90 % and 110 % of "in ×1 mode" (our limit)

    Examples:
      | lit          | frames   |
      | DIN1 to DIN4 | 2AH, 58H |
      | DIN1 to DIN4 | 21H, 58H |
      | DIN5         | 4FH, 52H |
      | DIN5         | 41H, 52H |

  @SM8134A-MODE-BOOST-VIN
  Scenario: A supply that falls during the soft start gives ×1.5 mode
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.6 V
    When I send 00H, 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    And VIN is 3.3 V
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is between 90 % and 110 % of "set" (our limit)

  @SM8134A-MODE-BOOST-CURRENT
  Scenario Outline: A rising current on <pin> starts the boost, each time
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And LED of 2.8 V to 3.0 V behind <resistor> on <pin>
    And VIN is 3.7 V
    And I send 00H
    When I send 50H, <low>, <on>
    Given the pump is in ×1 mode
    When I send <high>
    Then the pump is in ×1.5 mode
    When I send 50H, <low>, <on>
    Given the pump is in ×1 mode
    When I send <high>
    Then the pump is in ×1.5 mode

    Examples:
      | pin  | resistor | low | high | on  |
      | DIN4 | 33 Ω     | 21H | 2FH  | 58H |
      | DIN5 | 6.8 Ω    | 41H | 4FH  | 52H |

  @SM8134A-MODE-BOOST-ONE @slow
  Scenario Outline: <pin> alone starts the boost when it joins, when the supply falls, and after a mode reset
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.6 V
    When I send 00H, 22H, 41H, <others>
    Given the pump is in ×1 mode
    When I send 5AH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN5 are on
    And the current into <pin> is noted as "before"
    When I wait 3 s
    Then the pump is in ×1.5 mode
    And the current into <pin> is the same as "before"
    When I send 50H
    And VIN is 4.6 V
    And I send <own>
    Given the pump is in ×1 mode
    When VIN is 3.6 V
    Then the pump is in ×1.5 mode
    And the current into <pin> is between 90 % and 110 % of "before" (our limit)

    Examples:
      | pin  | own | others |
      | DIN1 | 58H | 52H    |
      | DIN2 | 58H | 52H    |
      | DIN3 | 58H | 52H    |
      | DIN4 | 58H | 52H    |
      | DIN5 | 52H | 58H    |

  @SM8134A-MODE-RETURN @slow
  Scenario Outline: A recovered supply brings ×1 mode back, three times in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode
    When VIN is 3.6 V
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode
    When VIN is 3.6 V
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode
    When I send 5AH
    Then the current into DIN1 to DIN5 is between 90 % and 110 % of "set" (our limit)

    Examples:
      | state      | way              |
      | flash only | 52H in ×1.5 mode |
      | ×1.5 mode  | the ON command   |
      | ×1.5 mode  | a falling supply |
      | ×1.5 mode  | the flash        |

  @SM8134A-MODE-RETURN @slow
  Scenario Outline: ×1 mode comes back after <frame>, which takes the need away
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And LED of 2.8 V to 3.0 V behind <resistor> on <pin>
    And VIN is 3.8 V
    When I send 00H, <codes>, 5AH
    Given the pump is in ×1.5 mode
    When I wait 2 s
    Then the pump is in ×1.5 mode
    When I send <frame>
    And I wait 2.8 s
    Then the pump is in ×1 mode

    Examples:
      | pin  | resistor | codes    | frame |
      | DIN1 | 39 Ω     | 2FH, 41H | 21H   |
      | DIN1 | 39 Ω     | 2FH, 41H | 52H   |
      | DIN5 | 7.5 Ω    | 21H, 4FH | 41H   |
      | DIN5 | 7.5 Ω    | 21H, 4FH | 58H   |

  # The two meet only on a part whose period is typical, and starts with the pump.
  @SM8134A-MODE-RETURN @slow
  Scenario: The mode reset goes on after one that meets a soft start
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
    And VIN is 3.6 V
    When I send 00H, 2AH, 45H, 58H
    And I wait 1399.5 ms
    And I send 5AH
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode

  @SM8134A-PIN-UNUSED @slow
  Scenario: With only the flash fitted, ×1 mode comes back after a boost
    Given LED of 3.4 V to 3.5 V on DIN5
    And DIN1 to DIN4 are tied to GND
    And VIN is 4.6 V
    When I send 00H, 45H, 52H
    Then the pump is in ×1 mode
    When VIN is 3.3 V
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode

  @SM8134A-MODE-RETURN @slow
  Scenario: Frames do not hold the mode reset off
    Given the state is "×1.5 mode", reached by "the ON command"
    When VIN is 4.6 V
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    And I send 2AH, 45H, 58H
    And I wait 0.4 s
    Then the pump is in ×1 mode

  @SM8134A-MODE-RETURN @slow
  Scenario Outline: The mode reset keeps roughly to its period in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I wait 5 ms
    Then over 7 s, the time between pauses of C1M is between 0.8 s and 2.1 s (our limit)

    Examples:
      | state      | way              |
      | flash only | 52H in ×1.5 mode |
      | ×1.5 mode  | the ON command   |

  @SM8134A-MODE-HOLD @slow
  Scenario Outline: The mode hold keeps its time in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    And over 3 s, the longest pause of <lit> is at most 200 µs

    Examples:
      | state      | way              | lit          |
      | flash only | 52H in ×1.5 mode | DIN5         |
      | ×1.5 mode  | the ON command   | DIN1 to DIN5 |
      | ×1.5 mode  | a falling supply | DIN1 to DIN5 |
      | ×1.5 mode  | the flash        | DIN1 to DIN5 |

  @SM8134A-PIN-UNUSED @slow
  Scenario Outline: With <unused> grounded, the boost starts and ends as usual
    Given LEDs of 3.4 V to 3.5 V on <fitted>
    And <unused> are tied to GND
    And VIN is 3.3 V
    When I send 00H, 2AH, 45H, 5AH
    Then <fitted> are on
    And the pump is in ×1.5 mode
    And the current into <fitted> is noted as "boosted"
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode
    And the current into <fitted> is between 90 % and 110 % of "boosted" (our limit)
    When I send 50H
    Then <fitted> are off
    When I send 58H
    And I wait 5 ms
    And I send 5AH, 2FH
    Then the pump is in ×1 mode
    When I send 52H
    And I wait 5 ms
    And I send 5AH
    Then the pump is in ×1 mode

    Examples:
      | fitted              | unused              |
      | DIN1 and DIN3       | DIN2, DIN4 and DIN5 |
      | DIN2, DIN4 and DIN5 | DIN1 and DIN3       |

  @SM8134A-DC-IOUT
  Scenario: The pump delivers 200 mA after a falling supply, and after a stop
    Given LED of 3.7 V to 3.8 V on DIN1
    And DIN2 to DIN5 are tied to GND
    And VIN is 4.6 V
    When I send 00H, 21H, 58H
    Then the current into DIN1 is noted as "unloaded"
    When VIN is 3.6 V
    Given the pump is in ×1.5 mode
    When a load of 197.8 mA on VOUT
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)
    When a load of 0 mA on VOUT
    And I send 50H
    Then DIN1 is off
    When I send 58H
    Given the pump is in ×1.5 mode
    When a load of 197.8 mA on VOUT
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)

  @SM8134A-OP-VIN2
  Scenario: 80 mA holds, into either group, while the supply falls to 3.0 V
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.6 V
    When I send 00H, 2AH, 48H, 52H
    Then the current into DIN5 is noted as "at 4.6 V"
    When I send 58H
    Then the current into DIN1 to DIN4 is noted as "at 4.6 V"
    When VIN is 3.0 V
    Then the current into DIN1 to DIN4 is at least 90 % of "at 4.6 V" (our limit)
    When I send 52H
    Then the current into DIN5 is at least 90 % of "at 4.6 V" (our limit)

  Scenario Outline: <load> at the codes <codes> holds while the supply falls to <supply>
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.6 V
    When I send 00H, <codes>, 5AH
    Then the current into DIN1 to DIN5 is noted as "at 4.6 V"
    When VIN is <supply>
    Then the current into DIN1 to DIN5 is at least 90 % of "at 4.6 V" (our limit)

    @SM8134A-OP-VIN3
    Examples:
      | load   | codes    | supply |
      | 180 mA | 2FH, 46H | 3.3 V  |

    @SM8134A-OP-VIN4
    Examples:
      | load   | codes    | supply |
      | 200 mA | 2FH, 48H | 3.4 V  |
      | 198 mA | 26H, 4FH | 3.4 V  |

  @SM8134A-OP-VIN1
  Scenario Outline: Every kind of command works at <supply>
    Given the state is "standby", reached by "50H in ×1 mode"
    When VIN is <supply>
    And I send 00H
    And VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off
    When I send 50H
    And VIN is <supply>
    And I send 2AH, 45H
    And VIN is 3.6 V
    And I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send 20H, 40H
    And VIN is <supply>
    And I send E0H
    And VIN is 3.6 V
    And I send 2AH, 45H
    Then DIN1 to DIN5 are off

    Examples:
      | supply |
      | 2.7 V  |
      | 4.6 V  |

  @SM8134A-OP-TA @slow
  Scenario Outline: The boost, standby, reset and lockout work at <ambient>
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
    And the temperature is <ambient>
    And VIN is 3.6 V
    When I send 00H, 22H, 41H, 5AH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN5 are on
    And the current into DIN1 to DIN5 is noted as "before"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "before"
    When I send 58H
    Then DIN5 is off
    When I send 52H
    Then DIN5 is on
    When I send 5AH
    Then DIN1 to DIN5 are on
    When I send 23H
    Then the current into DIN1 to DIN4 is above "before"
    When I send 50H, 5AH, 22H
    Then the current into DIN1 to DIN5 is the same as "before"
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode
    When I send E0H, 5AH
    Then DIN1 to DIN5 are off
    When I send 22H, 41H
    Then DIN1 to DIN5 are on
    When VIN is 1.5 V
    And VIN is 3.6 V
    Then DIN1 to DIN5 are off

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |
