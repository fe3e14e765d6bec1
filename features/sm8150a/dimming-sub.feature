Feature: Dimming of the sub group
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-DIM-SUB
  Scenario: Code 0 of the sub group is off
    When I send 2FH, E8H
    Then DIN5 and DIN6 are on
    When I send 20H
    Then DIN5 and DIN6 are off

  @SM8150A-DIM-SUB
  Scenario Outline: Sub group setting <byte> is brighter than <below>
    When I send <below>, E8H
    Then the current into DIN5 and DIN6 is noted as "the step below"
    When I send <byte>, E8H
    Then the current into DIN5 and DIN6 is above "the step below"

    Examples:
      | byte | below |
      | 22H  | 21H   |
      | 23H  | 22H   |
      | 24H  | 23H   |
      | 25H  | 24H   |
      | 26H  | 25H   |
      | 27H  | 26H   |
      | 28H  | 27H   |
      | 29H  | 28H   |
      | 2AH  | 29H   |
      | 2BH  | 2AH   |
      | 2CH  | 2BH   |
      | 2DH  | 2CH   |
      | 2EH  | 2DH   |
      | 2FH  | 2EH   |
      | 30H  | 2FH   |
      | 31H  | 30H   |
      | 32H  | 31H   |
      | 33H  | 32H   |
      | 34H  | 33H   |
      | 35H  | 34H   |
      | 36H  | 35H   |
      | 37H  | 36H   |
      | 38H  | 37H   |
      | 39H  | 38H   |
      | 3AH  | 39H   |
      | 3BH  | 3AH   |
      | 3CH  | 3BH   |
      | 3DH  | 3CH   |
      | 3EH  | 3DH   |
      | 3FH  | 3EH   |

  @SM8150A-DIM-SUB
  Scenario: Dimming the sub group leaves the others alone
    Given VIN is 4.2 V
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN1 to DIN4 and DIN7 is noted as "before"
    When I send 2AH
    Then the current into DIN1 to DIN4 and DIN7 is the same as "before"

  @SM8150A-DIM-SUB-TABLE
  Scenario Outline: Sub group setting <byte> gives <current>
    When I send 3FH, E8H
    Then the current into DIN5 and DIN6 is about 25 mA
    And the current into DIN5 and DIN6 is noted as "full scale"
    When I send <byte>, E8H
    Then the current into DIN5 and DIN6 is about <current> where "full scale" is 25 mA

    Examples:
      | byte | current |
      | 20H  | 0 mA    |
      | 22H  | 1.6 mA  |
      | 23H  | 2.4 mA  |
      | 24H  | 3.2 mA  |
      | 25H  | 4.0 mA  |
      | 26H  | 4.8 mA  |
      | 27H  | 5.6 mA  |
      | 28H  | 6.5 mA  |
      | 29H  | 7.3 mA  |
      | 2AH  | 8.1 mA  |
      | 2BH  | 8.9 mA  |
      | 2CH  | 9.7 mA  |
      | 2DH  | 10.5 mA |
      | 2EH  | 11.3 mA |
      | 2FH  | 12.1 mA |
      | 30H  | 12.9 mA |
      | 31H  | 13.7 mA |
      | 32H  | 14.5 mA |
      | 33H  | 15.3 mA |
      | 34H  | 16.1 mA |
      | 35H  | 16.9 mA |
      | 36H  | 17.7 mA |
      | 37H  | 18.5 mA |
      | 38H  | 19.4 mA |
      | 39H  | 20.2 mA |
      | 3AH  | 21.0 mA |
      | 3BH  | 21.8 mA |
      | 3CH  | 22.6 mA |
      | 3DH  | 23.4 mA |
      | 3EH  | 24.2 mA |
      | 3FH  | 25.0 mA |

  @SM8150A-DIM-SUB-TABLE
  Scenario: Sub group setting 21H aims at 0.8 mA, and may give nothing
    When I send 21H, E8H
    Then the current into DIN5 and DIN6 is recorded
