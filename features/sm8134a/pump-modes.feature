Feature: Switching between standby, ×1 and ×1.5
  Each supply here is far from the switch-over, which has no limits. The part must boost where its
  LEDs need more than VIN, and must not where they have 0.6 V or more to spare.

  @SM8134A-MODE-X1 @inspection-extended
  Scenario: With voltage to spare the part stays in ×1 mode
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 4.2 V
    When I send 00H, 2AH, 42H, 5AH
    Then DIN1 to DIN5 are on
    And the pump is in ×1 mode
    And the voltage at VOUT is at most 4.3 V (our limit)

  @SM8134A-MODE-X1
  Scenario: A channel that is off does not start the boost
    Given LEDs of at most 3.2 V on DIN1 to DIN4
    And LED of 3.7 V to 3.9 V on DIN5
    And VIN is 3.7 V
    When I send 00H, 21H, 4FH, 58H
    Then DIN1 to DIN4 are on
    And the pump is in ×1 mode

  @SM8134A-MODE-BOOST-VIN @inspection-extended
  Scenario: A falling supply starts the boost
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN5
    And VIN is 4.2 V
    When I send 00H, 2AH, 58H
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is noted as "in ×1 mode"
    When VIN is 3.2 V
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN4 is at least 90 % of "in ×1 mode" (our limit)

  # At 2 mA this load needs at most 3.1 V, and at 30 mA at least 3.79 V.
  @SM8134A-MODE-BOOST-CURRENT
  Scenario: A rising current starts the boost
    Given LED of 2.8 V to 3.0 V behind 33 Ω on DIN1
    And DIN2 to DIN5 are tied to GND
    And VIN is 3.7 V
    When I send 00H, 21H, 58H
    Given the pump is in ×1 mode
    When I send 2FH
    Then the pump is in ×1.5 mode
    And the current into DIN1 is noted as "boosted"
    When VIN is 4.6 V
    Then the current into DIN1 is at most 110 % of "boosted" (our limit)

  @SM8134A-MODE-BOOST-ONE
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.6 V
    And I send 00H
    When I send 22H, 41H, 5AH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN5 are on

    @inspection-extended
    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |
      | DIN4 |

    @inspection
    Examples:
      | pin  |
      | DIN5 |

  @SM8134A-MODE-PERIOD @slow
  Scenario: The period of the mode reset
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send 2AH, 58H
    Then over 4 s, the time between pauses of C1M is about 1.4 s

  # The hold is timed on C1M, since the output capacitor carries the LEDs through part of it.
  @SM8134A-MODE-HOLD @slow
  Scenario: The mode hold time
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send 2AH, 58H
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    And over 3 s, the longest pause of DIN1 to DIN4 is at most 200 µs

  @SM8134A-PIN-UNUSED
  Scenario Outline: LEDs on <fitted> only, with the other pins grounded
    Given LEDs of at most 3.2 V on <fitted>
    And <unused> are tied to GND
    And VIN is 4.2 V
    When I send 00H, 2AH, 42H, 5AH
    Then <fitted> are on
    And the pump is in ×1 mode

    Examples:
      | fitted        | unused        |
      | DIN1          | DIN2 to DIN5  |
      | DIN1 and DIN2 | DIN3 to DIN5  |
      | DIN1 to DIN3  | DIN4 and DIN5 |
      | DIN1 to DIN4  | DIN5          |
      | DIN2 to DIN5  | DIN1          |
      | DIN5          | DIN1 to DIN4  |
