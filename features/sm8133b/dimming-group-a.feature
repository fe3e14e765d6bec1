Feature: Dimming of group A
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-DIM-A
  Scenario Outline: Group A code 0H is off in range <range>
    When I send <range>, 2FH, 58H
    Then DIN1 to DIN6 are on
    When I send 20H
    Then DIN1 to DIN6 are off

    Examples:
      | range |
      | 60H   |
      | 68H   |

  @SM8133B-DIM-A
  Scenario Outline: Group A setting <frame> is brighter than <below> in range <range>
    When I send <range>, <below>, 58H
    Then the current into DIN1 to DIN6 is noted as "the step below"
    When I send <frame>
    Then the current into DIN1 to DIN6 is above "the step below"

    Examples:
      | frame | below | range |
      | 21H   | 20H   | 60H   |
      | 22H   | 21H   | 60H   |
      | 23H   | 22H   | 60H   |
      | 24H   | 23H   | 60H   |
      | 25H   | 24H   | 60H   |
      | 26H   | 25H   | 60H   |
      | 27H   | 26H   | 60H   |
      | 28H   | 27H   | 60H   |
      | 29H   | 28H   | 60H   |
      | 2AH   | 29H   | 60H   |
      | 2BH   | 2AH   | 60H   |
      | 2CH   | 2BH   | 60H   |
      | 2DH   | 2CH   | 60H   |
      | 2EH   | 2DH   | 60H   |
      | 2FH   | 2EH   | 60H   |
      | 21H   | 20H   | 68H   |
      | 22H   | 21H   | 68H   |
      | 23H   | 22H   | 68H   |
      | 24H   | 23H   | 68H   |
      | 25H   | 24H   | 68H   |
      | 26H   | 25H   | 68H   |
      | 27H   | 26H   | 68H   |
      | 28H   | 27H   | 68H   |
      | 29H   | 28H   | 68H   |
      | 2AH   | 29H   | 68H   |
      | 2BH   | 2AH   | 68H   |
      | 2CH   | 2BH   | 68H   |
      | 2DH   | 2CH   | 68H   |
      | 2EH   | 2DH   | 68H   |
      | 2FH   | 2EH   | 68H   |

  @SM8133B-DIM-A
  Scenario: Group A dimming leaves the others alone
    Given VIN is 4.2 V
    When I send 13H, 22H, 32H, 42H, 5EH
    Then the current into DIN5 to DIN7 is noted as "before"
    When I send 25H
    Then the current into DIN5 to DIN7 is the same as "before"

  @SM8133B-DIM-A-TABLE
  Scenario Outline: Group A setting <frame> gives <current> of 30 mA
    When I send 60H, 2FH, 58H
    Then the current into DIN1 to DIN6 is about 30 mA
    And the current into DIN1 to DIN6 is noted as "full scale"
    When I send <frame>
    Then the current into DIN1 to DIN6 is about <current> where "full scale" is 30 mA

    Examples:
      | frame | current |
      | 20H   | 0 mA    |
      | 21H   | 2 mA    |
      | 22H   | 4 mA    |
      | 23H   | 6 mA    |
      | 24H   | 8 mA    |
      | 25H   | 10 mA   |
      | 26H   | 12 mA   |
      | 27H   | 14 mA   |
      | 28H   | 16 mA   |
      | 29H   | 18 mA   |
      | 2AH   | 20 mA   |
      | 2BH   | 22 mA   |
      | 2CH   | 24 mA   |
      | 2DH   | 26 mA   |
      | 2EH   | 28 mA   |
      | 2FH   | 30 mA   |

  @SM8133B-DIM-A-TABLE
  Scenario Outline: Group A setting <frame> gives <current> of 15 mA
    When I send 68H, 2FH, 58H
    Then the current into DIN1 to DIN6 is about 15 mA
    And the current into DIN1 to DIN6 is noted as "full scale"
    When I send <frame>
    Then the current into DIN1 to DIN6 is about <current> where "full scale" is 15 mA

    Examples:
      | frame | current |
      | 20H   | 0 mA    |
      | 21H   | 1 mA    |
      | 22H   | 2 mA    |
      | 23H   | 3 mA    |
      | 24H   | 4 mA    |
      | 25H   | 5 mA    |
      | 26H   | 6 mA    |
      | 27H   | 7 mA    |
      | 28H   | 8 mA    |
      | 29H   | 9 mA    |
      | 2AH   | 10 mA   |
      | 2BH   | 11 mA   |
      | 2CH   | 12 mA   |
      | 2DH   | 13 mA   |
      | 2EH   | 14 mA   |
      | 2FH   | 15 mA   |
