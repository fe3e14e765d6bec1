Feature: Statements with no bound
  The datasheet limits neither the number of commands, nor how long a setting or PWM may last.

  @AP3154A-CMD-UP @AP3154A-CMD-DOWN
  Scenario: Three hundred steps end where they began
    Given the state is "×1 mode", reached by "power-up"
    When I send command 2
    Then the current into D1 to D4 is noted as "level 15"
    When I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    And I send command 2 14 times
    And I send command 1 14 times
    Then the current into D1 to D4 is the same as "level 15"
    When I send command 2
    Then the current into D1 to D4 is below "level 15"

  @AP3154A-CMD-MAX @AP3154A-CMD-MIN
  Scenario: A command may be repeated many times
    Given the state is "×1 mode", reached by "power-up"
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 3 70 times
    Then D1 to D4 stay as "level 16"
    When I send command 4 20 times
    Then D1 to D4 are off
    When I send command 3
    Then the current into D1 to D4 is the same as "level 16"

  @AP3154A-CMD-SPREAD @slow
  Scenario: The spread lasts, and may be switched many times
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send command 17 9 times
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "switched"
    When I wait 3 s
    Then C1N is on
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "switched"
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the upward spread of the frequency at C1N changes by between 4 % and 20 % (our limit)

  @AP3154A-CMD-SELECT @slow
  Scenario Outline: The settings last through a long rest in <state>
    Given the state is "<state>", reached by "<way>"
    When I send commands 20, 6, 2, 8, 2, 2, 12, 2, 7
    Then the current into D1 to D4 is noted as "before"
    When I wait 2 s
    Then D1 to D4 stay as "before", except for up to <dip>
    When I wait 26 s
    Then the current into D1 to D4 is the same as "before"
    When I send command 4
    Then D1 and D2 are off
    And the current into D3 and D4 is the same as "before"

    Examples:
      | state     | way              | dip    |
      | ×1 mode   | power-up         | 1 µs   |
      | ×1.5 mode | waking after use | 400 µs |
      | ×2 mode   | a falling supply | 400 µs |

  @AP3154A-CMD-FREQUENCY @slow
  Scenario: The frequency lasts through a long rest
    Given the state is "×1.5 mode", reached by "waking after use"
    When I send command 18
    Then the frequency at C1N is noted as "before"
    When I wait 20 s
    Then the frequency at C1N is between 85 % and 118 % of "before" (our limit)

  @AP3154A-CMD-MIN @slow
  Scenario: A dark part keeps its settings through a long rest
    Given the state is "×1 mode", reached by "power-up"
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 4, 7
    And I wait 25 s
    Then D1 to D4 are off
    When I send command 3
    Then the current into D1 and D2 is the same as "level 16"
    And D3 and D4 are off

  @AP3154A-PWM-TOGGLE @slow
  Scenario: PWM mode lasts through a long rest, and may be entered many times
    Given the state is "PWM mode", reached by "command 63 in ×1 mode"
    Then the current into D1 to D4 is noted as "before"
    When I wait 25 s
    And I send command 4 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send commands 63, 63, 63, 63 with TSEP = 110 ms
    And I send command 4 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send commands 63, 4 with TSEP = 110 ms
    Then D1 to D4 are off

  @AP3154A-PWM-DUTY @slow
  Scenario Outline: PWM at <frequency> may go on for long
    Given the state is "PWM mode", reached by "command 63 in ×1 mode"
    Then the current into D1 to D4 is noted as "steady"
    When I apply <cycles> cycles of <frequency> at 25 % duty to SDI
    And I apply 40 cycles of <frequency> at 25 % duty to SDI
    And I wait 110 ms
    Then over the cycles, the mean current into D1 to D4 is between 16 % and 34 % of "steady" (our limit)
    When I send command 4 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "steady"

    Examples:
      | frequency | cycles |
      | 200 Hz    | 300    |
      | 25 kHz    | 1000   |

  @AP3154A-SHUTDOWN @slow
  Scenario: The part wakes after many shutdowns, and after a long one
    Given the state is "×1 mode", reached by "power-up"
    When I send command 15
    Then the current into D1 to D4 is noted as "default scale"
    When I apply 260 cycles of 250 Hz at 50 % duty to SDI
    And I wait 10 ms
    And I send commands 5, 3, 14
    And SDI goes low for 1 ms
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "default scale"
    When I send command 14
    And SDI goes low
    And I wait 20 s
    Then D1 to D4 are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "default scale"

  @AP3154A-EC-ISHDN @slow
  Scenario: The shutdown current stays low
    Given the state is "shutdown", reached by "a long low after use"
    When I wait 20 s
    Then the current into VIN is at most 6 µA, typically 0.3 µA
