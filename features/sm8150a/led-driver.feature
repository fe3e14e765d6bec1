Feature: Electrical characteristics of the LED driver

  @SM8150A-LED-IDRV1 @inspection-extended
  Scenario: Quiescent current in ×1 mode
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send FCH
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1 mA, typically 0.3 mA

  @SM8150A-LED-IDRV15 @inspection-extended
  Scenario: Quiescent current in ×1.5 mode
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1, is at most 8 mA, typically 4 mA

  @SM8150A-LED-IDRV2 @inspection-extended
  Scenario: Quiescent current in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 02H, F4H
    Given the pump is in ×2 mode
    When VIN is 3.6 V
    Then the current into VIN, less ×2 that of DIN1, is at most 10 mA, typically 5 mA

  @SM8150A-LED-VOUT @inspection
  Scenario: The output clamp at the lightest load in ×1.5 mode
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is between 4.6 V and 5.2 V, typically 4.9 V

  @SM8150A-LED-FOSC @inspection
  Scenario: Switching frequency, under enough load that the clamp skips no cycles
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 4AH, FCH
    Given C1M is on
    Then the frequency at C1M is between 0.85 MHz and 1.15 MHz, typically 1.0 MHz

  @SM8150A-LED-VOUT
  Scenario: The output clamp at the lightest load in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 02H, F4H
    Given the pump is in ×2 mode
    When VIN is 3.6 V
    Then the voltage at VOUT is between 4.6 V and 5.2 V, typically 4.9 V

  # The LED's 1.6 mA keeps the pump boosting, and with the load makes just under 450 mA.
  @SM8150A-LED-IOUT @inspection-extended
  Scenario: The pump delivers 450 mA
    Given LED of 3.7 V to 3.9 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    Given the pump is in ×1.5 mode
    Then the current into DIN1 is noted as "unloaded"
    When a load of 448 mA on VOUT during the next check
    Then the current into DIN1 is at least 90 % of "unloaded" (our limit)

  @SM8150A-LED-TSS
  Scenario Outline: Soft start of <channels> into LEDs of <forward voltage>
    Given LEDs of <forward voltage> on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes> with fSCL = 400 kHz
    Then the time until <channels> turn on is at most 3 ms, typically 1 ms
    And the time until <channels> settle is recorded

    Examples:
      | channels      | forward voltage | bytes    |
      | DIN1 to DIN4  | at most 3.0 V   | 1FH, F0H |
      | DIN1 to DIN4  | 3.4 V to 3.5 V  | 1FH, F0H |
      | DIN5 and DIN6 | at most 3.0 V   | 3FH, E8H |
      | DIN5 and DIN6 | 3.4 V to 3.5 V  | 3FH, E8H |
      | DIN7          | at most 3.0 V   | 4AH, E4H |
      | DIN7          | 3.4 V to 3.5 V  | 4AH, E4H |

  @SM8150A-SOFT-START
  Scenario: The LEDs do not light at once
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 45H, FCH
    Then the time until DIN1 to DIN7 settle is at least 0.1 ms, typically 1 ms (our limit)

  @SM8150A-LED-ILEAK @inspection-extended
  Scenario: Leakage into the DIN pins in standby
    Given FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When DIN1 to DIN7 are tied to VIN
    Then the current into DIN1 to DIN7 is at most 1.0 µA, typically 0.01 µA

  @SM8150A-LED-ILED1 @inspection
  Scenario: The highest backlight current
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, F8H
    Then DIN1 to DIN6 are on
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 23.5 mA and 26.5 mA, typically 25.0 mA

  @SM8150A-LED-MATCH @inspection
  Scenario: Backlight matching at the highest setting
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, F8H
    Then DIN1 to DIN6 are on
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN6 is between -3.0 % and 3.0 %

  @SM8150A-LED-ILED7 @inspection
  Scenario: The highest strobe current, in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN6 are tied to GND
    And LED of 3.4 V to 3.5 V on DIN7
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 02H, F4H
    Given the pump is in ×2 mode
    When VIN is 3.6 V
    And I send E4H, 7FH
    And I send E0H right after the next check
    Then DIN7 is on
    Given the pump is in ×2 mode
    Then the current into DIN7 is between 280 mA and 320 mA, typically 300 mA

  @SM8150A-LED-ILED7
  Scenario: The highest torch current, in ×2 mode
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN6 are tied to GND
    And LED of 3.4 V to 3.5 V on DIN7
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 02H, F4H
    Given the pump is in ×2 mode
    When VIN is 3.6 V
    And I send E4H, 5FH
    And SBN goes high during the next check
    Then DIN7 is on
    Given the pump is in ×2 mode
    Then the current into DIN7 is between 280 mA and 320 mA, typically 300 mA

  @SM8150A-PIN-UNUSED
  Scenario Outline: LEDs on <fitted> only, with the other pins grounded
    Given LEDs of at most 3.0 V on <fitted>
    And <unused> are tied to GND
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 14H, 34H, 42H, FCH
    Then <fitted> are on
    And the pump is in ×1 mode

    Examples:
      | fitted       | unused       |
      | DIN1         | DIN2 to DIN7 |
      | DIN1 to DIN4 | DIN5 to DIN7 |
      | DIN1 to DIN6 | DIN7         |
      | DIN2 to DIN7 | DIN1         |
      | DIN7         | DIN1 to DIN6 |

  @SM8150A-PIN-UNUSED @slow
  Scenario Outline: Grounded <unused> neither raise the boost nor hold it
    Given LEDs of 3.4 V to 3.5 V on <fitted>
    And <unused> are tied to GND
    And FB is tied to GND
    And VIN is 3.4 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 45H, 65H, FCH
    Then the pump is in ×1.5 mode
    When VIN is 4.4 V
    And I wait 2 s
    Then the pump is in ×1 mode
    When SBN goes low
    Then the pump is in ×1 mode
    And <fitted> are on

    Examples:
      | fitted                    | unused                    |
      | DIN1, DIN3, DIN5 and DIN7 | DIN2, DIN4 and DIN6       |
      | DIN2, DIN4 and DIN6       | DIN1, DIN3, DIN5 and DIN7 |

  @SM8150A-LED-ILEAK
  Scenario: Leakage into the DIN pins with the highest settings stored
    Given FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 5FH, 7FH
    And DIN1 to DIN7 are tied to VIN
    Then the current into DIN1 to DIN7 is at most 1.0 µA, typically 0.01 µA
    When SBN goes low
    Then the current into DIN1 to DIN7 is at most 1.0 µA, typically 0.01 µA
