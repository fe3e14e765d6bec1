Feature: The commands for level, selection and scale

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms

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

  @AP3154A-CMD-SELECT @inspection-extended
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

  @AP3154A-CMD-SCALE @inspection-extended
  Scenario: The scales stand as 2, 14, 20 and 30 mA do
    When I send commands 5, 15, 3
    Then the current into D1 to D4 is noted as "20 mA"
    When I send command 13
    Then the current into D1 to D4 is between 7.5 % and 12.5 % of "20 mA" (our limit)
    # With one channel selected, the others follow too.
    When I send commands 9, 14
    Then the current into D1 to D4 is between 59 % and 81 % of "20 mA" (our limit)
    When I send commands 10, 16
    Then the current into D1 to D4 is between 127 % and 173 % of "20 mA" (our limit)
    When I send commands 11, 15
    Then the current into D1 to D4 is the same as "20 mA"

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
