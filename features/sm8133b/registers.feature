Feature: Reset, grouping, LED ON, range and test modes

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And a load of 10 mA on LDOUT
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  # The other data nibbles are in states-resets.feature.
  @SM8133B-REG-RESET
  Scenario Outline: <reset> clears every register
    When I send 1FH, 6EH, 2FH, 3FH, 4FH, 5FH
    Then DIN1 to DIN7 and LDOUT are on
    When I send <reset>
    Then DIN1 to DIN7, LDOUT and C1M are off
    # With the dimming of group A and of the flash clear, ON alone lights nothing.
    When I send 5EH
    Then DIN1 to DIN7 are off
    # With the grouping clear, every backlight LED is in group A.
    When I send 25H, 42H
    Then DIN1 to DIN7 are on
    # With the dimming of group B clear, its LEDs are dark.
    When I send 1FH
    Then DIN3 to DIN6 are off
    # With the ranges clear, 60H changes nothing.
    When I send 35H
    Then the current into DIN1 to DIN7 is noted as "cleared"
    When I send 60H
    Then the current into DIN1 to DIN7 is the same as "cleared"

    Examples: Mode 0H
      | reset |
      | 00H   |
      | 0BH   |
      | 0CH   |
      | 0DH   |
      | 0EH   |
      | 0FH   |

    Examples: Mode EH
      | reset |
      | E0H   |
      | E1H   |
      | E2H   |
      | E3H   |
      | E4H   |
      | E5H   |

  # This stands apart, so that a bench without a supply meter can still run the outline above.
  @SM8133B-REG-RESET
  Scenario Outline: <reset> stops the supply current
    When I send 1FH, 6EH, 2FH, 3FH, 4FH, 5FH
    Then DIN1 to DIN7 and LDOUT are on
    When I send <reset>
    Then the current into VIN is at most 50 µA (our limit)

    Examples: Mode 0H
      | reset |
      | 00H   |
      | 0BH   |
      | 0CH   |
      | 0DH   |
      | 0EH   |
      | 0FH   |

    Examples: Mode EH
      | reset |
      | E0H   |
      | E1H   |
      | E2H   |
      | E3H   |
      | E4H   |
      | E5H   |

  @SM8133B-RESETB @inspection
  Scenario: Frames do nothing while RESETB is low
    When RESETB goes low
    And I send 2AH, 45H, 5BH
    Then DIN1 to DIN7 and LDOUT are off
    When RESETB goes high
    Then DIN1 to DIN7 and LDOUT are off
    When I send 2AH, 45H, 5BH
    Then DIN1 to DIN7 and LDOUT are on

  @SM8133B-REG-GROUP
  Scenario: 10H puts every backlight LED in group A
    When I send 1FH, 10H, 25H, 35H, 58H
    Then DIN1 to DIN6 are on
    When I send 54H
    Then DIN1 to DIN6 are off

  @SM8133B-REG-GROUP
  Scenario Outline: <frame> puts <group B> in group B
    When I send 22H, 32H, 41H, 5BH
    Then the current into DIN1 to DIN7 is noted as "before"
    When I send <frame>
    Then the current into <group A> is the same as "before"
    And <group B> are off
    When I send 54H
    Then <group A> are off
    And <group B> are on
    When I send 5CH
    Then the current into DIN1 to DIN6 is noted as "before"
    When I send 35H
    Then the current into <group A> is the same as "before"
    And the current into <group B> is above "before"
    When I send 10H
    Then DIN1 to DIN6 are on
    And the current into <group A> is the same as "before"
    And the current into <group B> is the same as "before"

    Examples:
      | frame | group A                     | group B             |
      | 11H   | DIN1 to DIN5                | DIN6                |
      | 12H   | DIN1 to DIN4 and DIN6       | DIN5                |
      | 13H   | DIN1 to DIN4                | DIN5 and DIN6       |
      | 14H   | DIN1 to DIN3, DIN5 and DIN6 | DIN4                |
      | 15H   | DIN1 to DIN3 and DIN5       | DIN4 and DIN6       |
      | 16H   | DIN1 to DIN3 and DIN6       | DIN4 and DIN5       |
      | 17H   | DIN1 to DIN3                | DIN4 to DIN6        |
      | 18H   | DIN1, DIN2 and DIN4 to DIN6 | DIN3                |
      | 19H   | DIN1, DIN2, DIN4 and DIN5   | DIN3 and DIN6       |
      | 1AH   | DIN1, DIN2, DIN4 and DIN6   | DIN3 and DIN5       |
      | 1BH   | DIN1, DIN2 and DIN4         | DIN3, DIN5 and DIN6 |
      | 1CH   | DIN1, DIN2, DIN5 and DIN6   | DIN3 and DIN4       |
      | 1DH   | DIN1, DIN2 and DIN5         | DIN3, DIN4 and DIN6 |
      | 1EH   | DIN1, DIN2 and DIN6         | DIN3 to DIN5        |
      | 1FH   | DIN1 and DIN2               | DIN3 to DIN6        |

  # This stands apart, so that a bench that records slowly can still run the outline above.
  @SM8133B-REG-GROUP
  Scenario Outline: <frame> moves <group B>, and no other output
    When I send 22H, 32H, 41H, 5BH
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send <frame>
    Then <group A> stay as "before"
    And DIN7 and LDOUT stay as "before"
    When I send 5CH, 35H
    Then the current into <group A> is noted as "regrouped"
    When I send 10H
    Then <group A> stay as "regrouped"

    Examples:
      | frame | group A                     | group B             |
      | 11H   | DIN1 to DIN5                | DIN6                |
      | 12H   | DIN1 to DIN4 and DIN6       | DIN5                |
      | 13H   | DIN1 to DIN4                | DIN5 and DIN6       |
      | 14H   | DIN1 to DIN3, DIN5 and DIN6 | DIN4                |
      | 15H   | DIN1 to DIN3 and DIN5       | DIN4 and DIN6       |
      | 16H   | DIN1 to DIN3 and DIN6       | DIN4 and DIN5       |
      | 17H   | DIN1 to DIN3                | DIN4 to DIN6        |
      | 18H   | DIN1, DIN2 and DIN4 to DIN6 | DIN3                |
      | 19H   | DIN1, DIN2, DIN4 and DIN5   | DIN3 and DIN6       |
      | 1AH   | DIN1, DIN2, DIN4 and DIN6   | DIN3 and DIN5       |
      | 1BH   | DIN1, DIN2 and DIN4         | DIN3, DIN5 and DIN6 |
      | 1CH   | DIN1, DIN2, DIN5 and DIN6   | DIN3 and DIN4       |
      | 1DH   | DIN1, DIN2 and DIN5         | DIN3, DIN4 and DIN6 |
      | 1EH   | DIN1, DIN2 and DIN6         | DIN3 to DIN5        |
      | 1FH   | DIN1 and DIN2               | DIN3 to DIN6        |

  @SM8133B-REG-RANGE
  Scenario Outline: The ranges that <frame> lowers
    Given VIN is 4.2 V
    When I send <grouping>, 28H, 35H, 44H, 5FH
    Then the current into DIN1 to DIN7 is noted as "full range"
    When I send <frame>
    Then the current into <halved> is between 40 % and 60 % of "full range" (our limit)
    When I send 61H
    Then the current into <halved> is the same as "full range"

    Examples:
      | frame | grouping | halved                      |
      | 62H   | 13H      | DIN7                        |
      | 63H   | 1CH      | DIN7                        |
      | 64H   | 13H      | DIN5 and DIN6               |
      | 65H   | 1CH      | DIN3 and DIN4               |
      | 66H   | 13H      | DIN5 to DIN7                |
      | 67H   | 1CH      | DIN3, DIN4 and DIN7         |
      | 68H   | 13H      | DIN1 to DIN4                |
      | 69H   | 1CH      | DIN1, DIN2, DIN5 and DIN6   |
      | 6AH   | 13H      | DIN1 to DIN4 and DIN7       |
      | 6BH   | 1CH      | DIN1, DIN2 and DIN5 to DIN7 |
      | 6CH   | 13H      | DIN1 to DIN6                |
      | 6DH   | 1CH      | DIN1 to DIN6                |
      | 6EH   | 13H      | DIN1 to DIN7                |
      | 6FH   | 1CH      | DIN1 to DIN7                |

  # This stands apart, so that a bench that records slowly can still run the outline above.
  @SM8133B-REG-RANGE
  Scenario Outline: <frame> leaves <untouched> alone
    Given VIN is 4.2 V
    When I send <grouping>, 28H, 35H, 44H, 5FH
    Then the current into DIN1 to DIN7 is noted as "full range"
    And the voltage at LDOUT is noted as "full range"
    When I send <frame>
    Then <untouched> stay as "full range"
    When I send 61H
    Then <untouched> stay as "full range"

    Examples:
      | frame | grouping | untouched                          |
      | 62H   | 13H      | DIN1 to DIN6 and LDOUT             |
      | 63H   | 1CH      | DIN1 to DIN6 and LDOUT             |
      | 64H   | 13H      | DIN1 to DIN4, DIN7 and LDOUT       |
      | 65H   | 1CH      | DIN1, DIN2, DIN5 to DIN7 and LDOUT |
      | 66H   | 13H      | DIN1 to DIN4 and LDOUT             |
      | 67H   | 1CH      | DIN1, DIN2, DIN5, DIN6 and LDOUT   |
      | 68H   | 13H      | DIN5 to DIN7 and LDOUT             |
      | 69H   | 1CH      | DIN3, DIN4, DIN7 and LDOUT         |
      | 6AH   | 13H      | DIN5, DIN6 and LDOUT               |
      | 6BH   | 1CH      | DIN3, DIN4 and LDOUT               |
      | 6CH   | 13H      | DIN7 and LDOUT                     |
      | 6DH   | 1CH      | DIN7 and LDOUT                     |
      | 6EH   | 13H      | LDOUT                              |
      | 6FH   | 1CH      | LDOUT                              |

  @SM8133B-REG-TEST @stress
  Scenario Outline: What the test mode in <frame> does
    When I send 25H, 45H, 5BH, <frame>
    Then the current into DIN1 to DIN7 is recorded
    And the current into VIN is recorded

    Examples:
      | frame |
      | 7FH   |
      | 8FH   |
      | 9FH   |
      | AFH   |
      | BFH   |
      | CFH   |
      | DFH   |
      | FFH   |
