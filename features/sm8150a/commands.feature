Feature: One command against the others
  A write must change its own register only, whatever came before it. In ×1 mode, and while SBN is
  low, there is no mode reset, so an output that is not addressed must not move at all.

  @SM8150A-DIM-MAIN
  Scenario: No code of the main dimmer disturbs another output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    When VIN is 4.6 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send 00H, 01H, 02H, 03H, 04H, 05H, 06H, 07H, 08H, 09H, 0AH, 0BH, 0CH, 0DH, 0EH, 0FH, 10H, 11H, 12H, 13H, 14H, 15H, 16H, 17H, 18H, 19H, 1AH, 1BH, 1CH, 1DH, 1EH, 1FH, 15H
    Then DIN5 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 00H, 01H, 02H, 03H, 04H, 05H, 06H, 07H, 08H, 09H, 0AH, 0BH, 0CH, 0DH, 0EH, 0FH, 10H, 11H, 12H, 13H, 14H, 15H, 16H, 17H, 18H, 19H, 1AH, 1BH, 1CH, 1DH, 1EH, 1FH, 15H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-DIM-SUB
  Scenario: No code of the sub dimmer disturbs another output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    When VIN is 4.6 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send 20H, 21H, 22H, 23H, 24H, 25H, 26H, 27H, 28H, 29H, 2AH, 2BH, 2CH, 2DH, 2EH, 2FH, 30H, 31H, 32H, 33H, 34H, 35H, 36H, 37H, 38H, 39H, 3AH, 3BH, 3CH, 3DH, 3EH, 3FH, 2CH
    Then DIN1 to DIN4, DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 20H, 21H, 22H, 23H, 24H, 25H, 26H, 27H, 28H, 29H, 2AH, 2BH, 2CH, 2DH, 2EH, 2FH, 30H, 31H, 32H, 33H, 34H, 35H, 36H, 37H, 38H, 39H, 3AH, 3BH, 3CH, 3DH, 3EH, 3FH, 2CH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-DIM-TORCH
  Scenario: No code of the torch dimmer disturbs another output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    When VIN is 4.6 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send 40H, 41H, 42H, 43H, 44H, 45H, 46H, 47H, 48H, 49H, 4AH, 4BH, 4CH, 4DH, 4EH, 4FH, 50H, 51H, 52H, 53H, 54H, 55H, 56H, 57H, 58H, 59H, 5AH, 5BH, 5CH, 5DH, 5EH, 5FH, 43H
    Then DIN1 to DIN6, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 40H, 41H, 42H, 43H, 44H, 45H, 46H, 47H, 48H, 49H, 4AH, 4BH, 4CH, 4DH, 4EH, 4FH, 50H, 51H, 52H, 53H, 54H, 55H, 56H, 57H, 58H, 59H, 5AH, 5BH, 5CH, 5DH, 5EH, 5FH, 43H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-DIM-STROBE
  Scenario: No code of the strobe dimmer disturbs another output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    When VIN is 4.6 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send 60H, 61H, 62H, 63H, 64H, 65H, 66H, 67H, 68H, 69H, 6AH, 6BH, 6CH, 6DH, 6EH, 6FH, 70H, 71H, 72H, 73H, 74H, 75H, 76H, 77H, 78H, 79H, 7AH, 7BH, 7CH, 7DH, 7EH, 7FH, 66H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 60H, 61H, 62H, 63H, 64H, 65H, 66H, 67H, 68H, 69H, 6AH, 6BH, 6CH, 6DH, 6EH, 6FH, 70H, 71H, 72H, 73H, 74H, 75H, 76H, 77H, 78H, 79H, 7AH, 7BH, 7CH, 7DH, 7EH, 7FH, 66H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-REG-LDO
  Scenario: No code of LDO1 disturbs another output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send FDH, 80H, 81H, 82H, 83H, 84H, 85H, 86H, 87H, 81H
    Then DIN1 to DIN7, LDOUT2 and DCOUT stay as "before"
    And LDOUT1 is off
    When I send FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 80H, 81H, 82H, 83H, 84H, 85H, 86H, 87H, 81H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-REG-LDO
  Scenario: No code of LDO2 disturbs another output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send FEH, A0H, A1H, A2H, A3H, A4H, A5H, A6H, A7H, A2H
    Then DIN1 to DIN7, LDOUT1 and DCOUT stay as "before"
    And LDOUT2 is off
    When I send FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send A0H, A1H, A2H, A3H, A4H, A5H, A6H, A7H, A2H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send D0H, FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  @SM8150A-REG-BUCK
  Scenario: Switching the buck disturbs no other output, lit or dark
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I send C0H, C0H, D0H, D0H
    Then DIN1 to DIN7, LDOUT1 and LDOUT2 stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send E0H
    Then DCOUT stays as "before"
    When I send C0H, C0H, D0H, D0H
    Then DIN1 to DIN7, LDOUT1 and LDOUT2 stay off
    When I send FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

  # The clock is slow, so that the other outputs have time to start.
  @SM8150A-REG-ENABLE
  Scenario Outline: No enable byte moves <output> while its bit stays set
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When I send <bytes> with fSCL = 5 kHz
    Then <pins> stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When I send 66H
    Then the current into DIN7 is the same as "strobe"

    Examples:
      | output         | pins                   | bytes                                                                          |
      | the main group | DIN1 to DIN4 and DCOUT | F0H, F1H, F2H, F3H, F4H, F5H, F6H, F7H, F8H, F9H, FAH, FBH, FCH, FDH, FEH, FFH |
      | the sub group  | DIN5, DIN6 and DCOUT   | E8H, E9H, EAH, EBH, ECH, EDH, EEH, EFH, F8H, F9H, FAH, FBH, FCH, FDH, FEH, FFH |
      | DIN7           | DIN7 and DCOUT         | E4H, E5H, E6H, E7H, ECH, EDH, EEH, EFH, F4H, F5H, F6H, F7H, FCH, FDH, FEH, FFH |
      | LDO1           | LDOUT1 and DCOUT       | E2H, E3H, E6H, E7H, EAH, EBH, EEH, EFH, F2H, F3H, F6H, F7H, FAH, FBH, FEH, FFH |
      | LDO2           | LDOUT2 and DCOUT       | E1H, E3H, E5H, E7H, E9H, EBH, EDH, EFH, F1H, F3H, F5H, F7H, F9H, FBH, FDH, FFH |

  # The last bytes go to the dimmer that SBN does not select.
  @SM8150A-REG-ENABLE
  Scenario Outline: Switching one output moves no other in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SBN goes <SBN>
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When I send EFH, FFH with fSCL = 2 kHz
    Then DIN5 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    When I send F7H, FFH with fSCL = 2 kHz
    Then DIN1 to DIN4, DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    When I send FBH, FFH with fSCL = 2 kHz
    Then DIN1 to DIN6, LDOUT1, LDOUT2 and DCOUT stay as "before"
    When I send FDH, FFH with fSCL = 2 kHz
    Then DIN1 to DIN7, LDOUT2 and DCOUT stay as "before"
    When I send FEH, FFH with fSCL = 2 kHz
    Then DIN1 to DIN7, LDOUT1 and DCOUT stay as "before"
    When I send C0H, D0H with fSCL = 2 kHz
    Then DIN1 to DIN7, LDOUT1 and LDOUT2 stay as "before"
    When I send 15H, 2CH, 43H, 66H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    When I send 0AH, 33H, 15H, 2CH
    Then DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And DIN1 to DIN6 stay on
    When I send <hidden>
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay as "before"

    Examples:
      | state     | way                | SBN  | hidden   |
      | ×1 mode   | the enable command | high | 60H, 7FH |
      | ×1.5 mode | a falling supply   | low  | 40H, 5FH |
      | ×2 mode   | a dip with SBN low | low  | 40H, 5FH |
      | strobe    | SBN going low      | low  | 40H, 5FH |

  @SM8150A-SBN-SELECT @slow
  Scenario: 300 flashes move no other output
    Given the state is "×1 mode", reached by "the enable command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "before"
    When I apply 300 cycles of 250 Hz at 50 % duty to SBN
    Then DIN1 to DIN6, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"
    When I send FBH
    Then DIN7 is off
    When I apply 3 cycles of 100 Hz at 50 % duty to SBN
    Then DIN7 stays off
    And DIN1 to DIN6, LDOUT1, LDOUT2 and DCOUT stay as "before"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I apply 3 cycles of 100 Hz at 50 % duty to SBN
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off

  @SM8150A-SBN-SELECT
  Scenario: A full flash moves no other output
    Given the state is "×1 mode", reached by "the enable command"
    When VIN is 4.6 V
    And I send 7FH
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When SBN goes low for 200 ms
    And I wait 5 ms
    And SBN goes low for 5 ms
    Then DIN1 to DIN6, LDOUT1, LDOUT2 and DCOUT stay as "before"
    And the current into DIN7 is the same as "before"

  @SM8150A-REG-ENABLE
  Scenario: No output overshoots as it starts
    Given the state is "×1 mode", reached by "the enable command"
    When I wait 1 ms
    Then the highest current into DIN1 to DIN7 is noted as "peak"
    And the highest voltage at LDOUT1, LDOUT2 and DCOUT is noted as "peak"
    When I send E0H, 1FH, 3FH, 4FH, 87H, A7H, FFH
    And I wait 5 ms
    And I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
    Then the highest current into DIN1 to DIN7 is at most 140 % of "peak" (our limit)
    And the highest voltage at LDOUT1, LDOUT2 and DCOUT is at most 120 % of "peak" (our limit)

  @SM8150A-I2C-BYTES
  Scenario Outline: Each register takes a write right after <first>, with the LEDs lit
    Given the state is "×1 mode", reached by "the enable command"
    When I send FCH
    Then the current into DIN1 to DIN7 is noted as "before"
    And DCOUT is on
    When I send <first>, 0AH
    Then the current into DIN1 to DIN4 is below "before"
    When I send <first>, 33H
    Then the current into DIN5 and DIN6 is above "before"
    When I send <first>, 45H
    Then the current into DIN7 is above "before"
    And DCOUT is <buck>
    When I send <first>, 61H
    And SBN goes low during the next check
    Then the current into DIN7 is below "before"
    When I send <first>, 84H, FEH
    Then the voltage at LDOUT1 is between 2.7 V and 2.9 V (our limit)
    When I send FCH, <first>, A0H, FDH
    Then the voltage at LDOUT2 is between 1.4 V and 1.6 V (our limit)
    When I send FCH, <first>, C0H
    Then DCOUT is off
    When I send <first>, D0H
    Then DCOUT is on
    When I send <first>, E0H
    Then DIN1 to DIN7 are off

    Examples:
      | first | buck |
      | 15H   | on   |
      | 2CH   | on   |
      | 43H   | on   |
      | 66H   | on   |
      | 81H   | on   |
      | A2H   | on   |
      | D0H   | on   |
      | C0H   | off  |
      | FCH   | on   |

  # Every row ends with the settings 0AH, 33H, 45H, 62H, 84H and A0H.
  @SM8150A-I2C-BYTES
  Scenario Outline: Each register takes a write right after <first>, in standby
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes>, D0H, FFH
    Then DCOUT is on
    And the voltage at LDOUT1 is between 2.7 V and 2.9 V (our limit)
    And the voltage at LDOUT2 is between 1.4 V and 1.6 V (our limit)
    And the current into DIN1 to DIN7 is noted as "result"
    When SBN goes low
    Then the current into DIN7 is noted as "strobe"
    When I send 0AH, 33H, 45H, 62H
    Then the current into DIN7 is the same as "strobe"
    When SBN goes high
    Then the current into DIN1 to DIN7 is the same as "result"

    Examples:
      | first | bytes                                                      |
      | 1FH   | 1FH, 33H, 1FH, 45H, 1FH, 62H, 1FH, 84H, 1FH, A0H, 1FH, 0AH |
      | 3FH   | 3FH, 0AH, 3FH, 45H, 3FH, 62H, 3FH, 84H, 3FH, A0H, 3FH, 33H |
      | 4FH   | 4FH, 0AH, 4FH, 33H, 4FH, 62H, 4FH, 84H, 4FH, A0H, 4FH, 45H |
      | 6FH   | 6FH, 0AH, 6FH, 33H, 6FH, 45H, 6FH, 84H, 6FH, A0H, 6FH, 62H |
      | 87H   | 87H, 0AH, 87H, 33H, 87H, 45H, 87H, 62H, 87H, A0H, 87H, 84H |
      | A7H   | A7H, 0AH, A7H, 33H, A7H, 45H, A7H, 62H, A7H, 84H, A7H, A0H |
      | C0H   | C0H, 0AH, C0H, 33H, C0H, 45H, C0H, 62H, C0H, 84H, C0H, A0H |
      | E0H   | E0H, 0AH, E0H, 33H, E0H, 45H, E0H, 62H, E0H, 84H, E0H, A0H |
