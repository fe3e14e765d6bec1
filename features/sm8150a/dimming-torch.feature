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
  Scenario: Dimming the torch leaves the others alone
    Given VIN is 4.2 V
    And SBN goes low
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 4AH
    Then the current into DIN1 to DIN7 is the same as "before"

  # The other setting of DIN7 is 0, so SBN ends each high current at once.
  @SM8150A-DIM-TORCH
  Scenario: Each code of the torch is brighter than the one below
    Given SBN goes low
    When I send E4H, 40H
    And SBN goes high during the next check
    Then the current into DIN7 is noted as "the step below"
    When I send 41H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 42H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 43H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 44H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 45H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 46H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 47H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 48H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 49H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 4AH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 4BH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 4CH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 4DH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 4EH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 4FH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 50H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 51H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 52H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 53H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 54H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 55H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 56H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 57H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 58H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 59H
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 5AH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 5BH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 5CH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 5DH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 5EH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 5FH
    And SBN goes high during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step above"
    When I send 50H
    And SBN goes high during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 4FH
    And SBN goes high during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 48H
    And SBN goes high during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 47H
    And SBN goes high during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 42H
    And SBN goes high during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 5FH, 40H
    And SBN goes high during the next check
    Then DIN7 is off

  @SM8150A-DIM-TORCH-TABLE @inspection-extended
  Scenario: The codes of the torch meet their targets
    Given SBN goes low
    When I send E4H, 5FH
    And SBN goes high during the next check
    Then the current into DIN7 is about 300 mA
    And the current into DIN7 is noted as "full scale"
    When I send 5EH
    And SBN goes high during the next check
    Then the current into DIN7 is about 290 mA where "full scale" is 300 mA
    When I send 5DH
    And SBN goes high during the next check
    Then the current into DIN7 is about 281 mA where "full scale" is 300 mA
    When I send 5CH
    And SBN goes high during the next check
    Then the current into DIN7 is about 271 mA where "full scale" is 300 mA
    When I send 5BH
    And SBN goes high during the next check
    Then the current into DIN7 is about 261 mA where "full scale" is 300 mA
    When I send 5AH
    And SBN goes high during the next check
    Then the current into DIN7 is about 252 mA where "full scale" is 300 mA
    When I send 59H
    And SBN goes high during the next check
    Then the current into DIN7 is about 242 mA where "full scale" is 300 mA
    When I send 58H
    And SBN goes high during the next check
    Then the current into DIN7 is about 232 mA where "full scale" is 300 mA
    When I send 57H
    And SBN goes high during the next check
    Then the current into DIN7 is about 223 mA where "full scale" is 300 mA
    When I send 56H
    And SBN goes high during the next check
    Then the current into DIN7 is about 213 mA where "full scale" is 300 mA
    When I send 55H
    And SBN goes high during the next check
    Then the current into DIN7 is about 203 mA where "full scale" is 300 mA
    When I send 54H
    And SBN goes high during the next check
    Then the current into DIN7 is about 194 mA where "full scale" is 300 mA
    When I send 53H
    And SBN goes high during the next check
    Then the current into DIN7 is about 184 mA where "full scale" is 300 mA
    When I send 52H
    And SBN goes high during the next check
    Then the current into DIN7 is about 174 mA where "full scale" is 300 mA
    When I send 51H
    And SBN goes high during the next check
    Then the current into DIN7 is about 165 mA where "full scale" is 300 mA
    When I send 50H
    And SBN goes high during the next check
    Then the current into DIN7 is about 155 mA where "full scale" is 300 mA
    When I send 4FH
    And SBN goes high during the next check
    Then the current into DIN7 is about 145 mA where "full scale" is 300 mA
    When I send 4EH
    And SBN goes high during the next check
    Then the current into DIN7 is about 135 mA where "full scale" is 300 mA
    When I send 4DH
    And SBN goes high during the next check
    Then the current into DIN7 is about 126 mA where "full scale" is 300 mA
    When I send 4CH
    And SBN goes high during the next check
    Then the current into DIN7 is about 116 mA where "full scale" is 300 mA
    When I send 4BH
    And SBN goes high during the next check
    Then the current into DIN7 is about 106 mA where "full scale" is 300 mA
    When I send 4AH
    And SBN goes high during the next check
    Then the current into DIN7 is about 96.8 mA where "full scale" is 300 mA
    When I send 49H
    And SBN goes high during the next check
    Then the current into DIN7 is about 87.1 mA where "full scale" is 300 mA
    When I send 48H
    And SBN goes high during the next check
    Then the current into DIN7 is about 77.4 mA where "full scale" is 300 mA
    When I send 47H
    And SBN goes high during the next check
    Then the current into DIN7 is about 67.7 mA where "full scale" is 300 mA
    When I send 46H
    And SBN goes high during the next check
    Then the current into DIN7 is about 58.1 mA where "full scale" is 300 mA
    When I send 45H
    And SBN goes high during the next check
    Then the current into DIN7 is about 48.4 mA where "full scale" is 300 mA
    When I send 44H
    And SBN goes high during the next check
    Then the current into DIN7 is about 38.7 mA where "full scale" is 300 mA
    When I send 43H
    And SBN goes high during the next check
    Then the current into DIN7 is about 29.0 mA where "full scale" is 300 mA
    When I send 42H
    And SBN goes high during the next check
    Then the current into DIN7 is about 19.4 mA where "full scale" is 300 mA
    When I send 41H
    And SBN goes high during the next check
    Then the current into DIN7 is about 9.7 mA where "full scale" is 300 mA
    When I send 40H
    And SBN goes high during the next check
    Then the current into DIN7 is about 0 mA where "full scale" is 300 mA
