Feature: DC characteristics of the logic inputs

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  Scenario Outline: <voltage> on <pin> is a <level>
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN7 is noted as "full swing"
    When I send 00H
    Then DIN1 to DIN7 are off
    When logic <level> on <pin> is <voltage>
    And I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN7 is the same as "full swing"

    @SM8133B-DC-VIH
    Examples:
      | pin | level | voltage |
      | EN  | high  | 1.8 V   |
      | SCK | high  | 1.8 V   |
      | SDA | high  | 1.8 V   |

    @SM8133B-DC-VIL
    Examples:
      | pin | level | voltage |
      | EN  | low   | 0.6 V   |
      | SCK | low   | 0.6 V   |
      | SDA | low   | 0.6 V   |

  Scenario Outline: <voltage> on RESETB is a <level>
    When logic <level> on RESETB is <voltage>
    And I send 2AH, 58H
    Then DIN1 to DIN6 are on
    When RESETB goes low
    Then DIN1 to DIN6 are off
    When RESETB goes high
    And I send 2AH, 58H
    Then DIN1 to DIN6 are on

    @SM8133B-DC-VIH
    Examples:
      | level | voltage |
      | high  | 1.8 V   |

    @SM8133B-DC-VIL
    Examples:
      | level | voltage |
      | low   | 0.6 V   |

  # Wherever the thresholds lie, a hysteresis of up to 0.5 V fits inside this swing at some step.
  @SM8133B-DC-VIHYS @slow
  Scenario Outline: A swing of just over 0.5 V is enough on <pin>
    When I send 2AH
    And a swing of 505 mV on <pin> slides from 0.6 V to 1.8 V in steps of 5 mV
    And I send 58H at each step
    Then the level at which DIN1 turns on is at most 1.81 V (our limit)

    Examples:
      | pin |
      | EN  |
      | SCK |

  @SM8133B-DC-VIHYS-TYPICAL @slow
  Scenario: The hysteresis of EN
    When I send 2AH
    And logic high on EN sweeps from 0.58 V to 1.82 V in steps of 20 mV
    And I send 58H at each step
    Then the level at which DIN1 turns on is noted as "rising"
    When I send 50H
    And I send the bits 0101 1000 and leave EN high
    And logic high on EN sweeps from 1.82 V to 0.58 V in steps of 20 mV
    Then the level at which DIN1 turns on is about 0.3 V below "rising"

  # Each threshold is found to within half a step, and the limit allows for that.
  @SM8133B-DC-VIHYS @slow
  Scenario: The hysteresis of RESETB is no wider than 0.5 V
    Given a load of 10 mA on LDOUT
    When logic high on RESETB sweeps from 0.58 V to 1.82 V in steps of 10 mV
    And I send 51H at each step
    Then the level at which LDOUT turns on is noted as "rising"
    When logic high on RESETB sweeps from 1.82 V to 0.58 V in steps of 5 mV
    Then the level at which LDOUT turns off is at most 0.515 V below "rising" (our limit)

  @SM8133B-DC-VIHYS-TYPICAL @slow
  Scenario: The hysteresis of RESETB
    When logic high on RESETB sweeps from 0.58 V to 1.82 V in steps of 20 mV
    And I send 2AH, 58H at each step
    Then the level at which DIN1 turns on is noted as "rising"
    When logic high on RESETB sweeps from 1.82 V to 0.58 V in steps of 20 mV
    Then the level at which DIN1 turns off is about 0.3 V below "rising"

  @SM8133B-DC-IIH
  Scenario: Input current with the inputs at VIN
    When EN, SCK, SDA and RESETB go high
    Then the current into EN, SCK, SDA and RESETB is at most 1.0 µA

  @SM8133B-DC-IIL
  Scenario: Input current with the inputs at ground
    When EN, SCK, SDA and RESETB go low
    Then the current into EN, SCK, SDA and RESETB is at least -1.0 µA
