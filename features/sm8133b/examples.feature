Feature: Start-up examples
  The state is checked after each frame. Only the highest setting has limits; the other currents
  are targets.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-EX-1 @inspection
  Scenario: Example 1: six backlight LEDs at 30 mA
    When I send 2FH
    Then DIN1 to DIN7 are off
    When I send 58H
    Then DIN1 to DIN6 turn on within 3.0 ms
    And DIN7 and LDOUT are off
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 27.0 mA and 33.0 mA, typically 30.0 mA

  @SM8133B-EX-2
  Scenario: Example 2: four LEDs at 10 mA in group A, and two at 20 mA in group B
    When I send 13H
    Then DIN1 to DIN7 are off
    When I send 25H
    Then DIN1 to DIN7 are off
    When I send 3AH
    Then DIN1 to DIN7 are off
    When I send 5CH
    Then DIN1 to DIN6 turn on within 3.0 ms
    And the current into DIN1 to DIN4 is about 10 mA
    And the current into DIN5 and DIN6 is about 20 mA
    And the current into DIN1 to DIN4 is between 7 mA and 13 mA (our limit)
    And the current into DIN5 and DIN6 is between 14 mA and 26 mA (our limit)
    And DIN7 and LDOUT are off

  @SM8133B-EX-3
  Scenario: Example 3: on, off, on again, and reset by RESETB
    When I send 2FH
    Then DIN1 to DIN7 are off
    When I send 58H
    Then DIN1 to DIN6 turn on within 3.0 ms
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 27.0 mA and 33.0 mA, typically 30.0 mA
    And the current into DIN1 to DIN6 is noted as "first"
    When I send 50H
    Then DIN1 to DIN7 are off
    And the current into VIN is at most 1.00 µA
    When I send 58H
    Then the time until DIN1 to DIN6 turn on is at most 3.0 ms, typically 1.3 ms
    And the time until DIN1 to DIN6 settle is at least 0.05 ms (our limit)
    And the current into DIN1 to DIN6 is the same as "first"
    When RESETB goes low
    Then DIN1 to DIN7 are off
    And the current into VIN is at most 1.00 µA
