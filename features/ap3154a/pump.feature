Feature: The pump's modes and frequencies
  Each supply here is far from a switch-over, which has no limits.

  @AP3154A-MODE-AUTO
  Scenario Outline: LEDs of <forward voltage> at <supply> need <mode>
    Given LEDs of <forward voltage> on D1 to D4
    And VIN is <supply>
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3
    Then the pump is in <mode> mode

    Examples:
      | forward voltage | supply | mode |
      | at most 3.0 V   | 4.2 V  | ×1   |
      | 3.4 V to 3.5 V  | 3.4 V  | ×1.5 |
      | 4.0 V to 4.1 V  | 2.7 V  | ×2   |

  @AP3154A-MODE-AUTO
  Scenario: The mode follows the supply down
    Given LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 5.0 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3
    Then the pump is in ×1 mode
    When VIN is 3.7 V
    Then the pump is in ×1.5 mode
    When VIN is 2.7 V
    Then the pump is in ×2 mode

  @AP3154A-MODE-DOWN @slow
  Scenario: The mode follows the supply up again
    Given LEDs of 4.0 V to 4.1 V on D1 to D4
    And VIN is 2.7 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 14, 3
    Given the pump is in ×2 mode
    When VIN is 3.7 V
    And I wait 3 s
    Then the pump is in ×1.5 mode
    When VIN is 5.0 V
    And I wait 3 s
    Then the pump is in ×1 mode

  @AP3154A-MODE-AUTO
  Scenario Outline: One high-voltage LED on <pin> starts the boost
    Given LEDs of 2.8 V to 3.0 V on D1 to D4
    And LED of 3.7 V to 3.9 V on <pin>
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then the pump is in ×1.5 mode
    And D1 to D4 are on

    Examples:
      | pin |
      | D1  |
      | D2  |
      | D3  |

    @inspection
    Examples:
      | pin |
      | D4  |

  @AP3154A-SINK-UNUSED
  Scenario Outline: LEDs on <fitted> only, with the other sinks on VOUT
    Given LEDs of at most 3.0 V on <fitted>
    And <unused> are tied to VOUT
    And VIN is 4.2 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Then <fitted> are on
    And the current into <unused> is at most 2 mA
    And the pump is in ×1 mode

    Examples:
      | fitted    | unused    |
      | D1        | D2 to D4  |
      | D1 and D2 | D3 and D4 |
      | D1 to D3  | D4        |
      | D2 to D4  | D1        |

  @AP3154A-EC-FCLK
  Scenario Outline: Command <command> gives <frequency>
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I send commands <other>, <command>
    Then the frequency at C1N is about <frequency>

    Examples:
      | command | frequency | other |
      | 18      | 0.6 MHz   | 20    |
      | 19      | 1.2 MHz   | 18    |
      | 20      | 1.8 MHz   | 18    |

  # The spread spectrum may be on, so higher means by more than its 10 %.
  @AP3154A-CMD-FREQUENCY @inspection
  Scenario: Commands 18, 19 and 20 give ever higher frequencies
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I send command 18
    Then C1N is on
    And the frequency at C1N is noted as "command 18"
    When I send command 19
    Then the frequency at C1N is at least 120 % of "command 18"
    And the frequency at C1N is noted as "command 19"
    When I send command 20
    Then the frequency at C1N is at least 120 % of "command 19"

  @AP3154A-CMD-SPREAD
  Scenario: Command 17 switches the spread, which only raises the frequency
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I wait 10 ms
    Then the lowest frequency at C1N is noted as "nominal"
    And over 10 ms, the spread of the frequency at C1N is recorded
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the spread of the frequency at C1N changes by at least 2 %
    When I wait 10 ms
    Then the lowest frequency at C1N is the same as "nominal"
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the spread of the frequency at C1N changes by at least 2 %

  @AP3154A-EC-FSSP
  Scenario Outline: The width of the spread at <frequency>
    Given LEDs of 3.7 V to 3.9 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms
    When I send commands 5, 3
    Given the pump is in ×1.5 mode
    When I send command <command>
    Then C1N is on
    When I wait 10 ms
    And I send command 17
    Then over 10 ms, the spread of the frequency at C1N changes by about 10 %

    Examples:
      | frequency | command |
      | 0.6 MHz   | 18      |
      | 1.2 MHz   | 19      |
      | 1.8 MHz   | 20      |
