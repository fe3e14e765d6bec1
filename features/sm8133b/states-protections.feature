Feature: The protections in every state
  The datasheet gives their times and temperatures as approximate. A small miss of those only
  differs. The limits here are ours, and so wide that only a gross miss breaks them.

  @SM8133B-DC-IOS @stress
  Scenario Outline: The protection acts between 120 mA and 360 mA: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When a load of 120 mA on LDOUT for 20 ms
    Then LDOUT is on
    When a load of 360.5 mA on LDOUT for 20 ms
    Then LDOUT is off
    When I send 00H, 51H
    And I wait 5 ms
    And a load of 120 mA on LDOUT for 20 ms
    Then LDOUT is on
    When a load of 360.5 mA on LDOUT for 20 ms
    Then LDOUT is off

    Examples:
      | state      | way                          |
      | LDO alone  | 51H in standby after a boost |
      | ×1 mode    | the ON command               |
      | ×1.5 mode  | the ON command               |
      | ×1.5 mode  | a falling supply             |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  # The LDO also charges its capacitor as it starts, so a load of 120 mA may stop a good part.
  @SM8133B-DC-IOS @stress
  Scenario: The protection acts on 360 mA during the soft start
    Given the state is "soft start", reached by "the ON command"
    When a load of 360.5 mA on LDOUT for 20 ms
    Then LDOUT is off

  # Our limits: it stops within 0.8 ms, and starts again after 0.9 s to 2.1 s.
  @SM8133B-LDO-RETRY @stress @slow
  Scenario Outline: An overload stops the LDO for a while, and leaves the LEDs alone: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When a load of 5.6 Ω on LDOUT for 0.8 ms
    And I wait 0.9 s
    Then LDOUT is off
    And DIN1 to DIN7 <steady>
    When I wait 1.2 s
    Then the voltage at LDOUT is the same as "before"
    And DIN1 to DIN7 <steady>
    When a load of 5.6 Ω on LDOUT for 0.8 ms
    And I wait 0.9 s
    Then LDOUT is off
    And DIN1 to DIN7 <steady>
    When I wait 1.2 s
    Then the voltage at LDOUT is the same as "before"
    And DIN1 to DIN7 <steady>

    Examples:
      | state     | way                          | steady                                    |
      | LDO alone | 51H in standby after a boost | stay as "before"                          |
      | ×1 mode   | the ON command               | stay as "before"                          |
      | ×1 mode   | a mode reset                 | stay as "before"                          |
      | ×1.5 mode | the ON command               | stay as "before", except for up to 400 µs |
      | ×1.5 mode | a falling supply             | stay as "before", except for up to 400 µs |

  # Our limit: a quarter of the stated 200 µs is no continuous overload, however often it comes.
  @SM8133B-LDO-RETRY @stress
  Scenario Outline: Brief overloads do not stop the LDO: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    And a load of 5.6 Ω on LDOUT for at most 50 µs
    And I wait 1 ms
    Then LDOUT is on

    Examples:
      | state      | way                          |
      | LDO alone  | 51H in standby after a boost |
      | ×1 mode    | the ON command               |
      | ×1.5 mode  | the ON command               |
      | ×1.5 mode  | a falling supply             |
      | soft start | the ON command               |

    @slow
    Examples:
      | state   | way          |
      | ×1 mode | a mode reset |

  @SM8133B-LDO-RETRY @stress @slow
  Scenario Outline: An overload that is there from the start: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When a load of 5.6 Ω on LDOUT
    And I send 5FH
    And I wait 20 ms
    And a load of 10 mA on LDOUT
    Then LDOUT is off
    When I wait 2.1 s
    Then DIN1 to DIN7 and LDOUT are on

    Examples:
      | state      | way              |
      | standby    | power-up         |
      | standby    | 50H in ×1.5 mode |
      | soft start | the ON command   |

  @SM8133B-LDO-RETRY @stress @slow
  Scenario Outline: Writes do not keep the LDO from starting again: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 1CH, 2AH, 36H, 45H, 6AH, 51H, 5FH
    And I wait 2.1 s
    Then DIN1 to DIN7 and LDOUT are on

    Examples:
      | state       | way         |
      | LDO stopped | an overload |

  @SM8133B-LDO-LATCH @stress @slow
  Scenario Outline: Twelve overloads in a row stop the LDO for good: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then the current into DIN1 to DIN7 is noted as "before"
    When a load of 5.6 Ω on LDOUT during the next check
    Then over 24 s, LDOUT turns off 12 times
    When I wait 4 s
    Then LDOUT stays off
    And DIN1 to DIN7 <steady>

    Examples:
      | state     | way            | steady                                    |
      | ×1 mode   | the ON command | stay as "before"                          |
      | ×1.5 mode | the ON command | stay as "before", except for up to 400 µs |

  @SM8133B-LDO-LATCH @stress @slow
  Scenario: A reset restarts the count
    Given the state is "LDO alone", reached by "51H in standby after a boost"
    When a load of 5.6 Ω on LDOUT
    And I wait 3.5 s
    And I send 00H
    And a load of 10 mA on LDOUT
    And I send 51H
    Then LDOUT is on
    When a load of 5.6 Ω on LDOUT during the next check
    Then over 24 s, LDOUT turns off 12 times

  @SM8133B-LDO-RELEASE @stress @slow
  Scenario Outline: Nothing but a reset releases the LDO: <event>
    Given the state is "LDO stopped", reached by "twelve overloads"
    When <event>
    And <its end>
    And I wait 2.2 s
    Then LDOUT stays off
    When I send <reset>, 51H
    Then LDOUT is on

    Examples:
      | event                                    | its end                  | reset |
      | I send 1CH, 2AH, 36H, 45H, 6AH, 5EH, 50H | I send 5FH               | 0AH   |
      | VIN is 3.0 V                             | VIN is 3.6 V             | E5H   |
      | the temperature is 210 °C                | the temperature is 25 °C | 00H   |

  @SM8133B-LDO-RELEASE @stress @slow
  Scenario: A released LDO bears the next overload as a new one does
    Given the state is "LDO stopped", reached by "twelve overloads"
    When I send E0H, 51H
    Then LDOUT is on
    When a load of 5.6 Ω on LDOUT for 20 ms
    Then LDOUT is off
    When I wait 2.1 s
    Then LDOUT is on
    When a load of 5.6 Ω on LDOUT for 20 ms
    And I send 00H, 51H
    Then LDOUT is on

  @SM8133B-TSD-STOP @stress @slow
  Scenario Outline: Heat stops the output each time, and cooling brings it back: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 210 °C
    Then DIN1 to DIN7 are off
    When I send 50H, 5EH
    Then DIN1 to DIN7 and C1M are off
    When the temperature is 25 °C
    Then VOUT and DIN1 to DIN7 are on
    And the current into DIN1 to DIN7 is noted as "the result"
    When the temperature is 210 °C
    Then DIN1 to DIN7 and C1M are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN7 is the same as "the result"
    When the temperature is 210 °C
    Then DIN1 to DIN7 and C1M are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN7 is the same as "the result"
    When I send 00H, 13H, 25H, 39H, 42H, 64H, 5EH
    Then the current into DIN1 to DIN7 is the same as "the result"

    Examples:
      | state            | way                          |
      | standby          | power-up                     |
      | standby          | 50H in ×1.5 mode             |
      | LDO alone        | 51H in standby after a boost |
      | soft start       | the ON command               |
      | ×1 mode          | the ON command               |
      | ×1 mode          | a mode reset                 |
      | ×1.5 mode        | the ON command               |
      | ×1.5 mode        | a falling supply             |
      | LDO stopped      | an overload                  |
      | thermal shutdown | heat in ×1.5 mode            |

  @SM8133B-TSD-STOP @stress @slow
  Scenario Outline: Heat well below the shutdown stops nothing: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 21H, 31H, 41H
    And the temperature is 153 °C
    And I send 58H
    Then DIN1 to DIN4 are on

    Examples:
      | state       | way                          |
      | standby     | power-up                     |
      | LDO alone   | 51H in standby after a boost |
      | LDO stopped | an overload                  |

  @SM8133B-TSD-STOP @stress @slow
  Scenario Outline: Heat stops <lit> alone in <state>, and cooling lights no other LED
    Given the state is "<state>", reached by "<way>"
    When I send 6EH, <ON>
    Then the current into DIN1 to DIN7 is noted as "before"
    When the temperature is 210 °C
    Then DIN1 to DIN7 and C1M are off
    When the temperature is 25 °C
    Then the current into <lit> is the same as "before"
    And <dark> are off
    And the pump is in <state>

    Examples:
      | state     | way            | ON  | lit           | dark                  |
      | ×1 mode   | the ON command | 58H | DIN1 to DIN4  | DIN5 to DIN7          |
      | ×1 mode   | the ON command | 54H | DIN5 and DIN6 | DIN1 to DIN4 and DIN7 |
      | ×1 mode   | the ON command | 52H | DIN7          | DIN1 to DIN6          |
      | ×1.5 mode | the ON command | 58H | DIN1 to DIN4  | DIN5 to DIN7          |
      | ×1.5 mode | the ON command | 54H | DIN5 and DIN6 | DIN1 to DIN4 and DIN7 |
      | ×1.5 mode | the ON command | 52H | DIN7          | DIN1 to DIN6          |

  @SM8133B-TSD-STOP @stress @slow
  Scenario Outline: The temperatures are not grossly wrong: <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 21H, 58H
    And the temperature sweeps from 140 °C to 210 °C in steps of 2 °C
    Then the level at which DIN1 turns off is between 155 °C and 205 °C (our limit)
    And the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 210 °C to 120 °C in steps of 2 °C
    Then the level at which DIN1 turns on is between 135 °C and 185 °C (our limit)
    And the level at which DIN1 turns on is between 5 °C and 40 °C below "shutdown" (our limit)

    Examples:
      | state     | way            |
      | ×1 mode   | the ON command |
      | ×1.5 mode | the ON command |
