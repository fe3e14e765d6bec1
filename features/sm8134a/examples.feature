Feature: Start-up examples
  The state is checked after each frame. Only the backlight's 20 mA in ×1 mode and the flash's
  150 mA in ×1.5 mode have limits; the other currents are targets.

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-EX-1
  Scenario: Example 1: four backlight LEDs at 20 mA
    When I send 2AH
    Then DIN1 to DIN5 are off
    When I send 58H
    Then DIN1 to DIN4 turn on within 3.0 ms
    And DIN5 is off
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is between 19.0 mA and 21.0 mA, typically 20.0 mA

  @SM8134A-EX-2
  Scenario: Example 2: backlight at 20 mA and flash at 120 mA, in the order of the text
    When I send 2AH
    Then DIN1 to DIN5 are off
    When I send 4CH
    Then DIN1 to DIN5 are off
    When I send 58H
    Then DIN1 to DIN4 turn on within 3.0 ms
    And DIN5 is off
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is between 19.0 mA and 21.0 mA, typically 20.0 mA
    When I send 5AH
    Then DIN5 turns on within 3.0 ms
    And the current into DIN5 is about 120 mA
    And DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is about 20 mA

  @SM8134A-EX-2
  Scenario: Example 2: backlight at 20 mA and flash at 120 mA, in the order of the flow chart
    When I send 2AH
    Then DIN1 to DIN5 are off
    When I send 58H
    Then DIN1 to DIN4 turn on within 3.0 ms
    And DIN5 is off
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is between 19.0 mA and 21.0 mA, typically 20.0 mA
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 4CH
    Then DIN5 is off
    And the current into DIN1 to DIN4 is the same as "before"
    When I send 5AH
    Then DIN5 turns on within 3.0 ms
    And the current into DIN1 to DIN4 is between 90 % and 110 % of "before" (our limit)

  @SM8134A-EX-3 @inspection
  Scenario: Example 3: backlight from 30 mA down to 12 mA, then flash at 150 mA
    When I send 2FH
    Then DIN1 to DIN5 are off
    When I send 58H
    Then DIN1 to DIN4 turn on within 3.0 ms
    And the current into DIN1 to DIN4 is about 30 mA
    And the current into DIN1 to DIN4 is noted as "code FH"
    And DIN5 is off
    When I send 26H
    Then the current into DIN1 to DIN4 is below "code FH"
    And the current into DIN1 to DIN4 is about 12 mA
    And the current into DIN1 to DIN4 is noted as "code 6H"
    And DIN5 is off
    When I send 4FH
    Then the current into DIN1 to DIN4 is the same as "code 6H"
    And DIN5 is off
    When I send 5AH
    Then DIN5 turns on within 3.0 ms
    And the current into DIN5 is about 150 mA
    And DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is about 12 mA
