Feature: The I²C protocol

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-I2C-ADDRESS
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
  Scenario Outline: The address <address> is ignored
    When I send 15H, F0H
    Then DIN1 to DIN4 are on
    When I play S <write> 12H E0H P on the bus
    Then no byte is acknowledged
    And DIN1 to DIN4 are on

    Examples:
      | address | write |
      | 00H     | 00H   |
      | 01H     | 02H   |
      | 02H     | 04H   |
      | 03H     | 06H   |
      | 04H     | 08H   |
      | 05H     | 0AH   |
      | 06H     | 0CH   |
      | 07H     | 0EH   |
      | 08H     | 10H   |
      | 0AH     | 14H   |
      | 0BH     | 16H   |
      | 0CH     | 18H   |
      | 0DH     | 1AH   |
      | 0EH     | 1CH   |
      | 0FH     | 1EH   |
      | 10H     | 20H   |
      | 11H     | 22H   |
      | 12H     | 24H   |
      | 13H     | 26H   |
      | 14H     | 28H   |
      | 15H     | 2AH   |
      | 16H     | 2CH   |
      | 17H     | 2EH   |
      | 18H     | 30H   |
      | 19H     | 32H   |
      | 1AH     | 34H   |
      | 1BH     | 36H   |
      | 1CH     | 38H   |
      | 1DH     | 3AH   |
      | 1EH     | 3CH   |
      | 1FH     | 3EH   |
      | 20H     | 40H   |
      | 21H     | 42H   |
      | 22H     | 44H   |
      | 23H     | 46H   |
      | 24H     | 48H   |
      | 25H     | 4AH   |
      | 26H     | 4CH   |
      | 27H     | 4EH   |
      | 28H     | 50H   |
      | 29H     | 52H   |
      | 2AH     | 54H   |
      | 2BH     | 56H   |
      | 2CH     | 58H   |
      | 2DH     | 5AH   |
      | 2EH     | 5CH   |
      | 2FH     | 5EH   |
      | 30H     | 60H   |
      | 31H     | 62H   |
      | 32H     | 64H   |
      | 33H     | 66H   |
      | 34H     | 68H   |
      | 35H     | 6AH   |
      | 36H     | 6CH   |
      | 37H     | 6EH   |
      | 38H     | 70H   |
      | 39H     | 72H   |
      | 3AH     | 74H   |
      | 3BH     | 76H   |
      | 3CH     | 78H   |
      | 3DH     | 7AH   |
      | 3EH     | 7CH   |
      | 3FH     | 7EH   |
      | 40H     | 80H   |
      | 41H     | 82H   |
      | 42H     | 84H   |
      | 43H     | 86H   |
      | 44H     | 88H   |
      | 45H     | 8AH   |
      | 46H     | 8CH   |
      | 47H     | 8EH   |
      | 48H     | 90H   |
      | 49H     | 92H   |
      | 4AH     | 94H   |
      | 4BH     | 96H   |
      | 4CH     | 98H   |
      | 4DH     | 9AH   |
      | 4EH     | 9CH   |
      | 4FH     | 9EH   |
      | 50H     | A0H   |
      | 51H     | A2H   |
      | 52H     | A4H   |
      | 53H     | A6H   |
      | 54H     | A8H   |
      | 55H     | AAH   |
      | 56H     | ACH   |
      | 57H     | AEH   |
      | 58H     | B0H   |
      | 59H     | B2H   |
      | 5AH     | B4H   |
      | 5BH     | B6H   |
      | 5CH     | B8H   |
      | 5DH     | BAH   |
      | 5EH     | BCH   |
      | 5FH     | BEH   |
      | 60H     | C0H   |
      | 61H     | C2H   |
      | 62H     | C4H   |
      | 63H     | C6H   |
      | 64H     | C8H   |
      | 65H     | CAH   |
      | 66H     | CCH   |
      | 67H     | CEH   |
      | 68H     | D0H   |
      | 69H     | D2H   |
      | 6AH     | D4H   |
      | 6BH     | D6H   |
      | 6CH     | D8H   |
      | 6DH     | DAH   |
      | 6EH     | DCH   |
      | 6FH     | DEH   |
      | 70H     | E0H   |
      | 71H     | E2H   |
      | 72H     | E4H   |
      | 73H     | E6H   |
      | 74H     | E8H   |
      | 75H     | EAH   |
      | 76H     | ECH   |
      | 77H     | EEH   |
      | 78H     | F0H   |
      | 79H     | F2H   |
      | 7AH     | F4H   |
      | 7BH     | F6H   |
      | 7CH     | F8H   |
      | 7DH     | FAH   |
      | 7EH     | FCH   |
      | 7FH     | FEH   |
