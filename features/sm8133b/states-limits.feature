Feature: DC limits in every state
  The limits hold whatever came before, and whatever else is on.

  @SM8133B-DC-ISTB
  Scenario Outline: Standby current: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    When I send 1FH, 2FH, 3FH, 4FH, 6FH
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA
    When EN, SCK and SDA go high
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

    @inspection-extended
    Examples:
      | state         | way                 |
      | standby       | power-up            |
      | standby       | 50H in ×1.5 mode    |
      | held in reset | RESETB in ×1.5 mode |

  @SM8133B-DC-ISTB
  Scenario: Standby current after each output has been used alone
    Given the state is "standby", reached by "power-up"
    When I send 58H
    And I wait 5 ms
    And I send 50H
    Then the current into VIN is at most 1.00 µA
    When I send 54H
    And I wait 5 ms
    And I send 50H
    Then the current into VIN is at most 1.00 µA
    When I send 4FH, 52H
    And I wait 5 ms
    And I send 50H
    Then the current into VIN is at most 1.00 µA
    When I send 51H
    And I wait 5 ms
    And I send 50H
    Then the current into VIN is at most 1.00 µA

  @SM8133B-DC-ISTB @SM8133B-MODE-STANDBY @stress @slow
  Scenario: Standby current after the LDO has latched off
    Given the state is "LDO stopped", reached by "twelve overloads"
    When I send 50H
    Then the current into VIN is at most 1.00 µA
    When I send 00H
    Then the current into VIN is at most 1.00 µA

  @SM8133B-DC-ILEAK
  Scenario Outline: Leakage: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When DIN1 to DIN7 are tied to VIN
    Then the current into DIN1 to DIN7 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state         | way                 |
      | standby       | power-up            |
      | held in reset | RESETB in ×1.5 mode |

    @inspection-extended
    Examples:
      | state   | way              |
      | standby | 50H in ×1.5 mode |

  @SM8133B-DC-ILEAK @stress
  Scenario Outline: Leakage at 5.0 V after use: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 50H, 2FH, 3FH, 4FH
    And <the state ends>
    And DIN1 to DIN7 are forced to 5.0 V
    Then the current into DIN1 to DIN7 is at most 1.00 µA, typically 0.01 µA

    Examples:
      | state     | way            | the state ends |
      | ×1 mode   | the ON command | I wait 1 ms    |
      | ×1.5 mode | the ON command | I wait 1 ms    |

    @slow
    Examples:
      | state            | way               | the state ends           |
      | thermal shutdown | heat in ×1.5 mode | the temperature is 25 °C |

  @SM8133B-DC-IDD1
  Scenario Outline: Quiescent current: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And a load of 0 mA on LDOUT
    Then the current into VIN is at most 0.7 mA, typically 0.3 mA

    @inspection-extended
    Examples:
      | state     | way                          |
      | LDO alone | 51H in standby after a boost |

  # The pump may keep its mode until the next mode reset.
  @SM8133B-DC-IDD1 @slow
  Scenario: Quiescent current when the LEDs go off in ×1.5 mode, and the LDO stays on
    Given the state is "×1.5 mode", reached by "the ON command"
    And a load of 0 mA on LDOUT
    When I send 51H
    And I wait 2.2 s
    Then the current into VIN is at most 0.7 mA, typically 0.3 mA

  @SM8133B-DC-IDD2
  Scenario Outline: Quiescent current: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 20H, 30H, 40H, 5EH
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1.0 mA, typically 0.5 mA

    @inspection-extended
    Examples:
      | state   | way            |
      | ×1 mode | the ON command |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-DC-IDD3
  Scenario Outline: Quiescent current: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1FH, 68H, 21H, 58H
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1 and DIN2, is at most 4.0 mA, typically 2.5 mA
    When I send 62H, 41H, 52H
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN7, is at most 4.0 mA, typically 2.5 mA

    Examples:
      | state     | way            |
      | ×1.5 mode | the ON command |

    @inspection-extended
    Examples:
      | state     | way              |
      | ×1.5 mode | a falling supply |

  @SM8133B-DC-VOUT
  Scenario Outline: The output clamp: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the voltage at VOUT is at most 5.2 V
    When I send 1FH, 68H, 21H, 58H
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is between 4.8 V and 5.2 V, typically 5.0 V
    When I send 62H, 41H, 53H
    Given the pump is in ×1.5 mode
    Then the voltage at VOUT is at most 5.2 V

    Examples:
      | state     | way              |
      | ×1.5 mode | the ON command   |
      | ×1.5 mode | a falling supply |

  @SM8133B-DC-IOUT
  Scenario Outline: The pump delivers 200 mA: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1FH, 68H, 21H, 59H
    Given the pump is in ×1.5 mode
    Then the current into DIN1 and DIN2 is noted as "unloaded"
    When a load of 197.7 mA on VOUT
    Then the current into DIN1 and DIN2 is at least 90 % of "unloaded" (our limit)

    Examples:
      | state     | way              |
      | ×1.5 mode | the ON command   |
      | ×1.5 mode | a falling supply |

  @SM8133B-DC-FOSC
  Scenario Outline: Switching frequency: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the frequency at C1M is between 650 kHz and 850 kHz, typically 750 kHz
    When I send 52H, 4FH
    Given the pump is in ×1.5 mode
    Then the frequency at C1M is between 650 kHz and 850 kHz, typically 750 kHz
    When I send 6EH
    Given the pump is in ×1.5 mode
    Then the frequency at C1M is between 650 kHz and 850 kHz, typically 750 kHz
    When I send 1FH, 60H, 54H
    Given the pump is in ×1.5 mode
    Then the frequency at C1M is between 650 kHz and 850 kHz, typically 750 kHz

    Examples:
      | state     | way            |
      | ×1.5 mode | the ON command |

    @inspection-extended
    Examples:
      | state     | way              |
      | ×1.5 mode | a falling supply |

  @SM8133B-DC-ILED1
  Scenario Outline: The highest backlight current: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5DH, 60H, 2FH, 3FH
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 27.0 mA and 33.0 mA, typically 30.0 mA
    When I send 1FH, 5CH
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 27.0 mA and 33.0 mA, typically 30.0 mA
    When I send 10H, 66H, 58H
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 27.0 mA and 33.0 mA, typically 30.0 mA

    Examples:
      | state   | way            |
      | ×1 mode | the ON command |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-DC-ILED1
  Scenario: The highest backlight current beside the flash
    Given the state is "×1 mode", reached by "the ON command"
    When I send 41H, 60H, 2FH, 3FH
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 27.0 mA and 33.0 mA, typically 30.0 mA

  @SM8133B-DC-MATCH
  Scenario Outline: Backlight matching: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5DH, 60H, 2FH, 3FH
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN6 is between -3.0 % and 3.0 %
    When I send 1FH, 5CH
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN6 is between -3.0 % and 3.0 %
    When I send 10H, 66H, 58H
    Given the pump is in ×1 mode
    Then the mismatch of DIN1 to DIN6 is between -3.0 % and 3.0 %

    Examples:
      | state   | way            |
      | ×1 mode | the ON command |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-DC-ILED7
  Scenario Outline: The highest flash current: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 53H, 4FH
    Given the pump is in ×1.5 mode
    Then the current into DIN7 is between 142.5 mA and 157.5 mA, typically 150.0 mA
    When I send 50H, 6CH, 21H, 31H, 5EH
    Given the pump is in ×1.5 mode
    Then the current into DIN7 is between 142.5 mA and 157.5 mA, typically 150.0 mA

    Examples:
      | state     | way              |
      | ×1.5 mode | the ON command   |
      | ×1.5 mode | a falling supply |

  @SM8133B-DC-TSS
  Scenario Outline: Soft start from dark: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5FH
    Then the time until DIN1 to DIN7 turn on is at most 3.0 ms, typically 1.3 ms
    When I send <back>
    Then DIN1 to DIN7 are off
    When I send 5FH
    Then the time until DIN1 to DIN7 turn on is at most 3.0 ms, typically 1.3 ms

    Examples:
      | state     | way                          | back |
      | standby   | power-up                     | 50H  |
      | standby   | 50H in ×1.5 mode             | 50H  |
      | LDO alone | 51H in standby after a boost | 51H  |

  @SM8133B-DC-TSS
  Scenario Outline: Soft start of one group beside the others: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 57H
    Then DIN1 to DIN4 are off
    When I send 5FH
    Then the time until DIN1 to DIN4 turn on is at most 3.0 ms, typically 1.3 ms
    When I send 5BH
    Then DIN5 and DIN6 are off
    When I send 5FH
    Then the time until DIN5 and DIN6 turn on is at most 3.0 ms, typically 1.3 ms
    When I send 5DH
    Then DIN7 is off
    When I send 5FH
    Then the time until DIN7 turns on is at most 3.0 ms, typically 1.3 ms

    Examples:
      | state      | way              |
      | soft start | the ON command   |
      | ×1 mode    | the ON command   |
      | ×1.5 mode  | the ON command   |
      | ×1.5 mode  | a falling supply |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-SOFT-START
  Scenario Outline: The LEDs do not light at once: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 5FH
    Then the time until DIN1 to DIN7 settle is at least 0.13 ms, typically 1.3 ms

    Examples:
      | state   | way              |
      | standby | power-up         |
      | standby | 50H in ×1.5 mode |

  @SM8133B-DC-VLDO
  Scenario Outline: The LDO's voltage at 100 mA: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When a load of 100 mA on LDOUT
    Then the voltage at LDOUT is between 2.94 V and 3.06 V, typically 3.00 V
    When I send 50H, <ON>
    Then the voltage at LDOUT is between 2.94 V and 3.06 V, typically 3.00 V

    Examples:
      | state     | way                          | ON  |
      | LDO alone | 51H in standby after a boost | 51H |
      | ×1 mode   | the ON command               | 5FH |
      | ×1.5 mode | a falling supply             | 5FH |

    @inspection-extended
    Examples:
      | state     | way            | ON  |
      | ×1.5 mode | the ON command | 5FH |

    @slow
    Examples:
      | state   | way          | ON  |
      | ×1 mode | a mode reset | 5FH |

  @SM8133B-DC-ILDO
  Scenario Outline: The LDO gives 100 mA from 3.0 V: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 21H, 31H, 41H
    And VIN is 3.0 V
    And a load of 100 mA on LDOUT
    Then the voltage at LDOUT is at least 2.85 V

    Examples:
      | state     | way                          |
      | LDO alone | 51H in standby after a boost |
      | ×1 mode   | the ON command               |
      | ×1.5 mode | the ON command               |
      | ×1.5 mode | a falling supply             |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-DC-LDO-LINE
  Scenario Outline: Line regulation: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When a load of 30 mA on LDOUT
    And VIN is 3.3 V
    Then the voltage at LDOUT is noted as "at 3.3 V"
    When VIN is 3.9 V
    Then the voltage at LDOUT is between 98.7 % and 101.3 % of "at 3.3 V"
    When VIN is 4.6 V
    Then the voltage at LDOUT is between 98.7 % and 101.3 % of "at 3.3 V"

    Examples:
      | state     | way                          |
      | LDO alone | 51H in standby after a boost |
      | ×1 mode   | the ON command               |
      | ×1.5 mode | the ON command               |
      | ×1.5 mode | a falling supply             |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-DC-LDO-LOAD
  Scenario Outline: Load regulation: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When a load of 10 µA on LDOUT
    Then the voltage at LDOUT is noted as "at 10 µA"
    When a load of 40 mA on LDOUT
    Then the voltage at LDOUT is within 100 mV of "at 10 µA"
    When a load of 80 mA on LDOUT
    Then the voltage at LDOUT is within 100 mV of "at 10 µA"

    Examples:
      | state     | way                          |
      | LDO alone | 51H in standby after a boost |
      | ×1 mode   | the ON command               |
      | ×1.5 mode | the ON command               |
      | ×1.5 mode | a falling supply             |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |
