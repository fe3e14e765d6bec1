Feature: Dimming in each state
  The states, and the ways into them, are in states.yaml. The number of pulses in a row brings that
  state to the count that the scenario needs.

  # Each level lies between 80 % and 125 % of what the formula gives. Its neighbours are at 71 % and
  # 141 %. The walk begins one level down, since a boosting part with high gain would pass the rated
  # 80 mA.
  @SM8135B-DIM-STEP~2
  Scenario Outline: Each pulse divides the current by about √2, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    Then the current into DIN1 to DIN4 is noted as "one pulse"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 57 % and 88 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 40 % and 62 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 28 % and 44 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 20 % and 31 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 14 % and 22 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 10 % and 16 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 7.1 % and 11 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 5.0 % and 7.8 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 3.5 % and 5.5 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 2.5 % and 3.9 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 1.8 % and 2.8 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 1.2 % and 2.0 % of "one pulse" (our limit)
    And the current into DIN1 to DIN4 is between 55 % and 87 % of "the level before" (our limit)

    Examples:
      | state         | way                    | pulses |
      | soft start    | power-up with EN high  | 1      |
      | ×1 mode       | a start                | 12     |
      | ×1.5 mode     | a start                | 12     |
      | ×1.5 mode     | a falling supply       | 12     |
      | ×2 mode       | a start                | 12     |
      | ×2 mode       | a falling supply       | 12     |
      | dimmed to off | 14 pulses in ×1 mode   | 3      |
      | dimmed to off | 15 pulses in ×1.5 mode | 2      |

    @inspection-extended
    Examples:
      | state      | way       | pulses |
      | soft start | EN rising | 1      |

    @slow
    Examples:
      | state     | way          | pulses |
      | ×1 mode   | a mode reset | 12     |
      | ×1.5 mode | a mode reset | 12     |

  @SM8135B-DIM-STEP~2
  Scenario Outline: The first pulse divides the current by about √2 in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 11 pulses
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is between 60 % and 83 % of "highest" (our limit)

    Examples:
      | state     | way     |
      | ×1.5 mode | a start |
      | ×2 mode   | a start |

    @inspection-extended
    Examples:
      | state   | way     |
      | ×1 mode | a start |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8135B-DIM-STEP~2
  Scenario Outline: Pulses neither flash nor blank the LEDs in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 12 pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 2 pulses
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    And the lowest current into DIN1 to DIN4 is at least 20 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 1 pulse with TENL ≤ 500 µs
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    And the lowest current into DIN1 to DIN4 is at least 20 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 2 pulses with TENL ≤ 500 µs
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    And the lowest current into DIN1 to DIN4 is at least 20 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 2 pulses with TENL = 3.0 µs and TENH = 3.0 µs
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    And the lowest current into DIN1 to DIN4 is at least 20 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 2 pulses with TENH = 2 ms
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    And the lowest current into DIN1 to DIN4 is at least 20 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 2 pulses
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    And the lowest current into DIN1 to DIN4 is at least 20 % of "before" (our limit)

    Examples:
      | state   | way     |
      | ×1 mode | a start |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  # A mode reset may blank them here.
  @SM8135B-DIM-STEP~2
  Scenario Outline: Pulses do not flash the LEDs in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 8 pulses with TENL ≤ 500 µs
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)

    Examples:
      | state     | way     |
      | ×1.5 mode | a start |
      | ×2 mode   | a start |

  @SM8135B-DIM-OFF
  Scenario Outline: The 14th and 15th pulses leave the LEDs off, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    Then DIN1 to DIN4 are off
    When I send 1 pulse with TENL ≤ 500 µs
    Then DIN1 to DIN4 stay off
    When I send 14 pulses
    Then DIN1 to DIN4 are on
    When I send 1 pulse
    Then DIN1 to DIN4 are off
    When I send 1 pulse
    Then DIN1 to DIN4 stay off

    Examples:
      | state      | way                   | pulses |
      | soft start | EN rising             | 14     |
      | soft start | power-up with EN high | 14     |
      | ×1 mode    | a start               | 9      |
      | ×1.5 mode  | a start               | 9      |
      | ×1.5 mode  | a falling supply      | 9      |
      | ×2 mode    | a start               | 9      |
      | ×2 mode    | a falling supply      | 9      |

    @slow
    Examples:
      | state     | way          | pulses |
      | ×1 mode   | a mode reset | 9      |
      | ×1.5 mode | a mode reset | 9      |

  @SM8135B-DIM-OFF @slow
  Scenario Outline: The LEDs stay off, and the count is kept, in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN4 are off
    When I wait 3 s
    Then DIN1 to DIN4 stay off
    When I wait 20 s
    Then DIN1 to DIN4 are off
    When I send <pulses> pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state         | way                    | pulses |
      | dimmed to off | 14 pulses in ×1 mode   | 7      |
      | dimmed to off | 15 pulses in ×1.5 mode | 6      |

  @SM8135B-DIM-WRAP
  Scenario Outline: The count goes round many times in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    When I send 13 pulses
    And I wait 8 ms
    And I send 259 pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state         | way                    | pulses |
      | soft start    | EN rising              | 24     |
      | soft start    | power-up with EN high  | 24     |
      | ×1 mode       | a start                | 19     |
      | ×1.5 mode     | a start                | 19     |
      | ×1.5 mode     | a falling supply       | 19     |
      | ×2 mode       | a start                | 19     |
      | ×2 mode       | a falling supply       | 19     |
      | dimmed to off | 14 pulses in ×1 mode   | 26     |
      | dimmed to off | 15 pulses in ×1.5 mode | 25     |

    @slow
    Examples:
      | state     | way          | pulses |
      | ×1 mode   | a mode reset | 19     |
      | ×1.5 mode | a mode reset | 19     |

  @SM8135B-DIM-WRAP
  Scenario: The count still goes round after 4,000 pulses
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "×1 mode", reached by "a start"
    When I send 1000 pulses
    And I send 1000 pulses
    And I send 1000 pulses
    And I send 1000 pulses
    And I send 99 pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

  @SM8135B-DIM-EDGE
  Scenario Outline: The level changes as EN falls in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 12 pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When I apply 1 cycle of 2.5 kHz at 1 % duty to EN
    Then over the cycles, the mean current into DIN1 to DIN4 is at most 99 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I apply 1 cycle of 2.5 kHz at 1 % duty to EN
    Then over the cycles, the mean current into DIN1 to DIN4 is at most 99 % of "before" (our limit)

    Examples:
      | state     | way              |
      | ×1 mode   | a start          |
      | ×1.5 mode | a start          |
      | ×1.5 mode | a falling supply |
      | ×2 mode   | a start          |
      | ×2 mode   | a falling supply |

    @slow
    Examples:
      | state     | way          |
      | ×1 mode   | a mode reset |
      | ×1.5 mode | a mode reset |

  @SM8135B-DIM-TABLE @slow
  Scenario: Five pulses give 3.50 mA on every way into each mode
    Given the state is "soft start", reached by "EN rising"
    Then the current into DIN1 to DIN4 is noted as "highest"
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    Given the state is "×1 mode", reached by "a mode reset"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    Given the state is "×1.5 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    Given the state is "×1.5 mode", reached by "a falling supply"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    Given the state is "×1.5 mode", reached by "a mode reset"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    Given the state is "×2 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    Given the state is "×2 mode", reached by "a falling supply"
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
