Feature: Resets in every state
  Each way into a state leaves every register set. The column "the state ends" lets a hot part cool,
  and gives a stopped LDO the time to start again.

  @SM8133B-REG-RESET
  Scenario Outline: Modes 0H and EH clear every register: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 6EH, <first>
    And <the state ends>
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 50 µA (our limit)
    # With the dimming of group A and of the flash clear, ON alone lights nothing.
    When I send 5EH
    Then DIN1 to DIN7 are off
    # With the grouping clear, every backlight LED is in group A.
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    # With the dimming of group B clear, its LEDs are dark.
    When I send 1FH
    Then DIN3 to DIN6 are off
    # With the ranges clear, 60H changes nothing.
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"
    Given the state is "<state>", reached by "<way>"
    When I send 6EH, <second>
    And <the state ends>
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 50 µA (our limit)
    When I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    When I send 1FH
    Then DIN3 to DIN6 are off
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

    Examples:
      | state      | way                          | the state ends | first | second |
      | standby    | power-up                     | I wait 1 ms    | 01H   | EFH    |
      | standby    | 50H in ×1.5 mode             | I wait 1 ms    | 02H   | EEH    |
      | LDO alone  | 51H in standby after a boost | I wait 1 ms    | 03H   | EDH    |
      | soft start | the ON command               | I wait 1 ms    | 04H   | ECH    |
      | ×1 mode    | the ON command               | I wait 1 ms    | 05H   | EBH    |
      | ×1.5 mode  | the ON command               | I wait 1 ms    | 07H   | E9H    |
      | ×1.5 mode  | a falling supply             | I wait 1 ms    | 08H   | E8H    |

    @slow
    Examples:
      | state   | way          | the state ends | first | second |
      | ×1 mode | a mode reset | I wait 1 ms    | 06H   | EAH    |

    @stress @slow
    Examples:
      | state            | way               | the state ends           | first | second |
      | LDO stopped      | an overload       | I wait 2.2 s             | 09H   | E7H    |
      | thermal shutdown | heat in ×1.5 mode | the temperature is 25 °C | 0AH   | E6H    |

  @SM8133B-RESETB
  Scenario Outline: RESETB clears every register: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 6EH
    And RESETB goes low for 1 ms
    And <the state ends>
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 1.00 µA
    # With the dimming of group A and of the flash clear, ON alone lights nothing.
    When I send 5EH
    Then DIN1 to DIN7 are off
    # With the grouping clear, every backlight LED is in group A.
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    # With the dimming of group B clear, its LEDs are dark.
    When I send 1FH
    Then DIN3 to DIN6 are off
    # With the ranges clear, 60H changes nothing.
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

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

  @SM8133B-RESETB
  Scenario: A low on RESETB clears every register
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 1FH, 6FH, 2FH, 3FH, 4FH
    And RESETB goes low for 1 ms
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 50 µA (our limit)
    When I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    When I send 1FH
    Then DIN3 to DIN6 are off
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

  @SM8133B-POR-STATE
  Scenario: A loss of power clears every bit
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 1FH, 6FH, 2FH, 3FH, 4FH
    And VIN is 0 V
    And I wait 100 ms
    And VIN is 3.6 V
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 50 µA (our limit)
    When I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    When I send 1FH
    Then DIN3 to DIN6 are off
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

  @SM8133B-RESETB
  Scenario Outline: Frames are lost while RESETB is low: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 13H, 25H, 39H, 42H, 64H, 5FH
    Then DIN1 to DIN7 and LDOUT are off
    When I send 00H, 1FH, 25H, 35H, 45H, 6EH, 5FH
    And I wait 100 ms
    Then DIN1 to DIN7 and LDOUT stay off
    When RESETB goes high
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 50 µA (our limit)
    When I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    When I send 1FH
    Then DIN3 to DIN6 are off
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

    Examples:
      | state         | way                 |
      | held in reset | RESETB in ×1.5 mode |

  @SM8133B-RESETB
  Scenario: RESETB works again and again, also when the host stops inside a frame
    Given the state is "×1 mode", reached by "the ON command"
    When I send the bits 0010 1 and leave EN high
    And RESETB goes low
    Then DIN1 to DIN7 and LDOUT are off
    When EN, SCK and SDA go low
    And RESETB goes high
    And I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H, 5BH
    Then DIN1 to DIN7 and LDOUT are on
    When EN, SCK and SDA go high
    And RESETB goes low
    Then DIN1 to DIN7 and LDOUT are off
    When EN, SCK and SDA go low
    And RESETB goes high
    And I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H, 5BH
    Then DIN1 to DIN7 and LDOUT are on
    When I wait 5 ms
    And RESETB goes low
    Then DIN1 to DIN7 and LDOUT are off
    When EN, SCK and SDA go low
    And RESETB goes high
    And I send 5EH
    Then DIN1 to DIN7 are off
    When I send 25H, 42H, 5BH
    Then DIN1 to DIN7 and LDOUT are on

  @SM8133B-REG-RESET
  Scenario: Resets work again and again, and the next frame is taken at once
    Given the state is "×1 mode", reached by "the ON command"
    When I send 00H, 5EH
    Then DIN1 to DIN7 and LDOUT are off
    When I send 1FH, 6EH, 00H, 25H, 42H, 5BH with tCR = 1000 ns
    Then the current into DIN1 to DIN7 is noted as "the first time"
    And LDOUT is on
    When I send E0H, 5EH
    Then DIN1 to DIN7 and LDOUT are off
    When I send 1FH, 6EH, E0H, 25H, 42H, 5BH with tCR = 1000 ns
    Then the current into DIN1 to DIN7 is the same as "the first time"
    And LDOUT is on
    When I send 0FH, 5EH
    Then DIN1 to DIN7 and LDOUT are off
    When I send 1FH, 6EH, 0FH, 25H, 42H, 5BH with tCR = 1000 ns
    Then the current into DIN1 to DIN7 is the same as "the first time"
    And LDOUT is on
    When I send EFH, 5EH
    Then DIN1 to DIN7 and LDOUT are off
    When I send 1FH, 6EH, EFH, 25H, 42H, 5BH with tCR = 1000 ns
    Then the current into DIN1 to DIN7 is the same as "the first time"
    And LDOUT is on

  @SM8133B-POR-STATE
  Scenario Outline: A loss of power clears every register: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 6EH
    And VIN is 0 V
    And I wait 100 ms
    And VIN is 3.6 V
    And <the state ends>
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 50 µA (our limit)
    # With the dimming of group A and of the flash clear, ON alone lights nothing.
    When I send 5EH
    Then DIN1 to DIN7 are off
    # With the grouping clear, every backlight LED is in group A.
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    # With the dimming of group B clear, its LEDs are dark.
    When I send 1FH
    Then DIN3 to DIN6 are off
    # With the ranges clear, 60H changes nothing.
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

    Examples:
      | state      | way                          | the state ends |
      | standby    | power-up                     | I wait 1 ms    |
      | standby    | 50H in ×1.5 mode             | I wait 1 ms    |
      | LDO alone  | 51H in standby after a boost | I wait 1 ms    |
      | soft start | the ON command               | I wait 1 ms    |
      | ×1 mode    | the ON command               | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | I wait 1 ms    |

    @inspection-extended
    Examples:
      | state     | way            | the state ends |
      | ×1.5 mode | the ON command | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | the state ends |
      | ×1 mode | a mode reset | I wait 1 ms    |

    @stress @slow
    Examples:
      | state            | way               | the state ends           |
      | LDO stopped      | an overload       | I wait 2.2 s             |
      | thermal shutdown | heat in ×1.5 mode | the temperature is 25 °C |

  @SM8133B-MODE-STANDBY @SM8133B-DC-ISTB
  Scenario Outline: 50H and a reset each lead to standby: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 50H
    And <the state ends>
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 1.00 µA
    Given the state is "<state>", reached by "<way>"
    When I send E0H
    And <the state ends>
    Then DIN1 to DIN7, LDOUT and C1M are off
    And the current into VIN is at most 1.00 µA

    Examples:
      | state      | way                          | the state ends |
      | LDO alone  | 51H in standby after a boost | I wait 1 ms    |
      | soft start | the ON command               | I wait 1 ms    |
      | ×1 mode    | the ON command               | I wait 1 ms    |
      | ×1.5 mode  | a falling supply             | I wait 1 ms    |

    @inspection-extended
    Examples:
      | state     | way            | the state ends |
      | ×1.5 mode | the ON command | I wait 1 ms    |

    @slow
    Examples:
      | state   | way          | the state ends |
      | ×1 mode | a mode reset | I wait 1 ms    |

    @stress @slow
    Examples:
      | state            | way               | the state ends           |
      | LDO stopped      | an overload       | I wait 2.2 s             |
      | thermal shutdown | heat in ×1.5 mode | the temperature is 25 °C |
