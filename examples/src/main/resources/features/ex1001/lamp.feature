Feature: Lamp

  Background:
    Given LED of at most 3.0 V on LED
    And VIN is 3.6 V
    And EN goes high

  @EX1001-BRIGHT @inspection
  Scenario: It starts bright
    Then the current into LED is between 9 mA and 11 mA

  @EX1001-DIM @inspection
  Scenario: One tap dims it, and the next undoes that
    Then the current into LED is noted as "bright"
    When I tap EN
    Then the current into LED is between 1 mA and 3 mA
    When I tap EN
    Then the current into LED is the same as "bright"

  @EX1001-STANDBY
  Scenario: A low of 2 ms restarts it
    Then the current into LED is noted as "bright"
    When EN goes low for 2 ms
    Then the current into LED is the same as "bright"

  @EX1001-STANDBY
  Scenario: It is dark in standby
    When EN goes low
    And I wait 2 ms
    Then LED is off
