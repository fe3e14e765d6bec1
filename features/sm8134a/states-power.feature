Feature: Lockout, power-up and standby in every state
  Each way into a state is in states.yaml. It leaves the backlight at code AH and the flash at code
  5H, and notes their currents as "set". 5AH then shows what the dimming registers hold.

  @SM8134A-UVLO-RESET
  Scenario Outline: Under-voltage clears the registers in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.5 V
    Then C1M is off
    When VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.5 V
    And VIN is 3.6 V
    And I send 2AH, 45H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is between 90 % and 110 % of "set" (our limit)

    Examples:
      | state          | way              |
      | soft start     | the ON command   |
      | ×1 mode        | the ON command   |
      | backlight only | 58H in ×1 mode   |
      | flash only     | 52H in ×1.5 mode |
      | ×1.5 mode      | a falling supply |
      | ×1.5 mode      | the flash        |

    @inspection-extended
    Examples:
      | state     | way            |
      | ×1.5 mode | the ON command |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8134A-UVLO-RESET
  Scenario Outline: Under-voltage clears the dimming in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.5 V
    And VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send 50H
    And I wait 5 ms
    And VIN is 1.5 V
    And VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off

    Examples:
      | state   | way              |
      | standby | 50H in ×1.5 mode |
      | standby | a reset          |
      | standby | a lockout        |

    @inspection-extended
    Examples:
      | state   | way            |
      | standby | 50H in ×1 mode |

  @SM8134A-DC-VUV
  Scenario Outline: The lockout trips between 1.6 V and 2.2 V in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 2.2 V
    And VIN is 3.6 V
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then the current into DIN1 to DIN5 is between 90 % and 110 % of "set" (our limit)
    When VIN is 1.599 V
    And VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off

    Examples:
      | state          | way              | backlight | flash |
      | standby        | 50H in ×1 mode   | off       | off   |
      | standby        | 50H in ×1.5 mode | off       | off   |
      | standby        | a reset          | off       | off   |
      | standby        | a lockout        | off       | off   |
      | soft start     | the ON command   | on        | on    |
      | ×1 mode        | the ON command   | on        | on    |
      | backlight only | 58H in ×1 mode   | on        | off   |
      | flash only     | 52H in ×1.5 mode | off       | on    |
      | ×1.5 mode      | the ON command   | on        | on    |
      | ×1.5 mode      | a falling supply | on        | on    |
      | ×1.5 mode      | the flash        | on        | on    |

    @slow
    Examples:
      | state   | way          | backlight | flash |
      | ×1 mode | a mode reset | on        | on    |

  @SM8134A-UVLO-RESET
  Scenario: Frames during a lockout leave nothing behind
    Given the state is "lockout", reached by "a falling supply"
    When I send 2AH, 45H, 5AH
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    Then DIN1 to DIN5 stay off
    # An empty frame does not bring back the last one.
    When EN goes high
    And EN goes low
    And I send 2AH, 45H
    Then DIN1 to DIN5 are off
    Given the state is "lockout", reached by "a falling supply"
    When I send 2AH, 45H
    And VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-UVLO-RESET
  Scenario Outline: It stops <lit> alone, each time
    Given LEDs of at most 2.0 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H
    When I send <dimming>, <on>
    Then <lit> are on
    When VIN is 1.5 V
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    And I send <on>
    Then DIN1 to DIN5 are off
    When I send <dimming>, <on>
    Then <lit> are on
    When VIN is 1.5 V
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    And I send <on>
    Then DIN1 to DIN5 are off
    When I send <dimming>, <on>
    Then <lit> are on
    When VIN is 1.5 V
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    And I send <on>
    Then DIN1 to DIN5 are off
    When I send <dimming>, <on>
    Then <lit> are on
    When VIN is 1.5 V
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    And I send <on>
    Then DIN1 to DIN5 are off

    Examples:
      | lit          | dimming | on  |
      | DIN1 to DIN4 | 2FH     | 58H |
      | DIN5         | 4FH     | 52H |

  @SM8134A-UVLO-RESET @slow
  Scenario: A slow fall of the supply trips the lockout too
    Given the state is "standby", reached by "50H in ×1 mode"
    When VIN sweeps from 2.4 V to 1.5 V in steps of 50 mV
    Then DIN1 to DIN5 are off
    When VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-POR-STATE
  Scenario Outline: A loss of power clears the registers in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 0 V
    Then DIN1 to DIN5 are off
    When VIN is 3.6 V
    Then DIN1 to DIN5 stay off
    And the current into VIN is at most 1.00 µA
    When I send 5AH
    Then DIN1 to DIN5 are off

    Examples:
      | state     | way            |
      | standby   | 50H in ×1 mode |
      | ×1 mode   | the ON command |
      | ×1.5 mode | the ON command |

  @SM8134A-DC-TPOR
  Scenario: A frame 1.0 ms after a later power-up is taken
    Given the state is "×1.5 mode", reached by "the ON command"
    When VIN is 0 V
    And VIN is 3.6 V for just 1.0 ms
    And I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is the same as "set"
    When VIN is 0 V
    And VIN is 3.6 V for just 1.0 ms
    And I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-MODE-STANDBY
  Scenario Outline: 00H, E0H and 50H each lead to standby in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 00H
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    Then the current into VIN is at most 1.00 µA
    Given the state is "<state>", reached by "<way>"
    When I send E0H
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    Then the current into VIN is at most 1.00 µA
    Given the state is "<state>", reached by "<way>"
    When I send 50H
    Then DIN1 to DIN5 are off
    And C1M is off
    When VIN is 3.6 V
    Then the current into VIN is at most 1.00 µA

    Examples:
      | state          | way              |
      | soft start     | the ON command   |
      | ×1 mode        | the ON command   |
      | backlight only | 58H in ×1 mode   |
      | flash only     | 52H in ×1.5 mode |
      | ×1.5 mode      | the ON command   |
      | ×1.5 mode      | a falling supply |
      | ×1.5 mode      | the flash        |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8134A-DC-ISTB
  Scenario Outline: The supply current is at most 1.00 µA in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into VIN is at most 1.00 µA
    When I send 2FH, 4FH
    Then the current into VIN is at most 1.00 µA
    When SCK and SDA go high
    Then the current into VIN is at most 1.00 µA
    When EN goes high
    Then the current into VIN is at most 1.00 µA
    When EN, SCK and SDA go low
    And I send only the first 5 bits of 5AH
    Then the current into VIN is at most 1.00 µA

    Examples:
      | state   | way            |
      | standby | 50H in ×1 mode |
      | standby | a reset        |
      | standby | a lockout      |

    @inspection-extended
    Examples:
      | state   | way              |
      | standby | 50H in ×1.5 mode |

  @SM8134A-DC-ILEAK
  Scenario Outline: The DIN pins do not leak in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When DIN1 to DIN5 are tied to VIN
    Then the current into DIN1 to DIN5 is at most 1.00 µA
    When I send 2FH, 4FH
    Then the current into DIN1 to DIN5 is at most 1.00 µA

    Examples:
      | state   | way            |
      | standby | 50H in ×1 mode |
      | standby | a reset        |
      | standby | a lockout      |

    @inspection-extended
    Examples:
      | state   | way              |
      | standby | 50H in ×1.5 mode |
