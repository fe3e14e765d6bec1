Feature: Statements with no bound
  The datasheet sets no limit on the length of a frame, the number of frames, or the time for which
  a setting lasts.

  @SM8133B-SER-LONG
  Scenario: Of a frame of 264 bits, the first eight count
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 2AH
    And I send the bits 0010 0101 and leave EN high
    And SDA goes low
    And I apply 256 cycles of 100 kHz at 50 % duty to SCK
    And SCK goes low
    And EN goes low
    Then the current into DIN1 to DIN7 is the same as "before"

  @SM8133B-SER-LONG
  Scenario: A frame of each mode may have surplus bits
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send the bits 1110 0000 1
    Then DIN1 to DIN7 and LDOUT are off
    When I send the bits 0101 1111 00
    And I send the bits 0110 0100 111
    And I send the bits 0001 0011 1100
    And I send the bits 0010 0101 1111 1
    And I send the bits 0011 1001 0000 00
    And I send the bits 0100 0010 1111 111
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send the bits 0000 0000 0101 1111
    Then DIN1 to DIN7 and LDOUT are off

  @SM8133B-SER-ORDER
  Scenario: Hundreds of frames in a row
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH, 2AH, 50H, 36H, 5FH with tCR = 1000 ns
    And I send 25H, 39H with tCR = 1000 ns
    Then the current into DIN1 to DIN7 is the same as "before"
    And LDOUT is on
    When I send 50H
    Then DIN1 to DIN7 and LDOUT are off

  @SM8133B-SER-STANDBY @slow
  Scenario: The settings outlast 260 spells of standby
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 50H, 5FH 5 times with tCR = 4 ms
    Then the current into DIN1 to DIN7 is the same as "before"
    And LDOUT is on
    When I send 50H, 5FH 255 times with tCR = 4 ms
    Then the current into DIN1 to DIN7 is the same as "before"
    And LDOUT is on

  @SM8133B-SER-STANDBY @slow
  Scenario: The settings outlast a long standby
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 50H
    Then DIN1 to DIN7 and LDOUT are off
    When I wait 29 s
    Then DIN1 to DIN7 and LDOUT stay off
    And the current into VIN is at most 1.00 µA
    When I send 5FH
    Then the current into DIN1 to DIN7 is the same as "before"

  @SM8133B-REG-ON @slow
  Scenario Outline: No output turns itself off: <frames>
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    When I send <frames>
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I wait <time>
    Then DIN1 to DIN7 and LDOUT stay as "before"

    Examples:
      | frames             | time |
      | 22H, 4FH           | 29 s |
      | 41H, 60H, 2FH, 3FH | 12 s |
      | 51H                | 12 s |

  @SM8133B-AC-TSCK @slow
  Scenario Outline: The clock may stop inside a frame, in <state>
    Given the state is "<state>", reached by "<way>"
    When I send the bits 0010 1 and leave EN high
    And I wait 5 s
    And SDA goes low
    And SCK goes high for 5 s
    And I clock the bits 10 without raising EN
    And I wait 3 s
    And EN goes low
    Then DIN1 to DIN7 are <LEDs>
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 13H, 2AH, 39H, 42H, 64H, 5FH
    Then the current into DIN1 to DIN7 is the same as "the result"

    Examples:
      | state     | way            | LEDs |
      | standby   | power-up       | off  |
      | ×1.5 mode | the ON command | on   |

  @SM8133B-AC-ALL
  Scenario Outline: Short and long timings together: <timings>
    Given the state is "standby", reached by "power-up"
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "first"
    When I send 1CH, 2AH, 36H, 45H, 6AH
    Then the current into DIN1 to DIN7 is noted as "second"
    When I send 50H, 13H, 25H, 39H, 42H, 64H, 5FH with <timings>
    Then the current into DIN1 to DIN7 is the same as "first"
    When I send EFH, 5FH, 2FH, 30H, 1CH, 2AH, 36H, 45H, 6AH with <timings>
    Then the current into DIN1 to DIN7 is the same as "second"

    Examples:
      | timings                                                                                                 |
      | tSCK = 2000 ns, tWH = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns |
      | tSCK = 2000 ns, tWL = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns |
      | tWH = 800 ns, tWL = 2 ms, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns     |
      | tWH = 2 ms, tWL = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns     |
      | tSCK = 2000 ns, tCS = 20 ms, tCH = 800 ns, tCR = 20 ms and tDS = 600 ns                                 |
      | tSCK = 2000 ns, tCS = 1000 ns, tCH = 20 ms, tCR = 1000 ns and tDH = 600 ns                              |
