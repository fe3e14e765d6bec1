Feature: The EN pin in each state
  The states, and the ways into them, are in states.yaml. The number of pulses in a row brings that
  state to the count that the scenario compares with.

  @SM8135B-DC-TENL @SM8135B-DC-TENH
  Scenario Outline: Pulses count at every corner of their timing in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses with TENL = 3.0 µs and TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses with TENL ≤ 500 µs and TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses with TENL = 3.0 µs and TENH = 5 ms
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses with TENL ≤ 500 µs and TENH = 5 ms
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state         | way                    | pulses |
      | soft start    | EN rising              | 40     |
      | soft start    | power-up with EN high  | 40     |
      | ×1.5 mode     | a start                | 35     |
      | ×1.5 mode     | a falling supply       | 35     |
      | ×2 mode       | a start                | 35     |
      | ×2 mode       | a falling supply       | 35     |
      | dimmed to off | 14 pulses in ×1 mode   | 42     |
      | dimmed to off | 15 pulses in ×1.5 mode | 41     |

    @inspection-extended
    Examples:
      | state   | way     | pulses |
      | ×1 mode | a start | 35     |

    @slow
    Examples:
      | state     | way          | pulses |
      | ×1 mode   | a mode reset | 35     |
      | ×1.5 mode | a mode reset | 35     |

  @SM8135B-DC-TENL @SM8135B-DC-TENH
  Scenario Outline: A long train counts with <timing>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "×1 mode", reached by "a start"
    When I send 995 pulses with <timing>
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    @slow
    Examples:
      | timing                          |
      | TENL = 3.0 µs and TENH = 3.0 µs |
      | TENL ≤ 500 µs and TENH = 3.0 µs |

  @SM8135B-DC-TENL @SM8135B-DC-TENH
  Scenario: Pulses of mixed lengths count in one train
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "×1 mode", reached by "a start"
    When I send 1 pulse with TENL ≤ 500 µs and TENH = 3.0 µs
    And I send 1 pulse with TENL = 3.0 µs and TENH = 3.0 µs
    And I send 1 pulse with TENL ≤ 500 µs and TENH = 3.0 µs
    And I send 2 pulses with TENL = 3.0 µs and TENH = 5 ms
    And I send 1 pulse with TENL = 3.0 µs and TENH = 3.0 µs
    And I send 1 pulse with TENL ≤ 500 µs and TENH = 5 ms
    And I send 2 pulses with TENL = 3.0 µs and TENH = 3.0 µs
    And I send 3 pulses with TENL = 30 µs and TENH = 100 µs
    And I send 5 pulses with TENL = 100 µs and TENH = 30 µs
    And I send 7 pulses with TENL = 250 µs and TENH = 1 ms
    And I send 9 pulses with TENL = 400 µs and TENH = 400 µs
    And I send 2 pulses with TENL = 10 µs and TENH = 150 ms
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

  @SM8135B-DC-TCEH
  Scenario Outline: 0.50 ms is a pulse, and just over 1.50 ms a shutdown, in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    And EN goes low for at most 0.50 ms
    And EN goes low for at most 0.50 ms
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <first> pulses
    And EN goes low for 1.501 ms
    And I send 8 pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send <first> pulses
    And EN goes low for 1.501 ms
    And I send 8 pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state         | way                    | pulses | first |
      | soft start    | EN rising              | 6      | 3     |
      | soft start    | power-up with EN high  | 6      | 3     |
      | ×1 mode       | a start                | 1      | 0     |
      | ×1.5 mode     | a start                | 1      | 0     |
      | ×1.5 mode     | a falling supply       | 1      | 0     |
      | ×2 mode       | a start                | 1      | 0     |
      | ×2 mode       | a falling supply       | 1      | 0     |
      | dimmed to off | 14 pulses in ×1 mode   | 8      | 0     |
      | dimmed to off | 15 pulses in ×1.5 mode | 7      | 0     |

    @slow
    Examples:
      | state     | way          | pulses | first |
      | ×1 mode   | a mode reset | 1      | 0     |
      | ×1.5 mode | a mode reset | 1      | 0     |

  @SM8135B-DC-VIH @SM8135B-DC-VIL
  Scenario Outline: 1.4 V is a high, and 0.3 V a low, in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When logic high on EN is 1.4 V
    And logic low on EN is 0.3 V
    And EN goes high
    And I send <pulses> pulses with TENL = 3.0 µs and TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    When EN goes low
    Then DIN1 to DIN4 are off
    When EN goes high
    And I send 8 pulses
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state         | way                    | pulses |
      | standby       | power-up               | 24     |
      | standby       | a long low in ×1 mode  | 24     |
      | standby       | a long low in ×2 mode  | 24     |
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

  @SM8135B-EN-PULL-DOWN
  Scenario Outline: An open EN means standby in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN is released
    Then DIN1 to DIN4 and C1M are off
    And the voltage at EN is at most 0.3 V
    Given the state is "<state>", reached by "<way>"
    When EN is released
    Then DIN1 to DIN4 and C1M are off
    And the voltage at EN is at most 0.3 V

    Examples:
      | state         | way                    |
      | standby       | power-up               |
      | standby       | a long low in ×1 mode  |
      | standby       | a long low in ×2 mode  |
      | soft start    | EN rising              |
      | soft start    | power-up with EN high  |
      | ×1 mode       | a start                |
      | ×1.5 mode     | a start                |
      | ×1.5 mode     | a falling supply       |
      | ×2 mode       | a start                |
      | ×2 mode       | a falling supply       |
      | dimmed to off | 14 pulses in ×1 mode   |
      | dimmed to off | 15 pulses in ×1.5 mode |

    @slow
    Examples:
      | state     | way          |
      | ×1 mode   | a mode reset |
      | ×1.5 mode | a mode reset |
