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
      | timing         |
      | TSLO = 0.05 µs |
      | TSLO ≤ 50 µs   |

    @AP3154A-EC-TSHI
    Examples:
      | timing         |
      | TSHI = 0.05 µs |
      | TSHI ≤ 50 µs   |

    @AP3154A-EC-TSEP @inspection-extended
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

  @AP3154A-EC-TSLO @AP3154A-EC-TSHI
  Scenario Outline: Long trains are counted with <timing>
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And I send commands 5, 16, 3, 2, 11, 2, 20
    Then the current into D1 to D4 is noted as "relaxed"
    And the frequency at C1N is noted as "relaxed"
    When I send commands 5, 13, 4, 18
    And I send commands 16, 6, 3, 9, 3, 5, 2, 2, 1, 11, 2, 20, 63 with <timing>
    And I send command 4 with TSEP = 110 ms
    Then the current into D1 to D4 is the same as "relaxed"
    And the frequency at C1N is between 85 % and 118 % of "relaxed" (our limit)
    When I send command 63 with <timing>
    And I wait 110 ms
    And I send command 4 with <timing>
    Then D3 is off
    And the current into D1, D2 and D4 is the same as "relaxed"

    Examples:
      | timing                            |
      | TSLO = 0.05 µs and TSHI = 0.05 µs |
      | TSLO = 0.05 µs and TSHI ≤ 50 µs   |
      | TSLO ≤ 50 µs and TSHI = 0.05 µs   |
      | TSLO ≤ 50 µs and TSHI ≤ 50 µs     |

  @AP3154A-EC-TSLO @AP3154A-EC-TSHI
  Scenario: The timing may change within a command
    When I send commands 5, 3, 14
    Then the current into D1 to D4 is noted as "14 pulses"
    When I send command 16
    And I send 3 pulses with TSLO = 0.05 µs and TSHI = 0.05 µs
    And I send 3 pulses with TSLO ≤ 50 µs and TSHI ≤ 50 µs
    And I send 2 pulses with TSLO = 0.05 µs and TSHI = 0.05 µs
    And I send 2 pulses with TSLO ≤ 50 µs and TSHI = 0.05 µs
    And I send 2 pulses with TSLO = 0.05 µs and TSHI ≤ 50 µs
    And I send 2 pulses with TSLO ≤ 50 µs and TSHI = 0.05 µs
    Then the current into D1 to D4 is the same as "14 pulses"
    When I send command 16
    And I send 1 pulse with TSLO ≤ 50 µs and TSHI ≤ 50 µs
    And I send 12 pulses with TSLO = 0.05 µs and TSHI = 0.05 µs
    And I send 1 pulse with TSLO ≤ 50 µs and TSHI ≤ 50 µs
    Then the current into D1 to D4 is the same as "14 pulses"

  @AP3154A-EC-TSEP
  Scenario Outline: The shortest pause ends each command with <timing>
    When I send commands 5, 14, 3, 2, 12, 2
    Then the current into D1 to D4 is noted as "relaxed"
    When I send commands 5, 4, 16
    And I send commands 14, 3, 2, 2, 1, 12, 2 with <timing> and TSEP = 801 µs
    Then the current into D1 to D4 is the same as "relaxed"

    Examples:
      | timing                            |
      | TSLO = 0.05 µs and TSHI = 0.05 µs |
      | TSLO = 0.05 µs and TSHI ≤ 50 µs   |
      | TSLO ≤ 50 µs and TSHI = 0.05 µs   |
      | TSLO ≤ 50 µs and TSHI ≤ 50 µs     |

  @AP3154A-EC-TOFF
  Scenario: A shutdown drops a command that has not ended
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send 13 pulses
    And SDI goes low for 801 µs
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"
    When I send command 14
    Then the current into D1 to D4 is noted as "14 mA"
    When I send 2 pulses
    And SDI goes low for 801 µs
    And I wait 801 µs
    And I send commands 14, 5, 3
    Then the current into D1 to D4 is the same as "14 mA"
