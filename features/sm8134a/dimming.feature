Feature: Dimming
  The sizes of the steps are targets, and are compared on the scale of the unit's own highest code.
  Their order is a stated behaviour, which dimming-steps.feature tests.

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  @SM8134A-DIM-BACKLIGHT-TABLE
  Scenario: The highest backlight setting gives 30 mA
    When I send 2FH, 58H
    Then the current into DIN1 to DIN4 is about 30 mA

  @SM8134A-DIM-BACKLIGHT-TABLE
  Scenario Outline: Backlight setting <frame> gives <current>
    When I send 2FH, 58H
    Then the current into DIN1 to DIN4 is noted as "full scale"
    When I send <frame>
    Then the current into DIN1 to DIN4 is about <current> where "full scale" is 30 mA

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

  @SM8134A-DIM-FLASH-TABLE
  Scenario: The highest flash setting gives 150 mA
    When I send 4FH, 52H
    Then the current into DIN5 is about 150 mA

  @SM8134A-DIM-FLASH-TABLE
  Scenario Outline: Flash setting <frame> gives <current>
    When I send 4FH, 52H
    Then the current into DIN5 is noted as "full scale"
    When I send <frame>
    Then the current into DIN5 is about <current> where "full scale" is 150 mA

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
