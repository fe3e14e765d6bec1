Feature: The EN pin's timing, levels and currents

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 3.6 V

  Scenario Outline: Pulses count with <timing>
    When EN goes high
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    When EN goes low
    Then DIN1 to DIN4 are off
    When EN goes high
    And I wait 8 ms
    And I send 5 pulses with <timing>
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    @SM8135B-DC-TENH
    Examples:
      | timing        |
      | TENH = 3.0 µs |
      | TENH = 20 ms  |

    @SM8135B-DC-TENL
    Examples:
      | timing                          |
      | TENL = 3.0 µs                   |
      | TENL ≤ 500 µs                   |
      | TENL = 3.0 µs and TENH = 3.0 µs |

  Scenario Outline: <voltage> on EN is a <level>
    When EN goes high
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    When EN goes low
    Then DIN1 to DIN4 are off
    When logic <level> on EN is <voltage>
    And EN goes high
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    When EN goes low
    Then DIN1 to DIN4 are off

    @SM8135B-DC-VIH @inspection-extended
    Examples:
      | level | voltage |
      | high  | 1.4 V   |

    @SM8135B-DC-VIL @inspection-extended
    Examples:
      | level | voltage |
      | low   | 0.3 V   |

  @SM8135B-DC-TCEH
  Scenario: A low of 0.50 ms does not shut the part down
    When EN goes high
    And I send 4 pulses
    Then the current into DIN1 to DIN4 is noted as "four pulses"
    When EN goes low for at most 0.50 ms
    Then DIN1 to DIN4 stay on
    And the current into DIN1 to DIN4 is below "four pulses"

  @SM8135B-DC-TCEH @inspection
  Scenario: A low of just over 1.50 ms shuts the part down
    When EN goes high
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 4 pulses
    And EN goes low for 1.501 ms
    # They cannot turn on unless they were off.
    Then DIN1 to DIN4 turn on within 5 ms
    And the current into DIN1 to DIN4 is the same as "highest"

  @SM8135B-DC-TCEH
  Scenario: The time that a shutdown takes
    When EN goes high
    And I wait 8 ms
    And EN goes low
    Then the time until DIN1 to DIN4 turn off is recorded

  @SM8135B-DC-IIH @inspection-extended
  Scenario: Input current at 3.6 V
    When EN goes high
    Then the current into EN is at most 10.0 µA, typically 5.0 µA

  @SM8135B-DC-IIL @inspection-extended
  Scenario: Input current at ground
    When EN goes low
    Then the current into EN is at least -1.0 µA

  @SM8135B-EN-PULL-DOWN @inspection-extended
  Scenario: An open EN falls to low
    When EN goes high
    Then DIN1 to DIN4 are on
    When EN is released
    Then DIN1 to DIN4 are off
    And the voltage at EN is at most 0.3 V
