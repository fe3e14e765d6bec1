Feature: Power-on reset and under-voltage lockout

  Rule: The power-on reset

    Background:
      Given LEDs of at most 3.2 V on DIN1 to DIN5

    @SM8134A-POR-STATE
    Scenario: The part wakes in standby with the ON register clear
      When VIN is 3.6 V
      Then DIN1 to DIN5 stay off
      And the current into VIN is at most 1.00 µA
      When I send 25H, 45H
      Then DIN1 to DIN5 are off
      When I send 5AH
      Then DIN1 to DIN5 are on

    @SM8134A-POR-STATE @inspection-extended
    Scenario: The part wakes with the dimming registers clear
      When VIN is 3.6 V
      And I send 5AH
      Then DIN1 to DIN5 are off
      When I send 21H, 41H
      Then DIN1 to DIN5 are on

    @SM8134A-DC-TPOR @inspection-extended
    Scenario: A frame 1.0 ms after power-up is taken
      When VIN is 3.6 V for just 1.0 ms
      And I send 2AH, 58H
      Then DIN1 to DIN4 are on

  # LEDs with this low a forward voltage would stay lit at 1.6 V but for the lockout.
  Rule: The lockout

    Background:
      Given LEDs of at most 2.0 V on DIN1 to DIN5
      And VIN is 3.6 V
      And I send 00H

    @SM8134A-DC-VUV @inspection-extended
    Scenario: A dip to 2.2 V does not trip it
      When I send 21H, 41H, 5AH
      Then the current into DIN1 to DIN5 is noted as "before"
      When VIN is 2.2 V
      And VIN is 3.6 V
      Then the current into DIN1 to DIN5 is the same as "before"

    @SM8134A-DC-VUV @inspection-extended
    Scenario: A dip just below 1.6 V trips it
      When I send 21H, 41H, 5AH
      Then DIN1 to DIN5 are on
      When VIN is 1.599 V
      And VIN is 3.6 V
      Then DIN1 to DIN5 are off

    @SM8134A-DC-VUV @slow
    Scenario: The supply at which it trips
      When I send 21H, 58H
      And VIN sweeps from 2.4 V to 1.4 V in steps of 20 mV
      Then the level at which DIN1 turns off is recorded

    @SM8134A-UVLO-RESET @inspection-extended
    Scenario: It stops the output and clears the ON register
      When I send 21H, 41H, 5AH
      Then DIN1 to DIN5 are on
      When VIN is 1.5 V
      Then DIN1 to DIN5 are off
      And C1M is off
      When VIN is 3.6 V
      And I send 21H, 41H
      Then DIN1 to DIN5 are off
      When I send 5AH
      Then DIN1 to DIN5 are on
