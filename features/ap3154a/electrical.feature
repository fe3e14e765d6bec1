Feature: Electrical characteristics

  @AP3154A-EC-IQ
  Scenario: Quiescent current in ×1 mode
    Given D1 to D4 are tied to VOUT
    And VIN is 3.5 V
    When SDI goes high
    Given the pump is in ×1 mode
    Then the current into VIN is about 1.2 mA

  @AP3154A-EC-ISHDN
  Scenario: Shutdown current, after power-up and after use
    Given LEDs of at most 3.0 V on D1 to D4
    When VIN is 3.5 V
    Then the current into VIN is at most 6 µA, typically 0.3 µA
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    And SDI goes low
    Then the current into VIN is at most 6 µA, typically 0.3 µA

  @AP3154A-EC-IDX @inspection
  Scenario: Accuracy at 20 mA
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 15, 3
    Then the average of the currents into D1 to D4 is between 18 mA and 22 mA, typically 20 mA

  @AP3154A-EC-MATCH @inspection
  Scenario Outline: Matching at <current>
    Given LEDs of 2.9 V to 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, <scale>, 3
    Then the mismatch of D1 to D4 is between -5 % and 5 %

    Examples:
      | current | scale |
      | 2 mA    | 13    |
      | 20 mA   | 15    |

  # The pump is watched, since the LEDs may wake dark.
  @AP3154A-EC-TSS
  Scenario: Soft start
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    When SDI goes high
    Then the time until VOUT settles is about 1 ms

  @AP3154A-SOFT-STOP
  Scenario: The course of a start and of a stop
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    When SDI goes high
    Then the rise time of VOUT is recorded
    When I send commands 5, 3
    And SDI goes low
    Then the time until D1 to D4 turn off is recorded

  @AP3154A-EC-ISDI
  Scenario Outline: Leakage with SDI <level>
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    When SDI goes <level>
    Then the current into SDI is between -1 µA and 1 µA

    Examples:
      | level |
      | high  |
      | low   |

  Scenario Outline: <voltage> on SDI is a <level> at <supply>
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is <supply>
    And logic <level> on SDI is <voltage>
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off
    When I send command 3
    And SDI goes low
    Then D1 to D4 are off

    @AP3154A-EC-VIL
    Examples:
      | level | voltage | supply |
      | low   | 0.4 V   | 2.7 V  |
      | low   | 0.4 V   | 3.5 V  |
      | low   | 0.4 V   | 5.5 V  |

    @AP3154A-EC-VIH
    Examples:
      | level | voltage | supply |
      | high  | 1.6 V   | 2.7 V  |
      | high  | 1.6 V   | 3.5 V  |
      | high  | 1.6 V   | 5.5 V  |
