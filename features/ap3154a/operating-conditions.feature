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
    Then the current into D1 to D4 is at least 90 % of "at 4.2 V" (our limit)

    @AP3154A-OP-VIN @inspection-extended
    Examples:
      | load  | supply | scale |
      | 80 mA | 2.7 V  | 15    |
      | 80 mA | 5.5 V  | 15    |

    @AP3154A-OUT-TOTAL @inspection-extended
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
    Then the current into D1 is at least 90 % of "unloaded" (our limit)

  @AP3154A-OUT-TOTAL
  Scenario Outline: Each LED gets 30 mA in <state>, reached by <way>
    Given LEDs of 3.1 V to 3.2 V on D1 to D4
    And VIN is 4.2 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 16, 3
    Then the current into D1 to D4 is noted as "at 4.2 V"
    And the average of the currents into D1 to D4 is between 24 mA and 36 mA (our limit)
    Given the state is "<state>", reached by "<way>"
    When <first>
    And LEDs of 3.1 V to 3.2 V on D1 to D4
    And VIN is 3.5 V
    And I send commands <commands>
    Then the current into D1 to D4 is between 90 % and 110 % of "at 4.2 V" (our limit)

    Examples:
      | state     | way                   | first                                | commands |
      | ×1 mode   | power-up              | I send command 3                     | 16, 18   |
      | ×1 mode   | leaving PWM mode      | I send command 3                     | 16, 17   |
      | ×1.5 mode | waking after use      | I send command 3                     | 16, 20   |
      | ×2 mode   | a falling supply      | I send command 3                     | 16, 19   |
      | PWM mode  | command 63 in ×1 mode | I send command 63 with TSEP = 110 ms | 16, 63   |
      | PWM mode  | command 63 in ×2 mode | I send command 63 with TSEP = 110 ms | 16, 63   |

  # The LEDs change only after the way, so that the pump comes from that state.
  @AP3154A-OP-VIN
  Scenario Outline: The current holds over the supply range, from <state>, reached by <way>
    Given LEDs of 3.1 V to 3.2 V on D1 to D4
    And VIN is 4.2 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3
    Then the current into D1 to D4 is noted as "at 4.2 V"
    Given the state is "<state>", reached by "<way>"
    When I send commands 5, 14, 3
    And LEDs of 3.1 V to 3.2 V on D1 to D4
    And VIN is 2.7 V
    Then the current into D1 to D4 is between 90 % and 110 % of "at 4.2 V" (our limit)
    When VIN is 5.5 V
    Then the current into D1 to D4 is between 90 % and 110 % of "at 4.2 V" (our limit)
    When VIN is 3.1 V
    Then the current into D1 to D4 is between 90 % and 110 % of "at 4.2 V" (our limit)
    When VIN is 4.8 V
    Then the current into D1 to D4 is between 90 % and 110 % of "at 4.2 V" (our limit)
    When VIN is 2.7 V
    Then the current into D1 to D4 is between 90 % and 110 % of "at 4.2 V" (our limit)

    Examples:
      | state      | way                   |
      | soft start | SDI rising            |
      | ×1 mode    | power-up              |
      | ×1 mode    | leaving PWM mode      |
      | ×1.5 mode  | waking after use      |
      | ×2 mode    | a falling supply      |
      | PWM mode   | command 63 in ×1 mode |
      | PWM mode   | command 63 in ×2 mode |

  @AP3154A-OP-VIN
  Scenario Outline: Commands, PWM and shutdown work at <supply>
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is <supply>
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 14, 7, 4, 63
    And I apply 10 cycles of 1 kHz at 50 % duty to SDI
    Then over the cycles, the mean current into D3 and D4 is between 22 % and 50 % of "level 16" (our limit)
    And D1 and D2 are off
    When SDI goes low
    And I wait 110 ms
    Then D1 to D4 are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "level 16"

    Examples:
      | supply |
      | 2.7 V  |
      | 5.5 V  |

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

  # PWM mode ignores the first commands, and is lit already.
  @AP3154A-OP-TA @slow
  Scenario Outline: The current holds over the temperature range, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands 5, 14, 3
    Then the current into D1 to D4 is noted as "at 25 °C"
    When the temperature is 85 °C
    Then the current into D1 to D4 is between 75 % and 125 % of "at 25 °C" (our limit)
    When the temperature is -40 °C
    And I send command 3
    Then the current into D1 to D4 is between 75 % and 125 % of "at 25 °C" (our limit)
    When SDI goes low for 110 ms
    And I wait 801 µs
    And I send commands 5, 14, 3
    Then the current into D1 to D4 is between 75 % and 125 % of "at 25 °C" (our limit)

    Examples:
      | state      | way                   |
      | soft start | SDI rising            |
      | ×1 mode    | power-up              |
      | ×1 mode    | leaving PWM mode      |
      | ×1.5 mode  | waking after use      |
      | ×2 mode    | a falling supply      |
      | PWM mode   | command 63 in ×1 mode |
      | PWM mode   | command 63 in ×2 mode |

  @AP3154A-OP-TA @slow
  Scenario Outline: Commands that begin in the soft start light the LEDs at <ambient>
    Given the state is "soft start", reached by "SDI rising"
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at 25 °C"
    Given the temperature is <ambient>
    And the state is "soft start", reached by "SDI rising"
    When I send commands 5, 3
    Then the current into D1 to D4 is between 75 % and 125 % of "at 25 °C" (our limit)

    Examples:
      | ambient |
      | -40 °C  |
      | 85 °C   |
