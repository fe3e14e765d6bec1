Feature: The protections
  The datasheet gives none of their thresholds, so each is tried well past any likely one.

  # LEDs with this low a forward voltage would stay lit at 1.2 V in ×2 mode but for the lockout.
  @AP3154A-PROTECT-UVLO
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
    And the highest voltage at VOUT is at most 6 V

  @AP3154A-PROTECT-SHORT @stress
  Scenario: The current into a short is limited, and the part survives
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When VOUT is shorted during the next check
    Then the current out of VOUT is at most 1 A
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
