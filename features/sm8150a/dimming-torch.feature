Feature: Dimming of the torch
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-DIM-TORCH
  Scenario: Code 0 of the torch is off
    When I send 4AH, E4H
    Then DIN7 is on
    When I send 40H
    Then DIN7 is off

  @SM8150A-DIM-TORCH
  Scenario Outline: Torch setting <byte> is brighter than <below>
    When I send <below>, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is noted as "the step below"
    When I send <byte>, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is above "the step below"

    Examples:
      | byte | below |
      | 41H  | 40H   |
      | 42H  | 41H   |
      | 43H  | 42H   |
      | 44H  | 43H   |
      | 45H  | 44H   |
      | 46H  | 45H   |
      | 47H  | 46H   |
      | 48H  | 47H   |
      | 49H  | 48H   |
      | 4AH  | 49H   |
      | 4BH  | 4AH   |
      | 4CH  | 4BH   |
      | 4DH  | 4CH   |
      | 4EH  | 4DH   |
      | 4FH  | 4EH   |
      | 50H  | 4FH   |
      | 51H  | 50H   |
      | 52H  | 51H   |
      | 53H  | 52H   |
      | 54H  | 53H   |
      | 55H  | 54H   |
      | 56H  | 55H   |
      | 57H  | 56H   |
      | 58H  | 57H   |
      | 59H  | 58H   |
      | 5AH  | 59H   |
      | 5BH  | 5AH   |
      | 5CH  | 5BH   |
      | 5DH  | 5CH   |
      | 5EH  | 5DH   |
      | 5FH  | 5EH   |

  @SM8150A-DIM-TORCH
  Scenario: Dimming the torch leaves the others alone
    Given VIN is 4.2 V
    And SBN goes low
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 4AH
    Then the current into DIN1 to DIN7 is the same as "before"

  @SM8150A-DIM-TORCH-TABLE
  Scenario Outline: Torch setting <byte> gives <current>
    When I send 5FH, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is about 300 mA
    And the current into DIN7 is noted as "full scale"
    When I send <byte>, E4H
    And I send E0H right after the next check
    Then the current into DIN7 is about <current> where "full scale" is 300 mA

    Examples:
      | byte | current |
      | 40H  | 0 mA    |
      | 41H  | 9.7 mA  |
      | 42H  | 19.4 mA |
      | 43H  | 29.0 mA |
      | 44H  | 38.7 mA |
      | 45H  | 48.4 mA |
      | 46H  | 58.1 mA |
      | 47H  | 67.7 mA |
      | 48H  | 77.4 mA |
      | 49H  | 87.1 mA |
      | 4AH  | 96.8 mA |
      | 4BH  | 106 mA  |
      | 4CH  | 116 mA  |
      | 4DH  | 126 mA  |
      | 4EH  | 135 mA  |
      | 4FH  | 145 mA  |
      | 50H  | 155 mA  |
      | 51H  | 165 mA  |
      | 52H  | 174 mA  |
      | 53H  | 184 mA  |
      | 54H  | 194 mA  |
      | 55H  | 203 mA  |
      | 56H  | 213 mA  |
      | 57H  | 223 mA  |
      | 58H  | 232 mA  |
      | 59H  | 242 mA  |
      | 5AH  | 252 mA  |
      | 5BH  | 261 mA  |
      | 5CH  | 271 mA  |
      | 5DH  | 281 mA  |
      | 5EH  | 290 mA  |
      | 5FH  | 300 mA  |
