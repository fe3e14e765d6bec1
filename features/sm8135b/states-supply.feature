Feature: The electrical limits in each state
  The states, and the ways into them, are in states.yaml.

  @SM8135B-DC-ISTB
  Scenario Outline: Standby current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    When I wait 3 s
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    Given the state is "<state>", reached by "<way>"
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

    @slow
    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  @SM8135B-DC-ISTB
  Scenario Outline: Standby current after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes low
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    Given the state is "<state>", reached by "<way>"
    When EN goes low
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state         | way                    |
      | soft start    | EN rising              |
      | soft start    | power-up with EN high  |
      | ×1.5 mode     | a falling supply       |
      | dimmed to off | 14 pulses in ×1 mode   |
      | dimmed to off | 15 pulses in ×1.5 mode |

    @inspection-extended
    Examples:
      | state     | way              |
      | ×1.5 mode | a start          |
      | ×2 mode   | a falling supply |

    @slow
    Examples:
      | state     | way          |
      | ×1 mode   | a mode reset |
      | ×1.5 mode | a mode reset |

  @SM8135B-DC-ILEAK
  Scenario Outline: Leakage in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When DIN1 to DIN4 are tied to VIN
    Then the current into DIN1 to DIN4 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |

    @inspection-extended
    Examples:
      | state   | way                   |
      | standby | a long low in ×2 mode |

  @SM8135B-DC-ILEAK
  Scenario Outline: Leakage after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes low
    And I wait 5 ms
    And DIN1 to DIN4 are tied to VIN
    Then the current into DIN1 to DIN4 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state         | way                  |
      | soft start    | EN rising            |
      | ×1.5 mode     | a start              |
      | dimmed to off | 14 pulses in ×1 mode |

  @SM8135B-DC-ILEAK @stress
  Scenario Outline: Leakage at 4.9 V in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When DIN1 to DIN4 are forced to 4.9 V
    Then the current into DIN1 to DIN4 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state   | way                   |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  @SM8135B-DC-IIL
  Scenario Outline: Input current at ground in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into EN is at least -1.0 µA

    Examples:
      | state   | way                   |
      | standby | power-up              |
      | standby | a long low in ×1 mode |
      | standby | a long low in ×2 mode |

  @SM8135B-DC-IIH
  Scenario Outline: Input current at 3.6 V in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into EN is at most 10.0 µA, typically 5.0 µA

    Examples:
      | state         | way                    |
      | ×1 mode       | a start                |
      | ×1.5 mode     | a start                |
      | ×1.5 mode     | a falling supply       |
      | ×2 mode       | a start                |
      | ×2 mode       | a falling supply       |
      | dimmed to off | 14 pulses in ×1 mode   |
      | dimmed to off | 15 pulses in ×1.5 mode |

    @slow
    Examples:
      | state     | way          |
      | ×1 mode   | a mode reset |
      | ×1.5 mode | a mode reset |

  @SM8135B-DC-IDD1
  Scenario Outline: Quiescent current with the LEDs off, from <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <pulses> pulses
    And I wait <wait>
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA, typically 0.3 mA

    Examples:
      | state         | way                  | pulses | wait |
      | ×1 mode       | a start              | 10     | 1 ms |
      | dimmed to off | 14 pulses in ×1 mode | 0      | 1 ms |

    @slow
    Examples:
      | state         | way                    | pulses | wait |
      | ×1 mode       | a mode reset           | 9      | 1 ms |
      | ×2 mode       | a start                | 9      | 4 s  |
      | dimmed to off | 15 pulses in ×1.5 mode | 0      | 2 s  |

  # The lit LED is a load, so the second limit leaves room for its driver.
  @SM8135B-DC-IDD1
  Scenario: Quiescent current with every pin grounded, and with one LED at the lowest level
    Given a resistor of 120 kΩ on ISET
    And DIN1 to DIN4 are tied to GND
    And VIN is 3.6 V
    When EN goes high
    Then the current into VIN is at most 1.0 mA, typically 0.3 mA
    When EN goes low
    And I wait 5 ms
    And LED of 2.8 V to 3.0 V on DIN1
    And EN goes high
    And I send 13 pulses
    Then the current into VIN, less ×1 that of DIN1, is at most 1.1 mA (our limit)

  @SM8135B-DC-IDD2
  Scenario Outline: Quiescent current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 8 pulses
    Then the current into VIN, less ×1.5 that of DIN1 to DIN4, is at most 4.5 mA, typically 1.5 mA
    When I send 1 pulse
    Then the current into VIN is at most 4.5 mA, typically 1.5 mA

    Examples:
      | state     | way              |
      | ×1.5 mode | a start          |
      | ×1.5 mode | a falling supply |

    @slow
    Examples:
      | state     | way          |
      | ×1.5 mode | a mode reset |

  @SM8135B-DC-IDD3
  Scenario Outline: Quiescent current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 8 pulses
    Then the current into VIN, less ×2 that of DIN1 to DIN4, is at most 4.5 mA, typically 1.5 mA
    When I send 1 pulse
    Then the current into VIN is at most 4.5 mA, typically 1.5 mA

    Examples:
      | state   | way              |
      | ×2 mode | a start          |
      | ×2 mode | a falling supply |

  # At 3.6 V, ×1.5 stays within the limit with no clamp at all. At a higher supply the clamp must
  # keep VOUT within its absolute maximum.
  @SM8135B-DC-VOUT
  Scenario Outline: The output clamp in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 8 pulses
    Then the voltage at VOUT is between 4.4 V and 5.4 V, typically 4.9 V
    When VIN is 3.9 V
    Then the voltage at VOUT is at most 5.5 V (our limit)
    When VIN is 4.6 V
    Then the voltage at VOUT is at most 5.5 V (our limit)

    Examples:
      | state     | way              |
      | ×1.5 mode | a falling supply |
      | ×2 mode   | a start          |
      | ×2 mode   | a falling supply |

    @inspection-extended
    Examples:
      | state     | way     |
      | ×1.5 mode | a start |

    @slow
    Examples:
      | state     | way          |
      | ×1.5 mode | a mode reset |

  @SM8135B-DC-VOUT
  Scenario Outline: The output clamp during the <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V for just 0.1 ms
    Then the highest voltage at VOUT is at most 5.5 V (our limit)

    Examples:
      | state      | way                   |
      | soft start | EN rising             |
      | soft start | power-up with EN high |

  # At a middle, the lightest and a heavy load.
  @SM8135B-DC-FOSC
  Scenario Outline: Switching frequency in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the frequency at C1M is between 750 kHz and 1250 kHz, typically 1000 kHz
    When I send 8 pulses
    Then the frequency at C1M is between 750 kHz and 1250 kHz, typically 1000 kHz
    When I send 4 pulses
    Then the frequency at C1M is between 750 kHz and 1250 kHz, typically 1000 kHz

    Examples:
      | state     | way              |
      | ×1.5 mode | a start          |
      | ×1.5 mode | a falling supply |
      | ×2 mode   | a start          |
      | ×2 mode   | a falling supply |

    @slow
    Examples:
      | state     | way          |
      | ×1.5 mode | a mode reset |

  @SM8135B-DC-FOSC
  Scenario Outline: Switching frequency during the <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the highest frequency at C1M is between 750 kHz and 1250 kHz, typically 1000 kHz

    Examples:
      | state      | way                   |
      | soft start | EN rising             |
      | soft start | power-up with EN high |

  # The four LEDs add about 1 mA to the load.
  @SM8135B-DC-IOUT
  Scenario Outline: The pump delivers 80 mA in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 8 pulses
    Then the current into DIN1 to DIN4 is noted as "unloaded"
    When a load of 78.8 mA on VOUT
    Then the current into DIN1 to DIN4 is at least 90 % of "unloaded" (our limit)

    Examples:
      | state     | way              |
      | ×1.5 mode | a start          |
      | ×1.5 mode | a falling supply |
      | ×2 mode   | a start          |
      | ×2 mode   | a falling supply |

    @slow
    Examples:
      | state     | way          |
      | ×1.5 mode | a mode reset |

  @SM8135B-DC-ILED
  Scenario Outline: The highest current after a wrap in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 11 pulses
    Then the current into DIN1 to DIN4 is between 18.0 mA and 22.0 mA, typically 20.0 mA
    When I send 16 pulses
    Then the current into DIN1 to DIN4 is between 18.0 mA and 22.0 mA, typically 20.0 mA

    Examples:
      | state   | way     |
      | ×1 mode | a start |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8135B-DC-MATCH
  Scenario Outline: Matching after a wrap in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 11 pulses
    Then the mismatch of DIN1 to DIN4 is between -5.0 % and 5.0 %

    Examples:
      | state   | way     |
      | ×1 mode | a start |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  # LEDs above 3.5 V are not promised their current at 3.3 V.
  @SM8135B-OP-VIN
  Scenario Outline: 80 mA holds over the supply range, from <state>, reached by <way>
    Given the state is "soft start", reached by "EN rising"
    Then the current into DIN1 to DIN4 is noted as "highest"
    Given the state is "<state>", reached by "<way>"
    When VIN is <lowest>
    And I send <pulses> pulses
    Then the current into DIN1 to DIN4 is between 90 % and 115 % of "highest" (our limit)
    When VIN is 4.6 V
    Then the current into DIN1 to DIN4 is between 90 % and 115 % of "highest" (our limit)

    Examples:
      | state         | way                    | lowest | pulses |
      | soft start    | EN rising              | 3.3 V  | 0      |
      | soft start    | power-up with EN high  | 3.3 V  | 0      |
      | ×1 mode       | a start                | 3.3 V  | 11     |
      | ×1.5 mode     | a start                | 3.6 V  | 11     |
      | ×1.5 mode     | a falling supply       | 3.6 V  | 11     |
      | ×2 mode       | a start                | 3.6 V  | 11     |
      | ×2 mode       | a falling supply       | 3.6 V  | 11     |
      | dimmed to off | 14 pulses in ×1 mode   | 3.3 V  | 2      |
      | dimmed to off | 15 pulses in ×1.5 mode | 3.6 V  | 1      |

    @slow
    Examples:
      | state     | way          | lowest | pulses |
      | ×1 mode   | a mode reset | 3.3 V  | 11     |
      | ×1.5 mode | a mode reset | 3.6 V  | 11     |

  # A pump that still boosts may clamp VOUT below 4.6 V.
  @SM8135B-OP-VIN0
  Scenario Outline: With no load the part works over the supply range, from <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When EN goes high
    And I send <pulses> pulses
    And VIN is 2.7 V
    Then the voltage at VOUT is at least 2.6 V (our limit)
    When I send 16 pulses
    And VIN is 4.6 V
    Then the voltage at VOUT is at least 4.3 V (our limit)
    When I send 16 pulses
    And VIN is 3.6 V
    And I send 7 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | state         | way                    | pulses |
      | standby       | power-up               | 14     |
      | standby       | a long low in ×1 mode  | 14     |
      | standby       | a long low in ×2 mode  | 14     |
      | soft start    | EN rising              | 14     |
      | soft start    | power-up with EN high  | 14     |
      | dimmed to off | 14 pulses in ×1 mode   | 0      |
      | dimmed to off | 15 pulses in ×1.5 mode | 15     |

  @SM8135B-OP-TA @slow
  Scenario Outline: The part works through the range of temperatures in <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When the temperature is -30 °C
    And EN goes high
    And I send <to light> pulses
    Then DIN1 to DIN4 are on
    When I send <pulses> pulses
    Then the current into DIN1 to DIN4 is between 75 % and 125 % of "five pulses" (our limit)
    When EN goes low
    Then DIN1 to DIN4 are off
    When the temperature is 25 °C
    Given the state is "<state>", reached by "<way>"
    When the temperature is 85 °C
    And EN goes high
    And I send <to light> pulses
    Then DIN1 to DIN4 are on
    When I send <pulses> pulses
    Then the current into DIN1 to DIN4 is between 75 % and 125 % of "five pulses" (our limit)
    When EN goes low
    Then DIN1 to DIN4 are off

    Examples:
      | state         | way                    | to light | pulses |
      | standby       | power-up               | 0        | 21     |
      | standby       | a long low in ×1 mode  | 0        | 21     |
      | standby       | a long low in ×2 mode  | 0        | 21     |
      | ×1 mode       | a start                | 0        | 16     |
      | ×1 mode       | a mode reset           | 0        | 16     |
      | ×1.5 mode     | a start                | 0        | 16     |
      | ×1.5 mode     | a falling supply       | 0        | 16     |
      | ×1.5 mode     | a mode reset           | 0        | 16     |
      | ×2 mode       | a start                | 0        | 16     |
      | ×2 mode       | a falling supply       | 0        | 16     |
      | dimmed to off | 14 pulses in ×1 mode   | 2        | 21     |
      | dimmed to off | 15 pulses in ×1.5 mode | 1        | 21     |

  @SM8135B-OP-TA @slow
  Scenario Outline: Pulses count at <ambient> in the <state>, reached by <way>
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the temperature is <ambient>
    And the state is "<state>", reached by "<way>"
    When I send 5 pulses
    Then the current into DIN1 to DIN4 is between 75 % and 125 % of "five pulses" (our limit)

    Examples:
      | state      | way                   | ambient |
      | soft start | EN rising             | -30 °C  |
      | soft start | EN rising             | 85 °C   |
      | soft start | power-up with EN high | -30 °C  |
      | soft start | power-up with EN high | 85 °C   |

  @SM8135B-OP-TA @slow
  Scenario Outline: The part starts, boosts and returns at <ambient>
    Given the temperature is <ambient>
    And the state is "soft start", reached by "power-up with EN high"
    Then DIN1 to DIN4 are on
    Given the state is "soft start", reached by "EN rising"
    Then DIN1 to DIN4 are on
    When EN goes low
    And I wait 5 ms
    And LEDs of 3.9 V to 4.0 V on DIN1 to DIN4
    And VIN is 4.6 V
    And EN goes high
    And I send 1 pulse
    Then the pump is in ×1 mode
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    And DIN1 to DIN4 are on
    When VIN is 2.7 V
    Then the pump is in ×2 mode
    When VIN is 4.6 V
    And I wait 4 s
    Then the pump is in ×1 mode
    And DIN1 to DIN4 are on

    Examples:
      | ambient |
      | -30 °C  |
      | 85 °C   |
