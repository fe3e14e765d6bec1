Feature: The pump's modes in each state
  The states, and the ways into them, are in states.yaml. One pulse down, the four LEDs draw enough
  for the supply current to tell ×1.5 from ×2.

  @SM8135B-MODE-X1
  Scenario Outline: With voltage to spare the part runs in ×1 mode, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I send <pulses> pulses
    Then the pump is in ×1 mode
    And the voltage at VOUT is between 3.3 V and 3.7 V (our limit)
    When I send 35 pulses with TENH = 1 ms
    Then C1M stays off

    Examples:
      | state         | way                   | pulses |
      | standby       | power-up              | 0      |
      | standby       | a long low in ×1 mode | 0      |
      | standby       | a long low in ×2 mode | 0      |
      | soft start    | EN rising             | 0      |
      | soft start    | power-up with EN high | 0      |
      | ×1 mode       | a start               | 11     |
      | dimmed to off | 14 pulses in ×1 mode  | 2      |

    @slow
    Examples:
      | state   | way          | pulses |
      | ×1 mode | a mode reset | 11     |

  @SM8135B-MODE-X1
  Scenario Outline: A restart goes back to ×1 mode from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V
    And EN goes low for 2 ms
    And I send 5 pulses
    Then the pump is in ×1 mode
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V
    And EN goes low for 2 ms
    And I send 5 pulses
    Then the pump is in ×1 mode

    Examples:
      | state         | way                    |
      | ×1.5 mode     | a start                |
      | ×1.5 mode     | a falling supply       |
      | ×2 mode       | a start                |
      | ×2 mode       | a falling supply       |
      | dimmed to off | 15 pulses in ×1.5 mode |

    @slow
    Examples:
      | state     | way          |
      | ×1.5 mode | a mode reset |

  # The pin needs about 0.2 V. The margin is ours.
  @SM8135B-MODE-X1
  Scenario Outline: Half a volt across <pin> is enough for ×1 mode
    Given a resistor of 120 kΩ on ISET
    And DIN1 to DIN4 are tied to GND
    And LED of 2.8 V to 3.0 V on <pin>
    And VIN is 3.55 V
    When EN goes high
    Then <pin> is on
    And the pump is in ×1 mode

    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |
      | DIN4 |

  @SM8135B-MODE-BOOST
  Scenario Outline: A falling supply starts the boost and keeps the level, from <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    And VIN is 2.7 V
    Then the pump is in ×1.5 mode
    When VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    And VIN is 2.7 V
    Then the pump is in ×1.5 mode
    When VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state         | way                   | pulses |
      | soft start    | EN rising             | 5      |
      | soft start    | power-up with EN high | 5      |
      | ×1 mode       | a start               | 0      |
      | dimmed to off | 14 pulses in ×1 mode  | 7      |

    @slow
    Examples:
      | state   | way          | pulses |
      | ×1 mode | a mode reset | 0      |

  # The pulses pass the highest level, where a good part may need ×2 until its next mode reset.
  @SM8135B-MODE-BOOST @slow
  Scenario Outline: The boost comes back after each mode reset, and goes no higher, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I wait 2 s
    And I send <pulses> pulses
    Then DIN1 to DIN4 and C1M are on
    When I wait 2 s
    Then the pump is in ×1.5 mode
    When I wait 2 s
    Then the pump is in ×1.5 mode
    And DIN1 to DIN4 are on

    Examples:
      | state         | way                    | pulses |
      | ×1.5 mode     | a start                | 12     |
      | ×1.5 mode     | a falling supply       | 12     |
      | ×1.5 mode     | a mode reset           | 12     |
      | dimmed to off | 15 pulses in ×1.5 mode | 2      |

  @SM8135B-MODE-BOOST
  Scenario Outline: The current holds while the supply falls slowly, <pulses> pulses down
    Given a resistor of 120 kΩ on ISET
    And LEDs of 3.4 V to 3.5 V on DIN1 to DIN4
    And VIN is 4.2 V
    When EN goes high
    And I send <pulses> pulses
    Then the current into DIN1 to DIN4 is noted as "at 4.2 V"
    When VIN is 3.80 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.75 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.70 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.65 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.61 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.58 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.55 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.52 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.49 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.45 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    When VIN is 3.30 V
    Then the current into DIN1 to DIN4 is the same as "at 4.2 V"
    And the pump is in ×1.5 mode

    Examples:
      | pulses |
      | 1      |
      | 7      |
      | 13     |

  @SM8135B-MODE-X2
  Scenario Outline: A falling supply leads to ×2 and keeps the level in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 12 pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "before"
    Given the state is "<state>", reached by "<way>"
    When I send 12 pulses
    And VIN is 2.7 V
    Then the pump is in ×2 mode

    Examples:
      | state     | way              |
      | ×1.5 mode | a falling supply |
      | ×1.5 mode | a start          |

    @slow
    Examples:
      | state     | way          |
      | ×1.5 mode | a mode reset |

  @SM8135B-MODE-X2 @slow
  Scenario Outline: The pump comes back to ×2 after each mode reset in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 2.7 V
    And I wait 2 s
    Then the pump is in ×2 mode
    When I send 16 pulses with TENH = 2 ms
    Then the pump is in ×2 mode
    When I wait 2 s
    Then the pump is in ×2 mode

    Examples:
      | state   | way              |
      | ×2 mode | a start          |
      | ×2 mode | a falling supply |

  # At 0.23 mA this load needs at most 3.51 V, and at 18 mA at least 4.1 V.
  @SM8135B-MODE-X2
  Scenario: A rising current takes the part from ×1.5 to ×2
    Given a resistor of 120 kΩ on ISET
    And LED of 3.4 V to 3.5 V behind 39 Ω on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Then the pump is in ×1.5 mode
    When I send 3 pulses
    Then the pump is in ×2 mode

  @SM8135B-MODE-BOOST-ONE @slow
  Scenario Outline: One high-voltage LED on <pin> takes the part through every mode
    Given a resistor of 120 kΩ on ISET
    And LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
    And LED of 4.0 V to 4.1 V on <pin>
    And VIN is 4.6 V
    When EN goes high
    And I send 5 pulses
    Given the pump is in ×1 mode
    When VIN is 3.7 V
    Then C1M and DIN1 to DIN4 are on
    When I wait 2 s
    Then C1M and DIN1 to DIN4 are on
    When I send 9 pulses
    And I wait 2 s
    Then DIN1 to DIN4 are off
    When I send 2 pulses
    Then C1M and DIN1 to DIN4 are on
    When I send 5 pulses
    And VIN is 2.7 V
    Then the pump is in ×2 mode
    When I wait 2 s
    Then the pump is in ×2 mode

    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |
      | DIN4 |

  @SM8135B-PIN-UNUSED @slow
  Scenario Outline: LEDs on <fitted> only go through every mode
    Given the state is "standby", reached by "<way>"
    And LEDs of 3.4 V to 3.5 V on <fitted>
    And <unused> are tied to GND
    And VIN is 4.2 V
    When EN goes high
    Then the pump is in ×1 mode
    And the current into <fitted> is between 17 mA and 23 mA (our limit)
    And the current into <fitted> is noted as "highest"
    When I send 16 pulses with TENH = 1 ms
    And VIN is 3.4 V
    Then the pump is in ×1.5 mode
    And the current into <fitted> is the same as "highest"
    When I send 13 pulses
    And VIN is 2.7 V
    Then the pump is in ×1.5 mode
    When VIN is 4.2 V
    And I wait 2 s
    Then the pump is in ×1 mode
    When EN goes low
    And VIN is 3.6 V
    Then the current into VIN is at most 1.00 µA
    When LEDs of 4.0 V to 4.1 V on <fitted>
    And VIN is 2.7 V
    And EN goes high
    Then the pump is in ×2 mode
    When VIN is 3.6 V
    Then the current into <fitted> is the same as "highest"
    When VIN is 4.6 V
    And I send 5 pulses
    And I wait 4 s
    Then the pump is in ×1 mode

    Examples:
      | fitted              | unused              | way                   |
      | DIN1                | DIN2, DIN3 and DIN4 | power-up              |
      | DIN2                | DIN1, DIN3 and DIN4 | a long low in ×1 mode |
      | DIN3                | DIN1, DIN2 and DIN4 | a long low in ×2 mode |
      | DIN4                | DIN1, DIN2 and DIN3 | power-up              |
      | DIN1 and DIN2       | DIN3 and DIN4       | a long low in ×1 mode |
      | DIN1 and DIN3       | DIN2 and DIN4       | a long low in ×2 mode |
      | DIN1 and DIN4       | DIN2 and DIN3       | power-up              |
      | DIN2 and DIN3       | DIN1 and DIN4       | a long low in ×1 mode |
      | DIN2 and DIN4       | DIN1 and DIN3       | a long low in ×2 mode |
      | DIN3 and DIN4       | DIN1 and DIN2       | power-up              |
      | DIN1, DIN2 and DIN3 | DIN4                | a long low in ×1 mode |
      | DIN1, DIN2 and DIN4 | DIN3                | a long low in ×2 mode |
      | DIN1, DIN3 and DIN4 | DIN2                | power-up              |
      | DIN2, DIN3 and DIN4 | DIN1                | a long low in ×1 mode |

  @SM8135B-PIN-UNUSED
  Scenario: Each start finds out anew which pins are grounded
    Given the state is "standby", reached by "power-up"
    When DIN3 and DIN4 are tied to GND
    And EN goes high
    Then the pump is in ×1 mode
    When EN goes low
    And I wait 5 ms
    And LEDs of 3.7 V to 3.9 V on DIN3 and DIN4
    And EN goes high
    And I send 1 pulse
    Then C1M and DIN1 to DIN4 are on
    Given the state is "×1 mode", reached by "a start"
    When EN goes low
    And I wait 5 ms
    And DIN1 and DIN2 are tied to GND
    And EN goes high
    Then the pump is in ×1 mode
    And DIN3 and DIN4 are on

  # The limits are 15 % either side of the formula.
  @SM8135B-RSET-ORDER~2
  Scenario Outline: <resistor> on ISET sets the current of <fitted> in every mode
    Given a resistor of 120 kΩ on ISET
    And LEDs of 3.9 V to 4.0 V on <fitted>
    And <unused> are tied to GND
    And VIN is 4.6 V
    When EN goes high
    Then the current into <fitted> is noted as "at 120 kΩ"
    When EN goes low
    And I wait 5 ms
    And a resistor of <resistor> on ISET
    And EN goes high
    Then the current into <fitted> is between <least> and <most> of "at 120 kΩ" (our limit)
    And the current into <fitted> is noted as "highest"
    When VIN is 4.5 V
    And VIN is 4.6 V
    Then the current into <fitted> is between 85 % and 115 % of "highest" (our limit)
    When VIN is 3.7 V
    And VIN is 3.6 V
    Then the current into <fitted> is between 85 % and 115 % of "highest" (our limit)
    When VIN is 2.7 V
    And VIN is 3.6 V
    Then the current into <fitted> is between 85 % and 115 % of "highest" (our limit)
    When VIN is 4.6 V
    And EN goes low for 2 ms
    And I send 2 pulses
    Then the current into <fitted> is between 40 % and 62 % of "highest" (our limit)
    And the current into <fitted> is noted as "two pulses"
    When I send 16 pulses
    Then the current into <fitted> is the same as "two pulses"
    When VIN is 4.5 V
    And VIN is 4.6 V
    Then the current into <fitted> is the same as "two pulses"
    When VIN is 3.7 V
    And VIN is 3.6 V
    Then the current into <fitted> is the same as "two pulses"
    When VIN is 2.7 V
    And VIN is 3.6 V
    Then the current into <fitted> is the same as "two pulses"
    When I send 10 pulses
    Then the current into <fitted> is between 1.2 % and 2.0 % of "highest" (our limit)
    When I send 2 pulses
    Then <fitted> are off
    When I send 1 pulse
    Then <fitted> are off

    @inspection-extended
    Examples:
      | resistor | fitted        | unused        | least | most  |
      | 60 kΩ    | DIN1 and DIN2 | DIN3 and DIN4 | 170 % | 230 % |
      | 240 kΩ   | DIN3 and DIN4 | DIN1 and DIN2 | 42 %  | 58 %  |

    Examples:
      | resistor | fitted        | unused        | least | most  |
      | 60 kΩ    | DIN3 and DIN4 | DIN1 and DIN2 | 170 % | 230 % |
      | 82 kΩ    | DIN2 and DIN3 | DIN1 and DIN4 | 124 % | 168 % |
      | 240 kΩ   | DIN1 and DIN2 | DIN3 and DIN4 | 42 %  | 58 %  |
      | 480 kΩ   | DIN1 and DIN4 | DIN2 and DIN3 | 21 %  | 29 %  |

  @SM8135B-DC-RSET
  Scenario Outline: 60 kΩ on ISET holds its current on <fitted> while the part runs in ×1 mode
    Given a resistor of 60 kΩ on ISET
    And LEDs of 2.7 V to 2.8 V on <fitted>
    And <unused> are tied to GND
    And VIN is 3.6 V
    When EN goes high
    Given the pump is in ×1 mode
    Then the current into <fitted> is noted as "highest"
    When VIN is 4.2 V
    And VIN is 3.6 V
    Then the current into <fitted> is the same as "highest"
    When I send 16 pulses
    Then the current into <fitted> is the same as "highest"

    Examples:
      | fitted        | unused        |
      | DIN1 and DIN2 | DIN3 and DIN4 |
      | DIN3 and DIN4 | DIN1 and DIN2 |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario Outline: Many mode resets leave the level alone in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When VIN is <supply>
    And I wait 2 s
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    When VIN is <supply>
    And I wait <long>
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    When I send 16 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    When VIN is 4.6 V
    And I wait 4 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state     | way              | supply | long |
      | ×1 mode   | a start          | 3.6 V  | 23 s |
      | ×1 mode   | a mode reset     | 3.6 V  | 21 s |
      | ×1.5 mode | a start          | 3.6 V  | 23 s |
      | ×1.5 mode | a falling supply | 3.6 V  | 23 s |
      | ×1.5 mode | a mode reset     | 3.6 V  | 21 s |
      | ×2 mode   | a start          | 2.7 V  | 23 s |
      | ×2 mode   | a falling supply | 2.7 V  | 23 s |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario Outline: Mode resets keep every bit of the count in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5 pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When VIN is <supply>
    And I wait 2 s
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "before"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When VIN is <supply>
    And I wait 2 s
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "before"
    When I send 4 pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When VIN is <supply>
    And I wait 2 s
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "before"

    Examples:
      | state     | way     | supply |
      | ×1 mode   | a start | 3.6 V  |
      | ×1.5 mode | a start | 3.6 V  |
      | ×2 mode   | a start | 2.7 V  |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario Outline: A mode reset does not disturb the LEDs in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN4 is noted as "before"
    When I wait 3 s
    Then DIN1 to DIN4 stay as "before"
    And C1M stays off

    Examples:
      | state   | way          |
      | ×1 mode | a start      |
      | ×1 mode | a mode reset |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario Outline: Mode resets come about every second, and hardly show, in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN4 is noted as "before"
    When I wait 1 ms
    Then over 4 s, the time between pauses of C1M is between 0.6 s and 1.7 s (our limit)
    And DIN1 to DIN4 stay as "before", except for up to 400 µs
    When VIN is 4.6 V
    And I wait 1.7 s
    Then the pump is in ×1 mode
    And DIN1 to DIN4 stay as "before", except for up to 400 µs

    Examples:
      | state     | way              |
      | ×1.5 mode | a start          |
      | ×1.5 mode | a falling supply |
      | ×1.5 mode | a mode reset     |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario Outline: The pump returns to ×1 with the LEDs off, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    Then DIN1 to DIN4 are off
    When I wait 4 s
    Then the pump is in ×1 mode
    And DIN1 to DIN4 stay off

    Examples:
      | state         | way                    | pulses |
      | dimmed to off | 14 pulses in ×1 mode   | 0      |
      | dimmed to off | 15 pulses in ×1.5 mode | 0      |
      | ×2 mode       | a start                | 9      |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario: The part follows the supply down and up, again and again
    Given a resistor of 120 kΩ on ISET
    And LEDs of 3.9 V to 4.0 V on DIN1 to DIN4
    And VIN is 4.6 V
    When EN goes high
    And I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "before"
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.7 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.7 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.7 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.7 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.7 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.7 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.7 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.7 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 1.7 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 1.7 s
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is the same as "before"

  @SM8135B-MODE-RETURN~2 @slow
  Scenario: A falling current ends the boost, while pulses keep coming
    Given a resistor of 120 kΩ on ISET
    And LED of 2.8 V to 3.0 V behind 56 Ω on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 3.7 V
    When EN goes high
    Given the pump is in ×1.5 mode
    When I send 6 pulses
    And I send 7 pulses with TENH = 300 ms
    Then the pump is in ×1 mode
    When I send 3 pulses
    Then the pump is in ×1.5 mode
    When I send 13 pulses
    And I wait 2 s
    Then the pump is in ×1 mode

  # The first train is closer than the shortest hold, and covers the time at which a reset is due.
  # In the second, EN is low nearly all the time.
  @SM8135B-MODE-RETURN~2 @slow
  Scenario Outline: Pulses count across a mode reset in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When VIN is <supply>
    And EN goes low for 2 ms
    And I wait 0.9 s
    And I send 1000 pulses with TENL = 40 µs and TENH = 40 µs
    And I send 1000 pulses with TENL = 40 µs and TENH = 40 µs
    And I send 1000 pulses with TENL = 40 µs and TENH = 40 µs
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    When VIN is <supply>
    And I send 1000 pulses with TENL ≤ 500 µs and TENH = 3.0 µs
    And I send 1000 pulses with TENL ≤ 500 µs and TENH = 3.0 µs
    And I send 701 pulses with TENL ≤ 500 µs and TENH = 3.0 µs
    And VIN is 3.6 V
    And I send 3 pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state     | way     | supply |
      | ×1.5 mode | a start | 3.6 V  |
      | ×2 mode   | a start | 2.7 V  |

  @SM8135B-MODE-NO-SKIP @slow
  Scenario Outline: The way down takes two mode resets from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 2.7 V
    And VIN is 4.6 V
    Then the time until C1M turns off is between 0.6 s and 3.4 s (our limit)
    Given the state is "<state>", reached by "<way>"
    When VIN is 2.7 V
    And I wait 1.4 s
    And VIN is 4.6 V
    Then the time until C1M turns off is between 0.6 s and 3.4 s (our limit)
    Given the state is "<state>", reached by "<way>"
    When VIN is 2.7 V
    And I wait 8 ms
    Then over 4 s, the longest pause of C1M is at most 40 µs (our limit)

    Examples:
      | state   | way              |
      | ×2 mode | a start          |
      | ×2 mode | a falling supply |

  # The hold is timed on C1M, since the output capacitor carries the LEDs through part of it. A
  # bench records a long stretch more coarsely, so that one has a wider limit. The count wraps
  # only after the first hold, since a good part may need ×2 at the highest level.
  @SM8135B-MODE-HOLD @slow
  Scenario Outline: The first and the later mode holds in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I wait 1 ms
    Then over 1.71 s, the shortest pause of C1M is at least 85 µs
    And over 1.71 s, the longest pause of C1M is at most 200 µs
    And over 1.71 s, the longest pause of DIN1 to DIN4 is at most 200 µs
    When I send <pulses> pulses
    Then over 10 s, the longest pause of C1M is at most 300 µs (our limit)
    When I wait 10 s
    Then DIN1 to DIN4 are on
    When I wait 1 ms
    Then over 1.71 s, the shortest pause of C1M is at least 85 µs
    And over 1.71 s, the longest pause of C1M is at most 200 µs
    And over 1.71 s, the longest pause of DIN1 to DIN4 is at most 200 µs

    Examples:
      | state     | way              | pulses |
      | ×1.5 mode | a start          | 12     |
      | ×1.5 mode | a falling supply | 16     |
      | ×1.5 mode | a mode reset     | 6      |

  # No LED current is promised at 2.7 V. But an LED that is lit goes dark only for the hold, and
  # while VOUT recovers.
  @SM8135B-MODE-HOLD @slow
  Scenario Outline: The mode hold in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 12 pulses
    And VIN is 2.7 V
    Then over 4 s, the longest pause of DIN1 to DIN4 is either at most 250 µs or at least 3.9 s (our limit)

    Examples:
      | state   | way              |
      | ×2 mode | a start          |
      | ×2 mode | a falling supply |
