Feature: Dimming of the flash
  Code n stands for n/15 of the highest current, and the low range is half of the full one. A gross
  miss of that law fails: our limit is one step or a fifth of the value, whichever is more. The
  currents in the table are targets, and are compared on the scale of the unit's own highest code.

  @SM8133B-DIM-FLASH
  Scenario Outline: The flash rises in even steps and leaves the others alone: <state> after <setup>
    Given the state is "<state>", reached by "<way>"
    And VIN is <supply>
    When I send <setup>, 4FH
    Then the current into <dimmed> is noted as "full scale"
    And the current into <others> is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 40H
    Then <dimmed> is off
    And the current into <dimmed> is noted as "the step below"
    When I send 41H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 1 % and 13 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 42H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 7 % and 20 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 43H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 13 % and 27 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 44H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 20 % and 33 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 45H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 27 % and 40 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 46H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 32 % and 48 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 47H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 37 % and 56 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 48H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 43 % and 64 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 49H
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 48 % and 72 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 4AH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 53 % and 80 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 4BH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 59 % and 88 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 4CH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 64 % and 96 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 4DH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 69 % and 100 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 4EH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is between 75 % and 100 % of "full scale" (our limit)
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And the current into <dimmed> is noted as "the step below"
    When I send 4FH
    Then the current into <dimmed> is above "the step below"
    And the current into <dimmed> is the same as "full scale"
    And the current into <dimmed> is at most <widest step> above "the step below" (our limit)
    And <others> <steady>
    And LDOUT stays as "before"

    Examples:
      | state     | way            | supply | setup         | dimmed | others       | widest step | steady                                    |
      | ×1 mode   | the ON command | 4.2 V  | 21H, 32H, 60H | DIN7   | DIN1 to DIN6 | 25 mA       | stay as "before"                          |
      | ×1 mode   | the ON command | 4.2 V  | 21H, 32H, 62H | DIN7   | DIN1 to DIN6 | 12.5 mA     | stay as "before"                          |
      | ×1.5 mode | the ON command | 3.6 V  | 21H, 31H, 60H | DIN7   | DIN1 to DIN6 | 25 mA       | stay as "before", except for up to 400 µs |

  @SM8133B-DIM-FLASH
  Scenario: The flash goes straight from one code to the next
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    When I send 22H, 48H
    Then the current into DIN7 is noted as "code 8H"
    And the current into DIN1 to DIN6 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 47H, 48H, 47H with tCR = 4 ms
    Then the lowest current into DIN7 is at least 50 % of "code 8H" (our limit)
    And the highest current into DIN7 is at most 140 % of "code 8H" (our limit)
    And LDOUT stays as "before"
    And the current into DIN7 is below "code 8H"
    When I send 4FH, 40H, 41H, 4FH, 48H with tCR = 4 ms
    Then the current into DIN7 is the same as "code 8H"
    And DIN1 to DIN6 and LDOUT stay as "before"

  @SM8133B-DIM-FLASH @inspection-extended
  Scenario: The flash follows the law at codes 8H, 4H and 2H
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 4FH, 52H
    Then the current into DIN7 is noted as "full scale"
    When I send 48H
    Then the current into DIN7 is between 43 % and 64 % of "full scale" (our limit)
    When I send 44H
    Then the current into DIN7 is between 20 % and 33 % of "full scale" (our limit)
    When I send 42H
    Then the current into DIN7 is between 7 % and 20 % of "full scale" (our limit)

  @SM8133B-DIM-FLASH-TABLE
  Scenario: The flash meets its targets up to 150 mA
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 60H, 4FH, 52H
    Then the current into DIN7 is about 150 mA
    And the current into DIN7 is noted as "full scale"
    When I send 4EH
    Then the current into DIN7 is about 140 mA where "full scale" is 150 mA
    When I send 4DH
    Then the current into DIN7 is about 130 mA where "full scale" is 150 mA
    When I send 4CH
    Then the current into DIN7 is about 120 mA where "full scale" is 150 mA
    When I send 4BH
    Then the current into DIN7 is about 110 mA where "full scale" is 150 mA
    When I send 4AH
    Then the current into DIN7 is about 100 mA where "full scale" is 150 mA
    When I send 49H
    Then the current into DIN7 is about 90 mA where "full scale" is 150 mA
    When I send 48H
    Then the current into DIN7 is about 80 mA where "full scale" is 150 mA
    When I send 47H
    Then the current into DIN7 is about 70 mA where "full scale" is 150 mA
    When I send 46H
    Then the current into DIN7 is about 60 mA where "full scale" is 150 mA
    When I send 45H
    Then the current into DIN7 is about 50 mA where "full scale" is 150 mA
    When I send 44H
    Then the current into DIN7 is about 40 mA where "full scale" is 150 mA
    When I send 43H
    Then the current into DIN7 is about 30 mA where "full scale" is 150 mA
    When I send 42H
    Then the current into DIN7 is about 20 mA where "full scale" is 150 mA
    When I send 41H
    Then the current into DIN7 is about 10 mA where "full scale" is 150 mA
    When I send 40H
    Then the current into DIN7 is about 0 mA where "full scale" is 150 mA

  @SM8133B-DIM-FLASH-TABLE
  Scenario: The flash meets its targets up to 75 mA
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H
    When I send 62H, 4FH, 52H
    Then the current into DIN7 is about 75 mA
    And the current into DIN7 is noted as "full scale"
    When I send 4EH
    Then the current into DIN7 is about 70 mA where "full scale" is 75 mA
    When I send 4DH
    Then the current into DIN7 is about 65 mA where "full scale" is 75 mA
    When I send 4CH
    Then the current into DIN7 is about 60 mA where "full scale" is 75 mA
    When I send 4BH
    Then the current into DIN7 is about 55 mA where "full scale" is 75 mA
    When I send 4AH
    Then the current into DIN7 is about 50 mA where "full scale" is 75 mA
    When I send 49H
    Then the current into DIN7 is about 45 mA where "full scale" is 75 mA
    When I send 48H
    Then the current into DIN7 is about 40 mA where "full scale" is 75 mA
    When I send 47H
    Then the current into DIN7 is about 35 mA where "full scale" is 75 mA
    When I send 46H
    Then the current into DIN7 is about 30 mA where "full scale" is 75 mA
    When I send 45H
    Then the current into DIN7 is about 25 mA where "full scale" is 75 mA
    When I send 44H
    Then the current into DIN7 is about 20 mA where "full scale" is 75 mA
    When I send 43H
    Then the current into DIN7 is about 15 mA where "full scale" is 75 mA
    When I send 42H
    Then the current into DIN7 is about 10 mA where "full scale" is 75 mA
    When I send 41H
    Then the current into DIN7 is about 5 mA where "full scale" is 75 mA
    When I send 40H
    Then the current into DIN7 is about 0 mA where "full scale" is 75 mA
