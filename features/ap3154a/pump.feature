Feature: The pump's modes and frequencies
  Each supply here is far from a switch-over, which has no limits.

  @AP3154A-MODE-AUTO @inspection-extended
  Scenario Outline: LEDs of <forward voltage> at <supply> need <mode>
    Given LEDs of <forward voltage> on D1 to D4
    And VIN is <supply>
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3
    Then the pump is in <mode> mode

    Examples:
      | forward voltage | supply | mode |
      | at most 3.0 V   | 4.2 V  | ×1   |
      | 3.4 V to 3.5 V  | 3.4 V  | ×1.5 |
      | 4.0 V to 4.1 V  | 2.7 V  | ×2   |

  @AP3154A-MODE-AUTO @inspection-extended
  Scenario: The mode follows the supply down
    Given LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 5.0 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3
    Then the pump is in ×1 mode
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode

  @AP3154A-MODE-DOWN @slow
  Scenario: The mode follows the supply up again
    Given the state is "×2 mode", reached by "a falling supply"
    When VIN is 3.7 V
    And I wait 3 s
    Then the pump is in ×1.5 mode
    When VIN is 5.0 V
    And I wait 3 s
    Then the pump is in ×1 mode

  @AP3154A-MODE-DOWN @slow
  Scenario Outline: A boost ends when the supply rises in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 3.4 V
    Then C1N is on
    When VIN is 5.0 V
    And I wait 3 s
    Then the pump is in ×1 mode

    Examples:
      | state     | way                   |
      | ×1.5 mode | waking after use      |
      | PWM mode  | command 63 in ×1 mode |
      | PWM mode  | command 63 in ×2 mode |

  @AP3154A-MODE-AUTO
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on D1 to D4
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the pump is in ×1.5 mode
    And D1 to D4 are on

    Examples:
      | pin |
      | D1  |
      | D2  |
      | D3  |

    @inspection
    Examples:
      | pin |
      | D4  |

  @AP3154A-SINK-UNUSED
  Scenario Outline: LEDs on <fitted> only, with the other sinks on VOUT
    Given LEDs of at most 3.0 V on <fitted>
    And <unused> are tied to VOUT
    And VIN is 4.2 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then <fitted> are on
    And the current into <unused> is at most 2 mA (our limit)
    And the pump is in ×1 mode

    @inspection-extended
    Examples:
      | fitted   | unused   |
      | D1       | D2 to D4 |
      | D2 to D4 | D1       |

    Examples:
      | fitted    | unused    |
      | D1 and D2 | D3 and D4 |
      | D1 to D3  | D4        |
      | D1 and D4 | D2 and D3 |

  @AP3154A-EC-FCLK @inspection-extended
  Scenario Outline: Command <command> gives <frequency>
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I send commands <other>, <command>
    Then the frequency at C1N is about <frequency>

    Examples:
      | command | frequency | other |
      | 18      | 0.6 MHz   | 20    |
      | 19      | 1.2 MHz   | 18    |
      | 20      | 1.8 MHz   | 18    |

  # The spread spectrum may be on, so higher means by more than its 10 %.
  @AP3154A-CMD-FREQUENCY @inspection
  Scenario: Commands 18, 19 and 20 give ever higher frequencies
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I send command 18
    Then C1N is on
    And the frequency at C1N is noted as "command 18"
    When I send command 19
    Then the frequency at C1N is at least 120 % of "command 18" (our limit)
    And the frequency at C1N is noted as "command 19"
    When I send command 20
    Then the frequency at C1N is at least 120 % of "command 19" (our limit)

  @AP3154A-CMD-SPREAD
  Scenario: Command 17 switches the spread, which only raises the frequency
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I wait 10 ms
    Then over 10 ms, the spread of the frequency at C1N is recorded
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by at least 2 % (our limit)
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by at least 2 % (our limit)

  @AP3154A-EC-FSSP
  Scenario: The width of the spread at each frequency
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send command 18
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by about 10 %
    When I send command 19
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by about 10 %
    When I send command 20
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by about 10 %

  @AP3154A-CMD-FREQUENCY @inspection-extended
  Scenario: The frequencies are near 0.6 MHz, 1.2 MHz and 1.8 MHz
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I send command 18
    Then the frequency at C1N is between 0.4 MHz and 0.85 MHz (our limit)
    When I send command 19
    Then the frequency at C1N is between 0.8 MHz and 1.7 MHz (our limit)
    When I send command 20
    Then the frequency at C1N is between 1.2 MHz and 2.55 MHz (our limit)

  @AP3154A-CMD-SPREAD
  Scenario Outline: The spread goes upward from the frequency of command <command>
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send command <command>
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)

    Examples:
      | command |
      | 18      |
      | 20      |

  # PWM mode ignores the first commands, and is lit already. The long wait is our limit for a step down.
  # The datasheet does not say when a part tries a lower mode, so it gets a command and 10 s.
  @AP3154A-MODE-AUTO @slow
  Scenario Outline: The mode follows the supply both ways, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 5, 14, 3, 6, 2, 12, 2
    And LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 2.7 V
    Then the pump is in ×2 mode
    And the current into D1 to D4 is noted as "before"
    When VIN is 5.0 V
    And I send command 5
    And I wait 10 s
    Then the pump is in ×1 mode
    And the current into D1 to D4 is between 92 % and 108 % of "before" (our limit)
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    And the current into D1 to D4 is between 92 % and 108 % of "before" (our limit)
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    And the current into D1 to D4 is between 92 % and 108 % of "before" (our limit)

    Examples:
      | state      | way                   |
      | soft start | SDI rising            |
      | ×1 mode    | power-up              |
      | ×1 mode    | leaving PWM mode      |
      | ×1.5 mode  | waking after use      |
      | ×2 mode    | a falling supply      |

  @AP3154A-MODE-AUTO
  Scenario: PWM mode does not boost a supply that is high enough
    Given the state is "×1 mode", reached by "power-up"
    When I send command 63
    And I wait 110 ms
    And VIN is 4.2 V
    Then the pump is in ×1 mode

  @AP3154A-MODE-AUTO
  Scenario Outline: A falling supply brings ×2 in PWM mode, reached by <way>
    Given the state is "PWM mode", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 2.7 V
    Then the pump is in ×2 mode
    And the current into D1 to D4 is between 92 % and 108 % of "before" (our limit)

    Examples:
      | way                   |
      | command 63 in ×1 mode |
      | command 63 in ×2 mode |

  # Command 10 is already the selection, and only invites the part to try a lower mode.
  @AP3154A-MODE-AUTO @slow
  Scenario: Every setting survives each change of mode
    Given LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 3.7 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3, 17, 20, 6, 2, 8, 2, 2, 12, 2, 10
    Then the pump is in ×1.5 mode
    And the current into D1 to D4 is noted as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "before"
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 3.7 V
    And I send command 10
    And I wait 10 s
    Then the pump is in ×1.5 mode
    And the current into D1 to D4 is the same as "before"
    When VIN is 5.0 V
    And I send command 10
    And I wait 10 s
    Then the pump is in ×1 mode
    When VIN is 3.7 V
    Then the current into D1 to D4 is the same as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "before"
    When I send command 4
    Then D2 is off
    And the current into D1, D3 and D4 is the same as "before"

  @AP3154A-MODE-AUTO
  Scenario Outline: After a shutdown from <state> the pump starts again in ×1 mode
    Given the state is "<state>", reached by "<way>"
    When SDI goes low
    And I wait 110 ms
    And VIN is 5.0 V
    And SDI goes high
    And I wait 10 ms
    And I send commands 5, 14, 3
    Then the pump is in ×1 mode
    When VIN is 2.7 V
    Then D1 to D4 are on

    Examples:
      | state     | way                   |
      | ×1.5 mode | waking after use      |
      | ×2 mode   | a falling supply      |
      | PWM mode  | command 63 in ×2 mode |

  # The last commands darken other channels or select them, which must not matter.
  @AP3154A-MODE-AUTO
  Scenario Outline: <pin> alone takes the pump to each mode, on scale <scale>
    Given LEDs of 2.9 V to 3.0 V on D1 to D4
    And LED of 4.0 V to 4.1 V on <pin>
    And VIN is 5.0 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, <scale>, 3, 2, 2, <then>
    Then the pump is in ×1 mode
    And the current into <pin> is noted as "in ×1 mode"
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    And the current into <pin> is at least 90 % of "in ×1 mode" (our limit)
    When VIN is 2.7 V
    Then the current into <pin> is at least 90 % of "in ×1 mode" (our limit)

    Examples:
      | pin | scale | then |
      | D1  | 14    | 10   |
      | D2  | 14    | 9, 4 |
      | D3  | 14    | 7, 4 |
      | D4  | 14    | 11   |
      | D1  | 13    | 6, 4 |
      | D2  | 13    | 8    |
      | D3  | 13    | 5    |
      | D4  | 13    | 7, 4 |

  @AP3154A-MODE-AUTO @slow
  Scenario Outline: The pump boosts for one LED, and goes on doing so, after commands <commands>
    Given LEDs of 2.9 V to 3.0 V on D1 to D4
    And LED of 4.0 V to 4.1 V on <pin>
    And VIN is 5.0 V
    And SDI goes high
    And I wait 10 ms
    When I send commands <commands>
    And VIN is 2.7 V
    Then the pump is in ×2 mode
    And the current into D1 to D4 is noted as "before"
    When I wait 2 s
    Then D1 to D4 stay as "before", except for up to 400 µs

    Examples:
      | pin | commands     |
      | D4  | 5, 14, 3     |
      | D3  | 5, 14, 3, 63 |

  @AP3154A-SINK-UNUSED
  Scenario Outline: <unused> may be tied to VOUT in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "all fitted"
    When <unused> are tied to VOUT
    Then the current into <unused> is at most 2 mA (our limit)
    And the current into <fitted> is between 90 % and 110 % of "all fitted" (our limit)
    When I send commands 4, 16, 3
    Then the current into <unused> is at most 2 mA (our limit)
    And <fitted> are on

    Examples:
      | state     | way                   | unused    | fitted    |
      | ×1 mode   | power-up              | D1 and D3 | D2 and D4 |
      | ×1 mode   | leaving PWM mode      | D3 and D4 | D1 and D2 |
      | ×1.5 mode | waking after use      | D1 and D2 | D3 and D4 |
      | ×2 mode   | a falling supply      | D2 and D4 | D1 and D3 |
      | PWM mode  | command 63 in ×1 mode | D1 to D3  | D4        |
      | PWM mode  | command 63 in ×2 mode | D1 and D4 | D2 and D3 |
