Feature: The two LDOs

  Background:
    Given DIN1 to DIN7 and FB are tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-LDO-VOLTAGE
  Scenario Outline: <pin> at <typ>
    Given a load of 1 mA on <pin>
    When I send <bytes>
    Then the voltage at <pin> is between <min> and <max>, typically <typ>

    Examples:
      | pin    | bytes    | min     | typ   | max     |
      | LDOUT1 | 80H, E2H | 1.470 V | 1.5 V | 1.530 V |
      | LDOUT1 | 81H, E2H | 1.764 V | 1.8 V | 1.836 V |
      | LDOUT1 | 82H, E2H | 2.450 V | 2.5 V | 2.550 V |
      | LDOUT1 | 83H, E2H | 2.548 V | 2.6 V | 2.652 V |
      | LDOUT1 | 84H, E2H | 2.744 V | 2.8 V | 2.856 V |
      | LDOUT1 | 85H, E2H | 2.940 V | 3.0 V | 3.060 V |
      | LDOUT1 | 86H, E2H | 3.038 V | 3.1 V | 3.162 V |
      | LDOUT1 | 87H, E2H | 3.234 V | 3.3 V | 3.366 V |
      | LDOUT2 | A0H, E1H | 1.470 V | 1.5 V | 1.530 V |
      | LDOUT2 | A1H, E1H | 1.764 V | 1.8 V | 1.836 V |
      | LDOUT2 | A2H, E1H | 2.450 V | 2.5 V | 2.550 V |
      | LDOUT2 | A3H, E1H | 2.548 V | 2.6 V | 2.652 V |
      | LDOUT2 | A4H, E1H | 2.744 V | 2.8 V | 2.856 V |
      | LDOUT2 | A5H, E1H | 2.940 V | 3.0 V | 3.060 V |
      | LDOUT2 | A6H, E1H | 3.038 V | 3.1 V | 3.162 V |
      | LDOUT2 | A7H, E1H | 3.234 V | 3.3 V | 3.366 V |

  @SM8150A-LDO-IDD @inspection-extended
  Scenario Outline: Quiescent current of <pin>
    When I send <bytes>
    Given <pin> is on
    Then the current into VIN is at most 0.8 mA, typically 0.35 mA

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 85H, E2H |
      | LDOUT2 | A5H, E1H |

  @SM8150A-LDO-IGND
  Scenario Outline: Ground current of <pin> at 50 mA
    Given a load of 50 mA on <pin>
    When I send <bytes>
    Given <pin> is on
    And the current into VIN is at least 45 mA (our limit)
    Then the current into VIN, less ×1 that of <pin>, is at most 1.2 mA, typically 0.35 mA

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 85H, E2H |
      | LDOUT2 | A5H, E1H |

  @SM8150A-LDO-TSS
  Scenario Outline: Soft start of <pin>
    Given a load of 1 mA on <pin>
    When I send <bytes>
    Then the time until <pin> settles is about 1 ms

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 85H, E2H |
      | LDOUT2 | A5H, E1H |

  @SM8150A-LDO-ILDO @inspection-extended
  Scenario Outline: <pin> delivers 300 mA
    Given a load of 1 mA on <pin>
    When I send <bytes>
    Then the voltage at <pin> is noted as "at 1 mA"
    When a load of 300 mA on <pin> during the next check
    Then the voltage at <pin> is at least 90 % of "at 1 mA" (our limit)

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 84H, E2H |
      | LDOUT2 | A4H, E1H |

  # The LDO is set to 3.3 V on a 3 V supply, so its output is the supply less the dropout.
  @SM8150A-LDO-DROPOUT
  Scenario Outline: Dropout of <pin> at <load> is at most <dropout>
    Given VIN is 3 V
    When I send <bytes>
    And a load of <load> on <pin> during the next check
    Then the voltage at <pin> is at least <min>, typically <typ>

    Examples:
      | pin    | bytes    | load   | dropout | min   | typ   |
      | LDOUT1 | 87H, E2H | 100 mA | 0.2 V   | 2.8 V | 2.9 V |
      | LDOUT1 | 87H, E2H | 200 mA | 0.4 V   | 2.6 V | 2.8 V |
      | LDOUT1 | 87H, E2H | 300 mA | 0.6 V   | 2.4 V | 2.7 V |
      | LDOUT2 | A7H, E1H | 100 mA | 0.2 V   | 2.8 V | 2.9 V |
      | LDOUT2 | A7H, E1H | 200 mA | 0.4 V   | 2.6 V | 2.8 V |
      | LDOUT2 | A7H, E1H | 300 mA | 0.6 V   | 2.4 V | 2.7 V |

  @SM8150A-LDO-LINE @inspection-extended
  Scenario Outline: Line regulation of <pin>
    Given a load of 30 mA on <pin>
    When I send <bytes>
    Then the voltage at <pin> is noted as "at 3.6 V"
    When VIN is 4.6 V
    Then the voltage at <pin> is within 60 mV of "at 3.6 V"

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 85H, E2H |
      | LDOUT2 | A5H, E1H |

  @SM8150A-LDO-LOAD @inspection-extended
  Scenario Outline: Load regulation of <pin> up to <load>
    Given a load of 5 mA on <pin>
    When I send <bytes>
    Then the voltage at <pin> is noted as "at 5 mA"
    When a load of <load> on <pin>
    Then the voltage at <pin> is within <max> of "at 5 mA"

    Examples:
      | pin    | bytes    | load   | max   |
      | LDOUT1 | 85H, E2H | 100 mA | 30 mV |
      | LDOUT1 | 85H, E2H | 200 mA | 60 mV |
      | LDOUT2 | A5H, E1H | 100 mA | 30 mV |
      | LDOUT2 | A5H, E1H | 200 mA | 60 mV |

  # At the 1.5 V setting, dropout alone cannot pull the output down.
  @SM8150A-LDO-IOS
  Scenario Outline: <pin> bears 350 mA
    Given a load of 1 mA on <pin>
    When I send <bytes>
    Then the voltage at <pin> is noted as "at 1 mA"
    When a load of 350 mA on <pin> during the next check
    Then the voltage at <pin> is at least 80 % of "at 1 mA" (our limit)

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 80H, E2H |
      | LDOUT2 | A0H, E1H |

  # This dissipates about 2 W for 6 ms.
  @SM8150A-LDO-IOS @stress
  Scenario Outline: <pin> gives way just over 950 mA
    Given a load of 1 mA on <pin>
    When I send <bytes>
    Then <pin> is on
    And the voltage at <pin> is noted as "at 1 mA"
    When a load of 951 mA on <pin> during the next check
    Then the voltage at <pin> is at most 80 % of "at 1 mA" (our limit)

    Examples:
      | pin    | bytes    |
      | LDOUT1 | 80H, E2H |
      | LDOUT2 | A0H, E1H |

  # At 119 kHz, the four bytes from disabling to enabling take just over 0.3 ms.
  @SM8150A-LDO-CHANGE
  Scenario Outline: <pin> goes from <from> to <to> in 0.3 ms
    Given a load of 10 mA on <pin>
    When I send <new>, <enable>
    Then the voltage at <pin> is noted as "set at leisure"
    When I send E0H
    And I wait 5 ms
    And I send <old>, <enable>
    Then the voltage at <pin> is <old is> "set at leisure"
    When I send E0H, <new>, <new>, <new>, <enable> with fSCL = 119 kHz
    Then the voltage at <pin> is the same as "set at leisure"

    Examples:
      | pin    | from  | to    | old | new | enable | old is |
      | LDOUT1 | 1.5 V | 3.3 V | 80H | 87H | E2H    | below  |
      | LDOUT1 | 3.3 V | 1.5 V | 87H | 80H | E2H    | above  |
      | LDOUT2 | 1.5 V | 3.3 V | A0H | A7H | E1H    | below  |
      | LDOUT2 | 3.3 V | 1.5 V | A7H | A0H | E1H    | above  |

  @SM8150A-REG-LDO
  Scenario Outline: Setting <other> leaves <pin> alone
    Given a load of 10 mA on LDOUT1 and LDOUT2
    When I send 80H, A0H, E3H
    Then the voltage at LDOUT1 and LDOUT2 is noted as "before"
    When I send <keep>, <byte>
    And I wait 0.3 ms
    And I send E3H
    Then the voltage at <pin> is the same as "before"
    And the voltage at <other> is above "before"

    Examples:
      | pin    | other  | keep | byte |
      | LDOUT1 | LDOUT2 | E2H  | A2H  |
      | LDOUT2 | LDOUT1 | E1H  | 82H  |

  # At 1 mA the output capacitor needs time to come down.
  @SM8150A-LDO-VOLTAGE
  Scenario: LDOUT1 goes through all its voltages while LDOUT2 runs
    Given a load of 1 mA on LDOUT1 and LDOUT2
    When I send A4H, E3H
    Then the voltage at LDOUT2 is noted as "before"
    When I send E1H, 87H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 3.234 V and 3.366 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 86H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 3.038 V and 3.162 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 81H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 1.764 V and 1.836 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 85H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 2.940 V and 3.060 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 82H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 2.450 V and 2.550 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 84H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 2.744 V and 2.856 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 83H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 2.548 V and 2.652 V
    And the voltage at LDOUT2 is the same as "before"
    When I send E1H, 80H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT1 is between 1.470 V and 1.530 V
    And the voltage at LDOUT2 is the same as "before"

  # At 1 mA the output capacitor needs time to come down.
  @SM8150A-LDO-VOLTAGE
  Scenario: LDOUT2 goes through all its voltages while LDOUT1 runs
    Given a load of 1 mA on LDOUT1 and LDOUT2
    When I send 84H, E3H
    Then the voltage at LDOUT1 is noted as "before"
    When I send E2H, A7H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 3.234 V and 3.366 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A6H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 3.038 V and 3.162 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A1H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 1.764 V and 1.836 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A5H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 2.940 V and 3.060 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A2H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 2.450 V and 2.550 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A4H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 2.744 V and 2.856 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A3H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 2.548 V and 2.652 V
    And the voltage at LDOUT1 is the same as "before"
    When I send E2H, A0H
    And I wait 0.3 ms
    And I send E3H
    And I wait 20 ms
    Then the voltage at LDOUT2 is between 1.470 V and 1.530 V
    And the voltage at LDOUT1 is the same as "before"

  @SM8150A-LDO-ILDO
  Scenario Outline: Both LDOs deliver 300 mA at <setting>
    Given a load of 1 mA on LDOUT1 and LDOUT2
    When I send <bytes>, E3H
    Then the voltage at LDOUT1 and LDOUT2 is noted as "at 1 mA"
    When VIN is <supply>
    And a load of 300 mA on LDOUT1 during the next check
    And a load of 300 mA on LDOUT2 during the next check
    And I wait 20 ms
    Then the voltage at LDOUT1 and LDOUT2 is at least 90 % of "at 1 mA" (our limit)

    Examples:
      | setting | bytes    | supply |
      | 1.5 V   | 80H, A0H | 2.7 V  |
      | 3.3 V   | 87H, A7H | 4.2 V  |
