Feature: Switching between ×1, ×1.5 and ×2
  Each supply here is far from a switch-over, which has no limits. Four LEDs at 25 mA draw enough
  for the supply current to tell ×2 from ×1.5.

  @SM8150A-MODE-X1
  Scenario: With voltage to spare the part stays in ×1 mode
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 42H, FCH
    Then DIN1 to DIN7 are on
    And the pump is in ×1 mode
    And the voltage at VOUT is at most 4.3 V

  @SM8150A-MODE-BOOST
  Scenario: A falling supply starts the boost
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is noted as "in ×1 mode"
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN4 is at least 90 % of "in ×1 mode"

  # At 1.6 mA this load needs at most 3.08 V, and at 23.5 mA at least 3.9 V.
  @SM8150A-MODE-BOOST
  Scenario: A rising current starts the boost
    Given LED of 2.8 V to 3.0 V behind 47 Ω on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 3.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    Given the pump is in ×1 mode
    When I send 1FH
    Then the pump is in ×1.5 mode

  @SM8150A-MODE-X2
  Scenario: A falling supply takes the part through ×1.5 to ×2
    Given LED of 4.1 V to 4.2 V on DIN1
    And DIN2 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 4.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 02H, F0H
    And I wait 5 ms
    And VIN is 3.7 V
    Given the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode

  @SM8150A-MODE-BOOST-ONE
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN7
    And LED of 3.7 V to 3.9 V on <pin>
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 08H, 28H, 41H, FCH
    Then the pump is in ×1.5 mode
    And DIN1 to DIN7 are on

    Examples:
      | pin  |
      | DIN1 |
      | DIN2 |
      | DIN3 |
      | DIN4 |
      | DIN5 |
      | DIN6 |

    @inspection
    Examples:
      | pin  |
      | DIN7 |

  @SM8150A-MODE-RETURN @slow
  Scenario: The part returns from ×1.5 to ×1 once the supply has recovered
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.4 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×1.5 mode
    When VIN is 4.2 V
    And I wait 2 s
    Then the pump is in ×1 mode
    And DIN1 to DIN4 are on

  # In ×1 mode the pump would stop switching for a moment.
  @SM8150A-MODE-RETURN @slow
  Scenario: The part returns from ×2 to ×1.5, and not through ×1
    Given LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
    And DIN5 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Given the pump is in ×2 mode
    When I wait 5 ms
    Then over 3 s, the longest pause of C1M is at most 40 µs
    When VIN is 3.8 V
    And I wait 2 s
    Then the pump is in ×1.5 mode
    And DIN1 to DIN4 are on

  Scenario Outline: The <what> of the mode reset
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, F0H
    Then over 3 s, the <measure> of C1M is <expected>

    @SM8150A-MODE-PERIOD @slow
    Examples:
      | what   | measure             | expected  |
      | period | time between pauses | about 1 s |

    @SM8150A-MODE-HOLD @slow
    Examples:
      | what      | measure       | expected |
      | hold time | longest pause | recorded |

  @SM8150A-SBN-BOOST @slow
  Scenario: While SBN is low the pump stays in ×1.5
    Given LEDs of 3.4 V to 3.5 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 1FH, 62H, F4H
    Given the pump is in ×1 mode
    When VIN is 3.4 V
    Then the pump is in ×1.5 mode
    When VIN is 4.2 V
    Then over 3 s, the longest pause of C1M is at most 40 µs
    And the pump is in ×1.5 mode
    When SBN goes high
    And I wait 2 s
    Then the pump is in ×1 mode

  @SM8150A-SBN-BOOST @slow
  Scenario: While SBN is low the pump stays in ×2
    Given LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
    And DIN5 to DIN7 are tied to GND
    And FB is tied to GND
    And VIN is 2.7 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When SBN goes low
    And I send 1FH, F4H
    Given the pump is in ×2 mode
    When VIN is 3.5 V
    And I wait 3 s
    Then the pump is in ×2 mode
