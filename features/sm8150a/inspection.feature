@inspection
Feature: Incoming inspection
  Each scenario does the work of a whole table in a few readings. A bit that is stuck at 1 keeps
  code 0 lit, and one that is stuck at 0 leaves its own code dark.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 1 mA on LDOUT1 and LDOUT2
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-DIM-MAIN
  Scenario: Each bit of the main dimmer works
    When I send F0H, 00H
    Then DIN1 to DIN4 are off
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 02H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 03H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 04H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 08H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 10H
    Then the current into DIN1 to DIN4 is above "the code before"

  @SM8150A-DIM-SUB
  Scenario: Each bit of the sub dimmer works
    When I send E8H, 20H
    Then DIN5 and DIN6 are off
    And the current into DIN5 and DIN6 is noted as "the code before"
    When I send 22H
    Then the current into DIN5 and DIN6 is above "the code before"
    And the current into DIN5 and DIN6 is noted as "the code before"
    When I send 23H
    Then the current into DIN5 and DIN6 is above "the code before"
    And the current into DIN5 and DIN6 is noted as "the code before"
    When I send 24H
    Then the current into DIN5 and DIN6 is above "the code before"
    And the current into DIN5 and DIN6 is noted as "the code before"
    When I send 28H
    Then the current into DIN5 and DIN6 is above "the code before"
    And the current into DIN5 and DIN6 is noted as "the code before"
    When I send 30H
    Then the current into DIN5 and DIN6 is above "the code before"

  @SM8150A-DIM-TORCH
  Scenario: Each bit of the torch dimmer works
    When I send E4H, 40H
    Then DIN7 is off
    And the current into DIN7 is noted as "the code before"
    When I send 41H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 42H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 44H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 48H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 50H
    And I send E0H right after the next check
    Then the current into DIN7 is above "the code before"

  @SM8150A-DIM-STROBE
  Scenario: Each bit of the strobe dimmer works
    Given SBN goes low
    When I send E4H, 60H
    Then DIN7 is off
    And the current into DIN7 is noted as "the code before"
    When I send 61H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 62H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 64H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 68H
    Then the current into DIN7 is above "the code before"
    And the current into DIN7 is noted as "the code before"
    When I send 70H
    And I send E0H right after the next check
    Then the current into DIN7 is above "the code before"

  @SM8150A-REG-ENABLE
  Scenario: Each enable bit works
    When I send 0AH, 2AH, 42H, F5H
    Then DIN1 to DIN4, DIN7 and LDOUT2 are on
    And DIN5, DIN6 and LDOUT1 are off
    When I send EAH
    And I wait 10 ms
    Then DIN5, DIN6 and LDOUT1 are on
    And DIN1 to DIN4, DIN7 and LDOUT2 are off

  @SM8150A-LDO-VOLTAGE
  Scenario: Each voltage bit of LDOUT1 works
    When I send 82H, E2H
    Then the voltage at LDOUT1 is between 2.450 V and 2.550 V, typically 2.5 V
    When I send E0H, 85H
    And I wait 0.3 ms
    And I send E2H
    Then the voltage at LDOUT1 is between 2.940 V and 3.060 V, typically 3.0 V

  @SM8150A-LDO-VOLTAGE
  Scenario: Each voltage bit of LDOUT2 works
    When I send A2H, E1H
    Then the voltage at LDOUT2 is between 2.450 V and 2.550 V, typically 2.5 V
    When I send E0H, A5H
    And I wait 0.3 ms
    And I send E1H
    Then the voltage at LDOUT2 is between 2.940 V and 3.060 V, typically 3.0 V
