Feature: The limits of the outputs in every state

  @SM8150A-LDO-VOLTAGE
  Scenario Outline: The LDO voltages in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And a load of 1 mA on LDOUT1 and LDOUT2
    Then the voltage at LDOUT1 is between 1.764 V and 1.836 V, typically 1.8 V
    And the voltage at LDOUT2 is between 2.450 V and 2.550 V, typically 2.5 V

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×1 mode         | the enable command |
      | ×1.5 mode       | a falling supply   |
      | ×2 mode         | a dip with SBN low |
      | strobe          | SBN going low      |

  @SM8150A-LDO-ILDO @SM8150A-LDO-IOS
  Scenario Outline: Both LDOs deliver 300 mA, and bear 350 mA, in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    Then the voltage at LDOUT1 and LDOUT2 is noted as "at 10 mA"
    When a load of 300 mA on LDOUT1 during the next check
    And a load of 300 mA on LDOUT2 during the next check
    Then the voltage at LDOUT1 and LDOUT2 is at least 90 % of "at 10 mA" (our limit)
    When a load of 350 mA on LDOUT1 during the next check
    Then the voltage at LDOUT1 and LDOUT2 is at least 80 % of "at 10 mA" (our limit)
    When a load of 350 mA on LDOUT2 during the next check
    Then the voltage at LDOUT1 and LDOUT2 is at least 80 % of "at 10 mA" (our limit)

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×1 mode         | the enable command |
      | ×1.5 mode       | a falling supply   |
      | ×2 mode         | a dip with SBN low |
      | strobe          | SBN going low      |

  # Nothing says whether an LDO recovers by itself, so it is enabled again.
  @SM8150A-LDO-IOS @stress
  Scenario Outline: Each LDO gives way twice in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    Then the voltage at LDOUT1 and LDOUT2 is noted as "at 10 mA"
    When a load of 951 mA on LDOUT1 during the next check
    Then the voltage at LDOUT1 is at most 80 % of "at 10 mA" (our limit)
    When a load of 951 mA on LDOUT2 during the next check
    Then the voltage at LDOUT2 is at most 80 % of "at 10 mA" (our limit)
    When I send FCH
    And I wait 5 ms
    And I send FFH
    Then LDOUT1 and LDOUT2 are on
    When a load of 951 mA on LDOUT1 during the next check
    Then the voltage at LDOUT1 is at most 80 % of "at 10 mA" (our limit)
    When a load of 951 mA on LDOUT2 during the next check
    Then the voltage at LDOUT2 is at most 80 % of "at 10 mA" (our limit)

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×1 mode         | the enable command |
      | ×1.5 mode       | a falling supply   |

  @SM8150A-LDO-LOAD @SM8150A-LDO-LINE
  Scenario Outline: Load and line regulation of the LDOs in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And I send <LDOs off>, 85H, A5H
    And I wait 0.3 ms
    And I send <LDOs on>
    And a load of 5 mA on LDOUT1 and LDOUT2
    Then the voltage at LDOUT1 and LDOUT2 is noted as "at 5 mA"
    When a load of 100 mA on LDOUT1 and LDOUT2
    Then the voltage at LDOUT1 and LDOUT2 is within 30 mV of "at 5 mA"
    When a load of 200 mA on LDOUT1 and LDOUT2
    Then the voltage at LDOUT1 and LDOUT2 is within 60 mV of "at 5 mA"
    When a load of 30 mA on LDOUT1 and LDOUT2
    Then the voltage at LDOUT1 and LDOUT2 is noted as "at 3.6 V"
    When VIN is 4.1 V
    Then the voltage at LDOUT1 and LDOUT2 is within 60 mV of "at 3.6 V"
    When VIN is 4.6 V
    Then the voltage at LDOUT1 and LDOUT2 is within 60 mV of "at 3.6 V"

    Examples:
      | state           | way                | LDOs off | LDOs on |
      | regulators only | disabling the LEDs | E0H      | E3H     |
      | ×1 mode         | the enable command | FCH      | FFH     |
      | ×1.5 mode       | a falling supply   | FCH      | FFH     |
      | ×2 mode         | a dip with SBN low | FCH      | FFH     |
      | strobe          | SBN going low      | FCH      | FFH     |

  @SM8150A-BUCK-VFB @SM8150A-BUCK-DIVIDER
  Scenario Outline: The buck regulates in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And a load of 1 mA on DCOUT
    Then the voltage at FB is between 0.588 V and 0.612 V, typically 0.6 V
    And the voltage at DCOUT is between 1.764 V and 1.836 V, typically 1.800 V

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×1 mode         | the enable command |
      | ×1.5 mode       | a falling supply   |
      | ×2 mode         | a dip with SBN low |
      | strobe          | SBN going low      |

  @SM8150A-BUCK-IDCO @SM8150A-BUCK-FOSC
  Scenario Outline: The buck keeps its frequency and delivers 500 mA in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    Then the voltage at DCOUT is noted as "at 10 mA"
    When a load of 200 mA on DCOUT
    Then the frequency at LX is between 1.7 MHz and 2.3 MHz, typically 2.0 MHz
    When a load of 500 mA on DCOUT during the next check
    Then the voltage at DCOUT is at least 80 % of "at 10 mA" (our limit)

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×1 mode         | the enable command |
      | ×1.5 mode       | a falling supply   |
      | ×2 mode         | a dip with SBN low |
      | strobe          | SBN going low      |

  @SM8150A-LED-ILED1 @SM8150A-LED-MATCH
  Scenario Outline: The highest backlight current in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1FH, 3FH, 41H, 61H
    And VIN is 3.6 V
    Given the pump is in ×1 mode
    Then the current into DIN1 to DIN6 is between 23.5 mA and 26.5 mA, typically 25.0 mA
    And the mismatch of DIN1 to DIN6 is between -3.0 % and 3.0 %

    Examples:
      | state   | way                |
      | ×1 mode | the enable command |
      | strobe  | SBN going low      |

  # The second flash lasts nearly 250 ms, with every other output on.
  @SM8150A-LED-ILED7
  Scenario Outline: The highest flash current, twice, in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, E4H, 7FH
    And I send 66H right after the next check
    Given the pump is in ×2 mode
    Then the current into DIN7 is between 280 mA and 320 mA, typically 300 mA
    When I send D0H, FFH, 7FH
    And I wait 230 ms
    And I send E0H right after the next check
    Then the current into DIN7 is between 280 mA and 320 mA, typically 300 mA

    Examples:
      | state   | way                |
      | ×2 mode | a dip with SBN low |

  @SM8150A-LED-FOSC
  Scenario Outline: The pump frequency in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1FH, 3FH, 4AH, 6AH
    Then the frequency at C1M is between 0.85 MHz and 1.15 MHz, typically 1.0 MHz
    When SBN goes low
    Then the frequency at C1M is between 0.85 MHz and 1.15 MHz, typically 1.0 MHz

    Examples:
      | state     | way                |
      | ×1.5 mode | a falling supply   |
      | ×2 mode   | a dip with SBN low |

  # Away from 3.6 V, the clamp must at least keep VOUT within its absolute maximum.
  @SM8150A-LED-VOUT
  Scenario Outline: The output clamp in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When SBN goes low
    Then the voltage at VOUT is at most 5.2 V
    When I send 02H, 60H, F4H
    Then the voltage at VOUT is between 4.6 V and 5.2 V, typically 4.9 V
    When VIN is 4.6 V
    Then the voltage at VOUT is at most 5.5 V (our limit)

    Examples:
      | state     | way                |
      | ×1.5 mode | a falling supply   |
      | ×2 mode   | a dip with SBN low |

  @SM8150A-LED-IOUT
  Scenario Outline: The pump delivers 450 mA in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send C0H, 02H, 40H, 60H, F4H
    Then the current into DIN1 to DIN4 is noted as "unloaded"
    When a load of 443 mA on VOUT during the next check
    Then the current into DIN1 to DIN4 is at least 90 % of "unloaded" (our limit)

    Examples:
      | state     | way                |
      | ×1.5 mode | a falling supply   |
      | ×2 mode   | a dip with SBN low |

  @SM8150A-LED-TSS
  Scenario Outline: Each group lights again in time in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send <first>
    And VIN is 3.6 V
    And I send FFH with fSCL = 400 kHz
    Then DIN1 to DIN4 turn on within 3 ms
    When I send F0H
    And VIN is 3.6 V
    And I send FCH with fSCL = 400 kHz
    Then DIN5 to DIN7 turn on within 3 ms

    Examples:
      | state           | way                    | first |
      | standby         | power-on               | E0H   |
      | standby         | disabling every output | E0H   |
      | regulators only | disabling the LEDs     | E3H   |
      | ×1 mode         | the enable command     | EFH   |
      | ×1.5 mode       | a falling supply       | EFH   |
      | ×2 mode         | a dip with SBN low     | EFH   |
      | strobe          | SBN going low          | EFH   |

  @SM8150A-LED-TSS
  Scenario: The LEDs light in time after a soft start that was cut short
    Given the state is "soft start", reached by "the enable command"
    When I send E0H
    And VIN is 3.6 V
    And I send 02H, 22H, 41H, FCH with fSCL = 400 kHz
    Then DIN1 to DIN7 turn on within 3 ms

  @SM8150A-SOFT-START
  Scenario Outline: The LEDs do not light at once after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send E0H
    And VIN is 3.6 V
    And I send FFH
    Then the time until DIN1 to DIN7 settle is at least 0.1 ms, typically 1 ms (our limit)

    Examples:
      | state   | way                    |
      | standby | power-on               |
      | standby | disabling every output |

  # The wait lets the load empty the output capacitors before a lower voltage.
  @SM8150A-LDO-VOLTAGE
  Scenario Outline: Every LDO voltage, and the first one again, in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And a load of 1 mA on LDOUT1 and LDOUT2
    When I send <LDOs off>, 84H, A4H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 2.744 V and 2.856 V
    When I send <LDOs off>, 83H, A3H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 2.548 V and 2.652 V
    When I send <LDOs off>, 87H, A7H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 3.234 V and 3.366 V
    When I send <LDOs off>, 80H, A0H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 1.470 V and 1.530 V
    When I send <LDOs off>, 86H, A6H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 3.038 V and 3.162 V
    When I send <LDOs off>, 81H, A1H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 1.764 V and 1.836 V
    When I send <LDOs off>, 85H, A5H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 2.940 V and 3.060 V
    When I send <LDOs off>, 82H, A2H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 2.450 V and 2.550 V
    When I send <LDOs off>, 84H, A4H
    And I wait 10 ms
    And I send <LDOs on>
    Then the voltage at LDOUT1 and LDOUT2 is between 2.744 V and 2.856 V

    Examples:
      | state           | way                | LDOs off | LDOs on |
      | regulators only | disabling the LEDs | E0H      | E3H     |
      | ×1 mode         | the enable command | FCH      | FFH     |
      | ×1.5 mode       | a falling supply   | FCH      | FFH     |
      | ×2 mode         | a dip with SBN low | FCH      | FFH     |
      | strobe          | SBN going low      | FCH      | FFH     |

  @SM8150A-BUCK-LINE @SM8150A-BUCK-LOAD
  Scenario Outline: Line and load regulation of the buck in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 4.6 V
    And a load of 1 mA on DCOUT
    Then the voltage at DCOUT is noted as "at 4.6 V"
    When VIN is 3.6 V
    Then the voltage at DCOUT is within 30 mV of "at 4.6 V" (our limit)
    And the voltage at DCOUT is noted as "at 1 mA"
    When a load of 300 mA on DCOUT
    Then the voltage at DCOUT is within 120 mV of "at 1 mA" (our limit)

    Examples:
      | state           | way                |
      | regulators only | disabling the LEDs |
      | ×1 mode         | the enable command |
      | ×1.5 mode       | a falling supply   |
      | ×2 mode         | a dip with SBN low |
      | strobe          | SBN going low      |

  # The wait lets the loads empty the output capacitors.
  @SM8150A-BUCK-TSS @SM8150A-LDO-TSS
  Scenario Outline: The regulators start softly again in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 3.6 V
    And I send C0H
    And I wait 20 ms
    And I send D0H with fSCL = 400 kHz
    Then the time until DCOUT settles is at least 0.1 ms (our limit)
    When I send <buck>, <LDOs off>
    And I wait 20 ms
    And I send <LDOs on> with fSCL = 400 kHz
    Then the time until LDOUT1 and LDOUT2 settle is at least 0.1 ms (our limit)

    Examples:
      | state           | way                    | buck | LDOs off | LDOs on |
      | standby         | power-on               | C0H  | E0H      | E3H     |
      | standby         | disabling every output | C0H  | E0H      | E3H     |
      | regulators only | disabling the LEDs     | D0H  | E0H      | E3H     |
      | ×1 mode         | the enable command     | D0H  | FCH      | FFH     |
      | ×1.5 mode       | a falling supply       | D0H  | FCH      | FFH     |
      | ×2 mode         | a dip with SBN low     | D0H  | FCH      | FFH     |
      | strobe          | SBN going low          | D0H  | FCH      | FFH     |
