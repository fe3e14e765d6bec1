Feature: Reset, LED ON and test modes

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-REG-RESET
  Scenario Outline: <reset> clears every register
    When I send 21H, 41H, 5AH
    Then DIN1 to DIN5 are on
    When I send <reset>
    Then DIN1 to DIN5 are off
    # With the ON register clear, dimming alone lights nothing.
    When I send 2FH, 4FH
    Then DIN1 to DIN5 are off
    # With the dimming registers clear, ON alone lights nothing.
    When I send <reset>, 5AH
    Then DIN1 to DIN5 are off
    When I send 21H, 41H
    Then DIN1 to DIN5 are on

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

   
    Examples: The defined bits
      | frame | backlight | flash |
      | 50H   | off       | off   |
      | 52H   | off       | on    |
      | 58H   | on        | off   |
      | 5AH   | on        | on    |

    Examples: With D2 or D4 set
      | frame | backlight | flash |
      | 51H   | off       | off   |
      | 53H   | off       | on    |
      | 54H   | off       | off   |
      | 55H   | off       | off   |
      | 56H   | off       | on    |
      | 57H   | off       | on    |
      | 59H   | on        | off   |
      | 5BH   | on        | on    |
      | 5CH   | on        | off   |
      | 5DH   | on        | off   |
      | 5EH   | on        | on    |
      | 5FH   | on        | on    |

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
