Feature: The LDO
  5.6 Ω asks for more than the highest overcurrent limit, and leaves the output visibly up at the
  lowest.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-LDO-ON
  Scenario: The LDO works alone, and beside the LEDs
    When I send 51H
    Then LDOUT is on
    And DIN1 to DIN7 are off
    And the voltage at LDOUT is noted as "alone"
    When I send 25H, 59H
    Then DIN1 to DIN6 are on
    And the voltage at LDOUT is the same as "alone"
    When I send 58H
    Then LDOUT is off

  @SM8133B-DC-VLDO @inspection
  Scenario: Output voltage at 100 mA
    Given a load of 100 mA on LDOUT
    When I send 51H
    Then the voltage at LDOUT is between 2.94 V and 3.06 V, typically 3.00 V

  @SM8133B-DC-ILDO @inspection-extended
  Scenario: 100 mA from a 3.0 V supply
    Given VIN is 3.0 V
    And a load of 100 mA on LDOUT
    When I send 51H
    Then the voltage at LDOUT is at least 2.85 V

  # 1.0 % a volt is 1.3 % over the 1.3 V.
  @SM8133B-DC-LDO-LINE @inspection-extended
  Scenario: Line regulation
    Given VIN is 3.3 V
    And a load of 30 mA on LDOUT
    When I send 51H
    Then the voltage at LDOUT is noted as "at 3.3 V"
    When VIN is 4.6 V
    Then the voltage at LDOUT is between 98.7 % and 101.3 % of "at 3.3 V"

  @SM8133B-DC-LDO-LOAD @inspection-extended
  Scenario: Load regulation
    Given a load of 10 µA on LDOUT
    When I send 51H
    Then the voltage at LDOUT is noted as "at 10 µA"
    When a load of 80 mA on LDOUT
    Then the voltage at LDOUT is within 100 mV of "at 10 µA"

  @SM8133B-DC-IOS @inspection-extended
  Scenario: 120 mA does not trip the protection
    When I send 51H
    Then LDOUT is on
    When a load of 120 mA on LDOUT during the next check
    Then LDOUT is on

  @SM8133B-DC-IOS @stress
  Scenario: Just over 360 mA trips the protection
    When I send 51H
    Then LDOUT is on
    When a load of 360.5 mA on LDOUT for 20 ms
    Then LDOUT is off

  @SM8133B-LDO-DETECT @stress
  Scenario: The time for which an overload is borne
    When I send 51H
    Then LDOUT is on
    When a load of 5.6 Ω on LDOUT for at most 50 µs
    Then LDOUT is on
    When a load of 5.6 Ω on LDOUT during the next check
    Then the time until LDOUT turns off is about 200 µs

  @SM8133B-LDO-PERIOD @stress @slow
  Scenario: The time between attempts
    When I send 51H
    And a load of 5.6 Ω on LDOUT during the next check
    Then over 6 s, the time between pauses of LDOUT is about 1.4 s

  @SM8133B-LDO-LATCH @stress @slow
  Scenario: Twelve overloads in a row stop the LDO for good
    When I send 51H
    Then LDOUT is on
    When a load of 5.6 Ω on LDOUT during the next check
    Then over 25 s, LDOUT turns off 12 times
    When I wait 4 s
    Then LDOUT is off

  @SM8133B-LDO-LATCH @stress @slow
  Scenario: A good start between overloads restarts the count
    When I send 51H
    And a load of 5.6 Ω on LDOUT for 5 s
    And I wait 2.8 s
    And a load of 5.6 Ω on LDOUT for 5 s
    And I wait 2.8 s
    And a load of 5.6 Ω on LDOUT for 5 s
    And I wait 2.8 s
    And a load of 5.6 Ω on LDOUT for 5 s
    And I wait 2.8 s
    Then LDOUT is on

  @SM8133B-LDO-RELEASE @stress @slow
  Scenario Outline: <reset> releases the LDO, and switching it off and on does not
    When I send 51H
    And a load of 5.6 Ω on LDOUT for 25 s
    And I wait 2.8 s
    Given LDOUT is off
    When I send 50H
    And I wait 5 ms
    And I send 51H
    Then LDOUT is off
    When I send <reset>, 51H
    Then LDOUT is on

    Examples:
      | reset |
      | 00H   |
      | E0H   |

  @SM8133B-LDO-RELEASE-PIN @stress @slow
  Scenario: What RESETB does to the stopped LDO
    When I send 51H
    And a load of 5.6 Ω on LDOUT for 25 s
    And I wait 2.8 s
    And RESETB goes low for 1 ms
    And I send 51H
    Then the voltage at LDOUT is recorded
