Feature: Power-on reset

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And RESETB goes high

  @SM8133B-POR-STATE
  Scenario: The part wakes in standby with the ON register clear
    When VIN is 3.6 V
    Then DIN1 to DIN7 and LDOUT stay off
    And the current into VIN is at most 1.00 µA
    When I send 25H, 35H, 45H
    Then DIN1 to DIN7 and LDOUT are off

  @SM8133B-POR-STATE
  Scenario: The part wakes with the dimming registers clear
    When VIN is 3.6 V
    And I send 13H, 5EH
    Then DIN1 to DIN7 are off
    When I send 21H, 31H, 41H
    Then DIN1 to DIN7 are on

  @SM8133B-POR-STATE
  Scenario: The part wakes with every LED in group A, and at the full ranges
    When VIN is 3.6 V
    And I send 22H, 32H, 42H, 5AH
    Then the current into DIN1 to DIN7 is noted as "at power-on"
    When I send 13H, 5EH
    Then the current into DIN1 to DIN7 is the same as "at power-on"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "at power-on"

  @SM8133B-DC-TPOR
  Scenario: A frame 0.10 ms after power-up is taken
    When VIN is 3.6 V for just 0.10 ms
    And I send 2AH, 58H with tCR = 1000 ns
    Then DIN1 to DIN6 are on
    When VIN is 0 V
    And I wait 100 ms
    And VIN is 3.6 V for just 0.10 ms
    And I send 2AH, 58H with tCR = 1000 ns
    Then DIN1 to DIN6 are on
