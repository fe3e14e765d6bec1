Feature: Waking and shutdown

  @AP3154A-WAKE-LEVEL @inspection
  Scenario: The level after power-up, and after a shutdown
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA
    And the average of the currents into D1 to D4 is either at most 0.1 mA or between 18 mA and 22 mA
    When I send commands 5, 3, 2, 2, 2, 2, 2
    And SDI goes low for 2 ms
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA
    And the average of the currents into D1 to D4 is either at most 0.1 mA or between 18 mA and 22 mA

  @AP3154A-WAKE-SCALE
  Scenario: The part wakes on the 20 mA scale, at 1.2 MHz
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    Then the current into D1 to D4 is noted as "at first"
    And the frequency at C1N is noted as "at first"
    When I send commands 15, 19
    Then the current into D1 to D4 is the same as "at first"
    And the frequency at C1N is between 85 % and 115 % of "at first"

  @AP3154A-SHUTDOWN
  Scenario: The part stays shut down until SDI rises
    Given LEDs of at most 3.0 V on D1 to D4
    When VIN is 3.5 V
    Then D1 to D4 stay off
    When SDI goes high
    Then VOUT is on

  @AP3154A-SHUTDOWN
  Scenario: A shutdown resets the scale, the frequency and the spread spectrum
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    When I send commands 14, 17, 20
    And SDI goes low
    Then D1 to D4 and C1N are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"

  @AP3154A-SHUTDOWN
  Scenario: A shutdown ends PWM mode
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3, 63
    And SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 5, 3
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off
