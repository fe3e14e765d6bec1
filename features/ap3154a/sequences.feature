Feature: Each command after each other one
  A command must do the same whatever came before it, and must change only its own setting.
  In each step, the command under test comes right after another one. The rest of the step sets the
  start, or takes back what that other command did.

  # Level 1 is dark, so command 4 is followed by one step up.
  Scenario Outline: Dimming by <commands> does the same after every command
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 2, 2
    Then the current into D1 to D4 is noted as "level 14"
    When I send commands <commands>
    Then the current into D1 to D4 is noted as "alone"
    When I send commands 5, 3, 2, 2, 2, 1, <commands>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 5, <commands>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 5, 3, 2, 2, 6, <commands>
    Then the current into D2 to D4 is the same as "alone"
    And the current into D1 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 7, <commands>
    Then the current into D1 and D2 is the same as "alone"
    And the current into D3 and D4 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 8, <commands>
    Then the current into D3 and D4 is the same as "alone"
    And the current into D1 and D2 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 9, <commands>
    Then the current into D1 is the same as "alone"
    And the current into D2 to D4 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 10, <commands>
    Then the current into D2 is the same as "alone"
    And the current into D1, D3 and D4 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 11, <commands>
    Then the current into D3 is the same as "alone"
    And the current into D1, D2 and D4 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 12, <commands>
    Then the current into D4 is the same as "alone"
    And the current into D1 to D3 is the same as "level 14"
    When I send commands 5, 3, 2, 2, 13, <commands>, 14
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 14, <commands>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 15, <commands>, 14
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 16, <commands>, 14
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 17, <commands>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 18, <commands>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 19, <commands>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 2, 20, <commands>
    Then the current into D1 to D4 is the same as "alone"

    @AP3154A-CMD-UP
    Examples:
      | commands |
      | 1        |

    @AP3154A-CMD-DOWN
    Examples:
      | commands |
      | 2        |

    @AP3154A-CMD-MAX
    Examples:
      | commands |
      | 3        |

    @AP3154A-CMD-MIN
    Examples:
      | commands |
      | 4, 1     |

  @AP3154A-CMD-DOWN
  Scenario: One channel is dimmed right after the pump is retuned
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 2, 2
    Then the current into D1 to D4 is noted as "level 14"
    When I send commands 3, 10, 18, 2, 17, 2, 12, 20, 2, 17, 2
    Then the current into D2 and D4 is the same as "level 14"

  # Command 2 shows which channels are selected, and the next step takes it back.
  @AP3154A-CMD-SELECT
  Scenario Outline: Command <command> selects the same channels after every command
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 2, <command>, 2
    Then the current into D1 to D4 is noted as "alone"
    When I send commands 1, <other>, 2, 1, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 1, 2, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 5, 3, <other>, 3, <command>, 2, 5, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 3, 2, 5, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 6, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 7, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 8, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 9, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 10, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 11, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, 12, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 13, <command>, 2, 14
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 14, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 15, <command>, 2, 14
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 16, <command>, 2, 14
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 17, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 18, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 19, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 1, <other>, 20, <command>, 2
    Then the current into D1 to D4 is the same as "alone"

    Examples:
      | command | other |
      | 5       | 10    |
      | 6       | 9     |
      | 7       | 12    |
      | 8       | 9     |
      | 9       | 8     |
      | 10      | 11    |
      | 11      | 7     |
      | 12      | 7     |

  @AP3154A-CMD-SCALE
  Scenario Outline: Command <command> sets the same scale after every command
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 2, <command>
    Then the current into D1 to D4 is noted as "alone"
    When I send commands <other>, 2, 1, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 1, 2, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 3, <command>, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 4, <command>, 3, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 6, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 7, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 8, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 9, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 10, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 11, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 12, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 5, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 13, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 15, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 16, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 17, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 18, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 19, <command>
    Then the current into D1 to D4 is the same as "alone"
    When I send commands <other>, 20, <command>
    Then the current into D1 to D4 is the same as "alone"

    Examples:
      | command | other |
      | 14      | 16    |
      | 15      | 13    |
      | 16      | 14    |

  # Command 13 may leave the channels that are not selected as they are.
  @AP3154A-CMD-SCALE
  Scenario: Command 13 sets the same scale after every command
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 2, 13
    Then the current into D1 to D4 is noted as "alone"
    When I send commands 14, 2, 1, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 1, 2, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 3, 13, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 4, 13, 3, 2
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 6, 13
    Then the current into D2 to D4 is the same as "alone"
    When I send commands 14, 7, 13
    Then the current into D1 and D2 is the same as "alone"
    When I send commands 14, 8, 13
    Then the current into D3 and D4 is the same as "alone"
    When I send commands 14, 9, 13
    Then the current into D1 is the same as "alone"
    When I send commands 14, 10, 13
    Then the current into D2 is the same as "alone"
    When I send commands 14, 11, 13
    Then the current into D3 is the same as "alone"
    When I send commands 14, 12, 13
    Then the current into D4 is the same as "alone"
    When I send commands 14, 5, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 13, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 15, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 16, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 17, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 18, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 19, 13
    Then the current into D1 to D4 is the same as "alone"
    When I send commands 14, 20, 13
    Then the current into D1 to D4 is the same as "alone"

  # The limits leave room for the spread spectrum.
  @AP3154A-CMD-FREQUENCY
  Scenario Outline: Command <command> sets the same frequency after every command
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send commands 2, <command>
    Then the frequency at C1N is noted as "alone"
    When I send commands <other>, 2, 1, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 1, 2, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 3, <command>, 2
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 4, <command>, 3, 2
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 6, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 7, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 8, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 9, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 10, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 11, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 12, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 5, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 13, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 14, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 15, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 16, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands <other>, 17, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands 18, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands 19, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)
    When I send commands 20, <command>
    Then the frequency at C1N is between 85 % and 118 % of "alone" (our limit)

    Examples:
      | command | other |
      | 18      | 20    |
      | 19      | 18    |
      | 20      | 19    |

  @AP3154A-CMD-SPREAD
  Scenario: Command 17 switches the spread after every command
    Given the state is "×1.5 mode", reached by "waking after use"
    When I wait 10 ms
    And I send commands 2, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 1, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 3, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 4, 17, 3
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 6, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 7, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 8, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 9, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 10, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 11, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 12, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 5, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 13, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 16, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 15, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 14, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send commands 17, 17, 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I send command 18
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I send command 20
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I send command 19
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    And I send command 63
    And I send command 63 with TSEP = 110 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)

  # Command 4 would turn the LEDs off if the part had stayed in SDI mode.
  @AP3154A-PWM-TOGGLE @slow
  Scenario: Command 63 enters PWM mode after every command
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 5, 3, 2, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 2, 1, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 3, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 6, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 7, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 8, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 9, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 10, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 11, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 12, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 5, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 13, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 14, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 15, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 16, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 17, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 18, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 19, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 3, 20, 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When SDI goes low for 110 ms
    And I wait 1 ms
    And I send commands 5, 4, 63
    And I send command 3 with TSEP = 110 ms
    Then D1 to D4 are off

  # Each channel has a level of its own, and no setting has its default. The test runs on two sets of
  # settings, so that a copy, a clear and a toggle all show. The last command 2 shows the selection.
  Scenario Outline: Command <command> changes only its own setting
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send commands 18, 2, 8, 2, 2, 12, 2, 7
    Then the current into D1 to D4 is noted as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "before"
    When I send commands <command>, <back 1>
    Then the current into D1 to D4 is the same as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "before"
    When I send command 2
    Then the current into D1 and D2 is below "before"
    And the current into D3 and D4 is the same as "before"
    When I send commands 20, 17, 5, 4, 16, 1, 1, 10, 1, 1, 1, 8, 3, 2
    Then the current into D1 to D4 is noted as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "before"
    When I send commands <command>, <back 2>
    Then the current into D1 to D4 is the same as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "before"
    When I send command 2
    Then the current into D3 and D4 is below "before"
    And the current into D1 and D2 is the same as "before"

    @AP3154A-CMD-UP
    Examples:
      | command | back 1 | back 2 |
      | 1       | 2      | 2      |

    @AP3154A-CMD-DOWN
    Examples:
      | command | back 1 | back 2 |
      | 2       | 1      | 1      |

    @AP3154A-CMD-MAX
    Examples:
      | command | back 1 | back 2 |
      | 3       | 2      | 2      |

    @AP3154A-CMD-MIN
    Examples:
      | command | back 1 | back 2 |
      | 4       | 3, 2   | 3, 2   |

    @AP3154A-CMD-SELECT
    Examples:
      | command | back 1 | back 2 |
      | 5       | 7      | 8      |
      | 6       | 7      | 8      |
      | 7       | 7      | 8      |
      | 8       | 7      | 8      |
      | 9       | 7      | 8      |
      | 10      | 7      | 8      |
      | 11      | 7      | 8      |
      | 12      | 7      | 8      |

    @AP3154A-CMD-SCALE
    Examples:
      | command | back 1 | back 2 |
      | 13      | 14     | 16     |
      | 14      | 14     | 16     |
      | 15      | 14     | 16     |
      | 16      | 14     | 16     |

    @AP3154A-CMD-SPREAD
    Examples:
      | command | back 1 | back 2 |
      | 17      | 17     | 17     |

    @AP3154A-CMD-FREQUENCY
    Examples:
      | command | back 1 | back 2 |
      | 18      | 18     | 20     |
      | 19      | 18     | 20     |
      | 20      | 18     | 20     |
