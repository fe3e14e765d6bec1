Feature: Reset, grouping, LED ON, range and test modes

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-REG-RESET
  Scenario Outline: <reset> clears every register
    When I send 21H, 41H, 5AH
    Then the current into DIN1 to DIN7 is noted as "full range"
    When I send 13H, 31H, 5FH
    Then DIN1 to DIN7 and LDOUT are on
    When I send <reset>
    Then DIN1 to DIN7 and LDOUT are off
    # With the ON register clear, dimming alone lights nothing.
    When I send 2FH, 3FH, 4FH
    Then DIN1 to DIN7 and LDOUT are off
    # With the dimming registers clear, ON alone lights nothing.
    When I send <reset>
    And I send 13H, 5EH
    Then DIN1 to DIN7 are off
    # With grouping and range clear, every LED is in group A and at its full range.
    When I send 1FH, 6EH
    And I send <reset>
    And I send 21H, 41H, 5AH
    Then the current into DIN1 to DIN7 is the same as "full range"
    When I send 1FH, 31H, 54H
    Then the current into DIN3 to DIN6 is the same as "full range"

    Examples: Mode 0H
      | reset |
      | 00H   |
      | 01H   |
      | 02H   |
      | 03H   |
      | 04H   |
      | 05H   |
      | 06H   |
      | 07H   |
      | 08H   |
      | 09H   |
      | 0AH   |
      | 0BH   |
      | 0CH   |
      | 0DH   |
      | 0EH   |
      | 0FH   |

    Examples: Mode EH
      | reset |
      | E0H   |
      | E1H   |
      | E2H   |
      | E3H   |
      | E4H   |
      | E5H   |
      | E6H   |
      | E7H   |
      | E8H   |
      | E9H   |
      | EAH   |
      | EBH   |
      | ECH   |
      | EDH   |
      | EEH   |
      | EFH   |

  @SM8133B-RESETB
  Scenario: A low on RESETB clears every register
    When I send 21H, 41H, 5AH
    Then the current into DIN1 to DIN7 is noted as "full range"
    When I send 13H, 31H, 5FH
    Then DIN1 to DIN7 and LDOUT are on
    When RESETB goes low
    Then DIN1 to DIN7 and LDOUT are off
    And the current into VIN is at most 1.00 µA
    When RESETB goes high
    # With the ON register clear, dimming alone lights nothing.
    When I send 2FH, 3FH, 4FH
    Then DIN1 to DIN7 and LDOUT are off
    # With the dimming registers clear, ON alone lights nothing.
    When RESETB goes low for 1 ms
    And I send 13H, 5EH
    Then DIN1 to DIN7 are off
    # With grouping and range clear, every LED is in group A and at its full range.
    When I send 1FH, 6EH
    And RESETB goes low for 1 ms
    And I send 21H, 41H, 5AH
    Then the current into DIN1 to DIN7 is the same as "full range"
    When I send 1FH, 31H, 54H
    Then the current into DIN3 to DIN6 is the same as "full range"

  @SM8133B-RESETB @inspection
  Scenario: Frames do nothing while RESETB is low
    When RESETB goes low
    And I send 2AH, 45H, 5BH
    Then DIN1 to DIN7 and LDOUT are off
    When RESETB goes high
    Then DIN1 to DIN7 and LDOUT are off
    When I send 2AH, 45H, 5BH
    Then DIN1 to DIN7 and LDOUT are on

  @SM8133B-REG-GROUP
  Scenario: 10H puts every backlight LED in group A
    When I send 1FH, 10H, 25H, 35H, 58H
    Then DIN1 to DIN6 are on
    When I send 54H
    Then DIN1 to DIN6 are off

  @SM8133B-REG-GROUP
  Scenario Outline: <frame> puts <group B> in group B
    When I send <frame>, 22H, 32H, 58H
    Then <group A> are on
    And <group B> are off
    When I send 54H
    Then <group A> are off
    And <group B> are on
    When I send 5CH
    Then the current into DIN1 to DIN6 is noted as "before"
    When I send 35H
    Then the current into <group A> is the same as "before"
    And the current into <group B> is above "before"

    Examples:
      | frame | group A                     | group B             |
      | 11H   | DIN1 to DIN5                | DIN6                |
      | 12H   | DIN1 to DIN4 and DIN6       | DIN5                |
      | 13H   | DIN1 to DIN4                | DIN5 and DIN6       |
      | 14H   | DIN1 to DIN3, DIN5 and DIN6 | DIN4                |
      | 15H   | DIN1 to DIN3 and DIN5       | DIN4 and DIN6       |
      | 16H   | DIN1 to DIN3 and DIN6       | DIN4 and DIN5       |
      | 17H   | DIN1 to DIN3                | DIN4 to DIN6        |
      | 18H   | DIN1, DIN2 and DIN4 to DIN6 | DIN3                |
      | 19H   | DIN1, DIN2, DIN4 and DIN5   | DIN3 and DIN6       |
      | 1AH   | DIN1, DIN2, DIN4 and DIN6   | DIN3 and DIN5       |
      | 1BH   | DIN1, DIN2 and DIN4         | DIN3, DIN5 and DIN6 |
      | 1CH   | DIN1, DIN2, DIN5 and DIN6   | DIN3 and DIN4       |
      | 1DH   | DIN1, DIN2 and DIN5         | DIN3, DIN4 and DIN6 |
      | 1EH   | DIN1, DIN2 and DIN6         | DIN3 to DIN5        |
      | 1FH   | DIN1 and DIN2               | DIN3 to DIN6        |

  @SM8133B-REG-ON
  Scenario Outline: <frame> leaves A <A>, B <B>, the flash <flash> and the LDO <LDO>
    When I send 13H, 25H, 35H, 45H, <frame>
    Then DIN1 to DIN4 are <A>
    And DIN5 and DIN6 are <B>
    And DIN7 is <flash>
    And LDOUT is <LDO>
    When I send 5FH
    Then DIN1 to DIN7 and LDOUT are on
    When I send <frame>
    Then DIN1 to DIN4 are <A>
    And DIN5 and DIN6 are <B>
    And DIN7 is <flash>
    And LDOUT is <LDO>

    Examples:
      | frame | A   | B   | flash | LDO |
      | 50H   | off | off | off   | off |
      | 51H   | off | off | off   | on  |
      | 52H   | off | off | on    | off |
      | 53H   | off | off | on    | on  |
      | 54H   | off | on  | off   | off |
      | 55H   | off | on  | off   | on  |
      | 56H   | off | on  | on    | off |
      | 57H   | off | on  | on    | on  |
      | 58H   | on  | off | off   | off |
      | 59H   | on  | off | off   | on  |
      | 5AH   | on  | off | on    | off |
      | 5BH   | on  | off | on    | on  |
      | 5CH   | on  | on  | off   | off |
      | 5DH   | on  | on  | off   | on  |
      | 5EH   | on  | on  | on    | off |
      | 5FH   | on  | on  | on    | on  |

  @SM8133B-REG-RANGE
  Scenario Outline: The ranges that <frame> lowers
    Given VIN is 4.2 V
    When I send 13H, 25H, 35H, 42H, 5EH
    Then the current into DIN1 to DIN7 is noted as "full range"
    When I send <frame>
    Then DIN1 to DIN7 are on
    And the current into DIN1 to DIN4 is <A> "full range"
    And the current into DIN5 and DIN6 is <B> "full range"
    And the current into DIN7 is <flash> "full range"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "full range"

    Examples:
      | frame | A               | B               | flash           |
      | 60H   | the same as     | the same as     | the same as     |
      | 61H   | the same as     | the same as     | the same as     |
      | 62H   | the same as     | the same as     | at most 75 % of |
      | 63H   | the same as     | the same as     | at most 75 % of |
      | 64H   | the same as     | at most 75 % of | the same as     |
      | 65H   | the same as     | at most 75 % of | the same as     |
      | 66H   | the same as     | at most 75 % of | at most 75 % of |
      | 67H   | the same as     | at most 75 % of | at most 75 % of |
      | 68H   | at most 75 % of | the same as     | the same as     |
      | 69H   | at most 75 % of | the same as     | the same as     |
      | 6AH   | at most 75 % of | the same as     | at most 75 % of |
      | 6BH   | at most 75 % of | the same as     | at most 75 % of |
      | 6CH   | at most 75 % of | at most 75 % of | the same as     |
      | 6DH   | at most 75 % of | at most 75 % of | the same as     |
      | 6EH   | at most 75 % of | at most 75 % of | at most 75 % of |
      | 6FH   | at most 75 % of | at most 75 % of | at most 75 % of |

  @SM8133B-REG-TEST @stress
  Scenario Outline: What the test mode in <frame> does
    When I send 25H, 45H, 5BH, <frame>
    Then the current into DIN1 to DIN7 is recorded
    And the current into VIN is recorded

    Examples:
      | frame |
      | 7FH   |
      | 8FH   |
      | 9FH   |
      | AFH   |
      | BFH   |
      | CFH   |
      | DFH   |
      | FFH   |
