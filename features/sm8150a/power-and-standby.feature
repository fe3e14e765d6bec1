Feature: Start-up, standby and the two resets

  Background:
    Given LEDs of at most 2.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB

  @SM8150A-START
  Scenario: The part wakes in standby with every register clear
    When VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    And the current into VIN is at most 20 µA (our limit)
    # With the other registers clear, enabling lights nothing and gives the lowest voltages.
    When I send FFH
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

  @SM8150A-START
  Scenario: The part wakes with every output disabled
    When VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    And I send 0AH, 2AH, 42H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off

  @SM8150A-DC-TPOR
  Scenario: A transfer 1 ms after both supplies is taken
    Given SCL, SDA and SBN go high
    When VIN is 3.6 V for just 0 s
    And VEN is 2.8 V for just 1 ms
    And I send 0AH, F0H
    Then DIN1 to DIN4 are on

  @SM8150A-START-VEN
  Scenario: A transfer 1 ms after VEN is taken
    Given SCL, SDA and SBN go high
    And VIN is 3.6 V
    When VEN is 2.8 V for just 1 ms
    And I send 0AH, F0H
    Then DIN1 to DIN4 are on

  @SM8150A-STANDBY @inspection-extended
  Scenario Outline: Standby keeps the settings <bytes>
    Given VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send <bytes>, D0H, FFH
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT1 and LDOUT2 is noted as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is noted as "strobe"
    When I send C0H, E0H
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    When I send FFH
    Then the current into DIN1 to DIN7 is the same as "before"
    And the voltage at LDOUT1 and LDOUT2 is the same as "before"
    When SBN goes low during the next check
    Then the current into DIN7 is the same as "strobe"

    Examples:
      | bytes                        |
      | 15H, 2AH, 45H, 6AH, 82H, A5H |
      | 0AH, 35H, 4AH, 65H, 85H, A2H |

  @SM8150A-RESET-VEN @inspection-extended
  Scenario: Taking VEN away clears every register
    Given VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 0AH, 2AH, 42H, 62H, 85H, A5H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When VEN is 0 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    # With the other registers clear, enabling lights nothing and gives the lowest voltages.
    When I send FFH
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

  @SM8150A-UVLO-RESET @inspection-extended
  Scenario: Under-voltage clears every register
    Given VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 0AH, 2AH, 42H, 62H, 85H, A5H, D0H, FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When VIN is 1.9 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When VIN is 3.6 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    And the current into VIN is at most 20 µA (our limit)
    # With the other registers clear, enabling lights nothing and gives the lowest voltages.
    When I send FFH
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When SBN goes low
    Then DIN7 is off

  @SM8150A-DC-VUVLO @inspection-extended
  Scenario Outline: After a dip to <dip> the LEDs are <state>
    Given VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 04H, F0H
    Then DIN1 to DIN4 are on
    When VIN is <dip>
    And VIN is 3.6 V
    Then DIN1 to DIN4 are <state>

    Examples:
      | dip     | state |
      | 2.65 V  | on    |
      | 1.999 V | off   |

  @SM8150A-DC-VUVLO @slow
  Scenario: The supply at which the lockout trips
    Given VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 04H, F0H
    And VIN sweeps from 2.8 V to 1.9 V in steps of 20 mV
    Then the level at which DIN1 turns off is recorded

  @SM8150A-START
  Scenario: The part wakes in standby with SBN low
    When VIN is 3.6 V
    And SCL and SDA go high
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send FFH
    Then DIN1 to DIN7 and DCOUT stay off
    When I send 65H
    Then DIN7 is on

  @SM8150A-START
  Scenario: The part wakes with every register clear when both supplies come together
    Given SCL, SDA and SBN go high
    When VIN is 3.6 V for just 0 s
    And VEN is 2.8 V
    And I send FFH
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
