Feature: The registers in every state
  Each way into a state is in states.yaml. It leaves the backlight at code AH and the flash at code
  5H, and notes their currents as "set". 5AH then shows what the dimming registers hold.

  @SM8134A-REG-RESET
  Scenario Outline: Both resets clear every register in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    # With the dimming registers clear, ON alone lights nothing.
    When I send 00H, 5AH
    Then DIN1 to DIN5 are off
    Given the state is "<state>", reached by "<way>"
    When I send EFH, 5AH
    Then DIN1 to DIN5 are off
    # With the ON register clear, dimming alone lights nothing.
    Given the state is "<state>", reached by "<way>"
    When I send 0FH, 2AH, 45H
    Then DIN1 to DIN5 are off
    Given the state is "<state>", reached by "<way>"
    When I send E0H, 2AH, 45H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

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

  @SM8134A-REG-RESET
  Scenario Outline: Both resets clear the dimming in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 00H, 5AH
    Then DIN1 to DIN5 are off
    Given the state is "<state>", reached by "<way>"
    When I send EFH, 5AH
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state   | way              |
      | standby | 50H in ×1 mode   |
      | standby | 50H in ×1.5 mode |
      | standby | a reset          |
      | standby | a lockout        |

  @SM8134A-REG-ON
  Scenario Outline: Each ON bit switches its own LEDs in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 58H
    Then the current into DIN1 to DIN4 is between 90 % and 110 % of "set" (our limit)
    And DIN5 is off
    Given the state is "<state>", reached by "<way>"
    When I send 52H
    Then the current into DIN5 is between 90 % and 110 % of "set" (our limit)
    And DIN1 to DIN4 are off

    Examples:
      | state          | way              |
      | standby        | 50H in ×1 mode   |
      | standby        | 50H in ×1.5 mode |
      | standby        | a reset          |
      | standby        | a lockout        |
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

  @SM8134A-DIM-BACKLIGHT
  Scenario Outline: The backlight takes a new code in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 25H
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then the current into DIN1 to DIN4 is below "set"
    And the current into DIN5 is the same as "set"
    And the current into DIN1 to DIN4 is noted as "code 5H"
    When I send 00H, 25H, 45H, 5AH
    Then the current into DIN1 to DIN4 is the same as "code 5H"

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

  @SM8134A-DIM-FLASH
  Scenario Outline: The flash takes a new code in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 4AH
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then the current into DIN5 is above "set"
    And the current into DIN1 to DIN4 is between 90 % and 110 % of "set" (our limit)
    And the current into DIN5 is noted as "code AH"
    When I send 00H, 2AH, 4AH, 5AH
    Then the current into DIN5 is the same as "code AH"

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

  @SM8134A-SER-ORDER
  Scenario Outline: The last write to each register stands in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 21H, 5AH, 42H, 45H, 2AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state      | way            |
      | soft start | the ON command |

  @SM8134A-SER-STANDBY
  Scenario Outline: 50H keeps the dimming in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state          | way              |
      | standby        | 50H in ×1 mode   |
      | standby        | 50H in ×1.5 mode |
      | standby        | a reset          |
      | standby        | a lockout        |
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

  @SM8134A-SER-PUMP
  Scenario Outline: The flash alone starts the pump in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 52H
    Then VOUT and DIN5 are on

    Examples:
      | state   | way              |
      | standby | 50H in ×1 mode   |
      | standby | 50H in ×1.5 mode |
      | standby | a reset          |
      | standby | a lockout        |

  @SM8134A-DC-TSS
  Scenario Outline: Each soft start is over in time in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5AH
    Then DIN1 to DIN5 turn on within 3.0 ms
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 52H
    Then DIN5 turns on within 3.0 ms
    When I send 5AH
    Then DIN1 to DIN4 turn on within 3.0 ms
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 58H
    Then DIN1 to DIN4 turn on within 3.0 ms
    When I send 5AH
    Then DIN5 turns on within 3.0 ms

    Examples:
      | state   | way              |
      | standby | 50H in ×1 mode   |
      | standby | 50H in ×1.5 mode |
      | standby | a reset          |
      | standby | a lockout        |

  @SM8134A-DC-TSS
  Scenario Outline: The other LEDs join in time in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5AH
    Then <dark> turn on within 3.0 ms

    Examples:
      | state          | way              | dark         |
      | backlight only | 58H in ×1 mode   | DIN5         |
      | flash only     | 52H in ×1.5 mode | DIN1 to DIN4 |

  # The soft start has no minimum. A twentieth of the typical time counts as none at all.
  @SM8134A-EX-2
  Scenario: Each group comes up after a soft start, each time
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 4.2 V
    And I send 00H, 2AH, 4CH
    When I send 58H
    Then the time until DIN1 to DIN4 settle is at least 50 µs (our limit)
    When I send 5AH
    Then the time until DIN5 settles is at least 50 µs (our limit)
    When I send 50H
    Then DIN1 to DIN5 are off
    When I send 52H
    Then the time until DIN5 settles is at least 50 µs (our limit)
    When I send 5AH
    Then the time until DIN1 to DIN4 settle is at least 50 µs (our limit)

  @SM8134A-DC-TSS
  Scenario Outline: Soft start at the codes <codes>
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    When I send 00H, <codes>, 5AH
    Then DIN1 to DIN5 turn on within 3.0 ms
    # A start that is broken off does not delay the next one.
    When I send 50H, 5AH, 50H
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then DIN1 to DIN5 turn on within 3.0 ms

    Examples:
      | codes    |
      | 21H, 4FH |
      | 2FH, 41H |
