Feature: Recommended operating conditions

  Scenario Outline: <load> holds at <supply>
    Given LEDs of 3.1 V to 3.2 V on D1 to D4
    And VIN is 4.2 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, <scale>, 3
    Then the current into D1 to D4 is noted as "at 4.2 V"
    When SDI goes low
    And VIN is <supply>
    And SDI goes high
    And I wait 10 ms
    And I send commands 5, <scale>, 3
    Then the current into D1 to D4 is at least 90 % of "at 4.2 V"

    @AP3154A-OP-VIN
    Examples:
      | load  | supply | scale |
      | 80 mA | 2.7 V  | 15    |
      | 80 mA | 5.5 V  | 15    |

    @AP3154A-OUT-TOTAL
    Examples:
      | load   | supply | scale |
      | 120 mA | 3.5 V  | 16    |
      | 120 mA | 5.5 V  | 16    |

  # The LED's 0.41 mA keeps the pump boosting, and with the load makes just under 120 mA.
  @AP3154A-OUT-TOTAL
  Scenario: The pump delivers 120 mA
    Given LED of 3.7 V to 3.8 V on D1
    And D2 to D4 are tied to VOUT
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 13, 4, 1
    Then the current into D1 is noted as "unloaded"
    When a load of 119.5 mA on VOUT during the next check
    Then the current into D1 is at least 90 % of "unloaded"

  @AP3154A-OP-TA @slow
  Scenario Outline: The part works at <ambient>
    Given LEDs of at most 3.0 V on D1 to D4
    And the temperature is <ambient>
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 2
    Then D1 to D4 are on
    And the current into D1 to D4 is below "level 16"
    When SDI goes low
    Then D1 to D4 are off

    Examples:
      | ambient |
      | -40 °C  |
      | 85 °C   |
