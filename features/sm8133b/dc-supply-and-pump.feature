Feature: DC characteristics of the supply and the pump

  @SM8133B-DC-ISTB @inspection-extended
  Scenario: Standby current, after a reset and after use
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    When I send 2AH, 45H, 5BH
    And I wait 5 ms
    And I send 50H
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

  @SM8133B-DC-IDD1 @inspection-extended
  Scenario: Quiescent current of the LDO alone
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 51H
    Given LDOUT is on
    Then the current into VIN is at most 0.7 mA, typically 0.3 mA

  @SM8133B-DC-IDD3 @inspection-extended
  Scenario: Quiescent current in ×1.5 mode
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 68H, 21H, 58H
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1, is at most 4.0 mA, typically 2.5 mA

  @SM8133B-DC-VOUT @inspection
  Scenario: The output clamp at the lightest load
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 68H, 21H, 58H
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is between 4.8 V and 5.2 V, typically 5.0 V

  # The LED's 1 mA keeps the pump boosting. The load leaves it 15 % of room, so that a part
  # which delivers exactly 200 mA passes.
  @SM8133B-DC-IOUT @inspection-extended
  Scenario: The pump delivers 200 mA
    Given LED of 3.7 V to 3.8 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 68H, 21H, 58H
    Given the pump is in ×1.5 mode
    Then the current into DIN1 is noted as "unloaded"
    When a load of 198.85 mA on VOUT
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)

  @SM8133B-DC-FOSC @inspection
  Scenario: Switching frequency, under enough load that the clamp skips no cycles
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    When I send 00H, 26H, 58H
    Given the pump is in ×1.5 mode
    Then the frequency at C1M is between 650 kHz and 850 kHz, typically 750 kHz
