Feature: The commands for level, selection and scale

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms

  @AP3154A-CMD-UP
  Scenario Outline: Command 1 goes up to level <level> after command <scale>
    When I send commands 5, <scale>, 4
    And I send command 1 <steps> times
    Then the current into D1 to D4 is noted as "the level below"
    When I send command 1
    Then the current into D1 to D4 is above "the level below"

    Examples:
      | level | steps | scale |
      | 2     | 0     | 15    |
      | 3     | 1     | 15    |
      | 4     | 2     | 15    |
      | 5     | 3     | 15    |
      | 6     | 4     | 15    |
      | 7     | 5     | 15    |
      | 8     | 6     | 15    |
      | 9     | 7     | 15    |
      | 10    | 8     | 15    |
      | 11    | 9     | 15    |
      | 12    | 10    | 15    |
      | 13    | 11    | 15    |
      | 14    | 12    | 15    |
      | 15    | 13    | 15    |
      | 16    | 14    | 15    |
      | 2     | 0     | 13    |
      | 3     | 1     | 13    |
      | 4     | 2     | 13    |
      | 5     | 3     | 13    |
      | 6     | 4     | 13    |
      | 7     | 5     | 13    |
      | 8     | 6     | 13    |
      | 9     | 7     | 13    |
      | 10    | 8     | 13    |
      | 11    | 9     | 13    |
      | 12    | 10    | 13    |
      | 13    | 11    | 13    |
      | 14    | 12    | 13    |
      | 15    | 13    | 13    |
      | 16    | 14    | 13    |

  @AP3154A-CMD-DOWN
  Scenario Outline: Command 2 goes down to level <level>
    When I send commands 5, 3
    And I send command 2 <steps> times
    Then the current into D1 to D4 is noted as "the level above"
    When I send command 2
    Then the current into D1 to D4 is below "the level above"
    And D1 to D4 are <state>

    Examples:
      | level | steps | state |
      | 15    | 0     | on    |
      | 14    | 1     | on    |
      | 13    | 2     | on    |
      | 12    | 3     | on    |
      | 11    | 4     | on    |
      | 10    | 5     | on    |
      | 9     | 6     | on    |
      | 8     | 7     | on    |
      | 7     | 8     | on    |
      | 6     | 9     | on    |
      | 5     | 10    | on    |
      | 4     | 11    | on    |
      | 3     | 12    | on    |
      | 2     | 13    | on    |
      | 1     | 14    | off   |

  @AP3154A-CMD-MAX @inspection
  Scenario: Command 3 gives the level that fifteen steps up do
    When I send commands 5, 4
    And I send command 1 15 times
    Then the current into D1 to D4 is noted as "fifteen steps"
    When I send commands 4, 1, 3
    Then the current into D1 to D4 is the same as "fifteen steps"

  @AP3154A-CMD-MIN
  Scenario Outline: Command 4 turns the LEDs off on the scale of <scale>
    When I send commands 5, <command>, 3
    Then D1 to D4 are on
    When I send command 4
    Then D1 to D4 are off
    When I send command 1
    Then D1 to D4 are on

    Examples:
      | scale | command |
      | 2 mA  | 13      |
      | 14 mA | 14      |
      | 20 mA | 15      |
      | 30 mA | 16      |

  @AP3154A-CMD-SELECT
  Scenario: Command 5 selects all four channels again
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send commands 9, 5, 2
    Then the current into D1 to D4 is below "level 16"

  @AP3154A-CMD-SELECT
  Scenario Outline: Command <command> selects <selected>, and leaves <others> alone
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command <command>
    Then the current into D1 to D4 is the same as "level 16"
    When I send command 2
    Then the current into <selected> is below "level 16"
    And the current into <others> is the same as "level 16"
    When I send command 4
    Then <selected> are off
    And the current into <others> is the same as "level 16"
    When I send commands 5, 4, <command>, 1
    Then <selected> are on
    And <others> are off
    When I send command 3
    Then the current into <selected> is the same as "level 16"
    And <others> are off

    Examples:
      | command | selected  | others        |
      | 6       | D2 to D4  | D1            |
      | 7       | D1 and D2 | D3 and D4     |
      | 8       | D3 and D4 | D1 and D2     |
      | 9       | D1        | D2 to D4      |
      | 10      | D2        | D1, D3 and D4 |
      | 11      | D3        | D1, D2 and D4 |
      | 12      | D4        | D1 to D3      |

  @AP3154A-CMD-SELECT
  Scenario: Each channel holds a level of its own
    When I send commands 5, 3, 2
    Then the current into D1 is noted as "its level"
    When I send command 2
    Then the current into D2 is noted as "its level"
    When I send command 2
    Then the current into D3 is noted as "its level"
    When I send command 2
    Then the current into D4 is noted as "its level"
    When I send commands 3, 10, 2, 11, 2, 2, 12, 2, 2, 2, 5, 2
    Then the current into D1 to D4 is the same as "its level"

  @AP3154A-CMD-SCALE
  Scenario Outline: Command <higher> gives a higher scale than command <lower>
    When I send commands 5, <lower>, 3
    Then D1 to D4 are on
    And the current into D1 to D4 is noted as "the scale below"
    # With one channel selected, the others follow too.
    When I send commands 9, <higher>
    Then the current into D1 to D4 is above "the scale below"

    Examples:
      | higher | lower |
      | 14     | 13    |
      | 15     | 14    |
      | 16     | 15    |

  @AP3154A-EX-CH2 @inspection
  Scenario: The example: channel 2 goes down one level
    When I send commands 5, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 10
    Then the current into D1 to D4 is the same as "level 16"
    When I send command 2
    Then the current into D2 is below "level 16"
    And the current into D2 is about 17.8 mA where "level 16" is 20.0 mA
    And the current into D1, D3 and D4 is the same as "level 16"

  @AP3154A-UNSTATED
  Scenario Outline: <question>
    When I send commands <commands>
    Then the current into D1 to D4 is recorded

    Examples:
      | question                                   | commands    |
      | A step above level 16                      | 5, 3, 1     |
      | A step below level 1                       | 5, 4, 2     |
      | The channels selected after enabling, up   | 4, 3        |
      | The channels selected after enabling, down | 3, 4        |
      | The channels that command 13 acts on       | 5, 3, 9, 13 |

  @AP3154A-CMD-RESERVED @stress
  Scenario Outline: What command <command> does
    When I send commands 5, 3, 2, <command>
    Then the current into D1 to D4 is recorded

    Examples:
      | command |
      | 21      |
      | 22      |
      | 31      |
      | 32      |
      | 40      |
      | 62      |
      | 64      |
      | 65      |
      | 127     |
