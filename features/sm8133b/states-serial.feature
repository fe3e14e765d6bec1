Feature: The serial interface in every state
  Each way into a state leaves the settings 13H, 25H, 39H, 42H and 64H. The column "the state ends"
  lets a hot part cool, and a stopped LDO start again. What the part then shows is noted as "the
  result", and compared with the expected settings, written after a reset.

  @SM8133B-SER-MSB @SM8133B-SER-EDGE
  Scenario Outline: Bits are read on rising edges, the highest first: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5CH with tDS = 2 µs and tDH = 2 µs
    And <the state ends>
    Then DIN1 to DIN6 are on
    And DIN7 and LDOUT are off

    Examples:
      | state      | way                          | the state ends |
      | standby    | power-up                     | I wait 1 ms    |
      | standby    | 50H in ×1.5 mode             | I wait 1 ms    |
      | LDO alone  | 51H in standby after a boost | I wait 1 ms    |
      | soft start | the ON command               | I wait 1 ms    |
      | ×1 mode    | the ON command               | I wait 1 ms    |
      | ×1.5 mode  | the ON command               | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | the state ends |
      | ×1 mode | a mode reset | I wait 1 ms    |

    @stress @slow
    Examples:
      | state            | way               | the state ends           |
      | LDO stopped      | an overload       | I wait 2.2 s             |
      | thermal shutdown | heat in ×1.5 mode | the temperature is 25 °C |

  @SM8133B-SER-SHORT @SM8133B-SER-LONG
  Scenario Outline: Short frames and surplus bits are ignored: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send only the first 4 bits of 00H, E0H, 00H
    And I send only the first 7 bits of 5FH, 50H, 3FH
    And I send the bits 0010 1010 0101 0000 0101 0000 0101 0000 0000
    And I send the bits 0100 0101 1111 1111 0000 0000 0000 0000 0101 0000
    And <the state ends>
    Then DIN1 to DIN7 are <LEDs>
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 13H, 2AH, 39H, 45H, 64H, 5FH
    Then the current into DIN1 to DIN7 is the same as "the result"

    Examples:
      | state      | way                          | LEDs | the state ends |
      | standby    | power-up                     | off  | I wait 1 ms    |
      | standby    | 50H in ×1.5 mode             | off  | I wait 1 ms    |
      | LDO alone  | 51H in standby after a boost | off  | I wait 1 ms    |
      | soft start | the ON command               | on   | I wait 1 ms    |
      | ×1 mode    | the ON command               | on   | I wait 1 ms    |
      | ×1.5 mode  | the ON command               | on   | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | on   | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | LEDs | the state ends |
      | ×1 mode | a mode reset | on   | I wait 1 ms    |

    @stress @slow
    Examples:
      | state            | way               | LEDs | the state ends           |
      | LDO stopped      | an overload       | on   | I wait 2.2 s             |
      | thermal shutdown | heat in ×1.5 mode | on   | the temperature is 25 °C |

  @SM8133B-SER-ENABLE @SM8133B-SER-LATCH
  Scenario Outline: Clocks count only while EN is high, and a frame waits for its fall: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I clock the bits 0000 0000 without raising EN
    And EN goes high for 10 µs
    And I clock the bits 010 without raising EN
    And I send the bits 0101 1100 and leave EN high
    And <the state ends>
    Then DIN1 to DIN7 are <LEDs>
    When EN goes low
    Then DIN1 to DIN6 are on
    And DIN7 and LDOUT are off

    Examples:
      | state      | way                          | LEDs | the state ends |
      | standby    | power-up                     | off  | I wait 1 ms    |
      | standby    | 50H in ×1.5 mode             | off  | I wait 1 ms    |
      | LDO alone  | 51H in standby after a boost | off  | I wait 1 ms    |
      | soft start | the ON command               | on   | I wait 1 ms    |
      | ×1 mode    | the ON command               | on   | I wait 1 ms    |
      | ×1.5 mode  | the ON command               | on   | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | on   | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | LEDs | the state ends |
      | ×1 mode | a mode reset | on   | I wait 1 ms    |

    @stress @slow
    Examples:
      | state            | way               | LEDs | the state ends           |
      | LDO stopped      | an overload       | on   | I wait 2.2 s             |
      | thermal shutdown | heat in ×1.5 mode | on   | the temperature is 25 °C |

  @SM8133B-AC-ALL
  Scenario Outline: Frames work with every timing at its limit: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1CH, 2AH, 36H with tSCK = 2000 ns, tWH = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    And I send 45H, 6AH with tSCK = 2000 ns, tWL = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    And <the state ends>
    Then DIN1 to DIN7 are <LEDs>
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 1CH, 2AH, 36H, 45H, 6AH, 5FH
    Then the current into DIN1 to DIN7 is the same as "the result"

    Examples:
      | state      | way                          | LEDs | the state ends |
      | standby    | power-up                     | off  | I wait 1 ms    |
      | standby    | 50H in ×1.5 mode             | off  | I wait 1 ms    |
      | LDO alone  | 51H in standby after a boost | off  | I wait 1 ms    |
      | soft start | the ON command               | on   | I wait 1 ms    |
      | ×1 mode    | the ON command               | on   | I wait 1 ms    |
      | ×1.5 mode  | the ON command               | on   | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | on   | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | LEDs | the state ends |
      | ×1 mode | a mode reset | on   | I wait 1 ms    |

    @stress @slow
    Examples:
      | state       | way         | LEDs | the state ends |
      | LDO stopped | an overload | on   | I wait 2.2 s   |

  @SM8133B-DC-VIH @SM8133B-DC-VIL
  Scenario Outline: 1.8 V is a high and 0.6 V is a low: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When logic high on EN, SCK, SDA and RESETB is 1.8 V
    And logic low on EN, SCK, SDA and RESETB is 0.6 V
    And I send 5CH
    And <the state ends>
    Then DIN1 to DIN6 are on
    And DIN7 and LDOUT are off
    When RESETB goes low
    Then DIN1 to DIN7 and LDOUT are off

    Examples:
      | state      | way                          | the state ends |
      | standby    | 50H in ×1.5 mode             | I wait 1 ms    |
      | LDO alone  | 51H in standby after a boost | I wait 1 ms    |
      | soft start | the ON command               | I wait 1 ms    |
      | ×1 mode    | the ON command               | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | I wait 1 ms    |

    @inspection-extended
    Examples:
      | state     | way            | the state ends |
      | standby   | power-up       | I wait 1 ms    |
      | ×1.5 mode | the ON command | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | the state ends |
      | ×1 mode | a mode reset | I wait 1 ms    |

    @stress @slow
    Examples:
      | state       | way         | the state ends |
      | LDO stopped | an overload | I wait 2.2 s   |

  @SM8133B-DC-VIH @SM8133B-DC-VIL
  Scenario Outline: 0.6 V holds the reset, and 1.8 V ends it: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When logic high on EN, SCK, SDA and RESETB is 1.8 V
    And logic low on EN, SCK, SDA and RESETB is 0.6 V
    And I send 51H
    Then LDOUT is off
    When RESETB goes high
    And I send 51H
    Then LDOUT is on

    Examples:
      | state         | way                 |
      | held in reset | RESETB in ×1.5 mode |

  @SM8133B-DC-IIH @SM8133B-DC-IIL
  Scenario Outline: Input currents: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN, SCK, SDA and RESETB go high
    Then the current into EN, SCK, SDA and RESETB is at most 1.0 µA
    When EN, SCK, SDA and RESETB go low
    Then the current into EN, SCK, SDA and RESETB is at least -1.0 µA

    Examples:
      | state         | way                          |
      | standby       | power-up                     |
      | standby       | 50H in ×1.5 mode             |
      | LDO alone     | 51H in standby after a boost |
      | ×1 mode       | the ON command               |
      | ×1.5 mode     | a falling supply             |
      | held in reset | RESETB in ×1.5 mode          |

    @inspection-extended
    Examples:
      | state     | way            |
      | ×1.5 mode | the ON command |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

    @stress @slow
    Examples:
      | state       | way         |
      | LDO stopped | an overload |
