Feature: The protections
  The datasheet gives none of their thresholds, so each is tried well past any likely one.

  # LEDs with this low a forward voltage would stay lit at 1.2 V in ×2 mode but for the lockout.
  @AP3154A-PROTECT-UVLO @inspection-extended
  Scenario: A low supply disables the part
    Given LEDs of at most 2.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 13, 3
    Then D1 to D4 are on
    When VIN is 1.2 V
    Then D1 to D4 and C1N are off
    When VIN is 3.5 V
    And I send commands 5, 15, 3
    Then D1 to D4 are on

  # Unlimited, ×2 mode would give 8.4 V.
  @AP3154A-PROTECT-OVP @stress
  Scenario: VOUT is limited when an LED cannot be driven
    Given LEDs of 9 V to 10 V on D1 to D4
    And VIN is 4.2 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then VOUT is on
    And the highest voltage at VOUT is at most 6 V (our limit)

  @AP3154A-PROTECT-SHORT @stress
  Scenario: The current into a short is limited, and the part survives
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When VOUT is shorted during the next check
    Then the current out of VOUT is at most 1 A (our limit)
    When SDI goes low for 2 ms
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"

  @AP3154A-EC-ISCP @stress
  Scenario: The current into a short
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When VOUT is shorted during the next check
    Then the current out of VOUT is about 500 mA

  @AP3154A-PROTECT-THERMAL @stress @slow
  Scenario Outline: Overheating disables the part with LEDs of <forward voltage>, and it resumes when it is cool
    Given LEDs of <forward voltage> on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 13, 3
    Then D1 to D4 are on
    When the temperature is 200 °C
    Then D1 to D4 and C1N are off
    When the temperature is 25 °C
    Then VOUT is on
    And the current into D1 to D4 is recorded
    When I send commands 5, 15, 3
    Then D1 to D4 are on

    Examples:
      | forward voltage |
      | at most 3.0 V   |
      | 3.7 V to 3.9 V  |

  # Nothing says whether a lockout ends PWM mode, so a shutdown follows the first one.
  @AP3154A-PROTECT-UVLO
  Scenario Outline: A low supply disables the part twice, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.2 V
    Then D1 to D4 and C1N are off
    When LEDs of at most 2.0 V on D1 to D4
    And SDI goes high
    And I wait 10 ms
    And I send commands 5, 13, 3
    Then D1 to D4 and C1N are off
    When VIN is 3.5 V
    And SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 5, 13, 3
    Then D1 to D4 are on
    When VIN is 1.2 V
    Then D1 to D4 and C1N are off
    When VIN is 3.5 V
    And I send commands 5, 15, 3
    Then D1 to D4 are on

    Examples:
      | state      | way                    |
      | shutdown   | power-up               |
      | shutdown   | a long low after use   |
      | shutdown   | a long low in PWM mode |
      | soft start | SDI rising             |
      | ×1 mode    | power-up               |
      | ×1 mode    | leaving PWM mode       |
      | ×1.5 mode  | waking after use       |
      | ×2 mode    | a falling supply       |
      | PWM mode   | command 63 in ×1 mode  |
      | PWM mode   | command 63 in ×2 mode  |
      | lockout    | a falling supply       |

  @AP3154A-PROTECT-UVLO @stress @slow
  Scenario: A part that cools in lockout stays disabled
    Given the state is "thermal shutdown", reached by "heat"
    When VIN is 1.2 V
    And LEDs of at most 2.0 V on D1 to D4
    And the temperature is 25 °C
    And I send commands 5, 13, 3
    Then D1 to D4 and C1N are off

  @AP3154A-PROTECT-OVP @stress
  Scenario Outline: VOUT is limited twice when <pins> cannot be driven, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When LEDs of 9 V to 10 V on <pins>
    And I send commands 5, 14, 3
    And VIN is 4.2 V
    Then the highest voltage at VOUT is at most 6 V (our limit)
    When VIN is 5.5 V
    Then the highest voltage at VOUT is at most 6 V (our limit)
    When LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 5, 3
    Then D1 to D4 are on
    When LEDs of 9 V to 10 V on <pins>
    And VIN is 4.2 V
    Then the highest voltage at VOUT is at most 6 V (our limit)

    Examples:
      | state      | way                   | pins     |
      | soft start | SDI rising            | D1 to D4 |
      | ×1 mode    | power-up              | D1       |
      | ×1 mode    | leaving PWM mode      | D2       |
      | ×1.5 mode  | waking after use      | D3       |
      | ×2 mode    | a falling supply      | D4       |
      | PWM mode   | command 63 in ×1 mode | D1 to D4 |
      | PWM mode   | command 63 in ×2 mode | D2       |

  # Unlimited, ×1.5 mode would give 7.2 V.
  @AP3154A-PROTECT-OVP @stress
  Scenario: VOUT is limited in ×1.5 mode too
    Given LEDs of 4.8 V to 4.9 V on D1 to D4
    And VIN is 4.8 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 13, 3
    Then the highest voltage at VOUT is at most 6 V (our limit)
    When I send commands 14, 17, 18, 20
    Then the highest voltage at VOUT is at most 6 V (our limit)

  @AP3154A-PROTECT-SHORT @stress
  Scenario Outline: A short is limited twice, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VOUT is shorted during the next check
    And SDI goes high
    Then the current out of VOUT is at most 1 A (our limit)
    When I wait 10 ms
    And VOUT is shorted during the next check
    Then the current out of VOUT is at most 1 A (our limit)
    When SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 5, 14, 3
    Then D1 to D4 are on
    When VOUT is shorted during the next check
    Then the current out of VOUT is at most 1 A (our limit)

    Examples:
      | state      | way                   |
      | shutdown   | power-up              |
      | soft start | SDI rising            |
      | ×1 mode    | power-up              |
      | ×1 mode    | leaving PWM mode      |
      | ×1.5 mode  | waking after use      |
      | ×2 mode    | a falling supply      |
      | PWM mode   | command 63 in ×1 mode |
      | PWM mode   | command 63 in ×2 mode |

  @AP3154A-PROTECT-THERMAL @stress @slow
  Scenario Outline: Overheating disables the part twice, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 200 °C
    Then D1 to D4 and C1N are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 14, 3
    Then D1 to D4 and C1N are off
    When the temperature is 25 °C
    And I send commands 5, 14, 3
    Then D1 to D4 are on
    When the temperature is 200 °C
    Then D1 to D4 and C1N are off
    When the temperature is 25 °C
    Then VOUT is on
    When I send commands 5, 14, 3
    Then D1 to D4 are on

    Examples:
      | state            | way                    |
      | shutdown         | power-up               |
      | shutdown         | a long low after use   |
      | shutdown         | a long low in PWM mode |
      | soft start       | SDI rising             |
      | ×1 mode          | power-up               |
      | ×1 mode          | leaving PWM mode       |
      | ×1.5 mode        | waking after use       |
      | ×2 mode          | a falling supply       |
      | thermal shutdown | heat                   |

  # Nothing says whether the heat ends PWM mode, so a shutdown comes before the next commands.
  @AP3154A-PROTECT-THERMAL @stress @slow
  Scenario Outline: Overheating disables the part in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 200 °C
    Then D1 to D4 and C1N are off
    When I apply 10 cycles of 1 kHz at 50 % duty to SDI
    Then D1 to D4 stay off
    When the temperature is 25 °C
    Then VOUT is on
    When SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 5, 14, 3
    Then D1 to D4 are on

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |
