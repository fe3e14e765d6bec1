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
  Scenario: Dimming the main group leaves the others alone
    Given VIN is 4.2 V
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN5 to DIN7 is noted as "before"
    When I send 0AH
    Then the current into DIN5 to DIN7 is the same as "before"

  @SM8150A-DIM-MAIN-TABLE
  Scenario: Main group setting 01H aims at 0.8 mA, and may give nothing
    When I send 01H, F0H
    Then the current into DIN1 to DIN4 is recorded

  @SM8150A-DIM-MAIN
  Scenario: Each code of the main group is brighter than the one below
    When I send F0H, 01H
    Then the current into DIN1 to DIN4 is noted as "the step below"
    When I send 02H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 03H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 04H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 05H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 06H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 07H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 08H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 09H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 0AH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 0BH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 0CH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 0DH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 0EH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 0FH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 10H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 11H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 12H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 13H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 14H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 15H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 16H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 17H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 18H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 19H
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 1AH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 1BH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 1CH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 1DH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 1EH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step below"
    When I send 1FH
    Then the current into DIN1 to DIN4 is above "the step below"
    And the mismatch of DIN1 to DIN4 is between -20 % and 20 % (our limit)
    And the current into DIN1 to DIN4 is noted as "the step above"
    When I send 10H
    Then the current into DIN1 to DIN4 is below "the step above"
    And the current into DIN1 to DIN4 is noted as "the step above"
    When I send 0FH
    Then the current into DIN1 to DIN4 is below "the step above"
    And the current into DIN1 to DIN4 is noted as "the step above"
    When I send 08H
    Then the current into DIN1 to DIN4 is below "the step above"
    And the current into DIN1 to DIN4 is noted as "the step above"
    When I send 07H
    Then the current into DIN1 to DIN4 is below "the step above"
    And the current into DIN1 to DIN4 is noted as "the step above"
    When I send 02H
    Then the current into DIN1 to DIN4 is below "the step above"
    And the current into DIN1 to DIN4 is noted as "the step above"
    When I send 1FH, 00H
    Then DIN1 to DIN4 are off

  @SM8150A-DIM-MAIN-TABLE @inspection-extended
  Scenario: The codes of the main group meet their targets
    When I send F0H, 1FH
    Then the current into DIN1 to DIN4 is about 25 mA
    And the current into DIN1 to DIN4 is noted as "full scale"
    When I send 1EH
    Then the current into DIN1 to DIN4 is about 24.2 mA where "full scale" is 25 mA
    When I send 1DH
    Then the current into DIN1 to DIN4 is about 23.4 mA where "full scale" is 25 mA
    When I send 1CH
    Then the current into DIN1 to DIN4 is about 22.6 mA where "full scale" is 25 mA
    When I send 1BH
    Then the current into DIN1 to DIN4 is about 21.8 mA where "full scale" is 25 mA
    When I send 1AH
    Then the current into DIN1 to DIN4 is about 21.0 mA where "full scale" is 25 mA
    When I send 19H
    Then the current into DIN1 to DIN4 is about 20.2 mA where "full scale" is 25 mA
    When I send 18H
    Then the current into DIN1 to DIN4 is about 19.4 mA where "full scale" is 25 mA
    When I send 17H
    Then the current into DIN1 to DIN4 is about 18.5 mA where "full scale" is 25 mA
    When I send 16H
    Then the current into DIN1 to DIN4 is about 17.7 mA where "full scale" is 25 mA
    When I send 15H
    Then the current into DIN1 to DIN4 is about 16.9 mA where "full scale" is 25 mA
    When I send 14H
    Then the current into DIN1 to DIN4 is about 16.1 mA where "full scale" is 25 mA
    When I send 13H
    Then the current into DIN1 to DIN4 is about 15.3 mA where "full scale" is 25 mA
    When I send 12H
    Then the current into DIN1 to DIN4 is about 14.5 mA where "full scale" is 25 mA
    When I send 11H
    Then the current into DIN1 to DIN4 is about 13.7 mA where "full scale" is 25 mA
    When I send 10H
    Then the current into DIN1 to DIN4 is about 12.9 mA where "full scale" is 25 mA
    When I send 0FH
    Then the current into DIN1 to DIN4 is about 12.1 mA where "full scale" is 25 mA
    When I send 0EH
    Then the current into DIN1 to DIN4 is about 11.3 mA where "full scale" is 25 mA
    When I send 0DH
    Then the current into DIN1 to DIN4 is about 10.5 mA where "full scale" is 25 mA
    When I send 0CH
    Then the current into DIN1 to DIN4 is about 9.7 mA where "full scale" is 25 mA
    When I send 0BH
    Then the current into DIN1 to DIN4 is about 8.9 mA where "full scale" is 25 mA
    When I send 0AH
    Then the current into DIN1 to DIN4 is about 8.1 mA where "full scale" is 25 mA
    When I send 09H
    Then the current into DIN1 to DIN4 is about 7.3 mA where "full scale" is 25 mA
    When I send 08H
    Then the current into DIN1 to DIN4 is about 6.5 mA where "full scale" is 25 mA
    When I send 07H
    Then the current into DIN1 to DIN4 is about 5.6 mA where "full scale" is 25 mA
    When I send 06H
    Then the current into DIN1 to DIN4 is about 4.8 mA where "full scale" is 25 mA
    When I send 05H
    Then the current into DIN1 to DIN4 is about 4.0 mA where "full scale" is 25 mA
    When I send 04H
    Then the current into DIN1 to DIN4 is about 3.2 mA where "full scale" is 25 mA
    When I send 03H
    Then the current into DIN1 to DIN4 is about 2.4 mA where "full scale" is 25 mA
    When I send 02H
    Then the current into DIN1 to DIN4 is about 1.6 mA where "full scale" is 25 mA
    When I send 00H
    Then the current into DIN1 to DIN4 is about 0 mA where "full scale" is 25 mA
