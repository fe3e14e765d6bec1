@inspection
Feature: Incoming inspection
  Each scenario does the work of a whole table in a few readings. A bit that is stuck at 1 keeps
  level 1 lit, and one that is stuck at 0 leaves its own level too low.

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms

  @AP3154A-CMD-UP
  Scenario: Each bit of the four levels works
    When I send commands 5, 4
    Then D1 to D4 are off
    And the current into D1 to D4 is noted as "the code before"
    When I send command 1
    Then the current into D1 to D4 is above "the code before"
    And the current into D1 to D4 is noted as "the code before"
    When I send command 1
    Then the current into D1 to D4 is above "the code before"
    And the current into D1 to D4 is noted as "the code before"
    When I send command 1 2 times
    Then the current into D1 to D4 is above "the code before"
    And the current into D1 to D4 is noted as "the code before"
    When I send command 1 4 times
    Then the current into D1 to D4 is above "the code before"

  @AP3154A-CMD-SELECT
  Scenario: Each channel is selected alone
    When I send commands 5, 4, 9, 3
    Then D1 is on
    And D2 to D4 are off
    When I send commands 5, 4, 10, 3
    Then D2 is on
    And D1, D3 and D4 are off
    When I send commands 5, 4, 11, 3
    Then D3 is on
    And D1, D2 and D4 are off
    When I send commands 5, 4, 12, 3
    Then D4 is on
    And D1 to D3 are off

  @AP3154A-CMD-SCALE
  Scenario: Each bit of the scale works
    When I send commands 5, 13, 3
    Then D1 to D4 are on
    And the current into D1 to D4 is noted as "the scale before"
    When I send command 14
    Then the current into D1 to D4 is above "the scale before"
    And the current into D1 to D4 is noted as "the scale before"
    When I send command 15
    Then the current into D1 to D4 is above "the scale before"
    And the current into D1 to D4 is noted as "the scale before"
    When I send command 16
    Then the current into D1 to D4 is above "the scale before"

  @AP3154A-PWM-DUTY
  Scenario: PWM dims the LEDs
    When I send commands 5, 3
    Then D1 to D4 are on
    And the current into D1 to D4 is noted as "steady"
    When I send command 63
    And I apply 10 cycles of 1 kHz at 50 % duty to SDI
    Then over the cycles, the mean current into D1 is below "steady"
    And the current into D1 to D4 is the same as "steady"
