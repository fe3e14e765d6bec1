Feature: Supply currents and logic inputs

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-DC-ISTB1 @inspection-extended
  Scenario: Standby current with VEN at 0 V
    Given DIN1 to DIN7 are tied to GND
    When VEN is 0 V
    Then the current into VIN is at most 1 µA, typically 0.01 µA

  @SM8150A-DC-ISTB2
  Scenario Outline: Standby current with VEN at <supply>, before and after use
    Given DIN1 to DIN7 are tied to GND
    When VEN is <supply>
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send 0AH, FFH
    And I wait 5 ms
    And I send E0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA

    Examples:
      | supply |
      | 1.8 V  |
      | 2.8 V  |
      | 4.6 V  |

  @SM8150A-DC-IEN1 @inspection-extended
  Scenario: VEN current with the inputs high
    Then the current into VEN is at most 1 µA, typically 0.1 µA

  Scenario Outline: VEN current at <supply> with the bus at 400 kHz
    Given VEN is <supply>
    And logic high on SCL and SDA is <amplitude>
    When I apply 40 cycles of 400 kHz at 48 % duty to SCL and SDA
    Then over the cycles, the mean current into VEN is at most <max>, typically <typ>

    @SM8150A-DC-IEN2
    Examples:
      | supply | amplitude | typ    | max    |
      | 2.8 V  | 2.52 V    | 0.1 mA | 0.5 mA |

    @SM8150A-DC-IEN3
    Examples:
      | supply | amplitude | typ    | max    |
      | 4.6 V  | 4.14 V    | 0.6 mA | 1.8 mA |

  @SM8150A-DC-IEN2
  Scenario: VEN current with the bus at 400 kHz and every LED lit
    When I send 15H, 2CH, 43H, FFH
    And logic high on SCL and SDA is 2.52 V
    And I apply 40 cycles of 400 kHz at 48 % duty to SCL and SDA
    Then over the cycles, the mean current into VEN is at most 0.5 mA, typically 0.1 mA

  # The torch is at code 0, so DIN7 shows the level of SBN.
  Scenario Outline: <voltage> on <pin> is a <level> with VEN at <supply>
    Given VEN is <supply>
    And logic <level> on <pin> is <voltage>
    When SBN goes low for 1 ms
    And I send 0AH, 65H, F4H
    Then every byte is acknowledged
    And DIN1 to DIN4 are on
    And DIN5 to DIN7 are off
    When SBN goes low
    Then DIN7 is on
    When SBN goes high
    Then DIN7 is off

    @SM8150A-DC-VIH1
    Examples:
      | pin | level | voltage | supply |
      | SCL | high  | 1.8 V   | 2.3 V  |
      | SDA | high  | 1.8 V   | 2.3 V  |
      | SBN | high  | 1.8 V   | 2.3 V  |
      | SCL | high  | 1.8 V   | 4.6 V  |
      | SDA | high  | 1.8 V   | 4.6 V  |
      | SBN | high  | 1.8 V   | 4.6 V  |

    @SM8150A-DC-VIL1
    Examples:
      | pin | level | voltage | supply |
      | SCL | low   | 0.6 V   | 2.3 V  |
      | SDA | low   | 0.6 V   | 2.3 V  |
      | SBN | low   | 0.6 V   | 2.3 V  |
      | SCL | low   | 0.6 V   | 4.6 V  |
      | SDA | low   | 0.6 V   | 4.6 V  |
      | SBN | low   | 0.6 V   | 4.6 V  |

    @SM8150A-DC-VIH2
    Examples:
      | pin | level | voltage | supply |
      | SCL | high  | 1.5 V   | 1.8 V  |
      | SDA | high  | 1.5 V   | 1.8 V  |
      | SBN | high  | 1.5 V   | 1.8 V  |
      | SCL | high  | 1.5 V   | 2.29 V |
      | SDA | high  | 1.5 V   | 2.29 V |
      | SBN | high  | 1.5 V   | 2.29 V |

    @SM8150A-DC-VIL2
    Examples:
      | pin | level | voltage | supply |
      | SCL | low   | 0.3 V   | 1.8 V  |
      | SDA | low   | 0.3 V   | 1.8 V  |
      | SBN | low   | 0.3 V   | 1.8 V  |
      | SCL | low   | 0.3 V   | 2.29 V |
      | SDA | low   | 0.3 V   | 2.29 V |
      | SBN | low   | 0.3 V   | 2.29 V |

  @SM8150A-DC-IIH @inspection-extended
  Scenario: Input current with the inputs at VEN
    Then the current into SCL, SDA and SBN is at most 1.0 µA

  @SM8150A-DC-IIL @inspection-extended
  Scenario: Input current with the inputs at ground
    When SCL, SDA and SBN go low
    Then the current into SCL, SDA and SBN is at least -1.0 µA

  @inspection-extended
  Scenario Outline: All inputs take <high> and <low> with VEN at <supply>
    Given VEN is <supply>
    And logic high on SCL, SDA and SBN is <high>
    And logic low on SCL, SDA and SBN is <low>
    When SBN goes low
    And I send 0AH, 65H, F4H
    Then DIN1 to DIN4 and DIN7 are on
    When SBN goes high
    Then DIN7 is off

    @SM8150A-DC-VIH1 @SM8150A-DC-VIL1
    Examples:
      | supply | high  | low   |
      | 2.8 V  | 1.8 V | 0.6 V |

    @SM8150A-DC-VIH2 @SM8150A-DC-VIL2
    Examples:
      | supply | high  | low   |
      | 1.8 V  | 1.5 V | 0.3 V |
