Feature: The levels of table 2
  The levels are compared on the scale of the unit's own level 16, from level 15 down to level 1.

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms

  @AP3154A-DIM-TABLE
  Scenario: The levels of the 20.0 mA scale
    When I send commands 5, 15, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 2
    Then the current into D1 to D4 is about 17.8 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 15.9 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 14.3 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 12.7 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 11.1 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 10.2 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 8.9 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 7.9 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 7.0 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 6.3 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 5.7 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 5.1 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 4.4 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 4.1 mA where "level 16" is 20.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.05 mA where "level 16" is 20.0 mA

  @AP3154A-DIM-TABLE
  Scenario: The levels of the 30.0 mA scale
    When I send commands 5, 16, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 2
    Then the current into D1 to D4 is about 26.7 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 23.8 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 21.4 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 19.0 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 16.7 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 15.2 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 13.3 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 11.9 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 10.5 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 9.5 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 8.6 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 7.6 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 6.7 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 6.2 mA where "level 16" is 30.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.05 mA where "level 16" is 30.0 mA

  @AP3154A-DIM-TABLE
  Scenario: The levels of the 14.0 mA scale
    When I send commands 5, 14, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 2
    Then the current into D1 to D4 is about 12.5 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 11.1 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 10.0 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 8.9 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 7.8 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 7.1 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 6.2 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 5.6 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 4.9 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 4.4 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 4.0 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 3.5 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 3.1 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 2.9 mA where "level 16" is 14.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.05 mA where "level 16" is 14.0 mA

  @AP3154A-DIM-TABLE
  Scenario: The levels of the 2.0 mA scale
    When I send commands 5, 13, 3
    Then the current into D1 to D4 is noted as "level 16"
    When I send command 2
    Then the current into D1 to D4 is about 1.78 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 1.59 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 1.43 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 1.27 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 1.11 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 1.02 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.89 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.79 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.70 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.63 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.57 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.51 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.44 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.41 mA where "level 16" is 2.0 mA
    When I send command 2
    Then the current into D1 to D4 is about 0.05 mA where "level 16" is 2.0 mA

  @AP3154A-DIM-TABLE
  Scenario: Level 16 of the default scale gives 20 mA
    When I send commands 5, 15, 3
    Then the current into D1 to D4 is about 20.0 mA

  @AP3154A-DIM-TABLE
  Scenario Outline: Command <command> gives the scale of <current>
    When I send commands 5, 15, 3
    Then the current into D1 to D4 is noted as "command 15"
    When I send command <command>
    Then the current into D1 to D4 is about <current> where "command 15" is 20 mA

    Examples:
      | command | current |
      | 13      | 2 mA    |
      | 14      | 14 mA   |
      | 16      | 30 mA   |
