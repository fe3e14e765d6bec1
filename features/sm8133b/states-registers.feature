Feature: The registers in every state
  Each way into a state leaves the settings 13H, 25H, 39H, 42H and 64H. The column "the state ends"
  lets a hot part cool, and a stopped LDO start again. What the part then shows is noted as "the
  result", and compared with the expected settings, written after a reset.

  @SM8133B-REG-GROUP @SM8133B-REG-RANGE
  Scenario Outline: The grouping and the ranges are taken: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1CH, 6AH
    And <the state ends>
    Then DIN1 to DIN7 are <LEDs>
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 1CH, 25H, 39H, 42H, 6AH, 5FH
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

  @SM8133B-DIM-A @SM8133B-DIM-B
  Scenario Outline: Each group's dimming is taken: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 2AH, 36H
    And <the state ends>
    Then DIN1 to DIN7 are <LEDs>
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 13H, 2AH, 36H, 42H, 64H, 5FH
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

  @SM8133B-DIM-FLASH
  Scenario Outline: The flash's dimming is taken: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 45H
    And <the state ends>
    Then DIN1 to DIN7 are <LEDs>
    When I send 5FH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 13H, 25H, 39H, 45H, 64H, 5FH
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

  @SM8133B-SER-ORDER
  Scenario Outline: The last write to each register stands: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 6AH, 45H, 2FH, 36H, 2AH, 1CH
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
      | state            | way               | LEDs | the state ends           |
      | LDO stopped      | an overload       | on   | I wait 2.2 s             |
      | thermal shutdown | heat in ×1.5 mode | on   | the temperature is 25 °C |
      | LDO stopped      | twelve overloads  | on   | I wait 1 ms              |

  @SM8133B-REG-ON
  Scenario Outline: Each ON bit is taken: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5AH
    And <the state ends>
    Then DIN1 to DIN4 and DIN7 are on
    And DIN5, DIN6 and LDOUT are off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN1 to DIN4, DIN7 and LDOUT are off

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
      | LDO stopped      | twelve overloads  | I wait 1 ms              |

  @SM8133B-LDO-ON
  Scenario Outline: The LDO can be left on alone: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 51H
    And <the state ends>
    Then LDOUT is on
    And DIN1 to DIN7 are off
    When I send 50H
    Then LDOUT is off
    When I send 51H
    Then LDOUT is on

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

  @SM8133B-SER-STANDBY
  Scenario Outline: Standby keeps the settings: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 50H
    And <the state ends>
    Then DIN1 to DIN7 and LDOUT are off
    When I send 5EH
    Then the current into DIN1 to DIN7 is noted as "the result"
    When I send 00H, 13H, 25H, 39H, 42H, 64H, 5EH
    Then the current into DIN1 to DIN7 is the same as "the result"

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

  @SM8133B-SER-PUMP
  Scenario Outline: <frame> starts the pump
    Given the state is "standby", reached by "power-up"
    When I send <frame>
    Then VOUT is on

    Examples:
      | frame |
      | 58H   |
      | 54H   |
      | 52H   |

  @SM8133B-SER-PUMP
  Scenario Outline: Each group alone starts the pump: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And a load of 1 mA on VOUT
    When I send 52H
    Then VOUT and DIN7 are on
    When I send <back>
    Then DIN1 to DIN7 are off
    When I send 54H
    Then VOUT, DIN5 and DIN6 are on
    When I send <back>
    Then DIN1 to DIN7 are off
    When I send 58H
    Then VOUT and DIN1 to DIN4 are on
    When I send <back>
    Then DIN1 to DIN7 are off
    When I send 52H
    Then VOUT and DIN7 are on
    When I send <back>
    Then DIN1 to DIN7 are off

    Examples:
      | state     | way                          | back |
      | standby   | power-up                     | 50H  |
      | standby   | 50H in ×1.5 mode             | 50H  |
      | LDO alone | 51H in standby after a boost | 51H  |

  @SM8133B-REG-RANGE
  Scenario Outline: The low range is half of the full one: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 41H, 60H, 2FH, 3FH
    Then the current into DIN1 to DIN6 is noted as "full range"
    When I send 6EH
    Then the current into DIN1 to DIN6 is between 40 % and 60 % of "full range" (our limit)
    When I send 22H, 31H, 60H, 4FH
    Then the current into DIN7 is noted as "full range"
    When I send 62H
    Then the current into DIN7 is between 40 % and 60 % of "full range" (our limit)

    Examples:
      | state     | way            |
      | ×1.5 mode | the ON command |

    @inspection-extended
    Examples:
      | state   | way            |
      | ×1 mode | the ON command |
