Feature: The serial port in every state
  Each way into a state is in states.yaml. It leaves the backlight at code AH and the flash at code
  5H, and notes their currents as "set". 5AH then shows what the dimming registers hold.
  The "opposite" frame would switch both the backlight and the flash the other way.

  @SM8134A-SER-SHORT
  Scenario Outline: Short frames are ignored in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send only the first 7 bits of <opposite>, 25H, 4AH, E0H
    And I send only the first 4 bits of 00H, 00H
    And I send only the first 1 bit of 00H
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state          | way              | backlight | flash | opposite |
      | standby        | 50H in ×1 mode   | off       | off   | 5AH      |
      | standby        | 50H in ×1.5 mode | off       | off   | 5AH      |
      | standby        | a reset          | off       | off   | 5AH      |
      | standby        | a lockout        | off       | off   | 5AH      |
      | soft start     | the ON command   | on        | on    | 50H      |
      | ×1 mode        | the ON command   | on        | on    | 50H      |
      | backlight only | 58H in ×1 mode   | on        | off   | 52H      |
      | flash only     | 52H in ×1.5 mode | off       | on    | 58H      |
      | ×1.5 mode      | the ON command   | on        | on    | 50H      |
      | ×1.5 mode      | a falling supply | on        | on    | 50H      |
      | ×1.5 mode      | the flash        | on        | on    | 50H      |

    @slow
    Examples:
      | state   | way          | backlight | flash | opposite |
      | ×1 mode | a mode reset | on        | on    | 50H      |

  @SM8134A-SER-LONG
  Scenario Outline: Only the first eight bits count in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send the bits 0010 0101 0000 0000
    And I send the bits 0100 0010 1
    And I send the bits 0101 1010 0101 0000
    Then the current into DIN1 to DIN5 is noted as "long frames"
    When I send 25H, 42H, 5AH
    Then the current into DIN1 to DIN5 is the same as "long frames"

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

  @SM8134A-SER-ENABLE
  Scenario Outline: Clocks while EN is low are ignored in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I clock the bits 0000 0000 <opposite> without raising EN
    And EN goes high
    And EN goes low
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When I clock the bits 111 without raising EN
    And I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state          | way              | backlight | flash | opposite  |
      | standby        | 50H in ×1 mode   | off       | off   | 0101 1010 |
      | standby        | 50H in ×1.5 mode | off       | off   | 0101 1010 |
      | standby        | a reset          | off       | off   | 0101 1010 |
      | standby        | a lockout        | off       | off   | 0101 1010 |
      | soft start     | the ON command   | on        | on    | 0101 0000 |
      | ×1 mode        | the ON command   | on        | on    | 0101 0000 |
      | backlight only | 58H in ×1 mode   | on        | off   | 0101 0010 |
      | flash only     | 52H in ×1.5 mode | off       | on    | 0101 1000 |
      | ×1.5 mode      | the ON command   | on        | on    | 0101 0000 |
      | ×1.5 mode      | a falling supply | on        | on    | 0101 0000 |
      | ×1.5 mode      | the flash        | on        | on    | 0101 0000 |

    @slow
    Examples:
      | state   | way          | backlight | flash | opposite  |
      | ×1 mode | a mode reset | on        | on    | 0101 0000 |

  @SM8134A-SER-LATCH
  Scenario Outline: A frame waits for EN to fall in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send the bits <opposite> and leave EN high
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When EN goes low
    Then DIN1 to DIN4 are <backlight after>
    And DIN5 is <flash after>

    Examples:
      | state          | way              | backlight | flash | opposite  | backlight after | flash after |
      | standby        | 50H in ×1 mode   | off       | off   | 0101 1010 | on              | on          |
      | standby        | 50H in ×1.5 mode | off       | off   | 0101 1010 | on              | on          |
      | standby        | a reset          | off       | off   | 0101 1010 | on              | on          |
      | standby        | a lockout        | off       | off   | 0101 1010 | on              | on          |
      | soft start     | the ON command   | on        | on    | 0101 0000 | off             | off         |
      | ×1 mode        | the ON command   | on        | on    | 0101 0000 | off             | off         |
      | backlight only | 58H in ×1 mode   | on        | off   | 0101 0010 | off             | on          |
      | flash only     | 52H in ×1.5 mode | off       | on    | 0101 1000 | on              | off         |
      | ×1.5 mode      | the ON command   | on        | on    | 0101 0000 | off             | off         |
      | ×1.5 mode      | a falling supply | on        | on    | 0101 0000 | off             | off         |
      | ×1.5 mode      | the flash        | on        | on    | 0101 0000 | off             | off         |

    @slow
    Examples:
      | state   | way          | backlight | flash | opposite  | backlight after | flash after |
      | ×1 mode | a mode reset | on        | on    | 0101 0000 | off             | off         |

  @SM8134A-AC-ALL
  Scenario Outline: Frames at every limit are taken in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 25H with tSCK = 2000 ns, tWH = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    And I send 42H, 5AH with tSCK = 2000 ns, tWL = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then the current into DIN1 to DIN5 is noted as "at the limits"
    When I send 25H, 42H, 5AH
    Then the current into DIN1 to DIN5 is the same as "at the limits"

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

  @SM8134A-DC-VIH @SM8134A-DC-VIL
  Scenario Outline: 1.8 V is a high and 0.6 V is a low in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And logic high on EN, SCK and SDA is 1.8 V
    And logic low on EN, SCK and SDA is 0.6 V
    When I send 25H, 42H, 5AH
    Then DIN1 to DIN5 are on
    And the current into DIN1 to DIN5 is below "set"
    When I send 2AH, 45H
    Then the current into DIN1 to DIN5 is the same as "set"
    When I send E0H
    Then DIN1 to DIN5 are off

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

  @SM8134A-DC-IIH @SM8134A-DC-IIL
  Scenario Outline: The logic inputs draw no current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN and SDA go high
    And SCK goes low
    Then the current into EN and SDA is at most 1.0 µA
    And the current into SCK is at least -1.0 µA
    When EN and SDA go low
    And SCK goes high
    Then the current into SCK is at most 1.0 µA
    And the current into EN and SDA is at least -1.0 µA

    Examples:
      | state     | way              |
      | standby   | 50H in ×1.5 mode |
      | ×1 mode   | the ON command   |
      | ×1.5 mode | the ON command   |
