Feature: Supply and leakage currents in every state, and after it
  The datasheet gives the supply currents with no load, so the loads are taken away first.

  @SM8150A-DC-ISTB2
  Scenario Outline: Standby current after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, E0H
    And VIN is 3.6 V
    And DIN1 to DIN7 and FB are tied to GND
    And a load of 0 mA on LDOUT1, LDOUT2 and DCOUT
    Then the current into VIN is at most 1 µA, typically 0.1 µA

    Examples:
      | state           | way                    |
      | standby         | power-on               |
      | standby         | disabling every output |
      | regulators only | disabling the LEDs     |
      | soft start      | the enable command     |
      | ×1 mode         | the enable command     |
      | ×1.5 mode       | a falling supply       |
      | ×2 mode         | a dip with SBN low     |
      | strobe          | SBN going low          |

  @SM8150A-DC-ISTB2 @inspection-extended
  Scenario: Standby current after the use of each block
    Given DIN1 to DIN7 are tied to GND
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send D0H
    And I wait 5 ms
    And I send C0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When VEN is 0 V
    And VEN is 2.8 V
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send D0H
    And I wait 5 ms
    And I send C0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send 87H, E2H
    And I wait 5 ms
    And I send E0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send A7H, E1H
    And I wait 5 ms
    And I send E0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send 1FH, F0H
    And I wait 5 ms
    And I send E0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send 3FH, E8H
    And I wait 5 ms
    And I send E0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send 4FH, 7FH, E4H
    And I wait 5 ms
    And I send E0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send D0H, FFH
    And I wait 5 ms
    And I send E0H, C0H
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I send 5FH
    And SBN goes low
    Then the current into VIN is at most 1 µA, typically 0.1 µA
    When I play S 14H 00H P S 13H FFH P on the bus
    Then the current into VIN is at most 1 µA, typically 0.1 µA

  @SM8150A-DC-ISTB1
  Scenario Outline: Standby current without VEN after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 0 V
    And VIN is 3.6 V
    And DIN1 to DIN7 and FB are tied to GND
    And a load of 0 mA on LDOUT1, LDOUT2 and DCOUT
    Then the current into VIN is at most 1 µA, typically 0.01 µA

    Examples:
      | state         | way                |
      | ×2 mode       | a dip with SBN low |
      | held in reset | taking VEN away    |
      | held in reset | under-voltage      |

  # The coil joins DCOUT to LX, so the divider and the load must go.
  @SM8150A-LED-ILEAK @SM8150A-BUCK-ILEAK
  Scenario Outline: Leakage in standby after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, E0H
    And VIN is 3.6 V
    And FB is tied to GND
    And a load of 0 mA on DCOUT
    And DIN1 to DIN7 are tied to VIN
    And LX is forced to 1.8 V
    Then the current into DIN1 to DIN7 is at most 1.0 µA, typically 0.01 µA
    And the current into LX is between -1.0 µA and 1.0 µA

    Examples:
      | state         | way                    |
      | standby       | power-on               |
      | standby       | disabling every output |
      | ×2 mode       | a dip with SBN low     |
      | held in reset | taking VEN away        |
      | held in reset | under-voltage          |

  @SM8150A-DC-IEN1
  Scenario Outline: VEN current with the inputs high in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And SBN goes high
    Then the current into VEN is at most 1 µA, typically 0.1 µA

    Examples:
      | state           | way                    |
      | standby         | power-on               |
      | standby         | disabling every output |
      | regulators only | disabling the LEDs     |
      | ×1 mode         | the enable command     |
      | ×1.5 mode       | a falling supply       |
      | ×2 mode         | a dip with SBN low     |
      | strobe          | SBN going low          |

  @SM8150A-DC-IIH @SM8150A-DC-IIL
  Scenario Outline: Input currents in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And SCL, SDA and SBN go low
    Then the current into SCL, SDA and SBN is at least -1.0 µA
    When SDA, SCL and SBN go high
    Then the current into SCL, SDA and SBN is at most 1.0 µA

    Examples:
      | state           | way                    |
      | standby         | power-on               |
      | standby         | disabling every output |
      | regulators only | disabling the LEDs     |
      | ×1 mode         | the enable command     |
      | ×1.5 mode       | a falling supply       |
      | ×2 mode         | a dip with SBN low     |
      | strobe          | SBN going low          |

  @SM8150A-LED-IDRV1
  Scenario Outline: Quiescent current of ×1 mode after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, 00H, 20H, 40H, 60H, FCH
    And VIN is 3.6 V
    Given the pump is in ×1 mode
    Then the current into VIN is at most 1 mA, typically 0.3 mA

    Examples:
      | state   | way                |
      | ×1 mode | the enable command |
      | strobe  | SBN going low      |

  @SM8150A-LED-IDRV15
  Scenario Outline: Quiescent current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, 02H, F0H
    Given the pump is in ×1.5 mode
    Then the current into VIN, less ×1.5 that of DIN1 to DIN4, is at most 8 mA, typically 4 mA

    Examples:
      | state     | way              |
      | ×1.5 mode | a falling supply |

  @SM8150A-LED-IDRV2
  Scenario Outline: Quiescent current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, 02H, 60H, F4H
    Then the current into VIN, less ×2 that of DIN1 to DIN4, is at most 10 mA, typically 5 mA

    Examples:
      | state   | way                |
      | ×2 mode | a dip with SBN low |

  @SM8150A-LDO-IDD @SM8150A-LDO-IGND
  Scenario Outline: Own current of each LDO after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, E2H
    And VIN is 3.6 V
    And a load of 0 mA on LDOUT1
    Then the current into VIN is at most 0.8 mA, typically 0.35 mA
    When a load of 50 mA on LDOUT1
    Given the current into VIN is at least 45 mA (our limit)
    Then the current into VIN, less ×1 that of LDOUT1, is at most 1.2 mA, typically 0.35 mA
    When I send E1H
    And a load of 0 mA on LDOUT2
    Then the current into VIN is at most 0.8 mA, typically 0.35 mA
    When a load of 50 mA on LDOUT2
    Given the current into VIN is at least 45 mA (our limit)
    Then the current into VIN, less ×1 that of LDOUT2, is at most 1.2 mA, typically 0.35 mA

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×2 mode         | a dip with SBN low |

  @SM8150A-BUCK-IDD
  Scenario Outline: Own current of the buck after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send E0H
    And VIN is 3.6 V
    And FB is forced to 0.7 V
    And a load of 0 mA on DCOUT
    Given LX is off
    Then the current into VIN is at most 1.2 mA, typically 0.5 mA

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×2 mode         | a dip with SBN low |

  @SM8150A-DC-IEN2 @SM8150A-DC-IEN3
  Scenario Outline: VEN current with the bus at 400 kHz in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And SBN goes high
    And logic high on SCL and SDA is 2.52 V
    And I apply 40 cycles of 400 kHz at 48 % duty to SCL and SDA
    Then over the cycles, the mean current into VEN is at most 0.5 mA
    When VEN is 4.6 V
    And logic high on SCL and SDA is 4.14 V
    And I apply 40 cycles of 400 kHz at 48 % duty to SCL and SDA
    Then over the cycles, the mean current into VEN is at most 1.8 mA

    Examples:
      | state           | way                    |
      | standby         | power-on               |
      | standby         | disabling every output |
      | regulators only | disabling the LEDs     |
      | ×1 mode         | the enable command     |
      | ×1.5 mode       | a falling supply       |
      | ×2 mode         | a dip with SBN low     |
