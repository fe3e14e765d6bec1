Feature: The bus in every state
  The traffic runs at 400 kHz, so that it fits into a soft start. A setting is checked by writing it
  once more in the plain way: then nothing may change.

  # The data would darken a group. The first reading keeps the way's own acknowledges apart.
  @SM8150A-I2C-ADDRESS @SM8150A-I2C-READ
  Scenario Outline: Other addresses and reads are ignored in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 is noted as "before"
    When I play S 1AH 00H P S 00H 00H P S 24H 00H P S 10H 00H P on the bus with fSCL = 400 kHz
    Then no byte is acknowledged
    When I play S 13H 20H P on the bus with fSCL = 400 kHz
    And I send FFH
    Then DIN1 to DIN7 are on

    Examples:
      | state           | way                    |
      | standby         | power-on               |
      | standby         | disabling every output |
      | regulators only | disabling the LEDs     |
      | ×1 mode         | the enable command     |
      | ×1.5 mode       | a falling supply       |
      | ×2 mode         | a dip with SBN low     |
      | strobe          | SBN going low          |

  @SM8150A-I2C-ADDRESS @SM8150A-I2C-READ
  Scenario: Other addresses and reads are ignored in a soft start
    Given the state is "soft start", reached by "the enable command"
    When I play S 1AH 00H P S 00H 00H P S 24H 00H P S 10H 00H P on the bus with fSCL = 400 kHz
    And I play S 13H 20H P on the bus with fSCL = 400 kHz
    Then DIN1 to DIN7 are on

  @SM8150A-I2C-BYTES @SM8150A-I2C-MSB
  Scenario Outline: A burst is taken in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 12H, 3FH, 41H, 61H, 13H, 62H, 33H, 45H, 0AH, FFH with fSCL = 400 kHz
    Then every byte is acknowledged
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 0AH, 33H, 45H, 62H
    Then the current into DIN1 to DIN7 is the same as "result"
    When I send 18H
    Then the current into DIN1 to DIN4 is above "result"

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

  @SM8150A-I2C-START @SM8150A-I2C-STOP
  Scenario Outline: Starts and stops are seen in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I play S 14H Sr 12H 0AH Sr 14H 00H Sr 12H 33H P 12H 00H P S 0b0001 P S 12H FFH P on the bus with fSCL = 400 kHz
    Then the current into DIN1 to DIN7 is noted as "result"
    When I send 0AH, 33H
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

  @SM8150A-I2C-UNFINISHED
  Scenario Outline: Loose bits are dropped in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I play S 12H 0b001 P S 12H 0b000000 P on the bus with fSCL = 400 kHz
    And I send FFH
    Then DIN1 to DIN7 are on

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

  @SM8150A-AC-ALL
  Scenario Outline: The fastest transfers work in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I play S 12H Sr 12H 0AH P on the bus with fSCL = 400 kHz, tLOW = 1.3 µs, tHD;DAT = 0.05 µs, tSU;DAT = 100 ns, tHD;STA = 0.6 µs, tSU;STA = 0.6 µs, tSU;STO = 0.6 µs and tBUF = 1.3 µs
    And I play S 12H 33H P S 12H FFH P on the bus with fSCL = 400 kHz, tHIGH = 0.6 µs, tHD;DAT ≤ 0.9 µs, tHD;STA = 0.6 µs, tSU;STA = 0.6 µs, tSU;STO = 0.6 µs and tBUF = 1.3 µs
    Then every byte is acknowledged
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 0AH, 33H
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

  # The torch is set to code 0, so DIN7 shows the level of SBN.
  @SM8150A-DC-VIH1 @SM8150A-DC-VIL1
  Scenario Outline: 1.8 V is a high and 0.6 V a low in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    And logic high on SCL, SDA and SBN is 1.8 V
    And logic low on SCL, SDA and SBN is 0.6 V
    And SBN goes low
    And I send 40H, 20H, FFH
    Then every byte is acknowledged
    And DIN1 to DIN4 and DIN7 are on
    And DIN5 and DIN6 are off
    When SBN goes high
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

  @SM8150A-DC-VIH2 @SM8150A-DC-VIL2
  Scenario Outline: With VEN at 1.8 V, 1.5 V is a high and 0.3 V a low in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 1.8 V
    And logic high on SCL, SDA and SBN is 1.5 V
    And logic low on SCL, SDA and SBN is 0.3 V
    And SBN goes low
    And I send 40H, 20H, FFH
    Then every byte is acknowledged
    And DIN1 to DIN4 and DIN7 are on
    And DIN5 and DIN6 are off
    When SBN goes high
    Then DIN7 is off

    Examples:
      | state           | way                    |
      | standby         | power-on               |
      | standby         | disabling every output |
      | regulators only | disabling the LEDs     |
      | ×1 mode         | the enable command     |
      | ×1.5 mode       | a falling supply       |
      | ×2 mode         | a dip with SBN low     |
      | strobe          | SBN going low          |

  @SM8150A-OP-VEN
  Scenario Outline: VEN may move over its range in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VEN is 1.8 V
    And I send 0AH
    And VEN is 4.6 V
    And I send 33H, FFH
    Then DIN1 to DIN7, LDOUT1 and LDOUT2 are on
    And the current into DIN1 to DIN7 is noted as "result"
    When I send 0AH, 33H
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

  # This holds whether or not the shutdown clears the registers.
  @SM8150A-I2C-BYTES @stress @slow
  Scenario: Outputs that are disabled in a thermal shutdown stay off after it
    Given the state is "thermal shutdown", reached by "overheating"
    When I send 15H, 2CH, 43H, 66H, 15H, 2CH, 43H, 66H, C0H, E0H
    Then the acknowledges are recorded
    When the temperature is 25 °C
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
