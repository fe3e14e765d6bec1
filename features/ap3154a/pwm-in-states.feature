Feature: PWM dimming in each state

  @AP3154A-PWM-TOGGLE
  Scenario Outline: PWM mode is entered, left and entered again, and keeps the settings, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 6, 2, 8, 2, <select>, 2
    Then the current into D1 to D4 is noted as "before"
    When I send command 63
    And I send command 4 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send command 63 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send commands 4, 63
    And I send command 3 with TSEP = 110 ms
    Then <pin> is off
    And the current into <others> is the same as "before"

    Examples:
      | state     | way              | select | pin | others        |
      | ×1 mode   | power-up         | 9      | D1  | D2 to D4      |
      | ×1 mode   | leaving PWM mode | 10     | D2  | D1, D3 and D4 |
      | ×1.5 mode | waking after use | 11     | D3  | D1, D2 and D4 |
      | ×2 mode   | a falling supply | 12     | D4  | D1 to D3      |

  @AP3154A-PWM-TOGGLE
  Scenario Outline: Command 63 ends <state>, reached by <way>, after dimming in both ranges
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When I apply 10 cycles of 200 Hz at 50 % duty to SDI
    And I apply 20 cycles of 25 kHz at 50 % duty to SDI
    And I wait 110 ms
    And I send command 63 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send command 19 with TSLO ≤ 50 µs
    Then D1 to D4 stay as "before", except for up to 400 µs
    When I send commands 7, 4
    Then D1 and D2 are off
    And D3 and D4 are on

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |

  @AP3154A-PWM-TOGGLE
  Scenario Outline: PWM mode keeps what commands <commands> have set
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send commands 2, 9, 2, <commands>
    Then the current into D1 to D4 is noted as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "before"
    When I send command 63
    Then the current into D1 to D4 is the same as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "before"
    When I apply 10 cycles of 1 kHz at 50 % duty to SDI
    And I wait 110 ms
    And I send command 63 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "before"

    Examples:
      | commands   |
      | 5, 13, 18  |
      | 16, 20, 17 |

  @AP3154A-PWM-NO-CONFIG @slow
  Scenario Outline: No setting changes in <state>, reached by <way>
    Given the state is "×1.5 mode", reached by "waking after use"
    When VIN is 3.4 V
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "default"
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "before"
    When I send commands 2, 2 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send commands 4, 13 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send commands 16, 15 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send commands 6, 7, 8, 10, 11, 12, 17, 18, 20, 63 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.4 V
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "default"
    When I send command 4
    Then D1 to D4 are off

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |

  @AP3154A-PWM-DUTY
  Scenario Outline: The mean current follows the duty in both ranges in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "steady"
    When SDI goes low for at most 4 ms
    Then the lowest current into D1 to D4 is at most 0.1 mA (our limit)
    And the current into D1 to D4 is the same as "steady"
    When I wait 110 ms
    Then the current into D1 to D4 is the same as "steady"
    When I apply 10 cycles of 200 Hz at 10 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 4 % and 16 % of "steady" (our limit)
    When I apply 10 cycles of 200 Hz at 50 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 39 % and 61 % of "steady" (our limit)
    When I apply 10 cycles of 200 Hz at 90 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 80 % and 98 % of "steady" (our limit)
    When I apply 10 cycles of 1.5 kHz at 10 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 4 % and 16 % of "steady" (our limit)
    When I apply 10 cycles of 1.5 kHz at 50 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 39 % and 61 % of "steady" (our limit)
    When I apply 10 cycles of 1.5 kHz at 90 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 80 % and 98 % of "steady" (our limit)
    When I apply 30 cycles of 20 kHz at 25 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 16 % and 34 % of "steady" (our limit)
    When I apply 30 cycles of 20 kHz at 75 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 64 % and 86 % of "steady" (our limit)
    When I apply 30 cycles of 30 kHz at 25 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 16 % and 34 % of "steady" (our limit)
    When I apply 30 cycles of 30 kHz at 75 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 64 % and 86 % of "steady" (our limit)
    And the current into D1 to D4 is the same as "steady"

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |

  @AP3154A-PWM-DUTY
  Scenario Outline: PWM dims each channel from its own level in <state>, after commands <commands>
    Given the state is "<state>", reached by "<way>"
    When I send commands 6, 2, 2, 8, 2, 2, <commands>, 63
    Then the current into D1 to D4 is noted as "steady"
    When I apply 10 cycles of 700 Hz at 25 % duty to SDI
    Then over the cycles, the mean current into <lit> is between 16 % and 34 % of "steady" (our limit)
    And the highest current into <lit> is at most 130 % of "steady" (our limit)
    And <dark> stays off
    When I apply 40 cycles of 25 kHz at 50 % duty to SDI
    Then over the cycles, the mean current into <lit> is between 39 % and 61 % of "steady" (our limit)
    And <dark> stays off
    And the current into <lit> is the same as "steady"

    Examples:
      | state     | way              | commands          | lit           | dark |
      | ×1 mode   | power-up         | 5, 13, 12, 4, 9   | D1 to D3      | D4   |
      | ×1 mode   | power-up         | 16, 18, 9, 4, 8   | D2 to D4      | D1   |
      | ×1.5 mode | waking after use | 15, 20, 17, 10, 4 | D1, D3 and D4 | D2   |

  @AP3154A-PWM-LINEAR
  Scenario Outline: The mean current is the duty's share at <frequency> in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "steady"
    When I apply <cycles> cycles of <frequency> at 10 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is about 1.4 mA where "steady" is 14 mA
    When I apply <cycles> cycles of <frequency> at 25 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is about 3.5 mA where "steady" is 14 mA
    When I apply <cycles> cycles of <frequency> at 50 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is about 7 mA where "steady" is 14 mA
    When I apply <cycles> cycles of <frequency> at 75 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is about 10.5 mA where "steady" is 14 mA
    When I apply <cycles> cycles of <frequency> at 90 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is about 12.6 mA where "steady" is 14 mA

    Examples:
      | state    | way                   | frequency | cycles |
      | PWM mode | command 63 in ×1 mode | 20 kHz    | 30     |
      | PWM mode | command 63 in ×1 mode | 30 kHz    | 30     |
      | PWM mode | command 63 in ×1 mode | 1.5 kHz   | 10     |
      | PWM mode | command 63 in ×2 mode | 200 Hz    | 10     |
