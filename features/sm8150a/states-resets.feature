Feature: Standby, resets and protections in every state
  With the dimming and voltage registers clear, enabling lights nothing and gives the lowest
  voltages.

  @SM8150A-UVLO-RESET
  Scenario Outline: Under-voltage clears every register in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.9 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When VIN is 3.6 V
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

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
      | held in reset   | taking VEN away        |
      | held in reset   | under-voltage          |

  @SM8150A-UVLO-RESET
  Scenario: Under-voltage clears every bit, time after time
    Given the state is "×1 mode", reached by "the enable command"
    When I send E0H, 1FH, 3FH, 5FH, 7FH, 87H, A7H
    And VIN is 1.9 V
    And VIN is 3.6 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off
    When I send E0H, 1FH, 3FH, 4FH, 6FH, 87H, A7H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When VIN is 1.9 V
    And VIN is 3.6 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off
    When I send E0H, 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    And the voltage at LDOUT1 is between 1.7 V and 1.9 V (our limit)
    And the voltage at LDOUT2 is between 2.42 V and 2.58 V (our limit)
    When VIN is 1.9 V
    And VIN is 3.6 V
    And I send 15H, 2CH, 43H, 66H, 81H, A2H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

  @SM8150A-UVLO-RESET
  Scenario Outline: Under-voltage resets the part with only <output> enabled
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes>
    Then <output> is on
    When VIN is 1.9 V
    And VIN is 3.6 V
    And I send 15H, 2CH, 43H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

    Examples:
      | output | bytes    |
      | DIN1   | 04H, F0H |
      | DIN5   | 24H, E8H |
      | DIN7   | 41H, E4H |
      | LDOUT1 | E2H      |
      | LDOUT2 | E1H      |
      | DCOUT  | D0H      |

  @SM8150A-UVLO-RESET @stress @slow
  Scenario: Under-voltage clears every register in a thermal shutdown
    Given the state is "thermal shutdown", reached by "overheating"
    When VIN is 1.9 V
    And VIN is 3.6 V
    And the temperature is 25 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

  @SM8150A-RESET-VEN
  Scenario Outline: Taking VEN away clears every register in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 0 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When VIN is 3.6 V
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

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
      | held in reset   | taking VEN away        |
      | held in reset   | under-voltage          |

  @SM8150A-RESET-VEN
  Scenario: Taking VEN away clears every bit, time after time
    Given the state is "×1 mode", reached by "the enable command"
    When I send E0H, 1FH, 3FH, 5FH, 7FH, 87H, A7H
    And VEN is 0 V
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off
    When I send E0H, 1FH, 3FH, 4FH, 6FH, 87H, A7H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When VEN is 0 V
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off
    When I send E0H, 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
    And VIN is 3.6 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    And the voltage at LDOUT1 is between 1.7 V and 1.9 V (our limit)
    And the voltage at LDOUT2 is between 2.42 V and 2.58 V (our limit)
    When VEN is 0 V
    And VEN is 2.8 V
    And I send 15H, 2CH, 43H, 66H, 81H, A2H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

  @SM8150A-RESET-VEN
  Scenario Outline: Taking VEN away resets the part with only <output> enabled
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes>
    Then <output> is on
    When VEN is 0 V
    And VEN is 2.8 V
    And I send 15H, 2CH, 43H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

    Examples:
      | output | bytes    |
      | DIN1   | 04H, F0H |
      | DIN5   | 24H, E8H |
      | DIN7   | 41H, E4H |
      | LDOUT1 | E2H      |
      | LDOUT2 | E1H      |
      | DCOUT  | D0H      |

  @SM8150A-RESET-VEN @stress @slow
  Scenario: Taking VEN away clears every register in a thermal shutdown
    Given the state is "thermal shutdown", reached by "overheating"
    When VEN is 0 V
    And VEN is 2.8 V
    And the temperature is 25 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

  @SM8150A-UVLO-RESET
  Scenario: Nothing that is sent during the lockout starts an output
    Given the state is "held in reset", reached by "under-voltage"
    When I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When VIN is 3.6 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

  # The second command brings a dark state back, before the deeper dip.
  @SM8150A-DC-VUVLO
  Scenario Outline: The lockout lies between its limits in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 2.65 V
    And VIN is 3.6 V
    And I send FFH
    Then DIN1 to DIN7 are on
    When I send <back>
    And VIN is 1.999 V
    And VIN is 3.6 V
    And I send FFH
    Then DIN1 to DIN7 are off

    Examples:
      | state           | way                    | back |
      | standby         | power-on               | E0H  |
      | standby         | disabling every output | E0H  |
      | regulators only | disabling the LEDs     | E3H  |
      | soft start      | the enable command     | FFH  |
      | ×1 mode         | the enable command     | FFH  |
      | ×1.5 mode       | a falling supply       | FFH  |
      | ×2 mode         | a dip with SBN low     | FFH  |
      | strobe          | SBN going low          | FFH  |

  @SM8150A-STANDBY
  Scenario Outline: Standby keeps the settings after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And C1M and LX are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And VIN is 3.6 V
    Then DCOUT is off
    And the voltage at LDOUT1 is between 1.7 V and 1.9 V (our limit)
    And the voltage at LDOUT2 is between 2.42 V and 2.58 V (our limit)
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 15H, 2CH, 43H, 66H
    Then the current into DIN1 to DIN7 is the same as "result"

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

  @SM8150A-START
  Scenario Outline: The part wakes clear when its power was cut in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 0 V
    And VIN is 0 V
    And VIN is 3.6 V
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    And SBN goes high
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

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
      | held in reset   | taking VEN away        |
      | held in reset   | under-voltage          |

  @SM8150A-START-VEN
  Scenario Outline: A transfer 1 ms after VEN is taken after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 0 V
    And VIN is 3.6 V
    And VEN is <supply> for just 1 ms
    And I send 0AH, F0H
    Then every byte is acknowledged
    And DIN1 to DIN4 are on

    Examples:
      | state         | way                | supply |
      | held in reset | taking VEN away    | 1.8 V  |
      | held in reset | under-voltage      | 4.6 V  |
      | ×2 mode       | a dip with SBN low | 2.8 V  |

  @SM8150A-DC-TPOR
  Scenario Outline: A transfer 1 ms after both supplies is taken after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 0 V
    And VIN is 0 V
    And VIN is 3.6 V for just 0 s
    And VEN is 2.8 V for just 1 ms
    And I send 0AH, F0H
    Then DIN1 to DIN4 are on

    Examples:
      | state         | way             |
      | held in reset | taking VEN away |
      | held in reset | under-voltage   |

  @SM8150A-TSD-STOP @stress @slow
  Scenario Outline: Overheating stops every output in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 200 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And C1M and LX are off
    When I send FFH
    And SBN goes low
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When the temperature is 120 °C
    And I send E0H
    And I wait 1 ms
    And I send 04H, 24H, 61H, 81H, A2H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When the temperature is 200 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

    Examples:
      | state            | way                    |
      | standby          | power-on               |
      | standby          | disabling every output |
      | regulators only  | disabling the LEDs     |
      | soft start       | the enable command     |
      | ×1 mode          | the enable command     |
      | ×1.5 mode        | a falling supply       |
      | ×2 mode          | a dip with SBN low     |
      | strobe           | SBN going low          |
      | thermal shutdown | overheating            |

  # 140 °C and 200 °C are our limits for the stated 170 °C.
  @SM8150A-TSD-STOP @stress @slow
  Scenario Outline: Overheating stops <output> when nothing else is enabled
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 4.2 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes>
    And the temperature is 140 °C
    Then <output> is on
    When the temperature is 200 °C
    Then <output> is off

    Examples:
      | output | bytes    |
      | DIN1   | 04H, F0H |
      | DIN5   | 24H, E8H |
      | DIN7   | 41H, E4H |
      | LDOUT1 | E2H      |
      | LDOUT2 | E1H      |
      | DCOUT  | D0H      |

  @SM8150A-OP-TA @slow
  Scenario Outline: The part works from -30 °C to 85 °C in <state>, reached by <way>
    Given the temperature is -30 °C
    And the state is "<state>", reached by "<way>"
    When I send FFH
    Then DIN1 to DIN7, LDOUT1 and LDOUT2 are on
    When I send D0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When the temperature is 85 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on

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
