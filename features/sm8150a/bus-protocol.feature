Feature: The I²C protocol

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-I2C-ADDRESS @inspection-extended
  Scenario: The address 09H is acknowledged
    When I play S 12H 15H F0H P on the bus
    Then every byte is acknowledged
    And DIN1 to DIN4 are on

  @SM8150A-I2C-READ
  Scenario: A read changes nothing
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I play S 13H FFH P on the bus
    Then the acknowledges are recorded
    And the current into DIN1 to DIN4 is the same as "before"
    And DIN5 to DIN7, LDOUT1 and LDOUT2 are off
    When I send E0H
    Then DIN1 to DIN4 are off

  @SM8150A-I2C-BYTES @inspection
  Scenario: Many bytes in one transfer all act, in order
    When I send 15H
    And I send 2AH
    And I send 48H
    And I send FCH
    Then the current into DIN1 to DIN7 is noted as "one by one"
    When I send E0H
    And I send 00H, 20H, 40H
    Then DIN1 to DIN7 are off
    When I send 1FH, 3FH, 41H, 61H, 80H, A0H, C0H, E0H, 0AH, 35H, 42H, 15H, 2AH, 48H, F0H, FCH
    Then every byte is acknowledged
    And the current into DIN1 to DIN7 is the same as "one by one"

  # Each of these looks like an address, the chip's own or another.
  @SM8150A-I2C-BYTES
  Scenario: A data byte is acknowledged whatever it holds
    When I send 00H, 12H, 13H, 14H, 55H, 7FH, 87H, A7H, C0H, E0H
    Then every byte is acknowledged

  @SM8150A-I2C-START
  Scenario: Bytes without a start are ignored
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I play 12H 00H E0H P on the bus
    Then no byte is acknowledged
    And the current into DIN1 to DIN4 is the same as "before"

  @SM8150A-I2C-START
  Scenario Outline: A repeated start <where>
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 05H
    And I play <traffic> on the bus
    Then the current into DIN1 to DIN4 is the same as "before"

    Examples:
      | where                    | traffic                |
      | addresses the chip again | S 12H 01H Sr 12H 15H P |
      | follows another address  | S 14H 00H Sr 12H 15H P |
      | turns to another address | S 12H 15H Sr 14H 00H P |

  @SM8150A-I2C-STOP
  Scenario: Bytes after a stop are ignored
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I play S 12H 15H P 00H 00H P on the bus
    Then the current into DIN1 to DIN4 is the same as "before"

  @SM8150A-I2C-STOP
  Scenario Outline: The next transfer works after <traffic>
    When I send 15H, F0H
    Then DIN1 to DIN4 are on
    When I play <traffic> on the bus
    And I send E0H
    Then every byte is acknowledged
    And DIN1 to DIN4 are off

    Examples:
      | traffic                  |
      | S 0b0001 P               |
      | S 12H 0b000 P            |
      | S 12H 0b000 Sr 12H 15H P |

  # The stop's own clock looks like one more bit, so seven bits before it would be a whole byte.
  @SM8150A-I2C-UNFINISHED
  Scenario Outline: A stop after the bits <bits> drops them
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I play S 12H <bits> P on the bus
    Then the current into DIN1 to DIN4 is the same as "before"
    When I send E0H
    Then DIN1 to DIN4 are off

    Examples:
      | bits     |
      | 0b1      |
      | 0b11     |
      | 0b111    |
      | 0b1110   |
      | 0b11100  |
      | 0b111000 |
      | 0b000000 |

  @SM8150A-I2C-MSB
  Scenario: The first data bit weighs the most
    When I send 03H, F0H
    Then DIN1 to DIN4 are on
    And the current into DIN1 to DIN4 is noted as "last two bits set"
    When I send 18H
    Then the current into DIN1 to DIN4 is above "last two bits set"

  @SM8150A-I2C-ADDRESS
  Scenario Outline: The other addresses from <addresses> are ignored
    When I send 15H, F0H
    Then DIN1 to DIN4 are on
    When I play <traffic> on the bus
    Then no byte is acknowledged
    And DIN1 to DIN4 are on

    Examples:
      | addresses  | traffic                                                                                                                         |
      | 00H to 0FH | S 00H P S 02H P S 04H P S 06H P S 08H P S 0AH P S 0CH P S 0EH P S 10H P S 14H P S 16H P S 18H P S 1AH P S 1CH P S 1EH P         |
      | 10H to 1FH | S 20H P S 22H P S 24H P S 26H P S 28H P S 2AH P S 2CH P S 2EH P S 30H P S 32H P S 34H P S 36H P S 38H P S 3AH P S 3CH P S 3EH P |
      | 20H to 2FH | S 40H P S 42H P S 44H P S 46H P S 48H P S 4AH P S 4CH P S 4EH P S 50H P S 52H P S 54H P S 56H P S 58H P S 5AH P S 5CH P S 5EH P |
      | 30H to 3FH | S 60H P S 62H P S 64H P S 66H P S 68H P S 6AH P S 6CH P S 6EH P S 70H P S 72H P S 74H P S 76H P S 78H P S 7AH P S 7CH P S 7EH P |
      | 40H to 4FH | S 80H P S 82H P S 84H P S 86H P S 88H P S 8AH P S 8CH P S 8EH P S 90H P S 92H P S 94H P S 96H P S 98H P S 9AH P S 9CH P S 9EH P |
      | 50H to 5FH | S A0H P S A2H P S A4H P S A6H P S A8H P S AAH P S ACH P S AEH P S B0H P S B2H P S B4H P S B6H P S B8H P S BAH P S BCH P S BEH P |
      | 60H to 6FH | S C0H P S C2H P S C4H P S C6H P S C8H P S CAH P S CCH P S CEH P S D0H P S D2H P S D4H P S D6H P S D8H P S DAH P S DCH P S DEH P |
      | 70H to 7FH | S E0H P S E2H P S E4H P S E6H P S E8H P S EAH P S ECH P S EEH P S F0H P S F2H P S F4H P S F6H P S F8H P S FAH P S FCH P S FEH P |

  # 09H and 25H are reads from other chips. 06H after the general call resets many other parts.
  @SM8150A-I2C-ADDRESS
  Scenario Outline: The first byte <first> is ignored every time
    When I send 15H, F0H
    Then DIN1 to DIN4 are on
    When I play S <first> 12H E0H P S <first> 06H P S <first> E0H P on the bus
    Then no byte is acknowledged
    And DIN1 to DIN4 are on

    Examples:
      | first |
      | 00H   |
      | 1AH   |
      | 09H   |
      | 14H   |
      | 25H   |
      | F0H   |

  @SM8150A-I2C-READ
  Scenario: The next transfer works after a read
    When I play S 13H FFH FFH P S 12H 15H P S 13H FFH Sr 12H F0H P on the bus
    Then DIN1 to DIN4 are on
    And DIN5 to DIN7, LDOUT1 and LDOUT2 are off

  @SM8150A-I2C-STOP
  Scenario: A transfer with no data changes nothing
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I play S 12H P S 12H Sr 14H P S P on the bus
    Then the current into DIN1 to DIN4 is the same as "before"

  @SM8150A-I2C-STOP
  Scenario: The next transfer works after a stop or a start at any bit
    When I send F0H
    And I play S 12H 0b0 P S 12H 0b0 Sr 12H 15H P on the bus
    Then DIN1 to DIN4 are on
    When I play S 12H 0b01 P S 12H 0b01 Sr 12H 00H P on the bus
    Then DIN1 to DIN4 are off
    When I play S 12H 0b010 P S 12H 0b010 Sr 12H 15H P on the bus
    Then DIN1 to DIN4 are on
    When I play S 12H 0b0101 P S 12H 0b0101 Sr 12H 00H P on the bus
    Then DIN1 to DIN4 are off
    When I play S 12H 0b01010 P S 12H 0b01010 Sr 12H 15H P on the bus
    Then DIN1 to DIN4 are on
    When I play S 12H 0b010101 P S 12H 0b010101 Sr 12H 00H P on the bus
    Then DIN1 to DIN4 are off

  # Taken for a write, each of these reads would darken the main group.
  @SM8150A-I2C-READ
  Scenario: No read of several is taken for a write
    When I send 15H, F0H
    Then the current into DIN1 to DIN4 is noted as "before"
    When I play S 13H E0H P S 12H 20H P S 13H E0H P S 12H 20H Sr 13H E0H P on the bus
    Then the current into DIN1 to DIN4 is the same as "before"
