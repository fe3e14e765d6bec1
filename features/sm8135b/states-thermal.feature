@stress @slow
Feature: Thermal shutdown in each state
  The states, and the ways into them, are in states.yaml. What EN did during a shutdown
  shows once the part has cooled.

  @SM8135B-TSD-STOP~2
  Scenario Outline: Overheating stops the output each time, and keeps the count, in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When VIN is <supply>
    And the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When I wait 2.5 s
    Then DIN1 to DIN4 and C1M stay off
    When the temperature is 25 °C
    And VIN is 3.6 V
    And I send <pulses> pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    When I send 5 pulses
    Then the current into DIN1 to DIN4 is noted as "ten pulses"
    When VIN is <supply>
    And the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "ten pulses"
    When VIN is <supply>
    And the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "ten pulses"
    When VIN is <supply>
    And the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "ten pulses"

    Examples:
      | state            | way                    | supply | pulses |
      | ×1 mode          | a start                | 3.6 V  | 0      |
      | ×1 mode          | a mode reset           | 3.6 V  | 0      |
      | ×1.5 mode        | a start                | 3.6 V  | 0      |
      | ×1.5 mode        | a falling supply       | 3.6 V  | 0      |
      | ×1.5 mode        | a mode reset           | 3.6 V  | 0      |
      | ×2 mode          | a start                | 2.7 V  | 0      |
      | ×2 mode          | a falling supply       | 2.7 V  | 0      |
      | dimmed to off    | 14 pulses in ×1 mode   | 3.6 V  | 7      |
      | dimmed to off    | 15 pulses in ×1.5 mode | 3.6 V  | 6      |
      | thermal shutdown | heat in ×1 mode        | 3.6 V  | 0      |
      | thermal shutdown | heat in ×2 mode        | 2.7 V  | 0      |

  # Only a bench that heats the die within a millisecond finds the part still in its soft start.
  @SM8135B-TSD-STOP~2
  Scenario Outline: Overheating stops the output, and keeps the count, in the <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When I send 5 pulses
    And the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When I send 5 pulses
    And the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state      | way                   |
      | soft start | EN rising             |
      | soft start | power-up with EN high |

  @SM8135B-TSD-STOP~2
  Scenario Outline: Heat neither wakes the part nor lets it start in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When the temperature is 25 °C
    Then DIN1 to DIN4 and C1M stay off
    When the temperature is 200 °C
    And I wait 200 ms
    Then DIN1 to DIN4 and C1M are off
    When EN goes high
    And I wait 200 ms
    Then DIN1 to DIN4 are off
    When the temperature is 25 °C
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  @SM8135B-TSD-STOP~2
  Scenario Outline: The temperatures are near their targets in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is <supply>
    And the temperature sweeps from 135 °C to 205 °C in steps of 2 °C
    Then the level at which <watched> turns off is between 145 °C and 195 °C (our limit)
    And the level at which <watched> turns off is noted as "shutdown"
    When the temperature sweeps from 205 °C to 115 °C in steps of 2 °C
    Then the level at which <watched> turns on is between 125 °C and 175 °C (our limit)
    And the level at which <watched> turns on is between 5 °C and 45 °C below "shutdown" (our limit)
    When the temperature sweeps from 135 °C to 205 °C in steps of 2 °C
    Then the level at which <watched> turns off is between 145 °C and 195 °C (our limit)
    And the level at which <watched> turns off is noted as "shutdown"
    When the temperature sweeps from 205 °C to 115 °C in steps of 2 °C
    Then the level at which <watched> turns on is between 125 °C and 175 °C (our limit)
    And the level at which <watched> turns on is between 5 °C and 45 °C below "shutdown" (our limit)

    Examples:
      | state     | way     | supply | watched |
      | ×1 mode   | a start | 3.6 V  | DIN1    |
      | ×1.5 mode | a start | 3.6 V  | DIN1    |
      | ×2 mode   | a start | 2.7 V  | C1M     |

  @SM8135B-TSD-STOP~2
  Scenario: Overheating takes VOUT away in ×1 mode
    Given the state is "×1 mode", reached by "a start"
    When a load of 10 mA on VOUT
    And the temperature is 200 °C
    And I wait 200 ms
    Then the current out of VOUT is at most 5 mA (our limit)

  @SM8135B-STANDBY
  Scenario Outline: A long low resets the count in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When EN goes low for 3 ms
    Then DIN1 to DIN4 are off
    When the temperature is 25 °C
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN4 are off
    When EN goes low
    And I wait 5 ms
    And the temperature is 25 °C
    Then DIN1 to DIN4 and C1M stay off
    When EN goes high
    And I wait 8 ms
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×1 mode |
      | thermal shutdown | heat in ×2 mode |

  @SM8135B-DC-ISTB
  Scenario Outline: Standby current after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes low
    And the temperature is 25 °C
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    Given the state is "<state>", reached by "<way>"
    When the temperature is 25 °C
    And EN goes low
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×1 mode |

  @SM8135B-DC-ILEAK
  Scenario Outline: Leakage after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 25 °C
    And EN goes low
    And I wait 5 ms
    And DIN1 to DIN4 are tied to VIN
    Then the current into DIN1 to DIN4 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×1 mode |

  @SM8135B-EN-PULL-DOWN
  Scenario Outline: An open EN means standby in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN is released
    And I wait 5 ms
    Then the voltage at EN is at most 0.3 V
    When the temperature is 25 °C
    Then DIN1 to DIN4 and C1M stay off

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×1 mode |
      | thermal shutdown | heat in ×2 mode |

  @SM8135B-START-EN-HIGH @SM8135B-DC-TPOR
  Scenario Outline: A loss of power resets the part in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When VIN is 0 V
    And the temperature is 25 °C
    And VIN is 3.6 V for just 1.00 ms
    And I send 8 pulses with TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×1 mode |
      | thermal shutdown | heat in ×2 mode |

  # The count may run on or stand still. Two whole rounds leave it where it was, either way.
  @SM8135B-TSD-STOP~2
  Scenario Outline: Pulses light nothing in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN4 are off
    When I send 32 pulses
    Then DIN1 to DIN4 stay off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×1 mode |
      | thermal shutdown | heat in ×2 mode |

  @SM8135B-MODE-RETURN~2
  Scenario Outline: The mode reset still comes after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 25 °C
    And VIN is 2.7 V
    Given C1M is on
    When VIN is 4.6 V
    And I wait 4 s
    Then the pump is in ×1 mode

    Examples:
      | state            | way             |
      | thermal shutdown | heat in ×2 mode |
