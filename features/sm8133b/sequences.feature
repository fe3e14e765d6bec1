Feature: One command after another
  A write changes its own register and nothing else, whatever came before it. The outputs that it
  does not name must not move, not even for a moment.

  @SM8133B-REG-ON
  Scenario: Group A stays on in ×1.5 mode, and stays off, while the others switch
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 5EH, 5CH, 5DH, 59H, 58H, 5AH, 5BH, 5FH with tCR = 4 ms
    And I send 5BH, 5AH, 58H, 59H, 5DH, 5CH, 5EH, 5FH with tCR = 4 ms
    Then DIN1 to DIN4 stay as "before", except for up to 400 µs
    When I send 57H
    Then DIN1 to DIN4 are off
    When I send 56H, 57H, 55H, 57H, 53H, 57H, 50H, 57H with tCR = 4 ms
    Then DIN1 to DIN4 stay off

  @SM8133B-REG-ON
  Scenario: Group B stays on in ×1.5 mode, and stays off, while the others switch
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the current into DIN5 and DIN6 is noted as "before"
    When I send 5EH, 5CH, 5DH, 55H, 54H, 56H, 57H, 5FH with tCR = 4 ms
    And I send 57H, 56H, 54H, 55H, 5DH, 5CH, 5EH, 5FH with tCR = 4 ms
    Then DIN5 and DIN6 stay as "before", except for up to 400 µs
    When I send 5BH
    Then DIN5 and DIN6 are off
    When I send 5AH, 5BH, 59H, 5BH, 53H, 5BH, 50H, 5BH with tCR = 4 ms
    Then DIN5 and DIN6 stay off

  @SM8133B-REG-ON
  Scenario: The flash stays on in ×1.5 mode, and stays off, while the others switch
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the current into DIN7 is noted as "before"
    When I send 5EH, 5AH, 5BH, 53H, 52H, 56H, 57H, 5FH with tCR = 4 ms
    And I send 57H, 56H, 52H, 53H, 5BH, 5AH, 5EH, 5FH with tCR = 4 ms
    Then DIN7 stays as "before", except for up to 400 µs
    When I send 5DH
    Then DIN7 is off
    When I send 5CH, 5DH, 59H, 5DH, 55H, 5DH, 50H, 5DH with tCR = 4 ms
    Then DIN7 stays off

  @SM8133B-REG-ON
  Scenario: The LDO stays on in ×1.5 mode, and stays off, while the others switch
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the voltage at LDOUT is noted as "before"
    When I send 5DH, 59H, 5BH, 53H, 51H, 55H, 57H, 5FH with tCR = 4 ms
    And I send 57H, 55H, 51H, 53H, 5BH, 59H, 5DH, 5FH with tCR = 4 ms
    Then LDOUT stays as "before"
    When I send 5EH
    Then LDOUT is off
    When I send 5CH, 5EH, 5AH, 5EH, 56H, 5EH, 50H, 5EH with tCR = 4 ms
    Then LDOUT stays off

  # In these six orders, each register comes right after each other one once. The two sets of data
  # differ in nearly every bit, so a write that is lost, copied or cleared shows.
  @SM8133B-SER-ORDER
  Scenario Outline: Every register after every other, as <these>
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "those"
    When I send 00H, 1CH, 2AH, 36H, 45H, 6AH, 5FH
    Then the current into DIN1 to DIN7 is noted as "these"
    # First with group A lit, and then from standby.
    When I send 58H
    And I wait 5 ms
    And I send <those>
    Then the current into DIN1 to DIN7 is the same as "those"
    And LDOUT is on
    When I send 58H
    And I wait 5 ms
    And I send <these>
    Then the current into DIN1 to DIN7 is the same as "these"
    And LDOUT is on
    When I send 50H
    And I wait 5 ms
    And I send <those>
    Then the current into DIN1 to DIN7 is the same as "those"
    And LDOUT is on
    When I send 50H
    And I wait 5 ms
    And I send <these>
    Then the current into DIN1 to DIN7 is the same as "these"
    And LDOUT is on

    Examples:
      | these                        | those                        |
      | 1CH, 2AH, 5FH, 36H, 6AH, 45H | 13H, 25H, 5FH, 39H, 64H, 42H |
      | 2AH, 36H, 1CH, 45H, 5FH, 6AH | 25H, 39H, 13H, 42H, 5FH, 64H |
      | 36H, 45H, 2AH, 6AH, 1CH, 5FH | 39H, 42H, 25H, 64H, 13H, 5FH |
      | 45H, 6AH, 36H, 5FH, 2AH, 1CH | 42H, 64H, 39H, 5FH, 25H, 13H |
      | 6AH, 5FH, 45H, 1CH, 36H, 2AH | 64H, 5FH, 42H, 13H, 39H, 25H |
      | 5FH, 1CH, 6AH, 2AH, 45H, 36H | 5FH, 13H, 64H, 25H, 42H, 39H |

  @SM8133B-SER-ORDER
  Scenario Outline: Writing a register again moves no output, in <state>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 13H, 13H
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"
    When I send 25H, 25H
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"
    When I send 39H, 39H
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"
    When I send 42H, 42H
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"
    When I send 64H, 64H
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"
    When I send 5FH, 5FH
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"
    When I send 65H
    Then DIN1 to DIN7 <steady>
    And LDOUT stays as "before"

    Examples:
      | state     | way            | steady                                    |
      | ×1 mode   | the ON command | stay as "before"                          |
      | ×1.5 mode | the ON command | stay as "before", except for up to 400 µs |

  @SM8133B-SER-ORDER
  Scenario Outline: Settings light nothing until the ON command: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN7 are off
    And the voltage at LDOUT is noted as "before"
    When I send 1FH, 2FH, 3FH, 4FH, 6FH, 10H, 20H, 30H, 40H, 60H with tCR = 4 ms
    Then DIN1 to DIN7 stay off
    And LDOUT stays as "before"

    Examples:
      | state     | way                          |
      | standby   | power-up                     |
      | standby   | 50H in ×1.5 mode             |
      | LDO alone | 51H in standby after a boost |

  @SM8133B-REG-ON
  Scenario Outline: Nothing lights for a moment when <event>
    Given the state is "LDO alone", reached by "51H in standby after a boost"
    And I send 2FH, 3FH, 4FH
    Then DIN1 to DIN7 are off
    When <event>
    Then DIN1 to DIN7 stay off

    Examples:
      | event                    |
      | I send 50H               |
      | I send EFH               |
      | RESETB goes low for 1 ms |

  @SM8133B-LDO-ON @slow
  Scenario: The LDO does not move as the pump changes its mode
    Given the state is "×1.5 mode", reached by "the ON command"
    Then the voltage at LDOUT is noted as "before"
    When VIN is 4.6 V
    And I wait 2.2 s
    And VIN is 3.6 V
    Then LDOUT stays as "before"

  @SM8133B-SER-SHORT
  Scenario: Short frames move no output, however many
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send only the first 1 bit of 00H, 50H, 1FH
    And I send only the first 3 bits of 00H, 50H, 1FH
    And I send only the first 5 bits of 00H, 50H, 1FH
    And I send only the first 7 bits of 00H, 50H, 1FH
    And I apply 300 cycles of 50 kHz at 50 % duty to EN
    And EN goes low
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When I send 50H
    Then DIN1 to DIN7 are off

  @SM8133B-SER-ENABLE
  Scenario: A long run of clocks for another chip moves no output
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When SDA goes low
    And I apply 300 cycles of 100 kHz at 50 % duty to SCK
    And SCK goes low
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When I send 50H
    Then DIN1 to DIN7 are off

  @SM8133B-SER-LATCH
  Scenario: No register is written before EN falls
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0001 1100 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0010 1010 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0011 0110 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0100 0101 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0110 1010 0 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0101 1110 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send the bits 0000 0000 and leave EN high
    And I wait 20 ms
    Then DIN1 to DIN7 and LDOUT stay as "before"
    When EN goes low
    Then DIN1 to DIN7 are off

  @SM8133B-SER-LATCH
  Scenario: The first frame after a reset waits for EN to fall
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send the bits 0101 0001 and leave EN high
    Then LDOUT stays off
    When EN goes low
    Then LDOUT is on

  @SM8133B-REG-ON @stress
  Scenario: The backlight does not move while an overload has stopped the LDO
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    When a load of 5.6 Ω on LDOUT for 20 ms
    And I send 5DH, 5FH with tCR = 4 ms
    Then DIN1 to DIN6 stay as "before"

  # The last frame turns the LEDs off after about 4 ms. They must have been on by then.
  @SM8133B-DC-TSS
  Scenario: Later frames do not put off a soft start
    Given the state is "soft start", reached by "the ON command"
    When I send 5DH, 25H, 5DH, 13H, 5DH, 64H, 5DH, 39H, 50H with tCR = 0.35 ms
    Then the highest current into DIN1 to DIN6 is at least 0.1 mA (our limit)

  @SM8133B-SER-EDGE
  Scenario: A clock that is high when EN rises brings no bit
    Given the state is "×1 mode", reached by "the ON command"
    When SDA goes low
    And SCK goes high
    And EN goes high
    And SCK goes low
    And I clock the bits 0101 1000 without raising EN
    And EN goes low
    Then DIN1 to DIN4 are on
    And DIN5 to DIN7 and LDOUT are off
