Feature: The registers in every state
  Each way into a state leaves the settings 15H, 2CH, 43H, 66H, 81H and A2H. Writing them again
  shows what a command has changed.

  @SM8150A-DIM-MAIN @SM8150A-DIM-SUB
  Scenario Outline: The backlight is dimmed alone in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 25H, 0AH, FFH
    And VIN is 3.6 V
    Then DIN1 to DIN7 are on
    And the current into DIN1 to DIN7 is noted as "dimmed"
    And the voltage at LDOUT1 is between 1.7 V and 1.9 V (our limit)
    And the voltage at LDOUT2 is between 2.42 V and 2.58 V (our limit)
    When I send 15H, 25H, 43H, 66H
    Then the current into DIN1 to DIN4 is above "dimmed"
    And the current into DIN5 to DIN7 is the same as "dimmed"
    When I send 2CH
    Then the current into DIN5 and DIN6 is above "dimmed"
    And the current into DIN1 to DIN4 is above "dimmed"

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

  @SM8150A-DIM-TORCH @SM8150A-DIM-STROBE
  Scenario Outline: The torch and the strobe are dimmed alone in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 41H, 62H, FFH
    And SBN goes low
    And VIN is 3.6 V
    Then DIN7 is on
    And the current into DIN7 is noted as "strobe"
    And the voltage at LDOUT1 is between 1.7 V and 1.9 V (our limit)
    And the voltage at LDOUT2 is between 2.42 V and 2.58 V (our limit)
    When SBN goes high
    Then DIN7 is on
    And the current into DIN7 is below "strobe"
    And the current into DIN1 to DIN7 is noted as "dimmed"
    When I send 15H, 2CH, 43H, 66H
    Then the current into DIN1 to DIN6 is the same as "dimmed"
    And the current into DIN7 is above "dimmed"
    When SBN goes low
    Then the current into DIN7 is above "strobe"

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

  @SM8150A-REG-ENABLE @SM8150A-REG-BUCK
  Scenario Outline: Each enable bit works in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <buck byte>, F5H
    Then DIN1 to DIN4, DIN7 and LDOUT2 are on
    And DIN5, DIN6 and LDOUT1 are off
    And DCOUT is <buck>
    When I send EAH
    Then DIN5, DIN6 and LDOUT1 are on
    And DIN1 to DIN4, DIN7 and LDOUT2 are off
    And DCOUT is <buck>

    Examples:
      | state           | way                    | buck byte | buck |
      | standby         | power-on               | D0H       | on   |
      | standby         | disabling every output | D0H       | on   |
      | regulators only | disabling the LEDs     | C0H       | off  |
      | soft start      | the enable command     | C0H       | off  |
      | ×1 mode         | the enable command     | C0H       | off  |
      | ×1.5 mode       | a falling supply       | C0H       | off  |
      | ×2 mode         | a dip with SBN low     | C0H       | off  |
      | strobe          | SBN going low          | C0H       | off  |

  @SM8150A-REG-LDO @SM8150A-LDO-CHANGE
  Scenario Outline: The LDOs take new voltages in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <LDOs off>, A4H, 80H
    And I wait 0.3 ms
    And I send FFH
    Then the voltage at LDOUT1 is between 1.4 V and 1.6 V (our limit)
    And the voltage at LDOUT2 is between 2.7 V and 2.9 V (our limit)
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 15H, 2CH, 43H, 66H
    Then the current into DIN1 to DIN7 is the same as "result"

    Examples:
      | state           | way                    | LDOs off |
      | standby         | power-on               | E0H      |
      | standby         | disabling every output | E0H      |
      | regulators only | disabling the LEDs     | E0H      |
      | soft start      | the enable command     | FCH      |
      | ×1 mode         | the enable command     | FCH      |
      | ×1.5 mode       | a falling supply       | FCH      |
      | ×2 mode         | a dip with SBN low     | FCH      |
      | strobe          | SBN going low          | FCH      |

  @SM8150A-SBN-SELECT
  Scenario Outline: SBN selects the setting in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SBN goes low
    And I send FFH
    Then the current into DIN7 is noted as "strobe"
    When SBN goes high
    Then the current into DIN7 is below "strobe"
    And the current into DIN7 is noted as "torch"
    When SBN goes low
    Then the current into DIN7 is the same as "strobe"
    When SBN goes high
    Then the current into DIN7 is the same as "torch"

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

  # Table 2 gives targets only, so the order of the currents is judged.
  @SM8150A-DIM-MAIN @SM8150A-DIM-SUB @SM8150A-DIM-TORCH @SM8150A-DIM-STROBE
  Scenario Outline: The currents follow their codes down to 0 in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1EH, 3EH, 4FH, 6FH
    Then the current into DIN1 to DIN7 is noted as "high"
    When I send 10H, 30H, 48H, 68H
    Then the current into DIN1 to DIN7 is below "high"
    And the current into DIN1 to DIN7 is noted as "half"
    When I send 08H, 28H, 44H, 64H
    Then the current into DIN1 to DIN7 is below "half"
    And the current into DIN1 to DIN7 is noted as "a quarter"
    When I send 04H, 24H, 42H, 62H
    Then the current into DIN1 to DIN7 is below "a quarter"
    And the current into DIN1 to DIN7 is noted as "an eighth"
    When I send 02H, 22H, 41H, 61H
    Then the current into DIN1 to DIN7 is below "an eighth"
    And DIN1 to DIN7 are on
    When I send 00H, 20H, 40H, 60H
    Then DIN1 to DIN7 are off
    When I send 1EH, 3EH, 4FH, 6FH
    Then the current into DIN1 to DIN7 is the same as "high"

    Examples:
      | state     | way                |
      | ×1 mode   | the enable command |
      | ×1.5 mode | a falling supply   |
      | ×2 mode   | a dip with SBN low |
      | strobe    | SBN going low      |

  Scenario Outline: The <dimmer> takes a code while its LEDs are disabled and the others are lit
    Given the state is "×1 mode", reached by "the enable command"
    When SBN goes <SBN>
    And I send <off>
    Then <pins> are off
    When I send <code>
    Then <pins> stay off
    When I send FFH
    Then the current into <pins> is noted as "result"
    When I send <code>
    Then the current into <pins> is the same as "result"

    @SM8150A-DIM-MAIN
    Examples:
      | dimmer      | pins         | SBN  | off | code |
      | main dimmer | DIN1 to DIN4 | high | EFH | 0AH  |

    @SM8150A-DIM-SUB
    Examples:
      | dimmer     | pins          | SBN  | off | code |
      | sub dimmer | DIN5 and DIN6 | high | F7H | 33H  |

    @SM8150A-DIM-TORCH
    Examples:
      | dimmer       | pins | SBN  | off | code |
      | torch dimmer | DIN7 | high | FBH | 4CH  |

    @SM8150A-DIM-STROBE
    Examples:
      | dimmer        | pins | SBN | off | code |
      | strobe dimmer | DIN7 | low | FBH | 69H  |
