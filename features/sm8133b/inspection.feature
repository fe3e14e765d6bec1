@inspection
Feature: Incoming inspection
  Each scenario does the work of a whole table in a few readings. A bit that is stuck at 1 keeps
  code 0 lit, and one that is stuck at 0 leaves its own code dark.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-DIM-A
  Scenario: Each bit of group A's dimming works
    When I send 58H, 20H
    Then DIN1 to DIN6 are off
    And the current into DIN1 to DIN6 is noted as "the code before"
    When I send 21H
    Then the current into DIN1 to DIN6 is above "the code before"
    And the current into DIN1 to DIN6 is noted as "the code before"
    When I send 22H
    Then the current into DIN1 to DIN6 is above "the code before"
    And the current into DIN1 to DIN6 is noted as "the code before"
    When I send 24H
    Then the current into DIN1 to DIN6 is above "the code before"
    And the current into DIN1 to DIN6 is noted as "the code before"
    When I send 28H
    Then the current into DIN1 to DIN6 is above "the code before"

  @SM8133B-DIM-B
  Scenario: Each bit of group B's dimming works
    When I send 1FH, 54H, 30H
    Then DIN3 to DIN6 are off
    And the current into DIN3 to DIN6 is noted as "the code before"
    When I send 31H
    Then the current into DIN3 to DIN6 is above "the code before"
    And the current into DIN3 to DIN6 is noted as "the code before"
    When I send 32H
    Then the current into DIN3 to DIN6 is above "the code before"
    And the current into DIN3 to DIN6 is noted as "the code before"
    When I send 34H
    Then the current into DIN3 to DIN6 is above "the code before"
    And the current into DIN3 to DIN6 is noted as "the code before"
    When I send 38H
    Then the current into DIN3 to DIN6 is above "the code before"

  @SM8133B-DIM-FLASH
  Scenario: Each bit of the flash's dimming works
    When I send 52H, 40H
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

  @SM8133B-REG-GROUP
  Scenario: Each grouping bit works
    When I send 35H, 54H, 1AH
    Then DIN3 and DIN5 are on
    And DIN1, DIN2, DIN4, DIN6 and DIN7 are off
    When I send 15H
    Then DIN4 and DIN6 are on
    And DIN1 to DIN3, DIN5 and DIN7 are off

  @SM8133B-REG-ON
  Scenario: Each ON bit works
    When I send 13H, 25H, 35H, 45H, 5AH
    Then DIN1 to DIN4 and DIN7 are on
    And DIN5, DIN6 and LDOUT are off
    When I send 55H
    Then DIN5, DIN6 and LDOUT are on
    And DIN1 to DIN4 and DIN7 are off

  @SM8133B-REG-RANGE
  Scenario: Each range bit works
    When I send 13H, 25H, 35H, 42H, 5EH
    Then DIN1 to DIN7 are on
    And the current into DIN1 to DIN7 is noted as "full range"
    When I send 6EH
    Then the current into DIN1 to DIN7 is at most 75 % of "full range" (our limit)

  @SM8133B-DC-MATCH
  Scenario: Backlight matching
    When I send 2FH, 58H
    Then DIN1 to DIN6 are on
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN6 is between -3.0 % and 3.0 %

  @SM8133B-REG-RESET
  Scenario: Both resets clear the dimming
    When I send 25H, 45H, 5AH
    Then DIN1 to DIN7 are on
    When I send 05H, 5AH
    Then DIN1 to DIN7 are off
    When I send 25H, 45H
    Then DIN1 to DIN7 are on
    When I send EAH, 5AH
    Then DIN1 to DIN7 are off
