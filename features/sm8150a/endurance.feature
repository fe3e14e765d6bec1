Feature: Statements with no bound
  The datasheet sets no limit on the length of a transfer, on repeats, or on how long a setting is
  kept.

  @SM8150A-I2C-BYTES
  Scenario: A burst of 264 bytes is acknowledged and taken
    Given the state is "×1 mode", reached by "the enable command"
    When I send 05H, 2AH, 4FH, 64H, 19H, 3EH, 63H, 08H, 2DH, 42H, 67H, 1CH, 41H, 66H, 0BH, 30H, 45H, 6AH, 1FH, 44H, 69H, 0EH, 33H, 48H, 6DH, 22H, 47H, 6CH, 11H, 36H, 4BH, 00H, 25H, 4AH, 6FH, 14H, 39H, 4EH, 03H, 28H, 4DH, 62H, 17H, 3CH, 61H, 06H, 2BH, 40H, 65H, 1AH, 3FH, 64H, 09H, 2EH, 43H, 68H, 1DH, 42H, 67H, 0CH, 31H, 46H, 6BH, 20H, 45H, 6AH, 0FH, 34H, 49H, 6EH, 23H, 48H, 6DH, 12H, 37H, 4CH, 01H, 26H, 4BH, 60H, 15H, 3AH, 4FH, 04H, 29H, 4EH, 63H, 18H, 3DH, 62H, 07H, 2CH, 41H, 66H, 1BH, 40H, 65H, 0AH, 2FH, 44H, 69H, 1EH, 43H, 68H, 0DH, 32H, 47H, 6CH, 21H, 46H, 6BH, 10H, 35H, 4AH, 6FH, 24H, 49H, 6EH, 13H, 38H, 4DH, 02H, 27H, 4CH, 61H, 16H, 3BH, 60H, 05H, 2AH, 4FH, 64H, 19H, 3EH, 63H, 08H, 2DH, 42H, 67H, 1CH, 41H, 66H, 0BH, 30H, 45H, 6AH, 1FH, 44H, 69H, 0EH, 33H, 48H, 6DH, 22H, 47H, 6CH, 11H, 36H, 4BH, 00H, 25H, 4AH, 6FH, 14H, 39H, 4EH, 03H, 28H, 4DH, 62H, 17H, 3CH, 61H, 06H, 2BH, 40H, 65H, 1AH, 3FH, 64H, 09H, 2EH, 43H, 68H, 1DH, 42H, 67H, 0CH, 31H, 46H, 6BH, 20H, 45H, 6AH, 0FH, 34H, 49H, 6EH, 23H, 48H, 6DH, 12H, 37H, 4CH, 01H, 26H, 4BH, 60H, 15H, 3AH, 4FH, 04H, 29H, 4EH, 63H, 18H, 3DH, 62H, 07H, 2CH, 41H, 66H, 1BH, 40H, 65H, 0AH, 2FH, 44H, 69H, 1EH, 43H, 68H, 0DH, 32H, 47H, 6CH, 21H, 46H, 6BH, 10H, 35H, 4AH, 6FH, 24H, 49H, 6EH, 13H, 38H, 4DH, 02H, 27H, 4CH, 61H, 16H, 3BH, 60H, 05H, 2AH, 4FH, 64H, 0AH, 33H, 45H, 62H
    Then every byte is acknowledged
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 0AH, 33H, 45H, 62H
    Then the current into DIN1 to DIN7 is the same as "result"

  @SM8150A-I2C-BYTES
  Scenario: A byte acts before its transfer ends
    Given the state is "×1 mode", reached by "the enable command"
    When I send E0H, FFH with fSCL = 1 kHz
    Then the lowest current into DIN1 to DIN6 is at most 0.15 mA (our limit)
    And DIN1 to DIN7 are on

  @SM8150A-I2C-START
  Scenario: 40 repeated starts in one transfer
    Given the state is "×1 mode", reached by "the enable command"
    When I play S 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H Sr 12H 0AH 33H 45H 62H P on the bus
    Then every byte is acknowledged
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 0AH, 33H, 45H, 62H
    Then the current into DIN1 to DIN7 is the same as "result"

  @SM8150A-I2C-ADDRESS
  Scenario: A long transfer to another address is ignored
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When I play S 14H 12H 00H 12H 00H 12H 00H 12H 00H 12H 00H 12H 00H 12H 00H 12H 00H 12H 00H 12H 00H P on the bus
    Then no byte is acknowledged
    And DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"

  @SM8150A-STANDBY @slow
  Scenario: The settings outlast 260 spells of standby
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is noted as "strobe"
    When I send C0H
    And I send E0H, FFH 260 times with fSCL = 2 kHz
    And I send D0H
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-STANDBY @slow
  Scenario: The settings outlast 25 s of standby
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send C0H, E0H
    And I wait 25 s
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  # Code 15 gives DIN7 145 mA, which has no time limit.
  @SM8150A-REG-ENABLE @slow
  Scenario Outline: The outputs stay on for 25 s with a silent bus in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 4FH, 6FH
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When I wait 25 s
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

    Examples:
      | state     | way                |
      | ×1 mode   | the enable command |
      | ×1.5 mode | a falling supply   |
      | ×2 mode   | a dip with SBN low |
      | strobe    | SBN going low      |

  @SM8150A-MODE-X1 @slow
  Scenario: Nothing moves in 3 s of ×1 mode
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When I wait 3 s
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And C1M stays off

  @SM8150A-RESET-VEN @slow
  Scenario: The part starts after 5 s without VEN
    Given the state is "held in reset", reached by "taking VEN away"
    When I wait 5 s
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off
