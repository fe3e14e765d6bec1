Feature: Statements with no bound
  The datasheet limits neither the length of a frame, nor the number of frames, nor any waiting time.

  @SM8134A-SER-LONG
  Scenario: Of a frame of 512 bits, the first eight count
    Given the state is "×1 mode", reached by "the ON command"
    When I send 25H
    And I send the bits 0010 1010 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 and leave EN high
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And I clock the bits 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 0101 0000 without raising EN
    And EN goes low
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-SER-ORDER
  Scenario: More than 256 frames follow one reset
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 50H, 5AH, 25H, 4AH, 58H, 52H, 5AH, 50H, 2AH, 45H, 5AH, 50H, 58H, 50H, 52H, 50H, 5AH 8 times
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send 50H, 5AH, 25H, 4AH, 58H, 52H, 5AH, 50H, 2AH, 45H, 5AH, 50H, 58H, 50H, 52H, 50H, 5AH 8 times
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off

  @SM8134A-AC-ALL
  Scenario: A long train of frames at every limit
    Given the state is "×1 mode", reached by "the ON command"
    When I send 50H, 5AH, 25H, 4AH, 58H, 52H, 5AH, 50H, 2AH, 45H, 5AH, 50H, 58H, 50H, 52H, 50H, 5AH, 50H, 5AH, 25H, 4AH, 58H, 52H, 5AH, 50H, 2AH, 45H, 5AH, 50H, 58H, 50H, 52H, 50H, 5AH, 25H, 42H with tSCK = 2000 ns, tWH = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then the current into DIN1 to DIN5 is noted as "at the limits"
    When I send 25H, 42H, 5AH
    Then the current into DIN1 to DIN5 is the same as "at the limits"

  @SM8134A-REG-RESET
  Scenario: Many resets in a row
    Given the state is "×1 mode", reached by "the ON command"
    When I send 00H, E0H, 00H, E0H, 00H, E0H, 00H, E0H, 00H, E0H, 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send 00H, 5AH
    Then DIN1 to DIN5 are off

  @SM8134A-MODE-BOOST-VIN
  Scenario: The boost starts again after each of many stops
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-AC-TSCK @slow
  Scenario Outline: The clock may stop anywhere in a frame in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I wait 3 s
    And I clock the bits 0010 without raising EN
    And I wait 3 s
    And I clock the bits 010 without raising EN
    And SDA goes high
    And SCK goes high for 3 s
    And I wait 3 s
    And EN goes low
    And I send 5AH
    Then the current into DIN1 to DIN5 is noted as "slow"
    When I send 25H, 45H
    Then the current into DIN1 to DIN5 is the same as "slow"

    Examples:
      | state     | way            |
      | standby   | 50H in ×1 mode |
      | ×1 mode   | the ON command |
      | ×1.5 mode | the ON command |

  @SM8134A-SER-LATCH @slow
  Scenario: A frame waits for EN as long as it takes
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send the bits 0101 0000 and leave EN high
    And I wait 10 s
    Then the current into DIN1 to DIN5 is the same as "set"
    When EN goes low
    Then DIN1 to DIN5 are off

  @SM8134A-SER-STANDBY @slow
  Scenario: The dimming outlasts 260 spells of standby
    Given the state is "×1 mode", reached by "the ON command"
    When I send 50H, 5AH 260 times with tCR = 4 ms
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-SER-STANDBY @slow
  Scenario: A long standby keeps the dimming
    Given the state is "standby", reached by "50H in ×1.5 mode"
    Then DIN1 to DIN5 are off
    When I wait 3 s
    Then DIN1 to DIN5 stay off
    And C1M stays off
    When I wait 26 s
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-DC-ISTB @slow
  Scenario: The standby current stays low
    Given the state is "standby", reached by "50H in ×1.5 mode"
    Then the current into VIN is at most 1.00 µA
    When I wait 3 s
    Then the highest current into VIN is at most 50 µA (our limit)
    When I wait 0.5 s
    Then the current into VIN is at most 1.00 µA
    When I wait 1 s
    Then the current into VIN is at most 1.00 µA
    When I wait 10 s
    Then the current into VIN is at most 1.00 µA

  @SM8134A-REG-ON @slow
  Scenario Outline: The LEDs stay on in <mode> mode for as long as they are told to
    Given LEDs of <forward voltage> on DIN1 to DIN5
    And VIN is <supply>
    When I send 00H, 23H, 4FH, 5AH
    Given the pump is in <mode> mode
    Then the current into DIN1 to DIN5 is noted as "at first"
    When I wait 4 s
    Then the current into DIN1 to DIN5 is between 90 % and 110 % of "at first" (our limit)
    When I wait 25 s
    Then the current into DIN1 to DIN5 is between 90 % and 110 % of "at first" (our limit)
    When I send 50H
    Then DIN1 to DIN5 are off

    Examples:
      | mode | forward voltage | supply |
      | ×1   | 3.4 V to 3.5 V  | 4.6 V  |
      | ×1.5 | 3.7 V to 3.9 V  | 3.6 V  |

  @SM8134A-MODE-RETURN @slow
  Scenario: The mode reset still works after many rounds
    Given the state is "×1.5 mode", reached by "the ON command"
    When I wait 22 s
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is the same as "set"
    When I send 58H
    And I wait 3 s
    Then the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode

  @SM8134A-MODE-HOLD @slow
  Scenario: The mode hold keeps its time over many rounds
    Given the state is "×1.5 mode", reached by "the ON command"
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
    When I wait 5 ms
    Then over 3 s, the shortest pause of C1M is at least 80 µs
    And over 3 s, the longest pause of C1M is at most 200 µs
