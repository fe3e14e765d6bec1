Feature: The levels of table 2
  The levels are compared on the scale of the unit's own level 16.

  Background:
    Given LEDs of at most 3.0 V on D1 to D4
    And VIN is 3.5 V
    And SDI goes high
    And I wait 10 ms

  @AP3154A-DIM-TABLE
  Scenario Outline: Level <level> gives <current> of 20.0 mA
    When I send commands 5, 15, 3
    Then the current into D1 to D4 is about 20.0 mA
    And the current into D1 to D4 is noted as "level 16"
    When I send command 2 <steps down> times
    Then the current into D1 to D4 is about <current> where "level 16" is 20.0 mA

    Examples:
      | level | steps down | current |
      | 1     | 15         | 0.05 mA |
      | 2     | 14         | 4.1 mA  |
      | 3     | 13         | 4.4 mA  |
      | 4     | 12         | 5.1 mA  |
      | 5     | 11         | 5.7 mA  |
      | 6     | 10         | 6.3 mA  |
      | 7     | 9          | 7.0 mA  |
      | 8     | 8          | 7.9 mA  |
      | 9     | 7          | 8.9 mA  |
      | 10    | 6          | 10.2 mA |
      | 11    | 5          | 11.1 mA |
      | 12    | 4          | 12.7 mA |
      | 13    | 3          | 14.3 mA |
      | 14    | 2          | 15.9 mA |
      | 15    | 1          | 17.8 mA |
      | 16    | 0          | 20.0 mA |

  @AP3154A-DIM-TABLE
  Scenario Outline: Level <level> gives <current> of 30.0 mA
    When I send commands 5, 16, 3
    Then the current into D1 to D4 is about 30.0 mA
    And the current into D1 to D4 is noted as "level 16"
    When I send command 2 <steps down> times
    Then the current into D1 to D4 is about <current> where "level 16" is 30.0 mA

    Examples:
      | level | steps down | current |
      | 1     | 15         | 0.05 mA |
      | 2     | 14         | 6.2 mA  |
      | 3     | 13         | 6.7 mA  |
      | 4     | 12         | 7.6 mA  |
      | 5     | 11         | 8.6 mA  |
      | 6     | 10         | 9.5 mA  |
      | 7     | 9          | 10.5 mA |
      | 8     | 8          | 11.9 mA |
      | 9     | 7          | 13.3 mA |
      | 10    | 6          | 15.2 mA |
      | 11    | 5          | 16.7 mA |
      | 12    | 4          | 19.0 mA |
      | 13    | 3          | 21.4 mA |
      | 14    | 2          | 23.8 mA |
      | 15    | 1          | 26.7 mA |
      | 16    | 0          | 30.0 mA |

  @AP3154A-DIM-TABLE
  Scenario Outline: Level <level> gives <current> of 14.0 mA
    When I send commands 5, 14, 3
    Then the current into D1 to D4 is about 14.0 mA
    And the current into D1 to D4 is noted as "level 16"
    When I send command 2 <steps down> times
    Then the current into D1 to D4 is about <current> where "level 16" is 14.0 mA

    Examples:
      | level | steps down | current |
      | 1     | 15         | 0.05 mA |
      | 2     | 14         | 2.9 mA  |
      | 3     | 13         | 3.1 mA  |
      | 4     | 12         | 3.5 mA  |
      | 5     | 11         | 4.0 mA  |
      | 6     | 10         | 4.4 mA  |
      | 7     | 9          | 4.9 mA  |
      | 8     | 8          | 5.6 mA  |
      | 9     | 7          | 6.2 mA  |
      | 10    | 6          | 7.1 mA  |
      | 11    | 5          | 7.8 mA  |
      | 12    | 4          | 8.9 mA  |
      | 13    | 3          | 10.0 mA |
      | 14    | 2          | 11.1 mA |
      | 15    | 1          | 12.5 mA |
      | 16    | 0          | 14.0 mA |

  @AP3154A-DIM-TABLE
  Scenario Outline: Level <level> gives <current> of 2.0 mA
    When I send commands 5, 13, 3
    Then the current into D1 to D4 is about 2.0 mA
    And the current into D1 to D4 is noted as "level 16"
    When I send command 2 <steps down> times
    Then the current into D1 to D4 is about <current> where "level 16" is 2.0 mA

    Examples:
      | level | steps down | current |
      | 1     | 15         | 0.05 mA |
      | 2     | 14         | 0.41 mA |
      | 3     | 13         | 0.44 mA |
      | 4     | 12         | 0.51 mA |
      | 5     | 11         | 0.57 mA |
      | 6     | 10         | 0.63 mA |
      | 7     | 9          | 0.70 mA |
      | 8     | 8          | 0.79 mA |
      | 9     | 7          | 0.89 mA |
      | 10    | 6          | 1.02 mA |
      | 11    | 5          | 1.11 mA |
      | 12    | 4          | 1.27 mA |
      | 13    | 3          | 1.43 mA |
      | 14    | 2          | 1.59 mA |
      | 15    | 1          | 1.78 mA |
      | 16    | 0          | 2.0 mA  |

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
