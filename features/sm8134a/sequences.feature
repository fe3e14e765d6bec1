Feature: Every command after every other
  Each row gives the first command, and the frames that lead up to it. The steps follow it with each
  kind of command in turn, and then show what the registers hold.

  Background:
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.2 V
    When I send 00H, 25H, 4AH, 5AH
    Then the current into DIN1 to DIN5 is noted as "swapped"
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is noted as "set"

  @SM8134A-SER-ORDER
  Scenario Outline: Each command after <lead-in>, <first>
    When I send <lead-in>, <first>, 25H
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then the current into DIN1 to DIN4 is the same as "swapped"
    And the current into DIN5 is the same as "set"
    When I send <lead-in>, <first>, 4AH
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then the current into DIN1 to DIN4 is the same as "set"
    And the current into DIN5 is the same as "swapped"
    When I send <lead-in>, <first>, 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send <lead-in>, <first>, 52H
    Then DIN1 to DIN4 are off
    And the current into DIN5 is the same as "set"
    When I send <lead-in>, <first>, 58H
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 is off
    When I send <lead-in>, <first>, 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send <lead-in>, <first>, 00H, 5AH
    Then DIN1 to DIN5 are off
    When I send <lead-in>, <first>, E0H, 2AH, 45H
    Then DIN1 to DIN5 are off

    Examples:
      | lead-in       | first | backlight | flash |
      | 25H, 45H, 5AH | 2AH   | on        | on    |
      | 25H, 45H, 50H | 2AH   | off       | off   |
      | 2AH, 4AH, 5AH | 45H   | on        | on    |
      | 2AH, 4AH, 50H | 45H   | off       | off   |
      | 2AH, 45H      | 50H   | off       | off   |
      | 2AH, 45H      | 52H   | off       | on    |
      | 2AH, 45H      | 58H   | on        | off   |
      | 2AH, 45H      | 5AH   | on        | on    |

  @SM8134A-SER-ORDER
  Scenario Outline: Each command after the reset <first>
    When I send <first>, 25H, 5AH
    Then the current into DIN1 to DIN4 is the same as "swapped"
    And DIN5 is off
    When I send <first>, 4AH, 5AH
    Then DIN1 to DIN4 are off
    And the current into DIN5 is the same as "swapped"
    When I send <first>, 50H, 2AH, 45H
    Then DIN1 to DIN5 are off
    When I send <first>, 52H, 2AH, 45H
    Then DIN1 to DIN4 are off
    And the current into DIN5 is the same as "set"
    When I send <first>, 58H, 2AH, 45H
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 is off
    When I send <first>, 5AH, 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send <first>, 00H, 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send <first>, E0H, 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | first |
      | 00H   |
      | E0H   |

  @SM8134A-SER-STANDBY
  Scenario: Every code is kept in standby, and can be written there
    When I send 2FH, 41H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 2FH, 41H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 2EH, 42H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 2EH, 42H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 2DH, 43H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 2DH, 43H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 2CH, 44H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 2CH, 44H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 2BH, 45H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 2BH, 45H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 2AH, 46H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 2AH, 46H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 29H, 47H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 29H, 47H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 28H, 48H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 28H, 48H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 27H, 49H
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 27H, 49H, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 26H, 4AH
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 26H, 4AH, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 25H, 4BH
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 25H, 4BH, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 24H, 4CH
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 24H, 4CH, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 23H, 4DH
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 23H, 4DH, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 22H, 4EH
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 22H, 4EH, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 21H, 4FH
    Then the current into DIN1 to DIN5 is noted as "written lit"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"
    When I send 00H, 21H, 4FH, 5AH
    Then the current into DIN1 to DIN5 is the same as "written lit"

  @SM8134A-SER-SHORT
  Scenario: Short frames do not add up, and whole frames follow them
    When I send the bits 0101
    And I send the bits 0000
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send the bits 0010 010
    And I send the bits 1
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send the bits 0101 1010 0101
    And I send the bits 0000
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send only the first 4 bits of E0H
    And I send 25H
    And I send only the first 7 bits of 00H
    And I send 4AH
    Then the current into DIN1 to DIN5 is the same as "swapped"

  @SM8134A-SER-LONG
  Scenario: A long frame can reset, and whole frames follow it
    When I send the bits 0000 0000 1
    And I send 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send the bits 1110 0000 0101 1010
    And I send 25H, 4AH
    Then DIN1 to DIN5 are off
    When I send the bits 0101 1010 010
    Then the current into DIN1 to DIN5 is the same as "swapped"
    When I send the bits 0101 0000 1010
    Then DIN1 to DIN5 are off

  @SM8134A-SER-EDGE
  Scenario: A clock that is already high when EN rises gives no bit
    When SCK and SDA go high
    And EN goes high
    And SCK goes low
    And I clock the bits 0010 0101 without raising EN
    And EN goes low
    Then the current into DIN1 to DIN4 is the same as "swapped"

  @SM8134A-AC-ALL
  Scenario Outline: Varied frames with <clock> and the other timings at their limits
    When I send 2FH, 48H, 58H, 20H, 4AH, 52H, 25H, 5AH with <clock>, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then the current into DIN1 to DIN5 is the same as "swapped"
    When I send EFH, 5AH with <clock>, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then DIN1 to DIN5 are off
    When I send 0FH, 45H, 2AH, 5AH with <clock>, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send 50H with <clock>, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then DIN1 to DIN5 are off

    Examples:
      | clock                       |
      | tWH = 800 ns, tWL = 1200 ns |
      | tWH = 1200 ns, tWL = 800 ns |
      | tWH = 800 ns, tWL = 2 ms    |
      | tWH = 2 ms, tWL = 800 ns    |

  @SM8134A-AC-ALL
  Scenario Outline: The fastest clock with <timings>
    When I send 25H, 4AH with tSCK = 2000 ns, <timings>
    Then the current into DIN1 to DIN5 is the same as "swapped"
    When I send E0H, 5AH, 2AH with tSCK = 2000 ns, <timings>
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 is off

    Examples:
      | timings                                                    |
      | tCS = 1000 ns, tCH = 20 ms, tCR = 1000 ns and tDS = 600 ns |
      | tCS = 20 ms, tCH = 800 ns, tCR = 1000 ns and tDH = 600 ns  |
