Feature: DC characteristics of the logic inputs

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  Scenario Outline: <voltage> on <pin> is a <level>
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "full swing"
    When I send 00H
    Then DIN1 to DIN5 are off
    When logic <level> on <pin> is <voltage>
    And I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is the same as "full swing"

    @SM8134A-DC-VIH @inspection-extended
    Examples:
      | pin | level | voltage |
      | EN  | high  | 1.8 V   |
      | SCK | high  | 1.8 V   |
      | SDA | high  | 1.8 V   |

    @SM8134A-DC-VIL @inspection-extended
    Examples:
      | pin | level | voltage |
      | EN  | low   | 0.6 V   |
      | SCK | low   | 0.6 V   |
      | SDA | low   | 0.6 V   |

  @SM8134A-DC-IIH @inspection-extended
  Scenario: Input current with the inputs at VIN
    When EN, SCK and SDA go high
    Then the current into EN, SCK and SDA is at most 1.0 µA

  @SM8134A-DC-IIL @inspection-extended
  Scenario: Input current with the inputs at ground
    When EN, SCK and SDA go low
    Then the current into EN, SCK and SDA is at least -1.0 µA
