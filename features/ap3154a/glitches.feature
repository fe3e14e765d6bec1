Feature: Outputs that must not move
  The supply is ample, so that the pump has no reason to change its mode.

  Background:
    Given the state is "×1 mode", reached by "power-up"
    And VIN is 4.2 V

  @AP3154A-CMD-SELECT
  Scenario: No change of selection moves an LED
    When I send commands 6, 2, 8, 2, 2, 12, 2
    Then the current into D1 to D4 is noted as "lit"
    # Each selection follows each other one.
    When I send commands 5, 5, 6, 5, 7, 5, 8, 5, 9, 5, 10, 5, 11, 5, 12, 6, 6, 7, 6, 8, 6, 9
    And I send commands 6, 10, 6, 11, 6, 12, 7, 7, 8, 7, 9, 7, 10, 7, 11, 7, 12, 8, 8, 9, 8, 10
    And I send commands 8, 11, 8, 12, 9, 9, 10, 9, 11, 9, 12, 10, 10, 11, 10, 12, 11, 11, 12, 12, 5
    Then D1 to D4 stay as "lit"
    When I send commands 5, 4
    Then the current into D1 to D4 is noted as "dark"
    When I send commands 5, 6, 7, 8, 9, 10, 11, 12, 5
    Then D1 to D4 stay as "dark"

  @AP3154A-CMD-SELECT
  Scenario Outline: Dimming <selected> does not move <others>
    When I send commands 2, 2, <command>
    Then the current into D1 to D4 is noted as "lit"
    When I send commands 1, 2, 3, 4, 1, 2, 3
    And I send command 2 15 times
    And I send command 1 15 times
    And I send command 4
    Then <others> stay as "lit"
    When I send commands 5, 4, <command>
    Then the current into D1 to D4 is noted as "dark"
    When I send commands 1, 2, 3, 2, 1, 4, 3, 4
    Then <others> stay as "dark"

    Examples:
      | command | selected  | others        |
      | 6       | D2 to D4  | D1            |
      | 7       | D1 and D2 | D3 and D4     |
      | 8       | D3 and D4 | D1 and D2     |
      | 9       | D1        | D2 to D4      |
      | 10      | D2        | D1, D3 and D4 |
      | 11      | D3        | D1, D2 and D4 |
      | 12      | D4        | D1 to D3      |

  Scenario Outline: Commands <commands> move no LED
    When I send commands 6, 2, 8, 2, 2, 12, 2
    Then the current into D1 to D4 is noted as "lit"
    When I send commands <commands>
    Then D1 to D4 stay as "lit"
    When I send commands 5, 4
    Then the current into D1 to D4 is noted as "dark"
    When I send commands <commands>
    Then D1 to D4 stay as "dark"

    @AP3154A-CMD-FREQUENCY
    Examples:
      | commands                       |
      | 18, 18, 19, 20, 18, 20, 19, 18 |

    @AP3154A-CMD-SPREAD
    Examples:
      | commands   |
      | 17, 17, 17 |

    @AP3154A-CMD-SCALE
    Examples:
      | commands |
      | 14, 14   |

  @AP3154A-CMD-SCALE
  Scenario: A change of scale goes straight to the new current
    When I send commands 2, 2, 2, 2, 12, 4, 5, 16
    Then the current into D1 to D3 is noted as "30 mA"
    When I send command 15
    Then the current into D1 to D3 is noted as "20 mA"
    When I send command 13
    Then the current into D1 to D3 is noted as "2 mA"
    When I send command 14
    Then the current into D1 to D3 is noted as "14 mA"
    When I send commands 13, 13, 14
    Then the lowest current into D1 to D3 is at least 80 % of "2 mA" (our limit)
    And the highest current into D1 to D3 is at most 120 % of "14 mA" (our limit)
    And D4 stays off
    When I send commands 15, 15, 14
    Then the lowest current into D1 to D3 is at least 80 % of "14 mA" (our limit)
    And the highest current into D1 to D3 is at most 120 % of "20 mA" (our limit)
    And D4 stays off
    When I send commands 16, 16, 15, 16, 14
    Then the lowest current into D1 to D3 is at least 80 % of "14 mA" (our limit)
    And the highest current into D1 to D3 is at most 120 % of "30 mA" (our limit)
    And D4 stays off
    When I send commands 13, 15, 13, 16, 13
    Then the lowest current into D1 to D3 is at least 80 % of "2 mA" (our limit)
    And the highest current into D1 to D3 is at most 120 % of "30 mA" (our limit)
    And D4 stays off

  @AP3154A-CMD-UP @AP3154A-CMD-DOWN
  Scenario: A step goes straight to the next level
    When I send commands 4, 1
    Then the current into D1 to D4 is noted as "level 2"
    When I send command 1 7 times
    Then the lowest current into D1 to D4 is at least 80 % of "level 2" (our limit)
    And the current into D1 to D4 is noted as "level 9"
    When I send command 2 7 times
    And I send command 1 7 times
    Then the lowest current into D1 to D4 is at least 80 % of "level 2" (our limit)
    And the highest current into D1 to D4 is at most 120 % of "level 9" (our limit)
    When I send command 1 7 times
    Then the lowest current into D1 to D4 is at least 80 % of "level 9" (our limit)
    And the current into D1 to D4 is noted as "level 16"
    When I send command 2 7 times
    And I send command 1 7 times
    Then the lowest current into D1 to D4 is at least 80 % of "level 9" (our limit)
    And the highest current into D1 to D4 is at most 120 % of "level 16" (our limit)

  @AP3154A-CMD-MAX
  Scenario: Command 3 neither dips nor overshoots
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 3, 3
    Then D1 to D4 stay as "level 16"
    When I send commands 2, 2
    Then the current into D1 to D4 is noted as "level 14"
    When I send command 3
    Then the lowest current into D1 to D4 is at least 80 % of "level 14" (our limit)
    And the highest current into D1 to D4 is at most 120 % of "level 16" (our limit)

  @AP3154A-CMD-MIN
  Scenario: Command 4 does not flash
    When I send commands 4, 1, 1
    Then the current into D1 to D4 is noted as "level 3"
    When I send commands 4, 1, 1, 4
    Then the highest current into D1 to D4 is at most 120 % of "level 3" (our limit)
    When I send commands 4, 4
    Then D1 to D4 stay off

  # On the way out, the lows of command 63 are PWM, and so may dim the LEDs.
  @AP3154A-PWM-TOGGLE
  Scenario: Entering and leaving PWM mode moves no LED
    When I send commands 2, 2, 2, 2, 10, 2, 12, 4
    Then the current into D1 to D4 is noted as "before"
    When I send command 63
    And I wait 110 ms
    Then D1 to D4 stay as "before"
    When I send 63 pulses
    Then the highest current into D1 to D3 is at most 120 % of "before" (our limit)
    And D4 stays off
    When I wait 110 ms
    Then D1 to D4 stay as "before"
    When I send command 63 with TSLO ≤ 50 µs
    Then D1 to D4 stay as "before"

  @AP3154A-SHUTDOWN
  Scenario: Neither a shutdown nor waking flashes the LEDs
    When I send commands 4, 1, 12, 4
    Then the current into D1 to D4 is noted as "before"
    When SDI goes low
    Then the highest current into D1 to D3 is at most 120 % of "before" (our limit)
    And D4 stays off
    When I wait 200 ms
    Then D1 to D4 stay off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 16, 3
    And SDI goes low
    Then D1 to D4 are off
    # It wakes dark, or at 20 mA. The limits leave room for a current that is still fading.
    When SDI goes high
    Then the highest current into D1 to D4 is either at most 2 mA or between 16 mA and 26 mA (our limit)
