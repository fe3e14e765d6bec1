Feature: Electrical characteristics of the LED channels

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 3.6 V

  @SM8135B-DC-ILED @inspection
  Scenario: The highest current
    When EN goes high
    Then DIN1 to DIN4 are on
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is between 18.0 mA and 22.0 mA, typically 20.0 mA

  @SM8135B-DC-MATCH @inspection
  Scenario: Matching at the highest current
    When EN goes high
    Then DIN1 to DIN4 are on
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN4 is between -5.0 % and 5.0 %

  @SM8135B-DC-TSS~2
  Scenario Outline: Soft start into LEDs of <forward voltage>
    Given LEDs of <forward voltage> on DIN1 to DIN4
    When EN goes high
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 3.00 ms, typically 1.43 ms

    @inspection
    Examples:
      | forward voltage |
      | at most 3.0 V   |
      | 3.4 V to 3.5 V  |

  @SM8135B-DC-ILEAK
  Scenario Outline: Leakage in standby with the DIN pins <state>
    When DIN1 to DIN4 are <state>
    Then the current into DIN1 to DIN4 is at most 1.00 µA, typically 0.01 µA

    @inspection-extended
    Examples:
      | state       |
      | tied to VIN |

    @stress
    Examples:
      | state           |
      | forced to 4.9 V |

  @SM8135B-DC-VDIN @slow
  Scenario Outline: The voltage on <pin> at which boost starts
    Given DIN1 to DIN4 are tied to GND
    And LED of 3.4 V to 3.5 V on <pin>
    And VIN is 4.2 V
    When EN goes high
    And VIN sweeps from 4.2 V to 3.3 V in steps of 10 mV
    Then the voltage at <pin> as C1M turns on is about 200 mV

    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |
      | DIN4 |

  Scenario Outline: <smaller> on ISET gives more current than <larger>
    Given DIN3 and DIN4 are tied to GND
    And a resistor of <larger> on ISET
    When EN goes high
    Then the current into DIN1 and DIN2 is noted as "before"
    When EN goes low
    And I wait 5 ms
    And a resistor of <smaller> on ISET
    And EN goes high
    Then the current into DIN1 and DIN2 is above "before"

    @SM8135B-RSET-ORDER~2
    Examples:
      | smaller | larger |
      | 120 kΩ  | 240 kΩ |
      | 82 kΩ   | 120 kΩ |

    @SM8135B-DC-RSET
    Examples:
      | smaller | larger |
      | 60 kΩ   | 68 kΩ  |

  @SM8135B-RSET-LAW
  Scenario Outline: <resistor> on ISET gives <current>
    Given DIN3 and DIN4 are tied to GND
    When EN goes high
    Then the current into DIN1 and DIN2 is noted as "at 120 kΩ"
    When EN goes low
    And I wait 5 ms
    And a resistor of <resistor> on ISET
    And EN goes high
    Then the current into DIN1 and DIN2 is about <current> where "at 120 kΩ" is 20 mA

    Examples:
      | resistor | current |
      | 240 kΩ   | 10 mA   |
      | 82 kΩ    | 29.3 mA |
      | 60 kΩ    | 40 mA   |
