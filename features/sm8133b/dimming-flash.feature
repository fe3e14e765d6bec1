Feature: Dimming of the flash
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-DIM-FLASH
  Scenario Outline: Flash code 0H is off in range <range>
    When I send <range>, 4FH, 52H
    Then DIN7 is on
    When I send 40H
    Then DIN7 is off

    Examples:
      | range |
      | 60H   |
      | 62H   |

  @SM8133B-DIM-FLASH
  Scenario Outline: Flash setting <frame> is brighter than <below> in range <range>
    When I send <range>, <below>, 52H
    Then the current into DIN7 is noted as "the step below"
    When I send <frame>
    Then the current into DIN7 is above "the step below"

    Examples:
      | frame | below | range |
      | 41H   | 40H   | 60H   |
      | 42H   | 41H   | 60H   |
      | 43H   | 42H   | 60H   |
      | 44H   | 43H   | 60H   |
      | 45H   | 44H   | 60H   |
      | 46H   | 45H   | 60H   |
      | 47H   | 46H   | 60H   |
      | 48H   | 47H   | 60H   |
      | 49H   | 48H   | 60H   |
      | 4AH   | 49H   | 60H   |
      | 4BH   | 4AH   | 60H   |
      | 4CH   | 4BH   | 60H   |
      | 4DH   | 4CH   | 60H   |
      | 4EH   | 4DH   | 60H   |
      | 4FH   | 4EH   | 60H   |
      | 41H   | 40H   | 62H   |
      | 42H   | 41H   | 62H   |
      | 43H   | 42H   | 62H   |
      | 44H   | 43H   | 62H   |
      | 45H   | 44H   | 62H   |
      | 46H   | 45H   | 62H   |
      | 47H   | 46H   | 62H   |
      | 48H   | 47H   | 62H   |
      | 49H   | 48H   | 62H   |
      | 4AH   | 49H   | 62H   |
      | 4BH   | 4AH   | 62H   |
      | 4CH   | 4BH   | 62H   |
      | 4DH   | 4CH   | 62H   |
      | 4EH   | 4DH   | 62H   |
      | 4FH   | 4EH   | 62H   |

  @SM8133B-DIM-FLASH
  Scenario: Flash dimming leaves the others alone
    Given VIN is 4.2 V
    When I send 13H, 22H, 32H, 42H, 5EH
    Then the current into DIN1 to DIN6 is noted as "before"
    When I send 45H
    Then the current into DIN1 to DIN6 is the same as "before"

  @SM8133B-DIM-FLASH-TABLE
  Scenario Outline: Flash setting <frame> gives <current> of 150 mA
    When I send 60H, 4FH, 52H
    Then the current into DIN7 is about 150 mA
    And the current into DIN7 is noted as "full scale"
    When I send <frame>
    Then the current into DIN7 is about <current> where "full scale" is 150 mA

    Examples:
      | frame | current |
      | 40H   | 0 mA    |
      | 41H   | 10 mA   |
      | 42H   | 20 mA   |
      | 43H   | 30 mA   |
      | 44H   | 40 mA   |
      | 45H   | 50 mA   |
      | 46H   | 60 mA   |
      | 47H   | 70 mA   |
      | 48H   | 80 mA   |
      | 49H   | 90 mA   |
      | 4AH   | 100 mA  |
      | 4BH   | 110 mA  |
      | 4CH   | 120 mA  |
      | 4DH   | 130 mA  |
      | 4EH   | 140 mA  |
      | 4FH   | 150 mA  |

  @SM8133B-DIM-FLASH-TABLE
  Scenario Outline: Flash setting <frame> gives <current> of 75 mA
    When I send 62H, 4FH, 52H
    Then the current into DIN7 is about 75 mA
    And the current into DIN7 is noted as "full scale"
    When I send <frame>
    Then the current into DIN7 is about <current> where "full scale" is 75 mA

    Examples:
      | frame | current |
      | 40H   | 0 mA    |
      | 41H   | 5 mA    |
      | 42H   | 10 mA   |
      | 43H   | 15 mA   |
      | 44H   | 20 mA   |
      | 45H   | 25 mA   |
      | 46H   | 30 mA   |
      | 47H   | 35 mA   |
      | 48H   | 40 mA   |
      | 49H   | 45 mA   |
      | 4AH   | 50 mA   |
      | 4BH   | 55 mA   |
      | 4CH   | 60 mA   |
      | 4DH   | 65 mA   |
      | 4EH   | 70 mA   |
      | 4FH   | 75 mA   |
