Feature: PWM dimming

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    And I send commands 5, 3

  @AP3154A-PWM-DUTY
  Scenario Outline: The part stays in PWM mode through <cycles> cycles of <frequency> at <duty>
    When I send commands 14, 2
    Then the current into D1 to D4 is noted as "steady"
    When I send command 63
    And I apply <cycles> cycles of <frequency> at <duty> duty to SDI
    And I wait 110 ms
    And I send command 4 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "steady"

    Examples:
      | cycles | frequency | duty    |
      | 62     | 25 kHz    | 50 %    |
      | 100    | 20 kHz    | 50 %    |
      | 30     | 200 Hz    | 0.02 %  |
      | 200    | 1.5 kHz   | 0.15 %  |
      | 200    | 1.5 kHz   | 99.85 % |

  @AP3154A-PWM-DUTY
  Scenario Outline: At <frequency> the mean current rises with the duty
    Then the current into D1 to D4 is noted as "steady"
    When I send command 63
    And I apply <cycles> cycles of <frequency> at <shortest> duty to SDI
    And I wait 110 ms
    Then over the cycles, the mean current into D1 to D4 is noted as "highs of 1 µs"
    When I apply <cycles> cycles of <frequency> at 50 % duty to SDI
    And I wait 110 ms
    Then over the cycles, the mean current into D1 to D4 is above "highs of 1 µs"
    And over the cycles, the mean current into D1 to D4 is below "steady"
    And over the cycles, the mean current into D1 to D4 is noted as "half"
    When I apply <cycles> cycles of <frequency> at <longest> duty to SDI
    Then over the cycles, the mean current into D1 to D4 is above "half"
    And the current into D1 to D4 is the same as "steady"

    Examples:
      | frequency | cycles | shortest | longest |
      | 200 Hz    | 10     | 0.02 %   | 99.98 % |
      | 1.5 kHz   | 10     | 0.15 %   | 99.85 % |
      | 20 kHz    | 40     | 2 %      | 98 %    |
      | 30 kHz    | 40     | 3 %      | 97 %    |

  @AP3154A-PWM-TOGGLE
  Scenario: Outside PWM mode, pulses leave the LEDs lit
    Then D1 to D4 are on
    When I send command 19 with TSLO ≤ 50 µs
    Then D1 to D4 stay on

  @AP3154A-PWM-TOGGLE @inspection-extended
  Scenario: Command 63 enters PWM mode, and the next one leaves it
    When I send command 63
    And I send command 4 with TSEP = 110 ms
    Then D1 to D4 are on
    When I send command 63 with TSEP = 110 ms
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off

  @AP3154A-PWM-NO-CONFIG
  Scenario Outline: In PWM mode, command <command> changes nothing
    When I send command 2
    Then the current into D1 to D4 is noted as "before"
    When I send command 63
    And I send command <command> with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    # A command that was only held back, or a changed selection, would show now.
    When I send command 63 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "before"
    When I send command 4
    Then D1 to D4 are off

    Examples:
      | command |
      | 1       |
      | 3       |
      | 9       |
