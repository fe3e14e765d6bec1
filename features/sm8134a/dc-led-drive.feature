Feature: DC characteristics of the LED channels

  @SM8134A-DC-ILED1 @inspection
  Scenario: Backlight current at the 20 mA setting
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send 2AH, 58H
    Then DIN1 to DIN4 are on
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is between 19.0 mA and 21.0 mA, typically 20.0 mA

  @SM8134A-DC-MATCH @inspection
  Scenario: Backlight matching at the 20 mA setting
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send 2AH, 58H
    Then DIN1 to DIN4 are on
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN4 is between -3.0 % and 3.0 %

  @SM8134A-DC-ILED5 @inspection
  Scenario: Flash current at the highest setting
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send 4FH, 52H
    Then DIN5 is on
    Given the pump is in ×1.5 mode
    Then the current into DIN5 is between 140 mA and 160 mA, typically 150 mA

  @SM8134A-DC-TSS
  Scenario Outline: Soft start of <channels> into LEDs of <forward voltage>
    Given LEDs of <forward voltage> on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send <frames>
    Then the time until <channels> turn on is at most 3.0 ms, typically 1.0 ms
    And the time until <channels> settle is recorded

    Examples:
      | channels     | forward voltage | frames   |
      | DIN1 to DIN4 | at most 3.2 V   | 2AH, 58H |
      | DIN1 to DIN4 | 3.4 V to 3.5 V  | 2AH, 58H |
      | DIN5         | at most 3.2 V   | 4AH, 52H |
      | DIN5         | 3.4 V to 3.5 V  | 4AH, 52H |

  @SM8134A-SOFT-START
  Scenario: The LEDs do not light at once
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    When I send 00H, 2AH, 45H, 5AH
    Then the time until DIN1 to DIN5 settle is at least 0.1 ms, typically 1.0 ms (our limit)
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the time until DIN1 to DIN5 settle is at least 0.1 ms, typically 1.0 ms (our limit)

  @SM8134A-DC-ILEAK @inspection-extended
  Scenario: Leakage into the DIN pins in standby
    Given VIN is 3.6 V
    And I send 00H
    When DIN1 to DIN5 are tied to VIN
    Then the current into DIN1 to DIN5 is at most 1.00 µA, typically 0.01 µA

  @SM8134A-DC-VDIN1 @slow
  Scenario: The voltage on each backlight pin at which boost starts
    Given LED of 3.4 V to 3.5 V on DIN1
    And DIN2 to DIN5 are tied to GND
    And VIN is 4.2 V
    And I send 00H, 2AH, 58H
    When VIN sweeps from 4.2 V to 3.3 V in steps of 10 mV
    Then the voltage at DIN1 as C1M turns on is about 160 mV
    When VIN is 0 V
    Given LED of 3.4 V to 3.5 V on DIN2
    And DIN1 and DIN3 to DIN5 are tied to GND
    And VIN is 4.2 V
    And I send 00H, 2AH, 58H
    When VIN sweeps from 4.2 V to 3.3 V in steps of 10 mV
    Then the voltage at DIN2 as C1M turns on is about 160 mV
    When VIN is 0 V
    Given LED of 3.4 V to 3.5 V on DIN3
    And DIN1, DIN2, DIN4 and DIN5 are tied to GND
    And VIN is 4.2 V
    And I send 00H, 2AH, 58H
    When VIN sweeps from 4.2 V to 3.3 V in steps of 10 mV
    Then the voltage at DIN3 as C1M turns on is about 160 mV
    When VIN is 0 V
    Given LED of 3.4 V to 3.5 V on DIN4
    And DIN1 to DIN3 and DIN5 are tied to GND
    And VIN is 4.2 V
    And I send 00H, 2AH, 58H
    When VIN sweeps from 4.2 V to 3.3 V in steps of 10 mV
    Then the voltage at DIN4 as C1M turns on is about 160 mV

  @SM8134A-DC-VDIN5 @slow
  Scenario: The voltage on DIN5 at which boost starts
    Given LED of 3.4 V to 3.5 V on DIN5
    And DIN1 to DIN4 are tied to GND
    And VIN is 4.6 V
    And I send 00H, 4FH, 52H
    When VIN sweeps from 4.6 V to 3.3 V in steps of 10 mV
    Then the voltage at DIN5 as C1M turns on is about 400 mV
