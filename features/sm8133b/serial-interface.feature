Feature: Serial interface

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-SER-MSB
  Scenario: The first bit of each nibble weighs the most
    When I send the bits 0010 0001
    And I send the bits 0101 1000
    Then DIN1 to DIN6 are on
    And the current into DIN1 to DIN6 is noted as "last bit set"
    When I send the bits 0010 1000
    Then the current into DIN1 to DIN6 is above "last bit set"

  # SDA is right for 2 µs either side of each rising edge, and wrong at each falling edge.
  @SM8133B-SER-EDGE
  Scenario: Data is read on the rising edge
    When I send 2AH, 58H
    Then the current into DIN1 to DIN6 is noted as "steady data"
    When I send 00H
    Then DIN1 to DIN6 are off
    When I send 2AH, 58H with tDS = 2 µs and tDH = 2 µs
    Then the current into DIN1 to DIN6 is the same as "steady data"

  @SM8133B-SER-LATCH
  Scenario: A frame waits for EN to fall
    When I send 2AH
    And I send the bits 0101 1000 and leave EN high
    Then DIN1 to DIN6 stay off
    When EN goes low
    Then DIN1 to DIN6 are on
    And the current into DIN1 to DIN6 is noted as "code AH"
    When I send the bits 0010 1111 and leave EN high
    Then the current into DIN1 to DIN6 is the same as "code AH"
    When EN goes low
    Then the current into DIN1 to DIN6 is above "code AH"

  @SM8133B-SER-LATCH-DELAY
  Scenario: How soon a frame acts
    When I send 2AH, 58H
    And I wait 5 ms
    And I send 50H
    Then the time until DIN1 to DIN6 turn off is recorded

  @SM8133B-SER-SHORT
  Scenario Outline: A frame of <count> bits is ignored
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send only the first <count> bits of 50H
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send only the first <count> bits of 25H
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send only the first <count> bits of 00H, E0H
    Then the current into DIN1 to DIN7 is the same as "before"
    # The next whole frame starts from its own first bit.
    When I send 52H
    Then DIN1 to DIN6 are off
    And the current into DIN7 is the same as "before"

    Examples:
      | count |
      | 0     |
      | 1     |
      | 2     |
      | 3     |
      | 4     |
      | 5     |
      | 6     |
      | 7     |

  @SM8133B-SER-LONG
  Scenario Outline: Of a frame of <count> bits, the first eight count
    When I send 2AH, 58H
    Then the current into DIN1 to DIN6 is noted as "code AH"
    When I send 21H
    And I send the bits 0010 1010 <surplus>
    Then the current into DIN1 to DIN6 is the same as "code AH"

    Examples:
      | count | surplus   |
      | 9     | 0         |
      | 9     | 1         |
      | 15    | 0101 000  |
      | 16    | 0101 0000 |

  @SM8133B-SER-ENABLE
  Scenario: Clocks while EN is low are ignored
    When I send 2AH, 58H
    Then the current into DIN1 to DIN6 is noted as "before"
    When I clock the bits 0101 0000 without raising EN
    Then the current into DIN1 to DIN6 is the same as "before"
    When EN goes high
    And EN goes low
    Then the current into DIN1 to DIN6 is the same as "before"

  @SM8133B-SER-ENABLE
  Scenario: Clocks while EN is low do not run into the next frame
    When I send 2AH, 58H
    Then the current into DIN1 to DIN6 is noted as "before"
    When I clock the bits 0101 without raising EN
    And I send the bits 0000
    Then the current into DIN1 to DIN6 is the same as "before"
    When I clock the bits 001 without raising EN
    And I send 50H
    Then DIN1 to DIN6 are off

  @SM8133B-SER-ORDER
  Scenario: Dimming may follow the ON command after the soft start is over
    When I send 5AH
    Then DIN1 to DIN7 are off
    When I send 2AH, 45H
    Then DIN1 to DIN7 are on

  @SM8133B-SER-STANDBY
  Scenario Outline: Standby keeps the settings <frames>
    When I send <frames>, 5EH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 50H
    Then DIN1 to DIN7 are off
    And the current into VIN is at most 1.00 µA
    When I send 5EH
    Then the current into DIN1 to DIN7 is the same as "before"

    Examples:
      | frames                  |
      | 15H, 2AH, 35H, 45H, 64H |
      | 1AH, 25H, 3AH, 4AH, 6AH |
