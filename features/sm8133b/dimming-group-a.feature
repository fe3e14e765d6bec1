Feature: Dimming of group A
  Code n stands for n/15 of the highest current, and the low range is half of the full one. A gross
  miss of that law fails: our limit is one step or a fifth of the value, whichever is more. The
  currents in the table are targets, and are compared on the scale of the unit's own highest code.

  @SM8133B-DIM-A
  Scenario Outline: Group A rises in even steps and leaves the others alone: <state> after <setup>
    Given the state is "<state>", reached by "<way>"
    And VIN is <supply>
    When I send <setup>, 2FH
    Then the current into <dimmed> is noted as "full scale"
    And the current into <others> is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 20H
    Then <dimmed> are off
    And the current into <dimmed> is noted as "the step below"
    When I send 21H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 1 % and 13 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 22H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 7 % and 20 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 23H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 13 % and 27 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 24H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 20 % and 33 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 25H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 27 % and 40 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 26H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 32 % and 48 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 27H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 37 % and 56 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 28H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 43 % and 64 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 29H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 48 % and 72 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 2AH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 53 % and 80 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 2BH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 59 % and 88 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 2CH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 64 % and 96 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 2DH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 69 % and 100 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 2EH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 75 % and 100 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 2FH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is the same as "full scale"
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And LDOUT stays as "before"

    Examples:
      | state     | way            | supply | setup         | dimmed       | others       | widest step | steady                                    |
      | ×1 mode   | the ON command | 4.2 V  | 10H, 41H, 60H | DIN1 to DIN6 | DIN7         | 5 mA        | stay as "before"                          |
      | ×1 mode   | the ON command | 4.2 V  | 10H, 41H, 68H | DIN1 to DIN6 | DIN7         | 2.5 mA      | stay as "before"                          |
      | ×1.5 mode | the ON command | 3.6 V  | 13H, 41H, 60H | DIN1 to DIN4 | DIN5 to DIN7 | 5 mA        | stay as "before", except for up to 400 µs |

  @SM8133B-DIM-A
  Scenario: Group A goes straight from one code to the next
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    When I send 28H
    Then the current into DIN1 to DIN4 is noted as "code 8H"
    And the current into DIN5 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 27H, 28H, 27H with tCR = 4 ms
    Then the lowest current into DIN1 to DIN4 is at least 50 % of "code 8H" (our limit)
    And the highest current into DIN1 to DIN4 is at most 140 % of "code 8H" (our limit)
    And LDOUT stays as "before"
    And the current into DIN1 to DIN4 is below "code 8H"
    When I send 2FH, 20H, 21H, 2FH, 28H with tCR = 4 ms
    Then the current into DIN1 to DIN4 is the same as "code 8H"
    And DIN5 to DIN7 and LDOUT stay as "before"

  @SM8133B-DIM-A @inspection-extended
  Scenario: Group A follows the law at codes 8H, 4H and 2H
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 2FH, 58H
    Then the current into DIN1 to DIN6 is noted as "full scale"
    When I send 28H
    Then the current into DIN1 to DIN6 is between 43 % and 64 % of "full scale" (our limit)
    When I send 24H
    Then the current into DIN1 to DIN6 is between 20 % and 33 % of "full scale" (our limit)
    When I send 22H
    Then the current into DIN1 to DIN6 is between 7 % and 20 % of "full scale" (our limit)

  @SM8133B-DIM-A-TABLE
  Scenario: Group A meets its targets up to 30 mA
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 60H, 2FH, 58H
    Then the current into DIN1 to DIN6 is about 30 mA
    And the current into DIN1 to DIN6 is noted as "full scale"
    When I send 2EH
    Then the current into DIN1 to DIN6 is about 28 mA where "full scale" is 30 mA
    When I send 2DH
    Then the current into DIN1 to DIN6 is about 26 mA where "full scale" is 30 mA
    When I send 2CH
    Then the current into DIN1 to DIN6 is about 24 mA where "full scale" is 30 mA
    When I send 2BH
    Then the current into DIN1 to DIN6 is about 22 mA where "full scale" is 30 mA
    When I send 2AH
    Then the current into DIN1 to DIN6 is about 20 mA where "full scale" is 30 mA
    When I send 29H
    Then the current into DIN1 to DIN6 is about 18 mA where "full scale" is 30 mA
    When I send 28H
    Then the current into DIN1 to DIN6 is about 16 mA where "full scale" is 30 mA
    When I send 27H
    Then the current into DIN1 to DIN6 is about 14 mA where "full scale" is 30 mA
    When I send 26H
    Then the current into DIN1 to DIN6 is about 12 mA where "full scale" is 30 mA
    When I send 25H
    Then the current into DIN1 to DIN6 is about 10 mA where "full scale" is 30 mA
    When I send 24H
    Then the current into DIN1 to DIN6 is about 8 mA where "full scale" is 30 mA
    When I send 23H
    Then the current into DIN1 to DIN6 is about 6 mA where "full scale" is 30 mA
    When I send 22H
    Then the current into DIN1 to DIN6 is about 4 mA where "full scale" is 30 mA
    When I send 21H
    Then the current into DIN1 to DIN6 is about 2 mA where "full scale" is 30 mA
    When I send 20H
    Then the current into DIN1 to DIN6 is about 0 mA where "full scale" is 30 mA

  @SM8133B-DIM-A-TABLE
  Scenario: Group A meets its targets up to 15 mA
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 68H, 2FH, 58H
    Then the current into DIN1 to DIN6 is about 15 mA
    And the current into DIN1 to DIN6 is noted as "full scale"
    When I send 2EH
    Then the current into DIN1 to DIN6 is about 14 mA where "full scale" is 15 mA
    When I send 2DH
    Then the current into DIN1 to DIN6 is about 13 mA where "full scale" is 15 mA
    When I send 2CH
    Then the current into DIN1 to DIN6 is about 12 mA where "full scale" is 15 mA
    When I send 2BH
    Then the current into DIN1 to DIN6 is about 11 mA where "full scale" is 15 mA
    When I send 2AH
    Then the current into DIN1 to DIN6 is about 10 mA where "full scale" is 15 mA
    When I send 29H
    Then the current into DIN1 to DIN6 is about 9 mA where "full scale" is 15 mA
    When I send 28H
    Then the current into DIN1 to DIN6 is about 8 mA where "full scale" is 15 mA
    When I send 27H
    Then the current into DIN1 to DIN6 is about 7 mA where "full scale" is 15 mA
    When I send 26H
    Then the current into DIN1 to DIN6 is about 6 mA where "full scale" is 15 mA
    When I send 25H
    Then the current into DIN1 to DIN6 is about 5 mA where "full scale" is 15 mA
    When I send 24H
    Then the current into DIN1 to DIN6 is about 4 mA where "full scale" is 15 mA
    When I send 23H
    Then the current into DIN1 to DIN6 is about 3 mA where "full scale" is 15 mA
    When I send 22H
    Then the current into DIN1 to DIN6 is about 2 mA where "full scale" is 15 mA
    When I send 21H
    Then the current into DIN1 to DIN6 is about 1 mA where "full scale" is 15 mA
    When I send 20H
    Then the current into DIN1 to DIN6 is about 0 mA where "full scale" is 15 mA
