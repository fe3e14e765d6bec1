Feature: Waking and shutdown

  @AP3154A-WAKE-LEVEL @inspection
  Scenario: The level after power-up, and after a shutdown
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    And the average of the currents into D1 to D4 is either at most 0.1 mA or between 18 mA and 22 mA
    When I send commands 5, 3, 2, 2, 2, 2, 2
    And SDI goes low for 2 ms
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    And the average of the currents into D1 to D4 is either at most 0.1 mA or between 18 mA and 22 mA

  @AP3154A-WAKE-SCALE @inspection-extended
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
    And the frequency at C1N is between 85 % and 115 % of "at first" (our limit)

  @AP3154A-SHUTDOWN
  Scenario: The part stays shut down until SDI rises
    Given LEDs of at most 3.0 V on D1 to D4
    When VIN is 3.5 V
    Then D1 to D4 stay off
    When SDI goes high
    Then VOUT is on

  @AP3154A-SHUTDOWN @inspection-extended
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

  @AP3154A-SHUTDOWN @inspection-extended
  Scenario: A shutdown turns the pump off and resets the scale
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I send command 14
    And SDI goes low
    Then D1 to D4 and C1N are off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"

  @AP3154A-WAKE-LEVEL
  Scenario Outline: The level on waking twice from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    And the average of the currents into D1 to D4 is either at most 0.1 mA or between 18 mA and 22 mA
    When I send commands 5, 4, 1, 1, 7, 1, 1, 1, 1
    And SDI goes low for 2 ms
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    And the average of the currents into D1 to D4 is either at most 0.1 mA or between 18 mA and 22 mA

    Examples:
      | state    | way                    |
      | shutdown | power-up               |
      | shutdown | a long low after use   |
      | shutdown | a long low in PWM mode |

  @AP3154A-WAKE-SCALE
  Scenario Outline: The scale and the frequency on waking from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    And the frequency at C1N is noted as "at first"
    When I send commands 15, 19
    Then the current into D1 to D4 is the same as "at first"
    And the frequency at C1N is between 85 % and 115 % of "at first" (our limit)

    Examples:
      | state    | way                    |
      | shutdown | power-up               |
      | shutdown | a long low after use   |
      | shutdown | a long low in PWM mode |

  @AP3154A-WAKE-SCALE @AP3154A-PWM-TOGGLE
  Scenario: Power-up with SDI high gives SDI mode and the defaults
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    When I send commands 14, 2, 17, 20, 63
    And VIN is 0 V
    And I wait 100 ms
    And VIN is 3.5 V
    And I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"
    When I send command 4
    Then D1 to D4 are off

  @AP3154A-SHUTDOWN
  Scenario Outline: Two shutdowns reset every setting, from <state>, reached by <way>
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    Given the state is "<state>", reached by "<way>"
    When I send commands 5, 14, 3, 2, 2, 17, 20
    And SDI goes low
    Then D1 to D4 and C1N are off
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"
    When I send commands 13, 2, 2, 2, 17, 18
    And SDI goes low
    Then D1 to D4 and C1N are off
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"

    Examples:
      | state      | way              |
      | soft start | SDI rising       |
      | ×1 mode    | power-up         |
      | ×1 mode    | leaving PWM mode |
      | ×1.5 mode  | waking after use |
      | ×2 mode    | a falling supply |

  @AP3154A-SHUTDOWN
  Scenario Outline: Two long shutdowns reset every setting, from <state>, reached by <way>
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    Given the state is "<state>", reached by "<way>"
    When SDI goes low
    And I wait 101 ms
    Then D1 to D4 and C1N are off
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"
    When I send commands 16, 2, 2, 2, 2, 2, 2, 2, 17, 18, 63
    And SDI goes low
    And I wait 101 ms
    Then D1 to D4 and C1N are off
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"
    When I send command 4
    Then D1 to D4 are off

    Examples:
      | state    | way                   |
      | PWM mode | command 63 in ×1 mode |
      | PWM mode | command 63 in ×2 mode |
      | lockout  | a falling supply      |

  @AP3154A-SHUTDOWN
  Scenario Outline: A change of supply does not end <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then D1 to D4 and C1N are off
    When VIN is 5.5 V
    And VIN is 2.7 V
    And VIN is 3.5 V
    Then D1 to D4 stay off
    And C1N is off
    When SDI goes high
    And I wait 10 ms
    And I send commands 5, 3
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off

    Examples:
      | state    | way                    |
      | shutdown | power-up               |
      | shutdown | a long low after use   |
      | shutdown | a long low in PWM mode |

  @AP3154A-SHUTDOWN @stress @slow
  Scenario: A part that is shut down while hot stays down when it cools
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    Given the state is "thermal shutdown", reached by "heat"
    When SDI goes low
    And I wait 2 ms
    And the temperature is 25 °C
    Then D1 to D4 and C1N are off
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"
    When I send commands 17, 12, 63
    And the temperature is 200 °C
    And SDI goes low
    And I wait 110 ms
    And the temperature is 25 °C
    And SDI goes high
    And I wait 10 ms
    And I send commands 4, 1
    Then the average of the currents into D3 and D4 is either at most 0.1 mA or at least 3 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"

  @AP3154A-SHUTDOWN
  Scenario: A shutdown resets the settings of a dark part
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is noted as "at first"
    When I send commands 16, 17, 20, 4
    And SDI goes low
    Then D1 to D4 and C1N are off
    When LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    Then D1 to D4 and C1N are off
    When SDI goes high
    Then the current into D1 to D4 is either at most 0.1 mA or between 17.1 mA and 23.1 mA (our limit)
    When I send commands 5, 3
    Then the current into D1 to D4 is the same as "at first"
    When I wait 10 ms
    Then the highest frequency at C1N is the same as "at first"

  # Commands 4 and 1 give 4.1 mA on whatever is selected, and the rest stay dark or at 20 mA.
  # So the average of D3 and D4 lies between those three values only if D4 is selected alone.
  @AP3154A-SHUTDOWN
  Scenario Outline: Two shutdowns end the selection of one channel, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send commands <commands>
    And SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 4, 1
    Then the average of the currents into D3 and D4 is either at most 0.1 mA or at least 3 mA (our limit)
    And the average of the currents into D3 and D4 is either at most 6 mA or at least 16 mA (our limit)
    When I send commands <commands>
    And SDI goes low for 110 ms
    And I wait 10 ms
    And I send commands 4, 1
    Then the average of the currents into D3 and D4 is either at most 0.1 mA or at least 3 mA (our limit)
    And the average of the currents into D3 and D4 is either at most 6 mA or at least 16 mA (our limit)

    Examples:
      | state     | way              | commands |
      | ×1 mode   | power-up         | 3, 12    |
      | ×1.5 mode | waking after use | 3, 12    |
      | ×2 mode   | a falling supply | 3, 12    |
      | ×1 mode   | power-up         | 12, 63   |
