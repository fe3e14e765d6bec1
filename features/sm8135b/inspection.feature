@inspection
Feature: Incoming inspection
  One pass through the count, stopping where each of its bits is first set.

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 3.6 V
    And EN goes high

  @SM8135B-DIM-STEP~2
  Scenario: Each bit of the count works
    Then the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "the level before"
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 1 pulse
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "the level before"
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 2 pulses
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "the level before"
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 4 pulses
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "the level before"
    And the current into DIN1 to DIN4 is noted as "the level before"
    When I send 5 pulses
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "the level before"

  @SM8135B-DIM-WRAP
  Scenario: The count goes through off and round again
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 14 pulses
    Then DIN1 to DIN4 are off
    When I send 2 pulses
    Then the current into DIN1 to DIN4 is the same as "highest"

  @SM8135B-DC-TCEH
  Scenario: A low of 0.50 ms counts as a pulse
    When I send 4 pulses
    Then the current into DIN1 to DIN4 is noted as "four pulses"
    When EN goes low for at most 0.50 ms
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "four pulses"
