Feature: Statements that hold in every state

  @SM8134A-UVLO-RESET
  Scenario Outline: Under-voltage clears the registers in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.5 V
    And VIN is 3.6 V
    And I send 5AH
    Then DIN1 to DIN5 are off

    Examples:
      | state      | way              |
      | standby    | 50H from ×1 mode |
      | soft start | the ON command   |
      | ×1 mode    | the ON command   |

  @SM8134A-REG-ON
  Scenario: Turning the flash off leaves the backlight alone
    Given the state is "×1 mode", reached by "the ON command"
    Then the current into DIN1 to DIN4 is noted as "before"
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN5 is off
