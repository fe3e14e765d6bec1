Feature: DC characteristics of the supply and the pump

  @SM8134A-DC-ISTB @inspection-extended
  Scenario: Standby current, after a reset and after use
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    When I send 2AH, 45H, 5AH
    And I wait 5 ms
    And I send 50H
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

  @SM8134A-DC-IDD1 @inspection-extended
  Scenario: Quiescent current in ×1 mode
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send 20H, 40H, 5AH
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA, typically 0.3 mA

  @SM8134A-DC-IDD2 @inspection-extended
  Scenario: Quiescent current in ×1.5 mode
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN5 are tied to GND
    And VIN is 3.6 V
    And I send 00H
    When I send 21H, 58H
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1, is at most 4.0 mA, typically 1.7 mA

  @SM8134A-DC-VOUT @inspection
  Scenario: The output clamp at the lightest load
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN5 are tied to GND
    And VIN is 3.6 V
    And I send 00H
    When I send 21H, 58H
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is between 4.6 V and 5.2 V, typically 4.9 V

  # The LED's 2 mA keeps the pump boosting. The load leaves it 10 % of room, so that a part
  # which delivers exactly 200 mA passes.
  @SM8134A-DC-IOUT
  Scenario: The pump delivers 200 mA
    Given LED of 3.7 V to 3.8 V on DIN1
    And DIN2 to DIN5 are tied to GND
    And VIN is 3.6 V
    And I send 00H
    When I send 21H, 58H
    Given the pump is in ×1.5 mode
    Then the current into DIN1 is noted as "unloaded"
    When a load of 197.8 mA on VOUT
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)

  @SM8134A-DC-FOSC @inspection
  Scenario: Switching frequency, under enough load that the clamp skips no cycles
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
    And VIN is 3.6 V
    When I send 00H, 2AH, 58H
    Given the pump is in ×1.5 mode
    Then the frequency at C1M is between 650 kHz and 850 kHz, typically 750 kHz
