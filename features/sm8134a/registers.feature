Feature: Reset, LED ON and test modes

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-REG-RESET
  Scenario Outline: <reset> and <other> clear every register
    When I send 2FH, 47H, 5AH
    Then DIN1 to DIN5 are on
    # With the ON register clear, dimming alone lights nothing.
    When I send <reset>, 2FH, 47H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then DIN1 to DIN5 are on
    When I send <other>, 25H, 4FH
    Then DIN1 to DIN5 are off
    # With the dimming registers clear, ON alone lights nothing.
    When I send <reset>, 5AH
    Then DIN1 to DIN5 are off
    When I send 25H, 4FH
    Then DIN1 to DIN5 are on
    When I send <other>, 5AH
    Then DIN1 to DIN5 are off

    Examples:
      | reset | other |
      | 00H   | E0H   |
      | 01H   | E1H   |
      | 02H   | E2H   |
      | 03H   | E3H   |
      | 04H   | E4H   |
      | 05H   | E5H   |
      | 06H   | E6H   |
      | 07H   | E7H   |
      | 08H   | E8H   |
      | 09H   | E9H   |
      | 0AH   | EAH   |
      | 0BH   | EBH   |
      | 0CH   | ECH   |
      | 0DH   | EDH   |
      | 0EH   | EEH   |
      | 0FH   | EFH   |

  @SM8134A-REG-ON
  Scenario Outline: <frame> leaves the backlight <backlight> and the flash <flash>
    When I send 25H, 45H, <frame>
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then DIN1 to DIN5 are on
    When I send <frame>
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>

    Examples:
      | frame | backlight | flash |
      | 50H   | off       | off   |
      | 52H   | off       | on    |
      | 58H   | on        | off   |
      | 5AH   | on        | on    |

  @SM8134A-REG-ON
  Scenario Outline: Setting <spare> in the ON register switches no LED
    When I send 25H, 45H, <neither>
    Then DIN1 to DIN5 are off
    When I send <both>
    Then DIN1 to DIN5 are on
    When I send <backlight>
    Then DIN1 to DIN4 are on
    And DIN5 is off
    When I send <flash>
    Then DIN1 to DIN4 are off
    And DIN5 is on
    When I send <neither>
    Then DIN1 to DIN5 are off
    When I send <backlight>
    Then DIN1 to DIN4 are on
    And DIN5 is off
    When I send 50H, <flash>
    Then DIN1 to DIN4 are off
    And DIN5 is on
    When I send 50H
    Then DIN1 to DIN5 are off

    Examples:
      | spare     | neither | flash | backlight | both |
      | D4        | 51H     | 53H   | 59H       | 5BH  |
      | D2        | 54H     | 56H   | 5CH       | 5EH  |
      | D2 and D4 | 55H     | 57H   | 5DH       | 5FH  |

  @SM8134A-REG-ON-SPARE
  Scenario Outline: What <frame> does to the pump
    When I send <frame>
    Then the voltage at VOUT is recorded
    And the current into VIN is recorded

    Examples:
      | frame |
      | 51H   |
      | 54H   |
      | 55H   |

  @SM8134A-REG-TEST @stress
  Scenario Outline: What the vendor's mode in <frame> does
    When I send 25H, 45H, 5AH, <frame>
    Then the current into DIN1 to DIN5 is recorded
    And the current into VIN is recorded

    Examples:
      | frame |
      | 1FH   |
      | 3FH   |
      | 6FH   |
      | 7FH   |
      | 8FH   |
      | 9FH   |
      | AFH   |
      | BFH   |
      | CFH   |
      | DFH   |
      | FFH   |
