Feature: Dimming of the strobe
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    And SBN goes low

  @SM8150A-DIM-STROBE
  Scenario: Code 0 of the strobe is off
    When I send 6AH, E4H
    Then DIN7 is on
    When I send 60H
    Then DIN7 is off

  @SM8150A-DIM-STROBE
  Scenario Outline: Strobe setting <byte> is brighter than <below>
    When I send <below>, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is noted as "the step below"
    When I send <byte>, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is above "the step below"

    Examples:
      | byte | below |
      | 61H  | 60H   |
      | 62H  | 61H   |
      | 63H  | 62H   |
      | 64H  | 63H   |
      | 65H  | 64H   |
      | 66H  | 65H   |
      | 67H  | 66H   |
      | 68H  | 67H   |
      | 69H  | 68H   |
      | 6AH  | 69H   |
      | 6BH  | 6AH   |
      | 6CH  | 6BH   |
      | 6DH  | 6CH   |
      | 6EH  | 6DH   |
      | 6FH  | 6EH   |
      | 70H  | 6FH   |
      | 71H  | 70H   |
      | 72H  | 71H   |
      | 73H  | 72H   |
      | 74H  | 73H   |
      | 75H  | 74H   |
      | 76H  | 75H   |
      | 77H  | 76H   |
      | 78H  | 77H   |
      | 79H  | 78H   |
      | 7AH  | 79H   |
      | 7BH  | 7AH   |
      | 7CH  | 7BH   |
      | 7DH  | 7CH   |
      | 7EH  | 7DH   |
      | 7FH  | 7EH   |

  @SM8150A-DIM-STROBE
  Scenario: Dimming the strobe leaves the others alone
    Given VIN is 4.2 V
    And SBN goes high
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 6AH
    Then the current into DIN1 to DIN7 is the same as "before"

  @SM8150A-DIM-STROBE-TABLE
  Scenario Outline: Strobe setting <byte> gives <current>
    When I send 7FH, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is about 300 mA
    And the current into DIN7 is noted as "full scale"
    When I send <byte>, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is about <current> where "full scale" is 300 mA

    Examples:
      | byte | current |
      | 60H  | 0 mA    |
      | 61H  | 9.7 mA  |
      | 62H  | 19.4 mA |
      | 63H  | 29.0 mA |
      | 64H  | 38.7 mA |
      | 65H  | 48.4 mA |
      | 66H  | 58.1 mA |
      | 67H  | 67.7 mA |
      | 68H  | 77.4 mA |
      | 69H  | 87.1 mA |
      | 6AH  | 96.8 mA |
      | 6BH  | 106 mA  |
      | 6CH  | 116 mA  |
      | 6DH  | 126 mA  |
      | 6EH  | 135 mA  |
      | 6FH  | 145 mA  |
      | 70H  | 155 mA  |
      | 71H  | 165 mA  |
      | 72H  | 174 mA  |
      | 73H  | 184 mA  |
      | 74H  | 194 mA  |
      | 75H  | 203 mA  |
      | 76H  | 213 mA  |
      | 77H  | 223 mA  |
      | 78H  | 232 mA  |
      | 79H  | 242 mA  |
      | 7AH  | 252 mA  |
      | 7BH  | 261 mA  |
      | 7CH  | 271 mA  |
      | 7DH  | 281 mA  |
      | 7EH  | 290 mA  |
      | 7FH  | 300 mA  |
