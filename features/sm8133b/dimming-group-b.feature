Feature: Dimming of group B
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  @SM8133B-DIM-B
  Scenario Outline: Group B code 0H is off in range <range>
    When I send 1FH, <range>, 3FH, 54H
    Then DIN3 to DIN6 are on
    When I send 30H
    Then DIN3 to DIN6 are off

    Examples:
      | range |
      | 60H   |
      | 64H   |

  @SM8133B-DIM-B
  Scenario Outline: Group B setting <frame> is brighter than <below> in range <range>
    When I send 1FH, <range>, <below>, 54H
    Then the current into DIN3 to DIN6 is noted as "the step below"
    When I send <frame>
    Then the current into DIN3 to DIN6 is above "the step below"

    Examples:
      | frame | below | range |
      | 31H   | 30H   | 60H   |
      | 32H   | 31H   | 60H   |
      | 33H   | 32H   | 60H   |
      | 34H   | 33H   | 60H   |
      | 35H   | 34H   | 60H   |
      | 36H   | 35H   | 60H   |
      | 37H   | 36H   | 60H   |
      | 38H   | 37H   | 60H   |
      | 39H   | 38H   | 60H   |
      | 3AH   | 39H   | 60H   |
      | 3BH   | 3AH   | 60H   |
      | 3CH   | 3BH   | 60H   |
      | 3DH   | 3CH   | 60H   |
      | 3EH   | 3DH   | 60H   |
      | 3FH   | 3EH   | 60H   |
      | 31H   | 30H   | 64H   |
      | 32H   | 31H   | 64H   |
      | 33H   | 32H   | 64H   |
      | 34H   | 33H   | 64H   |
      | 35H   | 34H   | 64H   |
      | 36H   | 35H   | 64H   |
      | 37H   | 36H   | 64H   |
      | 38H   | 37H   | 64H   |
      | 39H   | 38H   | 64H   |
      | 3AH   | 39H   | 64H   |
      | 3BH   | 3AH   | 64H   |
      | 3CH   | 3BH   | 64H   |
      | 3DH   | 3CH   | 64H   |
      | 3EH   | 3DH   | 64H   |
      | 3FH   | 3EH   | 64H   |

  @SM8133B-DIM-B
  Scenario: Group B dimming leaves the others alone
    Given VIN is 4.2 V
    When I send 13H, 22H, 32H, 42H, 5EH
    Then the current into DIN1 to DIN4 and DIN7 is noted as "before"
    When I send 35H
    Then the current into DIN1 to DIN4 and DIN7 is the same as "before"

  @SM8133B-DIM-B-TABLE
  Scenario Outline: Group B setting <frame> gives <current> of 30 mA
    When I send 1FH, 60H, 3FH, 54H
    Then the current into DIN3 to DIN6 is about 30 mA
    And the current into DIN3 to DIN6 is noted as "full scale"
    When I send <frame>
    Then the current into DIN3 to DIN6 is about <current> where "full scale" is 30 mA

    Examples:
      | frame | current |
      | 30H   | 0 mA    |
      | 31H   | 2 mA    |
      | 32H   | 4 mA    |
      | 33H   | 6 mA    |
      | 34H   | 8 mA    |
      | 35H   | 10 mA   |
      | 36H   | 12 mA   |
      | 37H   | 14 mA   |
      | 38H   | 16 mA   |
      | 39H   | 18 mA   |
      | 3AH   | 20 mA   |
      | 3BH   | 22 mA   |
      | 3CH   | 24 mA   |
      | 3DH   | 26 mA   |
      | 3EH   | 28 mA   |
      | 3FH   | 30 mA   |

  @SM8133B-DIM-B-TABLE
  Scenario Outline: Group B setting <frame> gives <current> of 15 mA
    When I send 1FH, 64H, 3FH, 54H
    Then the current into DIN3 to DIN6 is about 15 mA
    And the current into DIN3 to DIN6 is noted as "full scale"
    When I send <frame>
    Then the current into DIN3 to DIN6 is about <current> where "full scale" is 15 mA

    Examples:
      | frame | current |
      | 30H   | 0 mA    |
      | 31H   | 1 mA    |
      | 32H   | 2 mA    |
      | 33H   | 3 mA    |
      | 34H   | 4 mA    |
      | 35H   | 5 mA    |
      | 36H   | 6 mA    |
      | 37H   | 7 mA    |
      | 38H   | 8 mA    |
      | 39H   | 9 mA    |
      | 3AH   | 10 mA   |
      | 3BH   | 11 mA   |
      | 3CH   | 12 mA   |
      | 3DH   | 13 mA   |
      | 3EH   | 14 mA   |
      | 3FH   | 15 mA   |
