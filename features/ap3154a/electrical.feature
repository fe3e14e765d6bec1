Feature: Electrical characteristics

  @AP3154A-EC-IQ @inspection-extended
  Scenario: Quiescent current in ×1 mode
    Given D1 to D4 are tied to VOUT
    And VIN is 3.5 V
    When SDI goes high
    Given the pump is in ×1 mode
    Then the current into VIN is about 1.2 mA

  @AP3154A-EC-ISHDN @inspection-extended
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

  # The LEDs may wake dark, and these commands light them as early as a host safely can.
  @AP3154A-EC-TSS
  Scenario: Soft start
    Given the state is "soft start", reached by "SDI rising"
    When I send command 5 with TSEP = 801 µs
    And I send command 4 with TSEP = 801 µs
    And I send 3 pulses
    Then the time until D1 to D4 settle is at most 3 ms (our limit)

  @AP3154A-SOFT-STOP
  Scenario: The course of a start and of a stop
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    When SDI goes high
    Then the rise time of VOUT is recorded
    When I send commands 5, 3
    And SDI goes low
    Then the time until D1 to D4 turn off is recorded

  @AP3154A-EC-ISDI @inspection-extended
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

    @AP3154A-EC-VIL @inspection-extended
    Examples:
      | level | voltage | supply |
      | low   | 0.4 V   | 2.7 V  |

    @AP3154A-EC-VIL
    Examples:
      | level | voltage | supply |
      | low   | 0.4 V   | 3.5 V  |
      | low   | 0.4 V   | 5.5 V  |

    @AP3154A-EC-VIH @inspection-extended
    Examples:
      | level | voltage | supply |
      | high  | 1.6 V   | 5.5 V  |

    @AP3154A-EC-VIH
    Examples:
      | level | voltage | supply |
      | high  | 1.6 V   | 2.7 V  |
      | high  | 1.6 V   | 3.5 V  |

  @AP3154A-EC-IQ
  Scenario: Quiescent current after use
    Given the state is "×1 mode", reached by "power-up"
    When D1 to D4 are tied to VOUT
    Given the pump is in ×1 mode
    Then the current into VIN is about 1.2 mA
    Given the state is "×1 mode", reached by "leaving PWM mode"
    When D1 to D4 are tied to VOUT
    Given the pump is in ×1 mode
    Then the current into VIN is about 1.2 mA
    Given the state is "PWM mode", reached by "command 63 in ×1 mode"
    When D1 to D4 are tied to VOUT
    Given the pump is in ×1 mode
    Then the current into VIN is about 1.2 mA

  @AP3154A-EC-IQ @slow
  Scenario: Quiescent current once a boost in PWM mode has ended
    Given the state is "PWM mode", reached by "command 63 in ×2 mode"
    When D1 to D4 are tied to VOUT
    And VIN is 3.5 V
    And I wait 10 s
    Given the pump is in ×1 mode
    Then the current into VIN is about 1.2 mA

  @AP3154A-EC-ISHDN
  Scenario Outline: Shutdown current after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SDI goes low
    And I wait 101 ms
    And VIN is 3.5 V
    Then the current into VIN is at most 6 µA, typically 0.3 µA
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, <commands>
    And I wait 10 ms
    And SDI goes low
    Then the current into VIN is at most 6 µA, typically 0.3 µA

    Examples:
      | state      | way                    | commands  |
      | shutdown   | power-up               | 3, 13     |
      | shutdown   | a long low after use   | 3, 17     |
      | shutdown   | a long low in PWM mode | 3, 18     |
      | soft start | SDI rising             | 4         |
      | ×1 mode    | power-up               | 3, 16     |
      | ×1 mode    | leaving PWM mode       | 3, 20, 17 |
      | ×1.5 mode  | waking after use       | 3, 9, 4   |
      | ×2 mode    | a falling supply       | 3, 13, 18 |
      | PWM mode   | command 63 in ×1 mode  | 3, 17     |
      | PWM mode   | command 63 in ×2 mode  | 3, 16, 20 |

  # The table's figures are for 3.5 V, so ×2 mode is measured just after the supply has risen to that.
  @AP3154A-EC-IDX
  Scenario Outline: Accuracy in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.5 V
    And I send command 15
    Then the average of the currents into D1 to D4 is between 18 mA and 22 mA, typically 20 mA
    When I send commands <others>, 15
    Then the average of the currents into D1 to D4 is between 18 mA and 22 mA, typically 20 mA

    Examples:
      | state     | way              | others |
      | ×1 mode   | power-up         | 16, 20 |
      | ×1 mode   | leaving PWM mode | 17     |
      | ×1.5 mode | waking after use | 18, 16 |
      | ×2 mode   | a falling supply | 13     |

  @AP3154A-EC-MATCH
  Scenario Outline: Matching in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send command 13
    And VIN is 3.5 V
    Then the mismatch of D1 to D4 is between -5 % and 5 %
    When I send command 15
    Then the mismatch of D1 to D4 is between -5 % and 5 %
    When I send command 13
    Then the mismatch of D1 to D4 is between -5 % and 5 %

    Examples:
      | state     | way              |
      | ×1 mode   | power-up         |
      | ×1 mode   | leaving PWM mode |
      | ×1.5 mode | waking after use |
      | ×2 mode   | a falling supply |

  # The scale can be set in SDI mode only.
  @AP3154A-EC-IDX @AP3154A-EC-MATCH
  Scenario Outline: Accuracy and matching in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send command 63 with TSEP = 110 ms
    And VIN is 3.5 V
    And I send commands 15, 63
    Then the average of the currents into D1 to D4 is between 18 mA and 22 mA, typically 20 mA
    And the mismatch of D1 to D4 is between -5 % and 5 %

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |

  @AP3154A-EC-ISDI
  Scenario Outline: Leakage in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.5 V
    Then the current into SDI is between -1 µA and 1 µA
    When SDI goes high
    Then the current into SDI is between -1 µA and 1 µA
    When SDI goes low
    And I wait 101 ms
    Then the current into SDI is between -1 µA and 1 µA

    Examples:
      | state      | way                    |
      | shutdown   | power-up               |
      | shutdown   | a long low after use   |
      | shutdown   | a long low in PWM mode |
      | soft start | SDI rising             |
      | ×1 mode    | power-up               |
      | ×1 mode    | leaving PWM mode       |
      | ×1.5 mode  | waking after use       |
      | ×2 mode    | a falling supply       |
      | PWM mode   | command 63 in ×1 mode  |
      | PWM mode   | command 63 in ×2 mode  |

  @AP3154A-EC-VIL @AP3154A-EC-VIH
  Scenario Outline: 0.4 V and 1.6 V are a low and a high in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And logic low on SDI is 0.4 V
    And logic high on SDI is 1.6 V
    When I send commands 5, 14, 3, 7, 4 with <timing>
    Then D1 and D2 are off
    And D3 and D4 are on
    When SDI goes low
    Then D1 to D4 are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 14, 3
    Then D1 to D4 are on

    Examples:
      | state      | way              | timing                            |
      | soft start | SDI rising       | TSLO = 10 µs                      |
      | ×1 mode    | power-up         | TSLO = 0.05 µs and TSHI = 0.05 µs |
      | ×1 mode    | leaving PWM mode | TSLO ≤ 50 µs and TSHI ≤ 50 µs     |
      | ×1.5 mode  | waking after use | TSLO = 10 µs                      |
      | ×2 mode    | a falling supply | TSLO = 10 µs                      |

  @AP3154A-EC-VIL @AP3154A-EC-VIH
  Scenario Outline: 0.4 V keeps the part down and 1.6 V wakes it in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When logic low on SDI is 0.4 V
    And logic high on SDI is 1.6 V
    Then D1 to D4 are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then D1 to D4 are on

    Examples:
      | state    | way                    |
      | shutdown | power-up               |
      | shutdown | a long low after use   |
      | shutdown | a long low in PWM mode |

  @AP3154A-EC-VIL @AP3154A-EC-VIH
  Scenario Outline: 0.4 V and 1.6 V dim the LEDs in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into D1 to D4 is noted as "steady"
    When logic low on SDI is 0.4 V
    And logic high on SDI is 1.6 V
    And I apply 10 cycles of 1 kHz at 50 % duty to SDI
    Then over the cycles, the mean current into D1 to D4 is between 38 % and 62 % of "steady" (our limit)
    When I wait 110 ms
    And I send command 63 with TSEP = 110 ms
    And I send command 4
    Then D1 to D4 are off

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |
