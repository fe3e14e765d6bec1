@inspection
Feature: Incoming inspection
  Each scenario does the work of a whole table in a few readings. A bit that is stuck at 1 keeps
  code 0 lit, and one that is stuck at 0 leaves its own code dark.

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-DIM-BACKLIGHT
  Scenario: Each bit of the backlight's dimming works
    When I send 58H, 20H
    Then DIN1 to DIN4 are off
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 21H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 22H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 24H
    Then the current into DIN1 to DIN4 is above "the code before"
    And the current into DIN1 to DIN4 is noted as "the code before"
    When I send 28H
    Then the current into DIN1 to DIN4 is above "the code before"

  @SM8134A-DIM-FLASH
  Scenario: Each bit of the flash's dimming works
    When I send 52H, 40H
    Then DIN5 is off
    And the current into DIN5 is noted as "the code before"
    When I send 41H
    Then the current into DIN5 is above "the code before"
    And the current into DIN5 is noted as "the code before"
    When I send 42H
    Then the current into DIN5 is above "the code before"
    And the current into DIN5 is noted as "the code before"
    When I send 44H
    Then the current into DIN5 is above "the code before"
    And the current into DIN5 is noted as "the code before"
    When I send 48H
    Then the current into DIN5 is above "the code before"

  @SM8134A-REG-ON
  Scenario: Each ON bit works
    When I send 25H, 45H, 58H
    Then DIN1 to DIN4 are on
    And DIN5 is off
    When I send 52H
    Then DIN5 is on
    And DIN1 to DIN4 are off
    When I send 50H
    Then DIN1 to DIN5 are off

  @SM8134A-REG-RESET
  Scenario: Both resets clear the dimming
    When I send 25H, 45H, 5AH
    Then DIN1 to DIN5 are on
    When I send 05H, 5AH
    Then DIN1 to DIN5 are off
    When I send 25H, 45H
    Then DIN1 to DIN5 are on
    When I send EAH, 5AH
    Then DIN1 to DIN5 are off

  @SM8134A-SER-LATCH
  Scenario: A frame acts only once EN has fallen
    When I send 2AH
    And I send the bits 0101 1000 and leave EN high
    Then DIN1 to DIN4 are off
    When EN goes low
    Then DIN1 to DIN4 are on
