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
  Scenario: Dimming the sub group leaves the others alone
    Given VIN is 4.2 V
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN1 to DIN4 and DIN7 is noted as "before"
    When I send 2AH
    Then the current into DIN1 to DIN4 and DIN7 is the same as "before"

  @SM8150A-DIM-SUB-TABLE
  Scenario: Sub group setting 21H aims at 0.8 mA, and may give nothing
    When I send 21H, E8H
    Then the current into DIN5 and DIN6 is recorded

  @SM8150A-DIM-SUB
  Scenario: Each code of the sub group is brighter than the one below
    When I send E8H, 21H
    Then the current into DIN5 and DIN6 is noted as "the step below"
    When I send 22H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 23H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 24H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 25H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 26H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 27H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 28H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 29H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 2AH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 2BH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 2CH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 2DH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 2EH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 2FH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 30H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 31H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 32H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 33H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 34H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 35H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 36H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 37H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 38H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 39H
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 3AH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 3BH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 3CH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 3DH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 3EH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step below"
    When I send 3FH
    Then the current into DIN5 and DIN6 is above "the step below"
    And the mismatch of DIN5 and DIN6 is between -20 % and 20 % (our limit)
    And the current into DIN5 and DIN6 is noted as "the step above"
    When I send 30H
    Then the current into DIN5 and DIN6 is below "the step above"
    And the current into DIN5 and DIN6 is noted as "the step above"
    When I send 2FH
    Then the current into DIN5 and DIN6 is below "the step above"
    And the current into DIN5 and DIN6 is noted as "the step above"
    When I send 28H
    Then the current into DIN5 and DIN6 is below "the step above"
    And the current into DIN5 and DIN6 is noted as "the step above"
    When I send 27H
    Then the current into DIN5 and DIN6 is below "the step above"
    And the current into DIN5 and DIN6 is noted as "the step above"
    When I send 22H
    Then the current into DIN5 and DIN6 is below "the step above"
    And the current into DIN5 and DIN6 is noted as "the step above"
    When I send 3FH, 20H
    Then DIN5 and DIN6 are off

  @SM8150A-DIM-SUB-TABLE @inspection-extended
  Scenario: The codes of the sub group meet their targets
    When I send E8H, 3FH
    Then the current into DIN5 and DIN6 is about 25 mA
    And the current into DIN5 and DIN6 is noted as "full scale"
    When I send 3EH
    Then the current into DIN5 and DIN6 is about 24.2 mA where "full scale" is 25 mA
    When I send 3DH
    Then the current into DIN5 and DIN6 is about 23.4 mA where "full scale" is 25 mA
    When I send 3CH
    Then the current into DIN5 and DIN6 is about 22.6 mA where "full scale" is 25 mA
    When I send 3BH
    Then the current into DIN5 and DIN6 is about 21.8 mA where "full scale" is 25 mA
    When I send 3AH
    Then the current into DIN5 and DIN6 is about 21.0 mA where "full scale" is 25 mA
    When I send 39H
    Then the current into DIN5 and DIN6 is about 20.2 mA where "full scale" is 25 mA
    When I send 38H
    Then the current into DIN5 and DIN6 is about 19.4 mA where "full scale" is 25 mA
    When I send 37H
    Then the current into DIN5 and DIN6 is about 18.5 mA where "full scale" is 25 mA
    When I send 36H
    Then the current into DIN5 and DIN6 is about 17.7 mA where "full scale" is 25 mA
    When I send 35H
    Then the current into DIN5 and DIN6 is about 16.9 mA where "full scale" is 25 mA
    When I send 34H
    Then the current into DIN5 and DIN6 is about 16.1 mA where "full scale" is 25 mA
    When I send 33H
    Then the current into DIN5 and DIN6 is about 15.3 mA where "full scale" is 25 mA
    When I send 32H
    Then the current into DIN5 and DIN6 is about 14.5 mA where "full scale" is 25 mA
    When I send 31H
    Then the current into DIN5 and DIN6 is about 13.7 mA where "full scale" is 25 mA
    When I send 30H
    Then the current into DIN5 and DIN6 is about 12.9 mA where "full scale" is 25 mA
    When I send 2FH
    Then the current into DIN5 and DIN6 is about 12.1 mA where "full scale" is 25 mA
    When I send 2EH
    Then the current into DIN5 and DIN6 is about 11.3 mA where "full scale" is 25 mA
    When I send 2DH
    Then the current into DIN5 and DIN6 is about 10.5 mA where "full scale" is 25 mA
    When I send 2CH
    Then the current into DIN5 and DIN6 is about 9.7 mA where "full scale" is 25 mA
    When I send 2BH
    Then the current into DIN5 and DIN6 is about 8.9 mA where "full scale" is 25 mA
    When I send 2AH
    Then the current into DIN5 and DIN6 is about 8.1 mA where "full scale" is 25 mA
    When I send 29H
    Then the current into DIN5 and DIN6 is about 7.3 mA where "full scale" is 25 mA
    When I send 28H
    Then the current into DIN5 and DIN6 is about 6.5 mA where "full scale" is 25 mA
    When I send 27H
    Then the current into DIN5 and DIN6 is about 5.6 mA where "full scale" is 25 mA
    When I send 26H
    Then the current into DIN5 and DIN6 is about 4.8 mA where "full scale" is 25 mA
    When I send 25H
    Then the current into DIN5 and DIN6 is about 4.0 mA where "full scale" is 25 mA
    When I send 24H
    Then the current into DIN5 and DIN6 is about 3.2 mA where "full scale" is 25 mA
    When I send 23H
    Then the current into DIN5 and DIN6 is about 2.4 mA where "full scale" is 25 mA
    When I send 22H
    Then the current into DIN5 and DIN6 is about 1.6 mA where "full scale" is 25 mA
    When I send 20H
    Then the current into DIN5 and DIN6 is about 0 mA where "full scale" is 25 mA
