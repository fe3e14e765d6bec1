Feature: Pulse timing in each state

  @AP3154A-EC-TSLO @AP3154A-EC-TSHI
  Scenario Outline: Commands work at every corner of the timing in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 5, 4, 10, 3 with TSLO = 0.05 µs and TSHI = 0.05 µs
    Then D2 is on
    And D1, D3 and D4 are off
    When I send commands 5, 4, 9, 3 with TSLO = 0.05 µs and TSHI ≤ 50 µs
    Then D1 is on
    And D2 to D4 are off
    When I send commands 5, 4, 12, 3 with TSLO ≤ 50 µs and TSHI = 0.05 µs
    Then D4 is on
    And D1 to D3 are off
    When I send commands 5, 4, 11, 3 with TSLO ≤ 50 µs and TSHI ≤ 50 µs
    Then D3 is on
    And D1, D2 and D4 are off

    Examples:
      | state      | way              |
      | soft start | SDI rising       |
      | ×1 mode    | power-up         |
      | ×1 mode    | leaving PWM mode |
      | ×1.5 mode  | waking after use |
      | ×2 mode    | a falling supply |

  @AP3154A-EC-TSLO @AP3154A-EC-TSHI
  Scenario Outline: Command 63 works with <timing> in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 63 pulses with <timing>
    And I wait 110 ms
    And I send command 4
    Then D1 to D4 are off

    Examples:
      | state    | way                   | timing                          |
      | PWM mode | command 63 in ×1 mode | TSLO = 0.05 µs and TSHI ≤ 50 µs |
      | PWM mode | command 63 in ×2 mode | TSLO ≤ 50 µs and TSHI = 0.05 µs |

  @AP3154A-EC-TSEP
  Scenario Outline: A high of just over 800 µs ends a command in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 14, 5, 3, 2, 10, 2, 2, 1 with TSEP = 801 µs
    Then the current into D1 to D4 is noted as "hurried"
    When I send commands 5, 4, 14, 5, 3, 2, 10, 2 with TSEP = 5 ms
    Then the current into D1 to D4 is the same as "hurried"

    Examples:
      | state      | way              |
      | soft start | SDI rising       |
      | ×1 mode    | power-up         |
      | ×1 mode    | leaving PWM mode |
      | ×1.5 mode  | waking after use |
      | ×2 mode    | a falling supply |

  @AP3154A-EC-TSEP
  Scenario Outline: The short pause holds again on waking from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SDI goes high
    And I wait 801 µs
    And I send commands 5, 3, 7, 4 with TSEP = 801 µs
    Then D1 and D2 are off
    And D3 and D4 are on

    Examples:
      | state    | way                    |
      | shutdown | a long low after use   |
      | shutdown | a long low in PWM mode |

  # Only a shutdown takes the scale from 14 mA back to 20 mA. Level 2 keeps the load light.
  @AP3154A-EC-TOFF
  Scenario Outline: A low of just over 800 µs shuts the part down twice, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SDI goes low for 801 µs
    And I wait 10 ms
    And I send commands 5, 4, 1
    Then the current into D1 to D4 is noted as "after the low"
    When I send command 15
    Then the current into D1 to D4 is the same as "after the low"
    When I send command 14
    And SDI goes low for 801 µs
    And I wait 10 ms
    And I send commands 5, 4, 1
    Then the current into D1 to D4 is noted as "after the low"
    When I send command 15
    Then the current into D1 to D4 is the same as "after the low"

    Examples:
      | state      | way              |
      | soft start | SDI rising       |
      | ×1 mode    | power-up         |
      | ×1 mode    | leaving PWM mode |
      | ×1.5 mode  | waking after use |
      | ×2 mode    | a falling supply |

  @AP3154A-EC-TOFF
  Scenario: The short timeout holds again after a shutdown in PWM mode
    Given the state is "shutdown", reached by "a long low in PWM mode"
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 14
    And SDI goes low for 801 µs
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"

  @AP3154A-EC-TOFF-PWM
  Scenario Outline: A low of 5 ms does not shut the part down, and one of just over 100 ms does, in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When SDI goes low for at most 5 ms
    Then the current into D1 to D4 is the same as "before"
    When I apply 30 cycles of 200 Hz at 0.02 % duty to SDI
    Then the current into D1 to D4 is the same as "before"
    When I wait 110 ms
    And SDI goes low for 100.1 ms
    And I wait 10 ms
    And I send commands 5, 4, 1
    Then the current into D1 to D4 is below "before"
    And the current into D1 to D4 is noted as "after the low"
    When I send command 15
    Then the current into D1 to D4 is the same as "after the low"
    When I send commands 14, 3, 63
    And I apply 20 cycles of 25 kHz at 50 % duty to SDI
    And SDI goes low for 100.1 ms
    And I wait 10 ms
    And I send commands 5, 4, 1
    Then the current into D1 to D4 is below "before"
    And the current into D1 to D4 is noted as "after the low"
    When I send command 15
    Then the current into D1 to D4 is the same as "after the low"

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |

  @AP3154A-EC-TSEP-PWM
  Scenario Outline: A high of just over 100 ms ends a command in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 2, 63, 4 with TSEP = 100.1 ms
    Then D1 to D4 are off

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |

  # If the high had ended command 63, the low would be a shutdown and would change the current.
  @AP3154A-EC-TSEP-PWM-SHORT
  Scenario Outline: In PWM mode a high of 5 ms does not end a command, reached by <way>
    Given the state is "PWM mode", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When I send 63 pulses
    And I wait at most 4.99 ms
    And SDI goes low for 2 ms
    Then the current into D1 to D4 is the same as "before"

    Examples:
      | way                   |
      | command 63 in ×1 mode |
      | command 63 in ×2 mode |
