Feature: Outputs that must not move
  A command changes only its own output. The others are watched at every moment. In ×1 mode the
  supply is high, so that no change of the pump's mode can dim them.

  @SM8134A-REG-ON
  Scenario Outline: Every ON command after every other, in ×1 mode at the codes <codes>
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is <supply>
    When I send 00H, <codes>, 5AH
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN5 is noted as "set"
    When I send 5AH
    Then DIN1 to DIN5 stay as "set"
    When I send 58H
    Then DIN1 to DIN4 stay as "set"
    And DIN5 is off
    When I send 58H
    Then DIN1 to DIN4 stay as "set"
    And DIN5 stays off
    When I send 5AH
    Then DIN1 to DIN4 stay as "set"
    And the current into DIN5 is the same as "set"
    When I send 58H
    Then DIN1 to DIN4 stay as "set"
    And DIN5 is off
    When I send 50H
    Then DIN1 to DIN4 are off
    And DIN5 stays off
    When I send 50H
    Then DIN1 to DIN5 stay off
    When I send 58H
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 stays off
    When I send 52H
    Then DIN1 to DIN4 are off
    And the current into DIN5 is the same as "set"
    When I send 52H
    Then DIN1 to DIN4 stay off
    And DIN5 stays as "set"
    When I send 5AH
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 stays as "set"
    When I send 52H
    Then DIN1 to DIN4 are off
    And DIN5 stays as "set"
    When I send 50H
    Then DIN1 to DIN4 stay off
    And DIN5 is off
    When I send 52H
    Then DIN1 to DIN4 stay off
    And the current into DIN5 is the same as "set"
    When I send 58H
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 is off
    When I send 5AH
    Then DIN1 to DIN4 stay as "set"
    And the current into DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    # The flash goes off again before its soft start is over.
    When I send 58H
    Then DIN5 is off
    When I send 5AH, 58H
    Then DIN1 to DIN4 stay as "set"
    And DIN5 is off

    Examples:
      | codes    | supply |
      | 2AH, 45H | 4.2 V  |
      | 25H, 4FH | 4.6 V  |

  @SM8134A-REG-ON
  Scenario: Every ON command after every other, in ×1.5 mode
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 5AH
    Then DIN1 to DIN5 stay as "set", except for up to 400 µs
    When I send 58H
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And DIN5 is off
    When I send 58H
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And DIN5 stays off
    When I send 5AH
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And the current into DIN5 is the same as "set"
    When I send 58H
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And DIN5 is off
    When I send 50H
    Then DIN1 to DIN4 are off
    And DIN5 stays off
    When I send 50H
    Then DIN1 to DIN5 stay off
    When I send 58H
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 stays off
    When I send 52H
    Then DIN1 to DIN4 are off
    And the current into DIN5 is the same as "set"
    When I send 52H
    Then DIN1 to DIN4 stay off
    And DIN5 stays as "set", except for up to 400 µs
    When I send 5AH
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 stays as "set", except for up to 400 µs
    When I send 52H
    Then DIN1 to DIN4 are off
    And DIN5 stays as "set", except for up to 400 µs
    When I send 50H
    Then DIN1 to DIN4 stay off
    And DIN5 is off
    When I send 52H
    Then DIN1 to DIN4 stay off
    And the current into DIN5 is the same as "set"
    When I send 58H
    Then the current into DIN1 to DIN4 is the same as "set"
    And DIN5 is off
    When I send 5AH
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And the current into DIN5 is the same as "set"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    # The flash goes off again before its soft start is over.
    When I send 58H
    Then DIN5 is off
    When I send 5AH, 58H
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And DIN5 is off

  # Here the flash is what made the pump boost.
  @SM8134A-REG-ON
  Scenario: Turning the flash off leaves the backlight alone
    Given the state is "×1.5 mode", reached by "the flash"
    When I send 58H
    Then DIN1 to DIN4 stay as "set", except for up to 400 µs
    And DIN5 is off

  @SM8134A-REG-ON
  Scenario: No LED flares as it turns on or off
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2FH, 47H, 5AH
    Then DIN1 to DIN5 are on
    When I send 23H, 42H
    Then the current into DIN1 to DIN5 is noted as "set"
    When I send 50H
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 5AH
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 58H
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 5AH
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 52H
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 5AH
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 00H
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send 23H, 42H, 5AH
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)
    When I send E0H
    Then the highest current into DIN1 to DIN5 is at most 150 % of "set" (our limit)

  @SM8134A-DIM-BACKLIGHT
  Scenario: No backlight code moves the flash in ×1 mode
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2AH, 45H, 5AH
    Then the current into DIN5 is noted as "before"
    When I send 20H, 2FH, 21H, 2EH, 22H, 2DH, 23H, 2CH, 24H, 2BH, 25H, 2AH, 26H, 29H, 27H, 28H
    Then DIN5 stays as "before"
    When I send 20H
    Then DIN5 stays as "before"
    When I send 2FH
    Then DIN5 stays as "before"
    When I send 58H
    Then DIN5 is off
    When I send 20H, 25H, 2AH, 2FH
    Then DIN5 stays off
    When I send 52H
    Then the current into DIN5 is between 90 % and 110 % of "before" (our limit)
    And the current into DIN5 is noted as "before"
    When I send 20H, 25H, 2FH, 2AH
    Then DIN5 stays as "before"
    And DIN1 to DIN4 stay off

  @SM8134A-DIM-BACKLIGHT
  Scenario: No backlight code moves the flash in ×1.5 mode
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 2AH
    Then the current into DIN5 is noted as "before"
    When I send 20H, 2FH, 21H, 2EH, 22H, 2DH, 23H, 2CH, 24H, 2BH, 25H, 2AH, 26H, 29H, 27H, 28H
    Then DIN5 stays as "before", except for up to 400 µs
    When I send 20H
    Then DIN5 stays as "before", except for up to 400 µs
    When I send 2FH
    Then DIN5 stays as "before", except for up to 400 µs
    When I send 58H
    Then DIN5 is off
    When I send 20H, 25H, 2AH, 2FH
    Then DIN5 stays off
    When I send 52H
    Then the current into DIN5 is between 90 % and 110 % of "before" (our limit)
    And the current into DIN5 is noted as "before"
    When I send 20H, 25H, 2FH, 2AH
    Then DIN5 stays as "before", except for up to 400 µs
    And DIN1 to DIN4 stay off

  @SM8134A-DIM-FLASH
  Scenario: No flash code moves the backlight in ×1 mode
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 23H, 45H, 5AH
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 40H, 4FH, 41H, 4EH, 42H, 4DH, 43H, 4CH, 44H, 4BH, 45H, 4AH, 46H, 49H, 47H, 48H
    Then DIN1 to DIN4 stay as "before"
    When I send 40H
    Then DIN1 to DIN4 stay as "before"
    When I send 4FH
    Then DIN1 to DIN4 stay as "before"
    When I send 52H
    Then DIN1 to DIN4 are off
    When I send 40H, 45H, 4AH, 4FH
    Then DIN1 to DIN4 stay off
    When I send 58H
    Then the current into DIN1 to DIN4 is between 90 % and 110 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 40H, 45H, 4FH, 4AH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 stays off

  @SM8134A-DIM-FLASH
  Scenario: No flash code moves the backlight in ×1.5 mode
    Given the state is "×1.5 mode", reached by "the ON command"
    When I send 23H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 40H, 4FH, 41H, 4EH, 42H, 4DH, 43H, 4CH, 44H, 4BH, 45H, 4AH, 46H, 49H, 47H, 48H
    Then DIN1 to DIN4 stay as "before", except for up to 400 µs
    When I send 40H
    Then DIN1 to DIN4 stay as "before", except for up to 400 µs
    When I send 4FH
    Then DIN1 to DIN4 stay as "before", except for up to 400 µs
    When I send 52H
    Then DIN1 to DIN4 are off
    When I send 40H, 45H, 4AH, 4FH
    Then DIN1 to DIN4 stay off
    When I send 58H
    Then the current into DIN1 to DIN4 is between 90 % and 110 % of "before" (our limit)
    And the current into DIN1 to DIN4 is noted as "before"
    When I send 40H, 45H, 4FH, 4AH
    Then DIN1 to DIN4 stay as "before", except for up to 400 µs
    And DIN5 stays off

  @SM8134A-DIM-BACKLIGHT @SM8134A-DIM-FLASH
  Scenario: Dimming lights nothing in standby
    Given the state is "standby", reached by "50H in ×1.5 mode"
    Then DIN1 to DIN5 are off
    When I send 20H, 40H, 25H, 4AH, 2FH, 4FH, 28H, 42H, 22H, 48H
    Then DIN1 to DIN5 stay off
    And C1M stays off

  @SM8134A-DIM-BACKLIGHT
  Scenario: A change of the backlight code stays between the old and the new current
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 28H, 58H
    Then the current into DIN1 to DIN4 is noted as "code 8H"
    When I send 28H
    Then DIN1 to DIN4 stay as "code 8H"
    When I send 27H
    Then the current into DIN1 to DIN4 is noted as "code 7H"
    When I send 28H, 27H, 28H
    And I wait 2 ms
    And I send 27H
    Then the lowest current into DIN1 to DIN4 is at least 70 % of "code 7H" (our limit)
    And the highest current into DIN1 to DIN4 is at most 130 % of "code 8H" (our limit)

  @SM8134A-DIM-FLASH
  Scenario: A change of the flash code stays between the old and the new current
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 48H, 52H
    Then the current into DIN5 is noted as "code 8H"
    When I send 48H
    Then DIN5 stays as "code 8H"
    When I send 47H
    Then the current into DIN5 is noted as "code 7H"
    When I send 48H, 47H, 48H
    And I wait 2 ms
    And I send 47H
    Then the lowest current into DIN5 is at least 70 % of "code 7H" (our limit)
    And the highest current into DIN5 is at most 130 % of "code 8H" (our limit)

  @SM8134A-SER-SHORT
  Scenario: Short frames move no output
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "set"
    When I send only the first 0 bits of 50H, 00H
    And I send only the first 1 bits of 50H, 00H
    And I send only the first 2 bits of 50H, 00H
    And I send only the first 3 bits of 50H, 00H
    And I send only the first 4 bits of 50H, 00H
    And I send only the first 5 bits of 50H, 00H
    And I send only the first 6 bits of 50H, 00H
    And I send only the first 7 bits of 50H, 00H
    And I send only the first 7 bits of 20H, 40H, E0H, 2FH, 4FH
    Then DIN1 to DIN5 stay as "set"

  @SM8134A-SER-LONG
  Scenario: The bits after the eighth move no output
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "set"
    When I send the bits 0101 1010 0000 0000
    And I send the bits 0010 1010 0101 0000
    And I send the bits 0100 0101 1110 0000 0010 0000
    Then DIN1 to DIN5 stay as "set"

  @SM8134A-SER-ENABLE
  Scenario: Many clocks while EN is low move no output
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "set"
    When I clock the bits 0101 0000 0000 0000 1110 0000 0010 0001 without raising EN
    And I clock the bits 0101 0000 0000 0000 1110 0000 0010 0001 without raising EN
    And I send 5AH
    Then DIN1 to DIN5 stay as "set"

  @SM8134A-SER-LATCH
  Scenario Outline: <command> moves no output before EN falls, and acts soon after
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "set"
    When I send the bits <bits> and leave EN high
    Then DIN1 to DIN5 stay as "set"
    When EN goes low
    Then the time until <dark> turn off is at most 1 ms (our limit)

    Examples:
      | command | bits      | dark         |
      | 00H     | 0000 0000 | DIN1 to DIN5 |
      | E0H     | 1110 0000 | DIN1 to DIN5 |
      | 20H     | 0010 0000 | DIN1 to DIN4 |
      | 40H     | 0100 0000 | DIN5         |
      | 50H     | 0101 0000 | DIN1 to DIN5 |

  @SM8134A-MODE-X1 @slow
  Scenario: The mode reset moves nothing in ×1 mode
    Given LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
    And VIN is 4.6 V
    And I send 00H
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "set"
    When I wait 3 s
    Then DIN1 to DIN5 stay as "set"
    And C1M stays off

  @SM8134A-MODE-RETURN @slow
  Scenario Outline: The mode reset keeps every register in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <on>
    Then <dark> are off
    When I wait 3 s
    Then <lit> stay as "set", except for up to 400 µs
    And <dark> stay off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state      | way              | on  | lit          | dark         |
      | ×1.5 mode  | the ON command   | 58H | DIN1 to DIN4 | DIN5         |
      | flash only | 52H in ×1.5 mode | 52H | DIN5         | DIN1 to DIN4 |
