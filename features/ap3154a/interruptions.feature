Feature: Interrupted commands and starts
  Whatever a loss of power or a shutdown cuts short must leave nothing behind.

  # Left over, the 13 or 14 pulses would set a scale, or add to the first command after power-up.
  @AP3154A-WAKE-SCALE
  Scenario Outline: Power is lost within a command, with SDI <level>, in <state>, reached by <way>
    Given the state is "×1 mode", reached by "power-up"
    Then the current into D1 to D4 is noted as "14 mA"
    When I send command 15
    Then the current into D1 to D4 is noted as "20 mA"
    Given the state is "<state>", reached by "<way>"
    When I send 13 pulses
    And SDI goes <level>
    And I wait 10 µs
    And VIN is 0 V
    And I wait 100 ms
    And LEDs of 2.9 V to 3.0 V on D1 to D4
    And SDI goes high
    And VIN is 3.5 V
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "20 mA"
    When I send 2 pulses
    And SDI goes <level>
    And I wait 10 µs
    And VIN is 0 V
    And I wait 100 ms
    And SDI goes high
    And VIN is 3.5 V
    And I send commands 14, 5, 3
    Then the current into D1 to D4 is the same as "14 mA"

    Examples:
      | state      | way                   | level |
      | soft start | SDI rising            | low   |
      | ×1 mode    | power-up              | low   |
      | ×1 mode    | power-up              | high  |
      | ×1.5 mode  | waking after use      | low   |
      | ×2 mode    | a falling supply      | high  |
      | PWM mode   | command 63 in ×1 mode | low   |
      | PWM mode   | command 63 in ×2 mode | high  |

  @AP3154A-PWM-TOGGLE
  Scenario Outline: Command 63 does not act after it is cut short by <cause>
    Given the state is "×1 mode", reached by "power-up"
    When I send <pulses> pulses
    And <first>
    And I wait 110 ms
    And <second>
    And I wait 110 ms
    And I send commands 5, 3
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off

    Examples:
      | cause           | pulses | first        | second        |
      | a loss of power | 63     | VIN is 0 V   | VIN is 3.5 V  |
      | a shutdown      | 62     | SDI goes low | SDI goes high |

  # SDI stays high, so only the loss of power can reset the part. After commands 4 and 1, the
  # average of D3 and D4 misses its limits only if D4 is still selected alone.
  @AP3154A-WAKE-LEVEL @AP3154A-WAKE-SCALE
  Scenario Outline: A power cycle resets what commands <commands> have set in <state>, reached by <way>
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    Given the state is "<state>", reached by "<way>"
    When I send commands 2, 2, 2, 2, 2, 2, 2, <commands>
    And VIN is 0 V
    And I wait 100 ms
    And LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 4, 1
    Then the average of the currents into D3 and D4 is either at most 0.1 mA or at least 3 mA (our limit)
    And the average of the currents into D3 and D4 is either at most 6 mA or at least 16 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"

    Examples:
      | state     | way              | commands           |
      | ×1 mode   | power-up         | 13, 17, 12         |
      | ×1 mode   | power-up         | 16, 18, 17, 12, 63 |
      | ×1.5 mode | waking after use | 16, 20, 12         |
      | ×2 mode   | a falling supply | 18, 17, 12         |

  @AP3154A-SHUTDOWN
  Scenario Outline: Power that returns with SDI low gives shutdown, after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 0 V
    And I wait 100 ms
    And SDI goes low
    Then D1 to D4 are off
    When VIN is 3.5 V
    Then D1 to D4 and C1N stay off

    Examples:
      | state     | way                   |
      | ×1 mode   | power-up              |
      | ×1.5 mode | waking after use      |
      | PWM mode  | command 63 in ×2 mode |

  # A part that wakes at level 16 may light until TOFF has passed.
  @AP3154A-SHUTDOWN @slow
  Scenario Outline: A shutdown <time> into the soft start leaves no late turn-on
    Given the state is "shutdown", reached by "power-up"
    And LEDs of 3.7 V to 3.9 V on D1 to D4
    When SDI goes high for <time>
    Then D1 to D4 and C1N are off
    When I wait 2 s
    Then D1 to D4 and C1N stay off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then D1 to D4 are on

    Examples:
      | time   |
      | 10 µs  |
      | 300 µs |
      | 900 µs |

  @AP3154A-EC-ISHDN
  Scenario Outline: Shutdown current after a start that was cut short after <time>
    Given the state is "shutdown", reached by "power-up"
    When SDI goes high for <time>
    Then the current into VIN is at most 6 µA, typically 0.3 µA

    Examples:
      | time   |
      | 10 µs  |
      | 300 µs |

  # With two pulses, the fall that starts the shutdown is the third of command 3.
  @AP3154A-SHUTDOWN @slow
  Scenario Outline: A shutdown <moment> command 3 leaves no late turn-on
    Given the state is "shutdown", reached by "power-up"
    And LEDs of 3.7 V to 3.9 V on D1 to D4
    When SDI goes high
    And I wait 801 µs
    And I send command 5 with TSEP = 801 µs
    And I send <pulses> pulses
    And I wait <pause>
    And SDI goes low
    Then D1 to D4 and C1N are off
    When I wait 2 s
    Then D1 to D4 and C1N stay off

    Examples:
      | moment      | pulses | pause  |
      | within      | 2      | 10 µs  |
      | right after | 3      | 801 µs |

  @AP3154A-SHUTDOWN @slow
  Scenario Outline: The part stays down after a shutdown in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SDI goes low
    And I wait 101 ms
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When I wait 2 s
    Then D1 to D4 and C1N stay off

    Examples:
      | state     | way                   |
      | ×1.5 mode | waking after use      |
      | ×2 mode   | a falling supply      |
      | PWM mode  | command 63 in ×2 mode |
      | lockout   | a falling supply      |

  @AP3154A-SHUTDOWN @stress @slow
  Scenario: No retry after a short wakes a part that is shut down
    Given the state is "×1.5 mode", reached by "waking after use"
    When VOUT is shorted during the next check
    And I wait 2 ms
    And SDI goes low
    Then D1 to D4 and C1N are off
    When I wait 2 s
    Then D1 to D4 and C1N stay off
