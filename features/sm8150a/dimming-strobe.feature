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
  Scenario: Dimming the strobe leaves the others alone
    Given VIN is 4.2 V
    And SBN goes high
    When I send 05H, 25H, 42H, 62H, FCH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send 6AH
    Then the current into DIN1 to DIN7 is the same as "before"

  # The other setting of DIN7 is 0, so SBN ends each high current at once.
  @SM8150A-DIM-STROBE
  Scenario: Each code of the strobe is brighter than the one below
    Given SBN goes high
    When I send E4H, 60H
    And SBN goes low during the next check
    Then the current into DIN7 is noted as "the step below"
    When I send 61H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 62H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 63H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 64H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 65H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 66H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 67H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 68H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 69H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 6AH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 6BH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 6CH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 6DH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 6EH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 6FH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 70H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 71H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 72H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 73H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 74H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 75H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 76H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 77H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 78H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 79H
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 7AH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 7BH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 7CH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 7DH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 7EH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step below"
    When I send 7FH
    And SBN goes low during the next check
    Then the current into DIN7 is above "the step below"
    And the current into DIN7 is noted as "the step above"
    When I send 70H
    And SBN goes low during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 6FH
    And SBN goes low during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 68H
    And SBN goes low during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 67H
    And SBN goes low during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 62H
    And SBN goes low during the next check
    Then the current into DIN7 is below "the step above"
    And the current into DIN7 is noted as "the step above"
    When I send 7FH, 60H
    And SBN goes low during the next check
    Then DIN7 is off

  @SM8150A-DIM-STROBE-TABLE @inspection-extended
  Scenario: The codes of the strobe meet their targets
    Given SBN goes high
    When I send E4H, 7FH
    And SBN goes low during the next check
    Then the current into DIN7 is about 300 mA
    And the current into DIN7 is noted as "full scale"
    When I send 7EH
    And SBN goes low during the next check
    Then the current into DIN7 is about 290 mA where "full scale" is 300 mA
    When I send 7DH
    And SBN goes low during the next check
    Then the current into DIN7 is about 281 mA where "full scale" is 300 mA
    When I send 7CH
    And SBN goes low during the next check
    Then the current into DIN7 is about 271 mA where "full scale" is 300 mA
    When I send 7BH
    And SBN goes low during the next check
    Then the current into DIN7 is about 261 mA where "full scale" is 300 mA
    When I send 7AH
    And SBN goes low during the next check
    Then the current into DIN7 is about 252 mA where "full scale" is 300 mA
    When I send 79H
    And SBN goes low during the next check
    Then the current into DIN7 is about 242 mA where "full scale" is 300 mA
    When I send 78H
    And SBN goes low during the next check
    Then the current into DIN7 is about 232 mA where "full scale" is 300 mA
    When I send 77H
    And SBN goes low during the next check
    Then the current into DIN7 is about 223 mA where "full scale" is 300 mA
    When I send 76H
    And SBN goes low during the next check
    Then the current into DIN7 is about 213 mA where "full scale" is 300 mA
    When I send 75H
    And SBN goes low during the next check
    Then the current into DIN7 is about 203 mA where "full scale" is 300 mA
    When I send 74H
    And SBN goes low during the next check
    Then the current into DIN7 is about 194 mA where "full scale" is 300 mA
    When I send 73H
    And SBN goes low during the next check
    Then the current into DIN7 is about 184 mA where "full scale" is 300 mA
    When I send 72H
    And SBN goes low during the next check
    Then the current into DIN7 is about 174 mA where "full scale" is 300 mA
    When I send 71H
    And SBN goes low during the next check
    Then the current into DIN7 is about 165 mA where "full scale" is 300 mA
    When I send 70H
    And SBN goes low during the next check
    Then the current into DIN7 is about 155 mA where "full scale" is 300 mA
    When I send 6FH
    And SBN goes low during the next check
    Then the current into DIN7 is about 145 mA where "full scale" is 300 mA
    When I send 6EH
    And SBN goes low during the next check
    Then the current into DIN7 is about 135 mA where "full scale" is 300 mA
    When I send 6DH
    And SBN goes low during the next check
    Then the current into DIN7 is about 126 mA where "full scale" is 300 mA
    When I send 6CH
    And SBN goes low during the next check
    Then the current into DIN7 is about 116 mA where "full scale" is 300 mA
    When I send 6BH
    And SBN goes low during the next check
    Then the current into DIN7 is about 106 mA where "full scale" is 300 mA
    When I send 6AH
    And SBN goes low during the next check
    Then the current into DIN7 is about 96.8 mA where "full scale" is 300 mA
    When I send 69H
    And SBN goes low during the next check
    Then the current into DIN7 is about 87.1 mA where "full scale" is 300 mA
    When I send 68H
    And SBN goes low during the next check
    Then the current into DIN7 is about 77.4 mA where "full scale" is 300 mA
    When I send 67H
    And SBN goes low during the next check
    Then the current into DIN7 is about 67.7 mA where "full scale" is 300 mA
    When I send 66H
    And SBN goes low during the next check
    Then the current into DIN7 is about 58.1 mA where "full scale" is 300 mA
    When I send 65H
    And SBN goes low during the next check
    Then the current into DIN7 is about 48.4 mA where "full scale" is 300 mA
    When I send 64H
    And SBN goes low during the next check
    Then the current into DIN7 is about 38.7 mA where "full scale" is 300 mA
    When I send 63H
    And SBN goes low during the next check
    Then the current into DIN7 is about 29.0 mA where "full scale" is 300 mA
    When I send 62H
    And SBN goes low during the next check
    Then the current into DIN7 is about 19.4 mA where "full scale" is 300 mA
    When I send 61H
    And SBN goes low during the next check
    Then the current into DIN7 is about 9.7 mA where "full scale" is 300 mA
    When I send 60H
    And SBN goes low during the next check
    Then the current into DIN7 is about 0 mA where "full scale" is 300 mA
