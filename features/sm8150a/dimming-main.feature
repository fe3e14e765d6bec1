Feature: Dimming of the main group
  That each code is brighter than the one below is a stated behaviour. The sizes of the steps are
  targets, and are compared on the scale of the unit's own highest code.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-DIM-MAIN
  Scenario: Code 0 of the main group is off
    When I send 0FH, F0H
    Then DIN1 to DIN4 are on
    When I send 00H
    Then DIN1 to DIN4 are off

  @SM8150A-DIM-MAIN
  Scenario Outline: Main group setting <byte> is brighter than <below>
    When I send <below>, F0H
    Then the current into DIN1 to DIN4 is noted as "the step below"
    When I send <byte>, F0H
    Then the current into DIN1 to DIN4 is above "the step below"

    Examples:
      | byte | below |
      | 02H  | 01H   |
      | 03H  | 02H   |
      | 04H  | 03H   |
      | 05H  | 04H   |
      | 06H  | 05H   |
      | 07H  | 06H   |
      | 08H  | 07H   |
      | 09H  | 08H   |
      | 0AH  | 09H   |
      | 0BH  | 0AH   |
      | 0CH  | 0BH   |
      | 0DH  | 0CH   |
      | 0EH  | 0DH   |
      | 0FH  | 0EH   |
      | 10H  | 0FH   |
      | 11H  | 10H   |
      | 12H  | 11H   |
      | 13H  | 12H   |
      | 14H  | 13H   |
      | 15H  | 14H   |
      | 16H  | 15H   |
      | 17H  | 16H   |
      | 18H  | 17H   |
      | 19H  | 18H   |
      | 1AH  | 19H   |
      | 1BH  | 1AH   |
      | 1CH  | 1BH   |
      | 1DH  | 1CH   |
      | 1EH  | 1DH   |
      | 1FH  | 1EH   |

  @SM8150A-DIM-MAIN
  Scenario: Dimming the main group leaves the others alone
    Given VIN is 4.2 V
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN5 to DIN7 is noted as "before"
    When I send 0AH
    Then the current into DIN5 to DIN7 is the same as "before"

  @SM8150A-DIM-MAIN-TABLE
  Scenario Outline: Main group setting <byte> gives <current>
    When I send 1FH, F0H
    Then the current into DIN1 to DIN4 is about 25 mA
    And the current into DIN1 to DIN4 is noted as "full scale"
    When I send <byte>, F0H
    Then the current into DIN1 to DIN4 is about <current> where "full scale" is 25 mA

    Examples:
      | byte | current |
      | 00H  | 0 mA    |
      | 02H  | 1.6 mA  |
      | 03H  | 2.4 mA  |
      | 04H  | 3.2 mA  |
      | 05H  | 4.0 mA  |
      | 06H  | 4.8 mA  |
      | 07H  | 5.6 mA  |
      | 08H  | 6.5 mA  |
      | 09H  | 7.3 mA  |
      | 0AH  | 8.1 mA  |
      | 0BH  | 8.9 mA  |
      | 0CH  | 9.7 mA  |
      | 0DH  | 10.5 mA |
      | 0EH  | 11.3 mA |
      | 0FH  | 12.1 mA |
      | 10H  | 12.9 mA |
      | 11H  | 13.7 mA |
      | 12H  | 14.5 mA |
      | 13H  | 15.3 mA |
      | 14H  | 16.1 mA |
      | 15H  | 16.9 mA |
      | 16H  | 17.7 mA |
      | 17H  | 18.5 mA |
      | 18H  | 19.4 mA |
      | 19H  | 20.2 mA |
      | 1AH  | 21.0 mA |
      | 1BH  | 21.8 mA |
      | 1CH  | 22.6 mA |
      | 1DH  | 23.4 mA |
      | 1EH  | 24.2 mA |
      | 1FH  | 25.0 mA |

  @SM8150A-DIM-MAIN-TABLE
  Scenario: Main group setting 01H aims at 0.8 mA, and may give nothing
    When I send 01H, F0H
    Then the current into DIN1 to DIN4 is recorded
