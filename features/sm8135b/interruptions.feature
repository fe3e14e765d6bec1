Feature: Interrupted pulses and starts
  Whatever a loss of power or a shutdown cuts short must leave nothing behind.

  # The supply goes right after the third pulse, or during the low of the fourth.
  @SM8135B-START-EN-HIGH
  Scenario Outline: Power is lost within a train, with EN <level>, in <state>, reached by <way>
    Given the state is "soft start", reached by "EN rising"
    Then the current into DIN1 to DIN4 is noted as "highest"
    When I send 5 pulses
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "<state>", reached by "<way>"
    When I send 3 pulses
    And EN goes <level>
    And I wait 20 µs
    And VIN is 0 V
    And I wait 50 ms
    And LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
    And EN goes high
    And VIN is 3.6 V
    Then the current into DIN1 to DIN4 is the same as "highest"
    When I send 5 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"
    And the pump is in ×1 mode

    Examples:
      | state         | way                  | level |
      | soft start    | EN rising            | low   |
      | ×1 mode       | a start              | low   |
      | ×1 mode       | a start              | high  |
      | ×1.5 mode     | a start              | low   |
      | ×1.5 mode     | a start              | high  |
      | ×2 mode       | a start              | low   |
      | ×2 mode       | a start              | high  |
      | dimmed to off | 14 pulses in ×1 mode | low   |

  # EN is high when the supply goes, so only the loss of power can reset the part.
  @SM8135B-START-EN
  Scenario Outline: Power that returns with EN low gives standby, after <state>, reached by <way>
    Given the state is "soft start", reached by "EN rising"
    Then the current into DIN1 to DIN4 is noted as "highest"
    Given the state is "<state>", reached by "<way>"
    When VIN is 0 V
    And I wait 50 ms
    And EN goes low
    And LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
    Then DIN1 to DIN4 are off
    When VIN is 3.6 V
    Then DIN1 to DIN4 and C1M stay off
    When EN goes high
    Then the current into DIN1 to DIN4 is the same as "highest"

    Examples:
      | state         | way                    |
      | soft start    | EN rising              |
      | ×1 mode       | a start                |
      | ×1.5 mode     | a start                |
      | ×2 mode       | a start                |
      | dimmed to off | 15 pulses in ×1.5 mode |

  @SM8135B-DC-TSS~2
  Scenario Outline: A power cycle brings a whole soft start after <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 0 V
    And I wait 50 ms
    And VIN is 3.6 V for just 1.00 ms
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 4.00 ms

    Examples:
      | state      | way       |
      | soft start | EN rising |
      | ×1 mode    | a start   |
      | ×2 mode    | a start   |

  # The LEDs may light during the hold time. The long wait spans a mode reset.
  @SM8135B-STANDBY @slow
  Scenario Outline: A shutdown <time> into the soft start leaves no late turn-on, with LEDs of <LEDs>
    Given a resistor of 120 kΩ on ISET
    And LEDs of <LEDs> on DIN1 to DIN4
    And VIN is 3.6 V
    When EN goes high for <time>
    Then DIN1 to DIN4 and C1M are off
    When I wait 2 s
    Then DIN1 to DIN4 and C1M stay off
    When EN goes high
    Then DIN1 to DIN4 are on

    Examples:
      | time   | LEDs           |
      | 3.0 µs | 2.8 V to 3.0 V |
      | 0.3 ms | 2.8 V to 3.0 V |
      | 0.3 ms | 3.9 V to 4.0 V |
      | 0.6 ms | 2.8 V to 3.0 V |
      | 1.2 ms | 3.9 V to 4.0 V |
      | 2.5 ms | 2.8 V to 3.0 V |

  @SM8135B-DC-ISTB
  Scenario: Standby current after a start that was cut short at once
    Given the state is "standby", reached by "power-up"
    When EN goes high for 3.0 µs
    Then the current into VIN is at most 1.00 µA, typically 0.01 µA

  @SM8135B-DC-TSS~2
  Scenario Outline: A soft start that was cut short after <time> begins anew
    Given the state is "standby", reached by "power-up"
    When EN goes high for <time>
    And I wait 1.501 ms
    And EN goes high
    Then the time until DIN1 to DIN4 turn on is between 0.70 ms and 3.00 ms, typically 1.43 ms

    Examples:
      | time   |
      | 3.0 µs |
      | 0.3 ms |
      | 1.2 ms |

  @SM8135B-STANDBY @slow
  Scenario Outline: No mode reset wakes the part after a shutdown in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When EN goes low
    Then DIN1 to DIN4 and C1M are off
    When I wait 2 s
    Then DIN1 to DIN4 and C1M stay off

    Examples:
      | state         | way                    |
      | ×1.5 mode     | a start                |
      | ×1.5 mode     | a mode reset           |
      | dimmed to off | 15 pulses in ×1.5 mode |

  @SM8135B-START-PULSES
  Scenario Outline: The shortest high wakes the part, and a low of <low> right after it counts
    Given the state is "×1 mode", reached by "a start"
    Then the current into DIN1 to DIN4 is noted as "five pulses"
    Given the state is "standby", reached by "a long low in ×1 mode"
    When EN goes high for 3.0 µs
    And I wait <low>
    And EN goes high
    And I wait 8 ms
    And I send 4 pulses
    Then the current into DIN1 to DIN4 is the same as "five pulses"

    Examples:
      | low    |
      | 3.0 µs |
      | 450 µs |
