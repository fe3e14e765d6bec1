Feature: Each command in each state

  @AP3154A-CMD-UP
  Scenario Outline: Command 1 climbs every level of scale <scale> in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands <scale>, 4, 1
    Then D1 to D4 are on
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is between 101 % and 130 % of "the level below" (our limit)
    And the current into D1 to D4 is noted as "fifteen steps"
    When I send command 3
    Then the current into D1 to D4 is the same as "fifteen steps"

    Examples:
      | state     | way              | scale |
      | ×1 mode   | leaving PWM mode | 14    |
      | ×1.5 mode | waking after use | 14    |
      | ×2 mode   | a falling supply | 14    |
      | ×1 mode   | power-up         | 13    |
      | ×1 mode   | power-up         | 15    |

  @AP3154A-CMD-DOWN
  Scenario Outline: Command 2 descends scale <scale> in steps of 1 dB in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send command <scale>
    Then the current into D1 to D4 is noted as "level 16"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 15 lies 1 dB below level 16.
    And the current into D1 to D4 is between 80 % and 97 % of "level 16" (our limit)
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 13 lies 3 dB below level 16.
    And the current into D1 to D4 is between 61 % and 82 % of "level 16" (our limit)
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 11 lies 5 dB below level 16.
    And the current into D1 to D4 is between 46 % and 65 % of "level 16" (our limit)
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 9 lies 7 dB below level 16.
    And the current into D1 to D4 is between 36 % and 53 % of "level 16" (our limit)
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 7 lies 9 dB below level 16.
    And the current into D1 to D4 is between 28 % and 42 % of "level 16" (our limit)
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 5 lies 11 dB below level 16.
    And the current into D1 to D4 is between 23 % and 35 % of "level 16" (our limit)
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    # Level 2 lies 14 dB below level 16.
    And the current into D1 to D4 is between 16 % and 26 % of "level 16" (our limit)
    When I send command 2
    Then D1 to D4 are off

    Examples:
      | state     | way              | scale |
      | ×1 mode   | leaving PWM mode | 14    |
      | ×1.5 mode | waking after use | 14    |
      | ×2 mode   | a falling supply | 14    |
      | ×1 mode   | power-up         | 13    |
      | ×1 mode   | power-up         | 14    |
      | ×1 mode   | power-up         | 16    |

    @inspection-extended
    Examples:
      | state   | way      | scale |
      | ×1 mode | power-up | 15    |

  @AP3154A-CMD-MAX
  Scenario Outline: Command 3 gives level 16 from any level in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send command 4
    And I send command 1 15 times
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 4, 3
    Then the current into D1 to D4 is the same as "level 16"
    When I send command 3
    Then the current into D1 to D4 is the same as "level 16"
    When I send commands 2, 3
    Then the current into D1 to D4 is the same as "level 16"
    When I send command 2 8 times
    And I send commands 7, 2, 2, 9, 4, 12, 1, 5, 3
    Then the current into D1 to D4 is the same as "level 16"
    When I send commands 4, 13, 3, 14
    Then the current into D1 to D4 is the same as "level 16"

    Examples:
      | state     | way              |
      | ×1 mode   | power-up         |
      | ×1 mode   | leaving PWM mode |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |

  @AP3154A-CMD-MIN
  Scenario Outline: Command 4 gives level 1 from any level in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send command 4
    Then D1 to D4 are off
    When I send command 4
    Then D1 to D4 are off
    When I send command 1
    Then the current into D1 to D4 is noted as "level 2"
    When I send command 4
    Then D1 to D4 are off
    When I send command 1 8 times
    And I send commands 7, 2, 2, 9, 3, 12, 1, 5, 4
    Then D1 to D4 are off
    When I send command 1
    Then the current into D1 to D4 is the same as "level 2"

    Examples:
      | state     | way              |
      | ×1 mode   | power-up         |
      | ×1 mode   | leaving PWM mode |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |

  @AP3154A-CMD-SELECT
  Scenario Outline: Each selection reaches its own channels in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 5, 4, 6, 3
    Then the current into D2 to D4 is the same as "level 16"
    And D1 is off
    When I send commands 5, 4, 7, 3
    Then the current into D1 and D2 is the same as "level 16"
    And D3 and D4 are off
    When I send commands 5, 4, 8, 3
    Then the current into D3 and D4 is the same as "level 16"
    And D1 and D2 are off
    When I send commands 5, 4, 9, 3
    Then the current into D1 is the same as "level 16"
    And D2 to D4 are off
    When I send commands 5, 4, 10, 3
    Then the current into D2 is the same as "level 16"
    And D1, D3 and D4 are off
    When I send commands 5, 4, 11, 3
    Then the current into D3 is the same as "level 16"
    And D1, D2 and D4 are off
    When I send commands 5, 4, 12, 3
    Then the current into D4 is the same as "level 16"
    And D1 to D3 are off
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"
    When I send commands 6, 7, 8, 9, 10, 11, 12, 5
    Then D1 to D4 stay as "level 16", except for up to 400 µs
    When I send commands 7, 8, 4
    Then D3 and D4 are off
    And the current into D1 and D2 is the same as "level 16"

    Examples:
      | state     | way              |
      | ×1 mode   | power-up         |
      | ×1 mode   | leaving PWM mode |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |

  # The level after waking is 1 or 16, so an untouched channel is dark or at 20 mA.
  @AP3154A-CMD-SELECT
  Scenario: A selection is the first command of the soft start
    Given the state is "soft start", reached by "SDI rising"
    When I send commands 10, 4, 1
    Then the current into D2 is between 3 mA and 5.5 mA (our limit)
    And the current into D1, D3 and D4 is either at most 0.1 mA or at least 16 mA (our limit)

  # Level 8 keeps the 30 mA scale within what ×2 mode can give to these LEDs.
  @AP3154A-CMD-SCALE
  Scenario Outline: Each scale is set in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send command 2 8 times
    Then the current into D1 to D4 is noted as "14 mA"
    When I send commands 12, 15
    Then the current into D1 to D4 is between 121 % and 169 % of "14 mA" (our limit)
    And the current into D1 to D4 is noted as "20 mA"
    When I send command 16
    Then the current into D1 to D4 is between 127 % and 173 % of "20 mA" (our limit)
    When I send commands 5, 13
    Then the current into D1 to D4 is between 7.5 % and 12.5 % of "20 mA" (our limit)
    When I send commands 9, 14
    Then the current into D1 to D4 is the same as "14 mA"

    Examples:
      | state     | way              |
      | ×1 mode   | power-up         |
      | ×1 mode   | leaving PWM mode |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |

  # Only a boosting pump shows its frequency, so other LEDs are fitted after each command.
  @AP3154A-CMD-FREQUENCY
  Scenario Outline: Each frequency is set in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 18, 19
    And LEDs of 4.0 V to 4.1 V on D1 to D4
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is between 0.8 MHz and 1.7 MHz (our limit)
    And the highest frequency at C1N is noted as "1.2 MHz"
    Given the state is "<state>", reached by "<way>"
    When I send commands <select>, 2, 18
    And LEDs of 4.0 V to 4.1 V on D1 to D4
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is between 40 % and 60 % of "1.2 MHz" (our limit)
    Given the state is "<state>", reached by "<way>"
    When I send command 20
    And LEDs of 4.0 V to 4.1 V on D1 to D4
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is between 130 % and 170 % of "1.2 MHz" (our limit)

    Examples:
      | state     | way              | select |
      | ×1 mode   | power-up         | 9      |
      | ×1 mode   | leaving PWM mode | 10     |
      | ×1.5 mode | waking after use | 11     |
      | ×2 mode   | a falling supply | 12     |

  # The spread may be on or off at first. Two toggles must bring it back to where it was.
  @AP3154A-CMD-SPREAD
  Scenario Outline: The spread is switched in <state>, reached by <way>
    Given the state is "×1.5 mode", reached by "waking after use"
    When VIN is 3.4 V
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    Given the state is "<state>", reached by "<way>"
    When I send commands <select>, 2, 17
    And LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 3.4 V
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)

    Examples:
      | state     | way              | select |
      | ×1 mode   | power-up         | 9      |
      | ×1 mode   | leaving PWM mode | 10     |
      | ×1.5 mode | waking after use | 11     |
      | ×2 mode   | a falling supply | 12     |

  @AP3154A-CMD-SPREAD
  Scenario: Two toggles in ×1 mode leave the spread as it was
    Given the state is "×1.5 mode", reached by "waking after use"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    Given the state is "×1 mode", reached by "power-up"
    When I send commands 17, 17
    And LEDs of 4.0 V to 4.1 V on D1 to D4
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"

  @AP3154A-CMD-FREQUENCY @AP3154A-CMD-SPREAD
  Scenario Outline: Retuning the running pump keeps the LEDs lit in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When I send commands 18, 17, 20, 17, 19
    Then D1 to D4 stay as "before", except for up to 400 µs

    Examples:
      | state     | way              |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |

  @AP3154A-EX-CH2
  Scenario Outline: The example works twice in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When I send commands 10, 2
    Then the current into D2 is below "before"
    And D1, D3 and D4 stay as "before", except for up to 400 µs
    And the current into D2 is noted as "before"
    When I send commands 10, 2
    Then the current into D2 is below "before"
    And D1, D3 and D4 stay as "before", except for up to 400 µs

    Examples:
      | state     | way              |
      | ×1 mode   | power-up         |
      | ×1 mode   | leaving PWM mode |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |
