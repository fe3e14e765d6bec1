Feature: The pump and the LED currents in every state
  Each way into a state is in states.yaml. It leaves the backlight at code AH and the flash at code
  5H, and notes their currents as "set". 5AH then shows what the dimming registers hold.

  @SM8134A-MODE-X1
  Scenario Outline: With voltage to spare the backlight does not boost in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V
    And I send 58H
    Then the pump is in ×1 mode
    And the current into DIN1 to DIN4 is between 90 % and 110 % of "set" (our limit)

    Examples:
      | state          | way            |
      | standby        | 50H in ×1 mode |
      | standby        | a reset        |
      | standby        | a lockout      |
      | soft start     | the ON command |
      | ×1 mode        | the ON command |
      | backlight only | 58H in ×1 mode |

    @inspection-extended
    Examples:
      | state   | way              |
      | standby | 50H in ×1.5 mode |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8134A-MODE-BOOST-VIN
  Scenario Outline: A supply that is too low gives ×1.5 mode, at the stated frequency in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And I send 5AH
    Then the pump is in ×1.5 mode
    And the current into DIN1 to DIN5 is between 90 % and 110 % of "set" (our limit)
    And the frequency at C1M is between 650 kHz and 850 kHz

    Examples:
      | state      | way              |
      | standby    | 50H in ×1.5 mode |
      | standby    | a reset          |
      | flash only | 52H in ×1.5 mode |
      | ×1.5 mode  | the ON command   |
      | ×1.5 mode  | a falling supply |
      | ×1.5 mode  | the flash        |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8134A-DC-VOUT
  Scenario Outline: The clamp holds in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the voltage at VOUT is at most 5.2 V
    When I send <lightest load>
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is between 4.6 V and 5.2 V
    # The table is for 3.6 V. At a higher supply, VOUT must still keep its absolute maximum.
    When VIN is 4.6 V
    Then the voltage at VOUT is at most 5.5 V (our limit)

    Examples:
      | state      | way              | lightest load |
      | flash only | 52H in ×1.5 mode | 41H, 52H      |
      | ×1.5 mode  | the ON command   | 21H, 58H      |
      | ×1.5 mode  | a falling supply | 21H, 58H      |

    @inspection-extended
    Examples:
      | state     | way       | lightest load |
      | ×1.5 mode | the flash | 41H, 52H      |

  @SM8134A-DC-IDD2
  Scenario Outline: The quiescent current holds in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <lightest load>
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1 to DIN5, is at most 4.0 mA

    Examples:
      | state      | way              | lightest load |
      | flash only | 52H in ×1.5 mode | 41H, 52H      |
      | ×1.5 mode  | the ON command   | 21H, 58H      |
      | ×1.5 mode  | a falling supply | 21H, 58H      |
      | ×1.5 mode  | the flash        | 41H, 52H      |

  @SM8134A-DC-ILED5
  Scenario Outline: The highest flash setting holds in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 52H, 4FH
    Given the pump is in ×1.5 mode
    Then the current into DIN5 is between 140 mA and 160 mA
    When I send 23H, 5AH
    Given the pump is in ×1.5 mode
    Then the current into DIN5 is between 140 mA and 160 mA

    Examples:
      | state      | way              |
      | flash only | 52H in ×1.5 mode |
      | ×1.5 mode  | the ON command   |
      | ×1.5 mode  | a falling supply |
      | ×1.5 mode  | the flash        |

  @SM8134A-DC-IDD1
  Scenario Outline: The quiescent current holds in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 20H, 40H
    And VIN is 3.6 V
    And I send 58H
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA
    When I send 52H
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA
    When I send 5AH
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA

    Examples:
      | state          | way            |
      | ×1 mode        | the ON command |
      | backlight only | 58H in ×1 mode |

  @SM8134A-DC-MATCH
  Scenario Outline: The backlight matches in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the mismatch of DIN1 to DIN4 is between -3.0 % and 3.0 %

    Examples:
      | state          | way            |
      | ×1 mode        | the ON command |
      | backlight only | 58H in ×1 mode |

  @SM8134A-EX-1
  Scenario Outline: Example 1 gives 20 mA in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 2AH, 58H
    Then DIN5 is off
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN4 is between 19.0 mA and 21.0 mA

    Examples:
      | state          | way            |
      | standby        | 50H in ×1 mode |
      | standby        | a lockout      |
      | soft start     | the ON command |
      | ×1 mode        | the ON command |
      | backlight only | 58H in ×1 mode |

  Rule: The limits of ×1 mode hold after a boost

    Background:
      Given the state is "×1.5 mode", reached by "the flash"
      When I send 58H
      And I wait 2.8 s
      Given the pump is in ×1 mode

    @SM8134A-EX-1 @slow
    Scenario: The backlight current after a boost
      Then the current into DIN1 to DIN4 is between 19.0 mA and 21.0 mA

    @SM8134A-DC-MATCH @slow
    Scenario: The matching after a boost
      Then the mismatch of DIN1 to DIN4 is between -3.0 % and 3.0 %

    @SM8134A-DC-IDD1 @slow
    Scenario: The quiescent current after a boost
      When I send 20H
      Given the pump is in ×1 mode
      Then the current into VIN is at most 1.0 mA
