Feature: Dimming by pulses
  The order of the levels is a stated behaviour. Their sizes are compared on the scale of the unit's
  own highest level.

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.0 V on DIN1 to DIN4
    And VIN is 3.6 V
    And EN goes high
    And I wait 8 ms

  @SM8135B-DIM-STEP
  Scenario Outline: Pulse <pulse> dims the LEDs further
    When I send <before> pulses
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 1 pulse
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is below "before"

    Examples:
      | pulse | before |
      | 1     | 0      |
      | 2     | 1      |
      | 3     | 2      |
      | 4     | 3      |
      | 5     | 4      |
      | 6     | 5      |
      | 7     | 6      |
      | 8     | 7      |
      | 9     | 8      |
      | 10    | 9      |
      | 11    | 10     |
      | 12    | 11     |
      | 13    | 12     |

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

  @SM8135B-DIM-WRAP
  Scenario Outline: <pulses> pulses give the level of <first>
    When I send <first> pulses
    Then the current into DIN1 to DIN4 is noted as "first round"
    When I send <more> pulses
    Then the current into DIN1 to DIN4 is the same as "first round"

    Examples:
      | pulses | first | more |
      | 16     | 0     | 16   |
      | 17     | 1     | 16   |
      | 18     | 2     | 16   |
      | 19     | 3     | 16   |
      | 20     | 4     | 16   |
      | 21     | 5     | 16   |
      | 22     | 6     | 16   |
      | 23     | 7     | 16   |
      | 24     | 8     | 16   |
      | 25     | 9     | 16   |
      | 26     | 10    | 16   |
      | 27     | 11    | 16   |
      | 28     | 12    | 16   |
      | 29     | 13    | 16   |
      | 32     | 0     | 32   |
      | 33     | 1     | 32   |
      | 34     | 2     | 32   |
      | 35     | 3     | 32   |
      | 36     | 4     | 32   |
      | 37     | 5     | 32   |
      | 38     | 6     | 32   |
      | 39     | 7     | 32   |
      | 40     | 8     | 32   |
      | 41     | 9     | 32   |
      | 42     | 10    | 32   |
      | 43     | 11    | 32   |
      | 44     | 12    | 32   |
      | 45     | 13    | 32   |
      | 48     | 0     | 48   |
      | 49     | 1     | 48   |
      | 50     | 2     | 48   |

  # One pulse that is low for 396 µs of its 400 µs.
  @SM8135B-DIM-EDGE
  Scenario: The level changes as EN falls
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is noted as "highest"
    When I apply 1 cycle of 2.5 kHz at 1 % duty to EN
    Then over the cycles, the mean current into DIN1 to DIN4 is at most 99 % of "highest"

  @SM8135B-DIM-TABLE
  Scenario Outline: <pulses> pulses give <current>
    Then the current into DIN1 to DIN4 is about 20 mA
    And the current into DIN1 to DIN4 is noted as "highest"
    When I send <pulses> pulses
    Then the current into DIN1 to DIN4 is about <current> where "highest" is 20 mA

    Examples:
      | pulses | current  |
      | 0      | 20.00 mA |
      | 1      | 14.00 mA |
      | 2      | 10.00 mA |
      | 3      | 7.00 mA  |
      | 4      | 5.00 mA  |
      | 5      | 3.50 mA  |
      | 6      | 2.50 mA  |
      | 7      | 1.80 mA  |
      | 8      | 1.27 mA  |
      | 9      | 0.91 mA  |
      | 10     | 0.64 mA  |
      | 11     | 0.45 mA  |
      | 12     | 0.32 mA  |
      | 13     | 0.23 mA  |
      | 14     | 0 mA     |
      | 15     | 0 mA     |
      | 16     | 20.00 mA |
      | 17     | 14.00 mA |
      | 18     | 10.00 mA |
      | 19     | 7.00 mA  |
      | 20     | 5.00 mA  |
      | 21     | 3.50 mA  |
      | 22     | 2.50 mA  |
      | 23     | 1.80 mA  |
      | 24     | 1.27 mA  |
      | 25     | 0.91 mA  |
      | 26     | 0.64 mA  |
      | 27     | 0.45 mA  |
      | 28     | 0.32 mA  |
      | 29     | 0.23 mA  |
      | 30     | 0 mA     |
      | 31     | 0 mA     |
      | 32     | 20.00 mA |
      | 33     | 14.00 mA |
      | 34     | 10.00 mA |
      | 35     | 7.00 mA  |
      | 36     | 5.00 mA  |
      | 37     | 3.50 mA  |
      | 38     | 2.50 mA  |
      | 39     | 1.80 mA  |
      | 40     | 1.27 mA  |
      | 41     | 0.91 mA  |
      | 42     | 0.64 mA  |
      | 43     | 0.45 mA  |
      | 44     | 0.32 mA  |
      | 45     | 0.23 mA  |
      | 46     | 0 mA     |
      | 47     | 0 mA     |
      | 48     | 20.00 mA |
      | 49     | 14.00 mA |
      | 50     | 10.00 mA |
