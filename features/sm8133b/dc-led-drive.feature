Feature: DC characteristics of the LED channels

  @SM8133B-DC-ILED7 @inspection
  Scenario: Flash current at the highest setting
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 4FH, 52H
    Then DIN7 is on
    Given the pump is in ×1.5 mode
    Then the current into DIN7 is between 142.5 mA and 157.5 mA, typically 150.0 mA

  @SM8133B-DC-TSS
  Scenario Outline: Soft start of <channels> into LEDs of <forward voltage>
    Given LEDs of <forward voltage> on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send <frames>
    Then the time until <channels> turn on is at most 3.0 ms, typically 1.3 ms
    And the time until <channels> settle is recorded

    Examples:
      | channels     | forward voltage | frames        |
      | DIN1 to DIN6 | at most 3.0 V   | 2AH, 58H      |
      | DIN1 to DIN6 | 3.4 V to 3.5 V  | 2AH, 58H      |
      | DIN3 to DIN6 | at most 3.0 V   | 1FH, 3AH, 54H |
      | DIN3 to DIN6 | 3.4 V to 3.5 V  | 1FH, 3AH, 54H |
      | DIN7         | at most 3.0 V   | 4AH, 52H      |
      | DIN7         | 3.4 V to 3.5 V  | 4AH, 52H      |

  @SM8133B-DC-ILEAK
  Scenario Outline: Leakage in standby with the DIN pins <state>
    Given VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When DIN1 to DIN7 are <state>
    Then the current into DIN1 to DIN7 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state       |
      | tied to VIN |

    @stress
    Examples:
      | state           |
      | forced to 5.0 V |

  Scenario Outline: Boost starts between <min> and <max> on <pin>
    Given DIN1 to DIN7 are tied to GND
    And VIN is 3.6 V
    And <pin> is forced to 1 V
    And RESETB goes high
    And I send 00H
    When I send <frames>
    And I wait 5 ms
    And <pin> is forced to <just above>
    Then the pump is in ×1 mode
    When <pin> is forced to <just below>
    Then the pump is in ×1.5 mode

    @SM8133B-DC-VDIN1
    Examples:
      | pin  | frames   | min   | max    | just below | just above |
      | DIN1 | 2FH, 58H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN2 | 2FH, 58H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN3 | 2FH, 58H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN4 | 2FH, 58H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN5 | 2FH, 58H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN6 | 2FH, 58H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |

    @SM8133B-DC-VDIN1
    Examples: In group B, beside the LDO
      | pin  | frames        | min   | max    | just below | just above |
      | DIN3 | 1FH, 3FH, 55H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN4 | 1FH, 3FH, 55H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN5 | 1FH, 3FH, 55H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |
      | DIN6 | 1FH, 3FH, 55H | 80 mV | 150 mV | 79.9 mV    | 150.1 mV   |

    @SM8133B-DC-VDIN7
    Examples:
      | pin  | frames   | min    | max    | just below | just above |
      | DIN7 | 4FH, 52H | 225 mV | 375 mV | 224.9 mV   | 375.1 mV   |

  @slow
  Scenario Outline: The voltage on <pin> as a falling supply starts the boost
    Given DIN1 to DIN7 are tied to GND
    And LED of 3.4 V to 3.5 V on <pin>
    And VIN is 4.6 V
    And RESETB goes high
    When I send 00H, <frames>
    And VIN sweeps from 4.4 V to 3.3 V in steps of 10 mV
    Then the voltage at <pin> as C1M turns on is recorded

    @SM8133B-DC-VDIN1
    Examples:
      | pin  | frames   |
      | DIN1 | 2FH, 58H |

    @SM8133B-DC-VDIN7
    Examples:
      | pin  | frames   |
      | DIN7 | 4FH, 52H |
