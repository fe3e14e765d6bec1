Feature: Transfers and soft starts that are cut short
  Whatever was under way must leave nothing behind.

  # The pins give a start and half of the address. The rest of the transfer would enable the LDOs.
  Scenario Outline: <supply> falls to <low> in the address
    Given the state is "×1 mode", reached by "the enable command"
    When SDA goes low
    And SCL goes low
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And <supply> is <low>
    And <supply> is <normal>
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I play 0b00101 FFH P on the bus
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send FFH
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When I send 15H, 2CH, 43H
    Then every byte is acknowledged
    And DIN1 to DIN7 are on

    @SM8150A-RESET-VEN
    Examples:
      | supply | low | normal |
      | VEN    | 0 V | 2.8 V  |

    @SM8150A-UVLO-RESET
    Examples:
      | supply | low   | normal |
      | VIN    | 1.9 V | 4.2 V  |

  # The pins give a start, the address with its acknowledge, and the first three bits of FFH.
  Scenario Outline: <supply> falls to <low> in a data byte
    Given the state is "×1 mode", reached by "the enable command"
    When SDA goes low
    And SCL goes low
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes low
    And I apply 2 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes low
    And I apply 2 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And <supply> is <low>
    And <supply> is <normal>
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I play 0b111111 FFH P on the bus
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    When I send FFH
    Then DIN1 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)
    When I send 15H, 2CH, 43H
    Then every byte is acknowledged
    And DIN1 to DIN7 are on

    @SM8150A-RESET-VEN
    Examples:
      | supply | low | normal |
      | VEN    | 0 V | 2.8 V  |

    @SM8150A-UVLO-RESET
    Examples:
      | supply | low   | normal |
      | VIN    | 1.9 V | 4.2 V  |

  @SM8150A-START
  Scenario: The first transfer is taken after the power was cut in a data byte
    Given the state is "×1 mode", reached by "the enable command"
    When SDA goes low
    And SCL goes low
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes low
    And I apply 2 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes low
    And I apply 2 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And VEN is 0 V
    And VIN is 0 V
    And VIN is 4.2 V
    And VEN is 2.8 V
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I send 15H, FFH
    Then every byte is acknowledged
    And DIN1 to DIN4 are on
    And DIN5 to DIN7 and DCOUT are off
    And the voltage at LDOUT1 and LDOUT2 is between 1.35 V and 1.65 V (our limit)

  # The bus has no lowest clock frequency, and no time-out is stated. The byte is FFH.
  @SM8150A-I2C-BYTES @slow
  Scenario: A data byte goes on after SCL was held low for 2 s
    Given the state is "standby", reached by "power-on"
    When SDA goes low
    And SCL goes low
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes low
    And I apply 2 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 1 cycle of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes low
    And I apply 2 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And SDA goes high
    And I apply 3 cycles of 100 kHz at 50 % duty to SCL
    And SCL goes low
    And I wait 2 s
    And I play 0b11111 P on the bus
    Then DIN1 to DIN7 are on

  # The output is enabled for one byte's time, about 23 µs.
  Scenario Outline: A soft start of <output> that is disabled <when> leaves no late turn-on
    Given the state is "×1 mode", reached by "the enable command"
    Then the <quantity> <pins> is noted as "on"
    When I send <others>
    And I wait 20 ms
    Then <pins> are off
    When I send <bytes> with fSCL = 400 kHz
    And I wait 20 ms
    Then the highest <quantity> <pins> is at most 50 % of "on" (our limit)
    And <pins> are off

    @SM8150A-REG-ENABLE
    Examples:
      | output         | when            | quantity     | pins              | others   | bytes    |
      | the LEDs       | into standby    | current into | DIN1 to DIN7      | C0H, E0H | FCH, E0H |
      | the main group | beside lit LEDs | current into | DIN1 to DIN4      | EFH      | FFH, EFH |
      | the sub group  | beside lit LEDs | current into | DIN5 and DIN6     | F7H      | FFH, F7H |
      | DIN7           | beside lit LEDs | current into | DIN7              | FBH      | FFH, FBH |
      | the LDOs       | into standby    | voltage at   | LDOUT1 and LDOUT2 | C0H, E0H | E3H, E0H |
      | the LDOs       | beside lit LEDs | voltage at   | LDOUT1 and LDOUT2 | FCH      | FFH, FCH |

    @SM8150A-REG-BUCK
    Examples:
      | output   | when            | quantity   | pins  | others   | bytes    |
      | the buck | into standby    | voltage at | DCOUT | C0H, E0H | D0H, C0H |
      | the buck | beside lit LEDs | voltage at | DCOUT | C0H      | D0H, C0H |

  @SM8150A-STANDBY
  Scenario: The part is in standby after a soft start that was disabled halfway
    Given the state is "soft start", reached by "the enable command"
    When I wait 0.3 ms
    And I send E0H, C0H with fSCL = 400 kHz
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT are off
    When I wait 50 ms
    Then DIN1 to DIN7, LDOUT1, LDOUT2 and DCOUT stay off
    And C1M and LX are off
    And the current into VIN is at most 20 µA (our limit)

  @SM8150A-REG-ENABLE
  Scenario Outline: Disabling <output> in its soft start moves no other output
    Given the state is "×1 mode", reached by "the enable command"
    When I send <off>
    And I wait 5 ms
    Then the current into <lit> is noted as "before"
    And the voltage at LDOUT1, LDOUT2 and DCOUT is noted as "before"
    When I send FFH, <off>, FFH, <off> with fSCL = 400 kHz
    Then <lit>, LDOUT1, LDOUT2 and DCOUT stay as "before"

    Examples:
      | output         | off | lit                |
      | the main group | EFH | DIN5 to DIN7       |
      | the sub group  | F7H | DIN1 to DIN4, DIN7 |
      | DIN7           | FBH | DIN1 to DIN6       |
