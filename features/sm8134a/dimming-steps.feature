Feature: The order of the dimming steps
  Each code is brighter than the one below, and one code sets all four backlight LEDs alike. This
  holds in both modes of the pump, and with the other group on or off.

  @SM8134A-DIM-BACKLIGHT
  Scenario Outline: Each backlight code is brighter than the one below, with LEDs of <forward voltage> and after <others>
    Given LEDs of <forward voltage> on DIN1 to DIN5
    And VIN is <supply>
    When I send 00H, <others>
    Then DIN1 to DIN4 are off
    And the current into DIN1 to DIN4 is noted as "code 0H"
    When I send 21H
    Then the current into DIN1 to DIN4 is above "code 0H"
    And the current into DIN1 to DIN4 is noted as "code 1H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 22H
    Then the current into DIN1 to DIN4 is above "code 1H"
    And the current into DIN1 to DIN4 is noted as "code 2H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 23H
    Then the current into DIN1 to DIN4 is above "code 2H"
    And the current into DIN1 to DIN4 is noted as "code 3H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 24H
    Then the current into DIN1 to DIN4 is above "code 3H"
    And the current into DIN1 to DIN4 is noted as "code 4H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 25H
    Then the current into DIN1 to DIN4 is above "code 4H"
    And the current into DIN1 to DIN4 is noted as "code 5H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 26H
    Then the current into DIN1 to DIN4 is above "code 5H"
    And the current into DIN1 to DIN4 is noted as "code 6H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 27H
    Then the current into DIN1 to DIN4 is above "code 6H"
    And the current into DIN1 to DIN4 is noted as "code 7H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 28H
    Then the current into DIN1 to DIN4 is above "code 7H"
    And the current into DIN1 to DIN4 is noted as "code 8H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 29H
    Then the current into DIN1 to DIN4 is above "code 8H"
    And the current into DIN1 to DIN4 is noted as "code 9H"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 2AH
    Then the current into DIN1 to DIN4 is above "code 9H"
    And the current into DIN1 to DIN4 is noted as "code AH"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 2BH
    Then the current into DIN1 to DIN4 is above "code AH"
    And the current into DIN1 to DIN4 is noted as "code BH"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 2CH
    Then the current into DIN1 to DIN4 is above "code BH"
    And the current into DIN1 to DIN4 is noted as "code CH"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 2DH
    Then the current into DIN1 to DIN4 is above "code CH"
    And the current into DIN1 to DIN4 is noted as "code DH"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 2EH
    Then the current into DIN1 to DIN4 is above "code DH"
    And the current into DIN1 to DIN4 is noted as "code EH"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    When I send 2FH
    Then the current into DIN1 to DIN4 is above "code EH"
    And the current into DIN1 to DIN4 is noted as "code FH"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    # A code gives the same current, whichever code came before it.
    When I send 21H
    Then the current into DIN1 to DIN4 is the same as "code 1H"
    When I send 2EH
    Then the current into DIN1 to DIN4 is the same as "code EH"
    When I send 22H
    Then the current into DIN1 to DIN4 is the same as "code 2H"
    When I send 2DH
    Then the current into DIN1 to DIN4 is the same as "code DH"
    When I send 23H
    Then the current into DIN1 to DIN4 is the same as "code 3H"
    When I send 2CH
    Then the current into DIN1 to DIN4 is the same as "code CH"
    When I send 24H
    Then the current into DIN1 to DIN4 is the same as "code 4H"
    When I send 2BH
    Then the current into DIN1 to DIN4 is the same as "code BH"
    When I send 25H
    Then the current into DIN1 to DIN4 is the same as "code 5H"
    When I send 2AH
    Then the current into DIN1 to DIN4 is the same as "code AH"
    When I send 26H
    Then the current into DIN1 to DIN4 is the same as "code 6H"
    When I send 29H
    Then the current into DIN1 to DIN4 is the same as "code 9H"
    When I send 28H
    Then the current into DIN1 to DIN4 is the same as "code 8H"
    When I send 27H
    Then the current into DIN1 to DIN4 is the same as "code 7H"
    When I send 20H
    Then DIN1 to DIN4 are off
    When I send 2FH
    Then the current into DIN1 to DIN4 is the same as "code FH"
    When I send 20H
    Then DIN1 to DIN4 are off

    @inspection-extended
    Examples:
      | forward voltage | supply | others |
      | at most 3.2 V   | 4.2 V  | 58H    |

    Examples:
      | forward voltage | supply | others   |
      | 3.7 V to 3.9 V  | 3.6 V  | 58H      |
      | 3.7 V to 3.9 V  | 3.6 V  | 45H, 5AH |

  @SM8134A-DIM-FLASH
  Scenario Outline: Each flash code is brighter than the one below, with LEDs of <forward voltage> and after <others>
    Given LEDs of <forward voltage> on DIN1 to DIN5
    And VIN is <supply>
    When I send 00H, <others>
    Then DIN5 is off
    And the current into DIN5 is noted as "code 0H"
    When I send 41H
    Then the current into DIN5 is above "code 0H"
    And the current into DIN5 is noted as "code 1H"
    When I send 42H
    Then the current into DIN5 is above "code 1H"
    And the current into DIN5 is noted as "code 2H"
    When I send 43H
    Then the current into DIN5 is above "code 2H"
    And the current into DIN5 is noted as "code 3H"
    When I send 44H
    Then the current into DIN5 is above "code 3H"
    And the current into DIN5 is noted as "code 4H"
    When I send 45H
    Then the current into DIN5 is above "code 4H"
    And the current into DIN5 is noted as "code 5H"
    When I send 46H
    Then the current into DIN5 is above "code 5H"
    And the current into DIN5 is noted as "code 6H"
    When I send 47H
    Then the current into DIN5 is above "code 6H"
    And the current into DIN5 is noted as "code 7H"
    When I send 48H
    Then the current into DIN5 is above "code 7H"
    And the current into DIN5 is noted as "code 8H"
    When I send 49H
    Then the current into DIN5 is above "code 8H"
    And the current into DIN5 is noted as "code 9H"
    When I send 4AH
    Then the current into DIN5 is above "code 9H"
    And the current into DIN5 is noted as "code AH"
    When I send 4BH
    Then the current into DIN5 is above "code AH"
    And the current into DIN5 is noted as "code BH"
    When I send 4CH
    Then the current into DIN5 is above "code BH"
    And the current into DIN5 is noted as "code CH"
    When I send 4DH
    Then the current into DIN5 is above "code CH"
    And the current into DIN5 is noted as "code DH"
    When I send 4EH
    Then the current into DIN5 is above "code DH"
    And the current into DIN5 is noted as "code EH"
    When I send 4FH
    Then the current into DIN5 is above "code EH"
    And the current into DIN5 is noted as "code FH"
    # A code gives the same current, whichever code came before it.
    When I send 41H
    Then the current into DIN5 is the same as "code 1H"
    When I send 4EH
    Then the current into DIN5 is the same as "code EH"
    When I send 42H
    Then the current into DIN5 is the same as "code 2H"
    When I send 4DH
    Then the current into DIN5 is the same as "code DH"
    When I send 43H
    Then the current into DIN5 is the same as "code 3H"
    When I send 4CH
    Then the current into DIN5 is the same as "code CH"
    When I send 44H
    Then the current into DIN5 is the same as "code 4H"
    When I send 4BH
    Then the current into DIN5 is the same as "code BH"
    When I send 45H
    Then the current into DIN5 is the same as "code 5H"
    When I send 4AH
    Then the current into DIN5 is the same as "code AH"
    When I send 46H
    Then the current into DIN5 is the same as "code 6H"
    When I send 49H
    Then the current into DIN5 is the same as "code 9H"
    When I send 48H
    Then the current into DIN5 is the same as "code 8H"
    When I send 47H
    Then the current into DIN5 is the same as "code 7H"
    When I send 40H
    Then DIN5 is off
    When I send 4FH
    Then the current into DIN5 is the same as "code FH"
    When I send 40H
    Then DIN5 is off

    @inspection-extended
    Examples:
      | forward voltage | supply | others |
      | at most 3.2 V   | 4.6 V  | 52H    |

    Examples:
      | forward voltage | supply | others   |
      | 3.7 V to 3.9 V  | 3.6 V  | 52H      |
      | 3.7 V to 3.9 V  | 3.6 V  | 23H, 5AH |
