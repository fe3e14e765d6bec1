Feature: The enable registers, and torch or strobe

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
    And a divider of 200 kΩ over 100 kΩ on FB
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  @SM8150A-REG-ENABLE
  Scenario Outline: <byte> leaves main <main>, sub <sub>, DIN7 <flash>, LDO1 <LDO1> and LDO2 <LDO2>
    When I send 0AH, 2AH, 42H, <byte>
    Then DIN1 to DIN4 are <main>
    And DIN5 and DIN6 are <sub>
    And DIN7 is <flash>
    And LDOUT1 is <LDO1>
    And LDOUT2 is <LDO2>
    And DCOUT is off
    When I send FFH
    Then DIN1 to DIN7, LDOUT1 and LDOUT2 are on
    When I send <byte>
    Then DIN1 to DIN4 are <main>
    And DIN5 and DIN6 are <sub>
    And DIN7 is <flash>
    And LDOUT1 is <LDO1>
    And LDOUT2 is <LDO2>

    Examples:
      | byte | main | sub | flash | LDO1 | LDO2 |
      | E0H  | off  | off | off   | off  | off  |
      | E1H  | off  | off | off   | off  | on   |
      | E2H  | off  | off | off   | on   | off  |
      | E3H  | off  | off | off   | on   | on   |
      | E4H  | off  | off | on    | off  | off  |
      | E5H  | off  | off | on    | off  | on   |
      | E6H  | off  | off | on    | on   | off  |
      | E7H  | off  | off | on    | on   | on   |
      | E8H  | off  | on  | off   | off  | off  |
      | E9H  | off  | on  | off   | off  | on   |
      | EAH  | off  | on  | off   | on   | off  |
      | EBH  | off  | on  | off   | on   | on   |
      | ECH  | off  | on  | on    | off  | off  |
      | EDH  | off  | on  | on    | off  | on   |
      | EEH  | off  | on  | on    | on   | off  |
      | EFH  | off  | on  | on    | on   | on   |
      | F0H  | on   | off | off   | off  | off  |
      | F1H  | on   | off | off   | off  | on   |
      | F2H  | on   | off | off   | on   | off  |
      | F3H  | on   | off | off   | on   | on   |
      | F4H  | on   | off | on    | off  | off  |
      | F5H  | on   | off | on    | off  | on   |
      | F6H  | on   | off | on    | on   | off  |
      | F7H  | on   | off | on    | on   | on   |
      | F8H  | on   | on  | off   | off  | off  |
      | F9H  | on   | on  | off   | off  | on   |
      | FAH  | on   | on  | off   | on   | off  |
      | FBH  | on   | on  | off   | on   | on   |
      | FCH  | on   | on  | on    | off  | off  |
      | FDH  | on   | on  | on    | off  | on   |
      | FEH  | on   | on  | on    | on   | off  |
      | FFH  | on   | on  | on    | on   | on   |

  @SM8150A-REG-BUCK
  Scenario: The buck is switched apart from the other outputs
    When I send 0AH, 2AH, 42H, D0H
    Then DCOUT is on
    And DIN1 to DIN7, LDOUT1 and LDOUT2 are off
    When I send FFH
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are on
    When I send C0H
    Then DCOUT is off
    And DIN1 to DIN7, LDOUT1 and LDOUT2 are on

  @SM8150A-REG-TEST @stress
  Scenario Outline: What the test bit in <byte> does
    When I send 0AH, 2AH, 42H, FCH, <byte>
    Then the current into DIN1 to DIN7 is recorded
    And the current into VIN is recorded

    Examples:
      | byte |
      | 90H  |
      | 88H  |
      | B0H  |
      | A8H  |
      | C8H  |
      | C4H  |
      | C2H  |
      | C1H  |

  @SM8150A-SBN-SELECT
  Scenario Outline: With <enable> and SBN <level>, torch <torch> and strobe <strobe> leave DIN7 <state>
    When I send <torch>, <strobe>, <enable>
    And SBN goes <level>
    Then DIN7 is <state>

    Examples:
      | enable | level | torch | strobe | state |
      | E4H    | high  | 45H   | 60H    | on    |
      | E4H    | high  | 40H   | 65H    | off   |
      | E4H    | low   | 45H   | 60H    | off   |
      | E4H    | low   | 40H   | 65H    | on    |
      | F8H    | high  | 45H   | 60H    | off   |
      | F8H    | high  | 40H   | 65H    | off   |
      | F8H    | low   | 45H   | 60H    | off   |
      | F8H    | low   | 40H   | 65H    | off   |

  @SM8150A-SBN-SELECT
  Scenario: A flash rises from the torch and falls back to it
    When I send 45H, 7FH, E4H
    Then the current into DIN7 is noted as "torch"
    When SBN goes low during the next check
    Then the current into DIN7 is above "torch"
    When I wait 5 ms
    Then the current into DIN7 is the same as "torch"

  @SM8150A-REG-ENABLE
  Scenario Outline: Switching <output> lights nothing else, even for a moment
    Given VIN is 4.2 V
    When I send 0AH, 2AH, 42H, 62H, <on>, <off>, <on>, <off> with fSCL = 2 kHz
    Then <others> stay off

    Examples:
      | output         | on  | off | others                                       |
      | the main group | F0H | E0H | DIN5 to DIN7, LDOUT1, LDOUT2 and DCOUT       |
      | the sub group  | E8H | E0H | DIN1 to DIN4, DIN7, LDOUT1, LDOUT2 and DCOUT |
      | DIN7           | E4H | E0H | DIN1 to DIN6, LDOUT1, LDOUT2 and DCOUT       |
      | LDO1           | E2H | E0H | DIN1 to DIN7, LDOUT2 and DCOUT               |
      | LDO2           | E1H | E0H | DIN1 to DIN7, LDOUT1 and DCOUT               |
      | the buck       | D0H | C0H | DIN1 to DIN7, LDOUT1 and LDOUT2              |

  @SM8150A-SBN-SELECT
  Scenario Outline: With SBN <level>, DIN7 starts without a moment at the other setting
    Given VIN is 4.2 V
    And SBN goes <level>
    When I send <bytes>, E4H, E0H, E4H with fSCL = 2 kHz
    Then DIN7 stays off

    Examples:
      | level | bytes    |
      | high  | 40H, 6FH |
      | low   | 4FH, 60H |
