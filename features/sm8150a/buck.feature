Feature: The buck converter

  Background:
    Given DIN1 to DIN7 are tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-BUCK-VFB @inspection
  Scenario: Feedback voltage
    Given a divider of 200 kΩ over 100 kΩ on FB
    And a load of 1 mA on DCOUT
    When I send D0H
    Then the voltage at FB is between 0.588 V and 0.612 V, typically 0.6 V

  # The limits are FB's, through the divider.
  @SM8150A-BUCK-DIVIDER
  Scenario Outline: <R2> for R2 gives <typ>
    Given a divider of 200 kΩ over <R2> on FB
    And a load of 1 mA on DCOUT
    When I send D0H
    Then the voltage at DCOUT is between <min> and <max>, typically <typ>

    Examples:
      | R2      | min     | typ     | max     |
      | 200 kΩ  | 1.176 V | 1.200 V | 1.224 V |
      | 133 kΩ  | 1.472 V | 1.502 V | 1.533 V |
      | 100 kΩ  | 1.764 V | 1.800 V | 1.836 V |
      | 63 kΩ   | 2.454 V | 2.505 V | 2.555 V |
      | 60 kΩ   | 2.548 V | 2.600 V | 2.652 V |
      | 54.5 kΩ | 2.745 V | 2.802 V | 2.858 V |
      | 50 kΩ   | 2.940 V | 3.000 V | 3.060 V |

  @SM8150A-BUCK-TSS
  Scenario: Soft start at 1.8 V
    Given a divider of 200 kΩ over 100 kΩ on FB
    And a load of 1 mA on DCOUT
    When I send D0H
    Then the time until DCOUT settles is about 1 ms

  @SM8150A-BUCK-IDD @inspection-extended
  Scenario: Quiescent current, with FB held high to stop the switching
    Given FB is forced to 0.7 V
    When I send D0H
    Given LX is off
    Then the current into VIN is at most 1.2 mA, typically 0.5 mA

  @SM8150A-BUCK-IDCO @inspection-extended
  Scenario: The buck delivers 500 mA
    Given a divider of 200 kΩ over 100 kΩ on FB
    And a load of 1 mA on DCOUT
    When I send D0H
    Then the voltage at DCOUT is noted as "at 1 mA"
    When a load of 500 mA on DCOUT during the next check
    Then the voltage at DCOUT is at least 80 % of "at 1 mA" (our limit)

  # The load is heavy enough that the buck skips no pulses.
  @SM8150A-BUCK-FOSC @inspection-extended
  Scenario: Switching frequency
    Given a divider of 200 kΩ over 100 kΩ on FB
    And a load of 200 mA on DCOUT
    When I send D0H
    Then the frequency at LX is between 1.7 MHz and 2.3 MHz, typically 2.0 MHz

  @SM8150A-BUCK-LINE
  Scenario: Line regulation
    Given a divider of 200 kΩ over 100 kΩ on FB
    And a load of 1 mA on DCOUT
    And VIN is 2.7 V
    When I send D0H
    Then the voltage at DCOUT is noted as "at 2.7 V"
    When VIN is 4.6 V
    Then the voltage at DCOUT is within 30 mV of "at 2.7 V" (our limit)

  @SM8150A-BUCK-LOAD
  Scenario: Load regulation
    Given a divider of 200 kΩ over 100 kΩ on FB
    And a load of 1 mA on DCOUT
    When I send D0H
    Then the voltage at DCOUT is noted as "at 1 mA"
    When a load of 300 mA on DCOUT
    Then the voltage at DCOUT is within 120 mV of "at 1 mA" (our limit)

  # The coil takes DCOUT to the same voltage.
  @SM8150A-BUCK-ILEAK @inspection-extended
  Scenario: Leakage at LX in standby
    When LX is forced to 1.8 V
    Then the current into LX is between -1.0 µA and 1.0 µA
    And the voltage at DCOUT is recorded

  # 1.0 Ω drops 50 mV at 50 mA.
  @SM8150A-BUCK-RONP
  Scenario: Resistance of the supply-side switch
    Given FB is forced to 0 V
    When I send D0H
    And a load of 50 mA on LX
    Given LX is off
    And the voltage at LX is at least 2 V (our limit)
    Then the voltage at LX is at least 3.55 V, typically 3.575 V

  # 0.8 Ω drops 40 mV at 50 mA.
  @SM8150A-BUCK-RONN @stress
  Scenario: Resistance of the ground-side switch
    Given FB is forced to 0.7 V
    When I send D0H
    And a load of 50 mA on LX during the next check
    Given LX is off
    And the voltage at LX is between -0.3 V and 0.1 V (our limit)
    Then the voltage at LX is at least -40 mV, typically -20 mV

  # Through at most 1.0 Ω, a switch that stayed on would keep LX above 1.8 V at either current.
  @SM8150A-BUCK-ILIMIT
  Scenario Outline: At <load> the supply-side switch <does>
    Given FB is forced to 0 V
    When I send D0H
    And a load of 50 mA on LX
    Given LX is off
    And the voltage at LX is at least 2 V (our limit)
    When a load of <load> on LX during the next check
    Then the voltage at LX is <voltage> (our limit)
    When I send C0H
    And I wait 5 ms
    And I send D0H
    And a load of <load> on LX during the next check
    Then the voltage at LX is <voltage> (our limit)

    Examples:
      | load  | does     | voltage        |
      | 0.8 A | stays on | at least 1.5 V |

    @stress
    Examples:
      | load    | does      | voltage       |
      | 1.701 A | gives way | at most 1.5 V |

  # Line and load regulation are only typical. These limits leave room for several times as much.
  @SM8150A-BUCK-DIVIDER
  Scenario Outline: The divider sets <output> over the whole supply range, and under load
    Given a divider of 200 kΩ over <R2> on FB
    And a load of 1 mA on DCOUT
    And VIN is <lowest>
    When I send D0H
    Then the voltage at DCOUT is between <min> and <max> (our limit)
    When VIN is 4.6 V
    Then the voltage at DCOUT is between <min> and <max> (our limit)
    When a load of 300 mA on DCOUT
    Then the voltage at DCOUT is between <loaded> and <max> (our limit)
    When a load of 500 mA on DCOUT during the next check
    Then the voltage at DCOUT is at least <full load> (our limit)

    Examples:
      | output | R2     | lowest | min    | max    | loaded | full load |
      | 1.2 V  | 200 kΩ | 2.7 V  | 1.11 V | 1.29 V | 1.0 V  | 0.85 V    |
      | 1.8 V  | 100 kΩ | 2.7 V  | 1.68 V | 1.92 V | 1.55 V | 1.44 V    |
      | 3.0 V  | 50 kΩ  | 3.4 V  | 2.82 V | 3.18 V | 2.6 V  | 2.4 V     |
