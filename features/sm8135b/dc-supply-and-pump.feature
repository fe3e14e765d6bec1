Feature: Electrical characteristics of the supply and the pump

  Background:
    Given a resistor of 120 kΩ on ISET

  @SM8135B-DC-ISTB @inspection-extended
  Scenario: Standby current, after power-up and after use
    Given LEDs of at most 3.0 V on DIN1 to DIN4
    When VIN is 3.6 V
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    When EN goes high for 8 ms
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

  @SM8135B-DC-IDD1 @inspection-extended
  Scenario: Quiescent current in ×1 mode
    Given LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 3.6 V
    When EN goes high
    And I send 14 pulses
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA, typically 0.3 mA

  @SM8135B-DC-IDD2 @inspection-extended
  Scenario: Quiescent current in ×1.5 mode
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 3.6 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1, is at most 4.5 mA, typically 1.5 mA

  @SM8135B-DC-IDD3 @inspection-extended
  Scenario: Quiescent current in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×2 mode
    # A restart puts the next mode reset a second away.
    When EN goes low for 2 ms
    And I send 13 pulses
    And I wait 8 ms
    And VIN is 3.6 V
    Then the current into VIN, less ×2 that of DIN1, is at most 4.5 mA, typically 1.5 mA

  @SM8135B-DC-VOUT @inspection
  Scenario: The output clamp at the lightest load in ×1.5 mode
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 3.6 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is between 4.4 V and 5.4 V, typically 4.9 V

  @SM8135B-DC-FOSC @inspection
  Scenario: Switching frequency in ×1.5 mode
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
    And VIN is 3.6 V
    When EN goes high
    And I send 1 pulse
    Given the pump is in ×1.5 mode
    Then the frequency at C1M is between 750 kHz and 1250 kHz, typically 1000 kHz

  @SM8135B-DC-VOUT @inspection-extended
  Scenario: The output clamp at the lightest load in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×2 mode
    # A restart puts the next mode reset a second away.
    When EN goes low for 2 ms
    And I send 13 pulses
    And I wait 8 ms
    And VIN is 3.6 V
    Then the voltage at VOUT is between 4.4 V and 5.4 V, typically 4.9 V

  @SM8135B-DC-FOSC @inspection-extended
  Scenario: Switching frequency in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×2 mode
    # A restart puts the next mode reset a second away.
    When EN goes low for 2 ms
    And I send 13 pulses
    And I wait 8 ms
    And VIN is 3.6 V
    And a load of 79.7 mA on VOUT
    Then the frequency at C1M is between 750 kHz and 1250 kHz, typically 1000 kHz

  @SM8135B-DC-IOUT @inspection-extended
  Scenario: The pump delivers 80 mA in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×2 mode
    # A restart puts the next mode reset a second away.
    When EN goes low for 2 ms
    And I send 13 pulses
    And I wait 8 ms
    And VIN is 3.6 V
    And a load of 79.7 mA on VOUT
    Then the voltage at VOUT is at least 4.1 V (our limit)

  # The LED's 0.23 mA keeps the pump boosting, and with the load makes just under 80 mA.
  @SM8135B-DC-IOUT @inspection-extended
  Scenario: The pump delivers 80 mA
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 3.6 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×1.5 mode
    Then the current into DIN1 is noted as "unloaded"
    When a load of 79.7 mA on VOUT
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)
