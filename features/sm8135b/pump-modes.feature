Feature: Switching between ×1, ×1.5 and ×2
  Each supply here is far from a switch-over, which has no limits. At 2.7 V only the lightest load is
  judged, and VOUT tells ×2 from ×1.5. Above that, it takes the supply current of three LEDs.
  Four LEDs boost one level down, since a part with high gain would pass the rated 80 mA.

  Background:
    Given a resistor of 120 kΩ on ISET

  @SM8135B-MODE-X1 @inspection-extended
  Scenario: With voltage to spare the part stays in ×1 mode
    Given LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 4.2 V
    When EN goes high
    Then DIN1 to DIN4 are on
    And the pump is in ×1 mode
    And the voltage at VOUT is at most 4.3 V (our limit)

  @SM8135B-MODE-BOOST @inspection-extended
  Scenario: A falling supply starts the boost
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN4
    And VIN is 4.2 V
    When EN goes high
    And I send 1 pulse
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is noted as "in ×1 mode"
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN4 is at least 90 % of "in ×1 mode" (our limit)

  # At 0.23 mA this load needs at most 3.02 V, and at 18 mA at least 3.8 V.
  @SM8135B-MODE-BOOST @inspection-extended
  Scenario: A rising current starts the boost
    Given LED of 2.8 V to 3.0 V behind 56 Ω on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 3.7 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×1 mode
    When I send 3 pulses
    Then the pump is in ×1.5 mode

  @SM8135B-MODE-X2
  Scenario: A falling supply takes the part through ×1.5 to ×2
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 4.6 V
    When EN goes high
    And I send 13 pulses
    And I wait 8 ms
    And VIN is 3.5 V
    Given the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode

  @SM8135B-MODE-X2 @inspection-extended
  Scenario: The part starts into ×2 where it has to
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Then the pump is in ×2 mode

  @SM8135B-MODE-BOOST-ONE
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.6 V
    When EN goes high
    And I send 1 pulse
    Then the pump is in ×1.5 mode
    And DIN1 to DIN4 are on

    @inspection-extended
    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |

    @inspection
    Examples:
      | pin  |
      | DIN4 |

  @SM8135B-MODE-RETURN~2 @slow
  Scenario: The part returns from ×1.5 to ×1 once the supply has recovered
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN4
    And VIN is 3.4 V
    When EN goes high
    And I send 1 pulse
    Given the pump is in ×1.5 mode
    When VIN is 4.2 V
    And I wait 2 s
    Then the pump is in ×1 mode
    And DIN1 to DIN4 are on

  @SM8135B-MODE-RETURN~2 @slow
  Scenario: The part returns from ×2 to ×1.5 once the supply has recovered
    Given LEDs of 3.9 V to 4.0 V on DIN1 to DIN3
    And DIN4 is tied to GND
    And VIN is 2.7 V
    When EN goes high
    Given the pump is in ×2 mode
    When VIN is 3.8 V
    And I wait 2 s
    Then the pump is in ×1.5 mode
    And DIN1 to DIN3 are on

  # In ×1 mode the pump would stop switching for the hold time.
  @SM8135B-MODE-NO-SKIP @slow
  Scenario: A mode reset in ×2 never reaches ×1
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    And I send 13 pulses
    Given the pump is in ×2 mode
    When I wait 8 ms
    Then over 3 s, the longest pause of C1M is at most 40 µs (our limit)
    And the lowest voltage at VOUT is recorded
    And the pump is in ×2 mode

  @SM8135B-MODE-PERIOD @slow
  Scenario: The period of the mode reset
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
    And VIN is 3.6 V
    When EN goes high
    And I send 1 pulse
    Then over 3 s, the time between pauses of C1M is about 1.0 s

  @SM8135B-PIN-UNUSED @inspection-extended
  Scenario Outline: LEDs on <fitted> only, with the other pins grounded
    Given LEDs of at most 3.0 V on <fitted>
    And <unused> are tied to GND
    And VIN is 4.2 V
    When EN goes high
    Then <fitted> are on
    And the pump is in ×1 mode

    Examples:
      | fitted        | unused        |
      | DIN1          | DIN2 to DIN4  |
      | DIN1 and DIN2 | DIN3 and DIN4 |
      | DIN1 to DIN3  | DIN4          |
      | DIN2 to DIN4  | DIN1          |
