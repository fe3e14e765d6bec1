Feature: Pulse timing, in SDI mode and in PWM mode

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms

  Scenario Outline: Commands work with <timing>
    When I send commands 5, 14, 3, 2, 2
    Then the current into D1 to D4 is noted as "relaxed"
    When I send commands 16, 4
    Then D1 to D4 are off
    When I send commands 5, 14, 3, 2, 2 with <timing>
    Then the current into D1 to D4 is the same as "relaxed"

    @AP3154A-EC-TSLO
    Examples:
      | timing                            |
      | TSLO = 0.05 µs                    |
      | TSLO ≤ 50 µs                      |
      | TSLO = 0.05 µs and TSHI = 0.05 µs |

    @AP3154A-EC-TSHI
    Examples:
      | timing                        |
      | TSHI = 0.05 µs                |
      | TSHI ≤ 50 µs                  |
      | TSLO ≤ 50 µs and TSHI ≤ 50 µs |

    @AP3154A-EC-TSEP
    Examples:
      | timing        |
      | TSEP = 801 µs |

  # Only a shutdown takes the scale from 14 mA back to 20 mA.
  @AP3154A-EC-TOFF @inspection
  Scenario: A low of just over 800 µs shuts the part down
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 14
    And SDI goes low for 801 µs
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"

  @AP3154A-EC-TOFF-PWM
  Scenario: In PWM mode a low of 5 ms does not shut the part down
    When I send commands 5, 14, 3, 2
    Then the current into D1 to D4 is noted as "before"
    When I send command 63
    And SDI goes low for at most 5 ms
    Then the current into D1 to D4 is the same as "before"

  @AP3154A-EC-TOFF-PWM
  Scenario: In PWM mode a low of just over 100 ms shuts the part down
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 14, 63
    And SDI goes low for 100.1 ms
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"

  @AP3154A-EC-TSEP-PWM-SHORT
  Scenario: In PWM mode a high of 5 ms does not end a command
    When I send commands 5, 3, 63
    And I send 30 pulses
    And I wait at most 4.99 ms
    And I send 33 pulses
    And I wait 110 ms
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off

  @AP3154A-EC-TSEP-PWM
  Scenario: In PWM mode a high of just over 100 ms ends a command
    When I send commands 5, 3, 63
    Then D1 to D4 are on
    When I send commands 63, 4 with TSEP = 100.1 ms
    Then D1 to D4 are off
