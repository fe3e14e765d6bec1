Feature: Dimming by pulses
  The levels are compared with table 1 on the scale of the unit's own highest level. Their law is
  judged in states-dimming.feature.

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 3.6 V
    And EN goes high
    And I wait 8 ms

  @SM8135B-DIM-OFF
  Scenario Outline: <pulses> pulses turn the LEDs off
    Then DIN1 to DIN4 are on
    When I send <pulses> pulses
    Then DIN1 to DIN4 are off

    Examples:
      | pulses |
      | 14     |
      | 15     |
      | 30     |
      | 31     |
      | 46     |
      | 47     |

  # One pulse that is low for 396 µs of its 400 µs.
  @SM8135B-DIM-EDGE
  Scenario: The level changes as EN falls
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is noted as "highest"
    When I apply 1 cycle of 2.5 kHz at 1 % duty to EN
    Then over the cycles, the mean current into DIN1 to DIN4 is at most 99 % of "highest" (our limit)

  @SM8135B-DIM-WRAP
  Scenario Outline: Each round of 16 pulses comes back to the level of <first>
    When I send <first> pulses
    Then the current into DIN1 to DIN4 is noted as "first round"
    When I send 16 pulses
    Then the current into DIN1 to DIN4 is the same as "first round"
    When I send 16 pulses
    Then the current into DIN1 to DIN4 is the same as "first round"
    When I send 16 pulses
    Then the current into DIN1 to DIN4 is the same as "first round"
    When I send 32 pulses
    Then the current into DIN1 to DIN4 is the same as "first round"

    Examples:
      | first |
      | 0     |
      | 1     |
      | 2     |
      | 3     |
      | 4     |
      | 5     |
      | 6     |
      | 7     |
      | 8     |
      | 9     |
      | 10    |
      | 11    |
      | 12    |
      | 13    |

  @SM8135B-DIM-STEP~2
  Scenario: A burst of pulses gives the same level as single ones
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 1"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 2"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 3"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 4"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 5"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 6"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 7"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 8"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 9"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 10"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 11"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 12"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is noted as "level 13"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 2 pulses
    Then the current into DIN1 to DIN4 is the same as "level 2"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 3 pulses
    Then the current into DIN1 to DIN4 is the same as "level 3"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 4 pulses
    Then the current into DIN1 to DIN4 is the same as "level 4"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "level 5"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 6 pulses
    Then the current into DIN1 to DIN4 is the same as "level 6"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 7 pulses
    Then the current into DIN1 to DIN4 is the same as "level 7"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 8 pulses
    Then the current into DIN1 to DIN4 is the same as "level 8"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 9 pulses
    Then the current into DIN1 to DIN4 is the same as "level 9"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 10 pulses
    Then the current into DIN1 to DIN4 is the same as "level 10"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 11 pulses
    Then the current into DIN1 to DIN4 is the same as "level 11"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 12 pulses
    Then the current into DIN1 to DIN4 is the same as "level 12"
    When EN goes low for 2 ms
    And I wait 8 ms
    And I send 13 pulses
    Then the current into DIN1 to DIN4 is the same as "level 13"

  @SM8135B-DIM-TABLE
  Scenario: The levels of table 1
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 14.00 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 10.00 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 7.00 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 5.00 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 3.50 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 2.50 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 1.80 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 1.27 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 0.91 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 0.64 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 0.45 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 0.32 mA where "highest" is 20 mA
    When I send 1 pulse
    Then the current into DIN1 to DIN4 is about 0.23 mA where "highest" is 20 mA
