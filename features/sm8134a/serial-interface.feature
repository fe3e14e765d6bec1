Feature: Serial interface

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-SER-MSB
  Scenario: The first bit of each nibble weighs the most
    When I send the bits 0010 0001
    And I send the bits 0101 1000
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is noted as "last bit set"
    When I send the bits 0010 1000
    Then the current into DIN1 to DIN4 is above "last bit set"

  # SDA is right for 2 µs either side of each rising edge, and wrong at each falling edge.
  @SM8134A-SER-EDGE @inspection
  Scenario: Data is read on the rising edge
    When I send 2AH, 58H
    Then the current into DIN1 to DIN4 is noted as "steady data"
    When I send 00H
    Then DIN1 to DIN4 are off
    When I send 2AH, 58H with tDS = 2 µs and tDH = 2 µs
    Then the current into DIN1 to DIN4 is the same as "steady data"

  @SM8134A-SER-LATCH
  Scenario: A frame waits for EN to fall
    When I send the bits 0101 1000 and leave EN high
    Then the current into VIN is at most 50 µA (our limit)
    When EN goes low
    And I send 50H, 2AH
    And I send the bits 0101 1000 and leave EN high
    Then DIN1 to DIN4 stay off
    When EN goes low
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is noted as "code AH"
    When I send the bits 0010 1111 and leave EN high
    Then the current into DIN1 to DIN4 is the same as "code AH"
    When EN goes low
    Then the current into DIN1 to DIN4 is above "code AH"

  @SM8134A-SER-LATCH-DELAY
  Scenario: How soon a frame acts
    When I send 2AH, 58H
    And I wait 5 ms
    And I send 50H
    Then the time until DIN1 to DIN4 turn off is recorded

  @SM8134A-SER-SHORT
  Scenario Outline: A frame of <count> bits is ignored
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "before"
    When I send only the first <count> bits of 50H
    Then the current into DIN1 to DIN5 is the same as "before"
    When I send only the first <count> bits of 25H
    Then the current into DIN1 to DIN5 is the same as "before"
    When I send only the first <count> bits of 00H, E0H
    Then the current into DIN1 to DIN5 is the same as "before"
    # The next whole frame starts from its own first bit.
    When I send 52H
    Then DIN1 to DIN4 are off
    And the current into DIN5 is the same as "before"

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

  @SM8134A-SER-LONG
  Scenario Outline: Of a frame of <count> bits, the first eight count
    When I send 2AH, 58H
    Then the current into DIN1 to DIN4 is noted as "code AH"
    When I send 21H
    And I send the bits 0010 1010 <surplus>
    Then the current into DIN1 to DIN4 is the same as "code AH"

    Examples:
      | count | surplus                                 |
      | 9     | 0                                       |
      | 9     | 1                                       |
      | 12    | 0101                                    |
      | 15    | 0101 000                                |
      | 16    | 0101 0000                               |
      | 16    | 0010 0001                               |
      | 24    | 0010 0001 0000 0000                     |
      | 40    | 0101 0000 0101 0000 0101 0000 0101 0000 |

  @SM8134A-SER-ENABLE
  Scenario: Clocks while EN is low are ignored
    When I send 2AH, 58H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I clock the bits 0101 0000 without raising EN
    Then the current into DIN1 to DIN4 is the same as "before"
    When EN goes high
    And EN goes low
    Then the current into DIN1 to DIN4 is the same as "before"

  @SM8134A-SER-ENABLE @inspection
  Scenario: Clocks while EN is low do not run into the next frame
    When I send 2AH, 58H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I clock the bits 0101 without raising EN
    And I send the bits 0000
    Then the current into DIN1 to DIN4 is the same as "before"
    When I clock the bits 001 without raising EN
    And I send 50H
    Then DIN1 to DIN4 are off

  @SM8134A-SER-ORDER
  Scenario Outline: Registers may be written as <frames>
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "dimming first"
    When I send 00H
    Then DIN1 to DIN5 are off
    When I send <frames>
    Then the current into DIN1 to DIN5 is the same as "dimming first"

    Examples: Every order
      | frames        |
      | 2AH, 45H, 5AH |
      | 2AH, 5AH, 45H |
      | 45H, 2AH, 5AH |
      | 45H, 5AH, 2AH |
      | 5AH, 2AH, 45H |
      | 5AH, 45H, 2AH |

    Examples: The last write stands
      | frames                       |
      | 25H, 4AH, 58H, 2AH, 45H, 5AH |

  @SM8134A-SER-ORDER
  Scenario: Dimming may follow the ON command after the soft start is over
    When I send 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then DIN1 to DIN5 are on

  @SM8134A-SER-PUMP
  Scenario Outline: <frame> starts the pump
    When I send <frame>
    Then VOUT is on

    Examples:
      | frame |
      | 58H   |
      | 52H   |
      | 5AH   |

  @SM8134A-SER-STANDBY @inspection-extended
  Scenario: Standby keeps the settings 2AH and 45H
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "before"
    When I send 50H
    Then DIN1 to DIN5 are off
    And the current into VIN is at most 1.00 µA
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "before"
