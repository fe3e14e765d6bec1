Feature: Start-up and standby from each state
  The states, and the ways into them, are in states.yaml.

  @SM8135B-START-EN @slow
  Scenario Outline: The part waits for EN in <state>, reached by <way>
    Given the state is "soft start", reached by "EN rising"
    Then the current into DIN1 to DIN4 is noted as "highest"
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN4 and C1M are off
    When I wait 3 s
    Then DIN1 to DIN4 and C1M stay off
    When VIN is 4.6 V
    And VIN is 2.7 V
    And VIN is 3.6 V
    Then DIN1 to DIN4 and C1M stay off
    When I wait 20 s
    Then DIN1 to DIN4 and C1M are off
    When EN goes high
    Then the current into DIN1 to DIN4 is the same as "highest"

    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  @SM8135B-STANDBY
  Scenario Outline: A long low stops the part and resets the count in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I send <pulses> pulses
    And EN goes low
    Then DIN1 to DIN4 and C1M are off
    When EN goes high
    And I wait 8 ms
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I send <pulses> pulses
    And EN goes low
    Then DIN1 to DIN4 and C1M are off
    When EN goes high
    And I wait 8 ms
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state         | way                    | pulses |
      | standby       | power-up               | 3      |
      | standby       | a long low in ×1 mode  | 3      |
      | standby       | a long low in ×2 mode  | 3      |
      | soft start    | EN rising              | 3      |
      | soft start    | power-up with EN high  | 3      |
      | ×1 mode       | a start                | 0      |
      | ×1.5 mode     | a start                | 0      |
      | ×1.5 mode     | a falling supply       | 0      |
      | ×2 mode       | a falling supply       | 0      |
      | dimmed to off | 14 pulses in ×1 mode   | 0      |
      | dimmed to off | 15 pulses in ×1.5 mode | 0      |

    @inspection-extended
    Examples:
      | state   | way     | pulses |
      | ×2 mode | a start | 0      |

    @slow
    Examples:
      | state     | way          | pulses |
      | ×1 mode   | a mode reset | 0      |
      | ×1.5 mode | a mode reset | 0      |

  @SM8135B-STANDBY
  Scenario Outline: The LEDs do not flash on the way to standby from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN4 is noted as "before"
    When EN goes low
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN4 are on
    When EN goes low
    Then the highest current into DIN1 to DIN4 is at most 120 % of "before" (our limit)

    Examples:
      | state     | way     |
      | ×1 mode   | a start |
      | ×1.5 mode | a start |
      | ×2 mode   | a start |

  @SM8135B-STANDBY
  Scenario: Standby resets every count
    Given the state is "soft start", reached by "EN rising"
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 1 pulse
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 2 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 3 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 4 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 5 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 6 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 7 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 8 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 9 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 10 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 11 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 12 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 13 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 14 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 15 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 16 pulses
    And EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "highest"

  @SM8135B-STANDBY @slow
  Scenario: The part still restarts after 300 shutdowns
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    When I apply 300 cycles of 200 Hz at 60 % duty to EN
    And I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    When EN goes low
    Then DIN1 to DIN4 and C1M are off

  @SM8135B-START-EN-HIGH @SM8135B-DC-TPOR
  Scenario Outline: A loss of power resets the part in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I send <pulses> pulses
    And VIN is 0 V
    And I wait 50 ms
    And VIN is 3.6 V for just 1.00 ms
    And I send 8 pulses with TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I send <pulses> pulses
    And VIN is 0 V
    And I wait 50 ms
    And VIN is 3.6 V for just 1.00 ms
    And I send 8 pulses with TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state         | way                    | pulses |
      | standby       | power-up               | 3      |
      | standby       | a long low in ×1 mode  | 3      |
      | standby       | a long low in ×2 mode  | 3      |
      | soft start    | EN rising              | 3      |
      | soft start    | power-up with EN high  | 3      |
      | ×1.5 mode     | a start                | 0      |
      | ×1.5 mode     | a falling supply       | 0      |
      | ×2 mode       | a start                | 0      |
      | ×2 mode       | a falling supply       | 0      |
      | dimmed to off | 14 pulses in ×1 mode   | 0      |
      | dimmed to off | 15 pulses in ×1.5 mode | 0      |

    @inspection-extended
    Examples:
      | state   | way     | pulses |
      | ×1 mode | a start | 0      |

    @slow
    Examples:
      | state     | way          | pulses |
      | ×1 mode   | a mode reset | 0      |
      | ×1.5 mode | a mode reset | 0      |

  @SM8135B-START-EN-HIGH
  Scenario Outline: With EN already high, power alone starts the part at <supply>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    When VIN is 0 V
    And I wait 50 ms
    And VIN is <supply>
    And I send 5 pulses
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | supply |
      | 2.7 V  |
      | 4.6 V  |

  @SM8135B-DC-TSS~2
  Scenario Outline: The soft start from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 3.00 ms, typically 1.43 ms
    And the rise time of DIN1 to DIN4 is between 0.2 ms and 5 ms (our limit)
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 3.00 ms, typically 1.43 ms
    And the rise time of DIN1 to DIN4 is between 0.2 ms and 5 ms (our limit)

    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  # At power-up the reset adds up to 1.00 ms.
  @SM8135B-DC-TSS~2
  Scenario Outline: The length of the <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and <latest>, typically 1.43 ms
    And the rise time of DIN1 to DIN4 is between 0.2 ms and 5 ms (our limit)
    Given the state is "<state>", reached by "<way>"
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and <latest>, typically 1.43 ms
    And the rise time of DIN1 to DIN4 is between 0.2 ms and 5 ms (our limit)

    Examples:
      | state      | way                   | latest  |
      | soft start | EN rising             | 3.00 ms |
      | soft start | power-up with EN high | 4.00 ms |

  @SM8135B-DC-TSS~2
  Scenario Outline: The soft start after a short stay in standby, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes low for 2 ms
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 3.00 ms, typically 1.43 ms
    When EN goes low for 2 ms
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 3.00 ms, typically 1.43 ms

    Examples:
      | state         | way                  |
      | ×1 mode       | a start              |
      | ×1.5 mode     | a start              |
      | ×2 mode       | a start              |
      | dimmed to off | 14 pulses in ×1 mode |

  # The first time is counted from the last pulse. The cycles leave less than the shortest soft
  # start between pulses.
  @SM8135B-DC-TSS~2
  Scenario: Pulses neither end the soft start nor hold it up
    Given the state is "standby", reached by "power-up"
    When EN goes high
    And I send 3 pulses with TENL = 3.0 µs and TENH = 3.0 µs
    Then the time until DIN1 to DIN4 turn on is between 0.65 ms and 3.00 ms (our limit)
    When EN goes low for 2 ms
    And I wait 0.1 ms
    And I apply 12 cycles of 1.6 kHz at 90 % duty to EN
    Then over the cycles, the mean current into DIN1 to DIN4 is at least 0.05 mA (our limit)

  @SM8135B-START-RISE
  Scenario: The rise of the current at the first start
    Given the state is "standby", reached by "power-up"
    When EN goes high
    Then the rise time of DIN1 to DIN4 is about 2 ms

  @SM8135B-START-RISE
  Scenario: The rise of the current on every other way to a start
    Given the state is "standby", reached by "a long low in ×1 mode"
    When EN goes high
    Then the rise time of DIN1 to DIN4 is about 2 ms
    Given the state is "standby", reached by "a long low in ×2 mode"
    When EN goes high
    Then the rise time of DIN1 to DIN4 is about 2 ms
    Given the state is "soft start", reached by "EN rising"
    Then the rise time of DIN1 to DIN4 is about 2 ms
    Given the state is "soft start", reached by "power-up with EN high"
    Then the rise time of DIN1 to DIN4 is about 2 ms

  @SM8135B-START-BOOST
  Scenario Outline: The pump boosts in the soft start from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    Then C1M turns on within 0.70 ms
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I wait 0.3 ms
    And I send 1 pulse
    Then the time until C1M turns off is at least 0.3 ms (our limit)

    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  @SM8135B-START-BOOST
  Scenario Outline: The pump boosts during the <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the time until C1M turns on is at most <latest>

    Examples:
      | state      | way                   | latest  |
      | soft start | EN rising             | 0.70 ms |
      | soft start | power-up with EN high | 1.70 ms |

  # At 2.7 V, ×1.5 gives at most 4.05 V, and ×2 would reach the clamp.
  @SM8135B-START-BOOST
  Scenario: The soft start boosts by no more than 1.5
    Given a resistor of 120 kΩ on ISET
    And DIN1 to DIN4 are tied to GND
    And VIN is 2.7 V
    When EN goes high
    Then the highest voltage at VOUT is between 3.3 V and 4.4 V (our limit)

  @SM8135B-START-PULSES
  Scenario Outline: Pulses count at each moment of the <state>, reached by <way>
    Given the state is "soft start", reached by "EN rising"
    When I wait 8 ms
    And I send 8 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send 8 pulses with TENL = 3.0 µs and TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send 136 pulses with TENL = 20 µs and TENH = 20 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"
    Given the state is "<state>", reached by "<way>"
    When I send 8 pulses with TENL = 300 µs and TENH = 300 µs
    Then the current into DIN1 to DIN4 is the same as "eight pulses"

    Examples:
      | state      | way                   |
      | soft start | EN rising             |
      | soft start | power-up with EN high |

  @SM8135B-START-PULSES
  Scenario: The LEDs come up at the dimmed level, with no flash
    Given the state is "×1 mode", reached by "a start"
    When I send 3 pulses
    Then the current into DIN1 to DIN4 is noted as "eight pulses"
    When EN goes low
    Then DIN1 to DIN4 are off
    When EN goes high
    And I send 8 pulses
    Then the highest current into DIN1 to DIN4 is at most 150 % of "eight pulses" (our limit)
    When EN goes low
    Then DIN1 to DIN4 are off
    When EN goes high
    And I send 8 pulses
    Then the highest current into DIN1 to DIN4 is at most 150 % of "eight pulses" (our limit)
