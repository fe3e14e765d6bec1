Feature: Every ON command after every other
  Each scenario goes from one command to each lower one, and back. An output that both commands
  leave on must not move, and one that both leave off must not light, not even for a moment. The
  supply is high, so that the pump does not change its mode.

  @SM8133B-REG-ON
  Scenario: 5FH and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 5EH
    Then DIN1 to DIN7 stay as "before"
    And LDOUT is off
    When I send 5FH
    Then DIN1 to DIN7 stay as "before"
    And LDOUT is on
    When I send 5DH
    Then DIN1 to DIN6 and LDOUT stay as "before"
    And DIN7 is off
    When I send 5FH
    Then DIN1 to DIN6 and LDOUT stay as "before"
    And DIN7 is on
    When I send 5CH
    Then DIN1 to DIN6 stay as "before"
    And DIN7 and LDOUT are off
    When I send 5FH
    Then DIN1 to DIN6 stay as "before"
    And DIN7 and LDOUT are on
    When I send 5BH
    Then DIN1 to DIN4, DIN7 and LDOUT stay as "before"
    And DIN5 and DIN6 are off
    When I send 5FH
    Then DIN1 to DIN4, DIN7 and LDOUT stay as "before"
    And DIN5 and DIN6 are on
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And DIN5, DIN6 and LDOUT are off
    When I send 5FH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And DIN5, DIN6 and LDOUT are on
    When I send 59H
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN5 to DIN7 are off
    When I send 5FH
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN5 to DIN7 are on
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN5 to DIN7 and LDOUT are off
    When I send 5FH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 to DIN7 and LDOUT are on
    When I send 57H
    Then DIN5 to DIN7 and LDOUT stay as "before"
    And DIN1 to DIN4 are off
    When I send 5FH
    Then DIN5 to DIN7 and LDOUT stay as "before"
    And DIN1 to DIN4 are on
    When I send 56H
    Then DIN5 to DIN7 stay as "before"
    And DIN1 to DIN4 and LDOUT are off
    When I send 5FH
    Then DIN5 to DIN7 stay as "before"
    And DIN1 to DIN4 and LDOUT are on
    When I send 55H
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN1 to DIN4 and DIN7 are off
    When I send 5FH
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN1 to DIN4 and DIN7 are on
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4, DIN7 and LDOUT are off
    When I send 5FH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4, DIN7 and LDOUT are on
    When I send 53H
    Then DIN7 and LDOUT stay as "before"
    And DIN1 to DIN6 are off
    When I send 5FH
    Then DIN7 and LDOUT stay as "before"
    And DIN1 to DIN6 are on
    When I send 52H
    Then DIN7 stays as "before"
    And DIN1 to DIN6 and LDOUT are off
    When I send 5FH
    Then DIN7 stays as "before"
    And DIN1 to DIN6 and LDOUT are on
    When I send 51H
    Then LDOUT stays as "before"
    And DIN1 to DIN7 are off
    When I send 5FH
    Then LDOUT stays as "before"
    And DIN1 to DIN7 are on
    When I send 50H
    Then DIN1 to DIN7 and LDOUT are off
    When I send 5FH
    Then DIN1 to DIN7 and LDOUT are on

  @SM8133B-REG-ON
  Scenario: 5EH and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 5EH
    Then DIN1 to DIN7 stay as "before"
    And LDOUT is off
    When I send 5DH
    Then DIN1 to DIN6 stay as "before"
    And LDOUT is on
    And DIN7 is off
    When I send 5EH
    Then DIN1 to DIN6 stay as "before"
    And DIN7 is on
    And LDOUT is off
    When I send 5CH
    Then DIN1 to DIN6 stay as "before"
    And DIN7 is off
    And LDOUT stays off
    When I send 5EH
    Then DIN1 to DIN6 stay as "before"
    And DIN7 is on
    And LDOUT stays off
    When I send 5BH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And LDOUT is on
    And DIN5 and DIN6 are off
    When I send 5EH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And DIN5 and DIN6 are on
    And LDOUT is off
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And DIN5 and DIN6 are off
    And LDOUT stays off
    When I send 5EH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And DIN5 and DIN6 are on
    And LDOUT stays off
    When I send 59H
    Then DIN1 to DIN4 stay as "before"
    And LDOUT is on
    And DIN5 to DIN7 are off
    When I send 5EH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 to DIN7 are on
    And LDOUT is off
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN5 to DIN7 are off
    And LDOUT stays off
    When I send 5EH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 to DIN7 are on
    And LDOUT stays off
    When I send 57H
    Then DIN5 to DIN7 stay as "before"
    And LDOUT is on
    And DIN1 to DIN4 are off
    When I send 5EH
    Then DIN5 to DIN7 stay as "before"
    And DIN1 to DIN4 are on
    And LDOUT is off
    When I send 56H
    Then DIN5 to DIN7 stay as "before"
    And DIN1 to DIN4 are off
    And LDOUT stays off
    When I send 5EH
    Then DIN5 to DIN7 stay as "before"
    And DIN1 to DIN4 are on
    And LDOUT stays off
    When I send 55H
    Then DIN5 and DIN6 stay as "before"
    And LDOUT is on
    And DIN1 to DIN4 and DIN7 are off
    When I send 5EH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 and DIN7 are on
    And LDOUT is off
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 and DIN7 are off
    And LDOUT stays off
    When I send 5EH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 and DIN7 are on
    And LDOUT stays off
    When I send 53H
    Then DIN7 stays as "before"
    And LDOUT is on
    And DIN1 to DIN6 are off
    When I send 5EH
    Then DIN7 stays as "before"
    And DIN1 to DIN6 are on
    And LDOUT is off
    When I send 52H
    Then DIN7 stays as "before"
    And DIN1 to DIN6 are off
    And LDOUT stays off
    When I send 5EH
    Then DIN7 stays as "before"
    And DIN1 to DIN6 are on
    And LDOUT stays off
    When I send 51H
    Then LDOUT is on
    And DIN1 to DIN7 are off
    When I send 5EH
    Then DIN1 to DIN7 are on
    And LDOUT is off
    When I send 50H
    Then DIN1 to DIN7 are off
    And LDOUT stays off
    When I send 5EH
    Then DIN1 to DIN7 are on
    And LDOUT stays off

  @SM8133B-REG-ON
  Scenario: 5DH and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 5DH
    Then DIN1 to DIN6 and LDOUT stay as "before"
    And DIN7 is off
    When I send 5CH
    Then DIN1 to DIN6 stay as "before"
    And LDOUT is off
    And DIN7 stays off
    When I send 5DH
    Then DIN1 to DIN6 stay as "before"
    And LDOUT is on
    And DIN7 stays off
    When I send 5BH
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN7 is on
    And DIN5 and DIN6 are off
    When I send 5DH
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN5 and DIN6 are on
    And DIN7 is off
    When I send 5AH
    Then DIN1 to DIN4 stay as "before"
    And DIN7 is on
    And DIN5, DIN6 and LDOUT are off
    When I send 5DH
    Then DIN1 to DIN4 stay as "before"
    And DIN5, DIN6 and LDOUT are on
    And DIN7 is off
    When I send 59H
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN5 and DIN6 are off
    And DIN7 stays off
    When I send 5DH
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN5 and DIN6 are on
    And DIN7 stays off
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN5, DIN6 and LDOUT are off
    And DIN7 stays off
    When I send 5DH
    Then DIN1 to DIN4 stay as "before"
    And DIN5, DIN6 and LDOUT are on
    And DIN7 stays off
    When I send 57H
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN7 is on
    And DIN1 to DIN4 are off
    When I send 5DH
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN1 to DIN4 are on
    And DIN7 is off
    When I send 56H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 is on
    And DIN1 to DIN4 and LDOUT are off
    When I send 5DH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 and LDOUT are on
    And DIN7 is off
    When I send 55H
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN1 to DIN4 are off
    And DIN7 stays off
    When I send 5DH
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN1 to DIN4 are on
    And DIN7 stays off
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 and LDOUT are off
    And DIN7 stays off
    When I send 5DH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 and LDOUT are on
    And DIN7 stays off
    When I send 53H
    Then LDOUT stays as "before"
    And DIN7 is on
    And DIN1 to DIN6 are off
    When I send 5DH
    Then LDOUT stays as "before"
    And DIN1 to DIN6 are on
    And DIN7 is off
    When I send 52H
    Then DIN7 is on
    And DIN1 to DIN6 and LDOUT are off
    When I send 5DH
    Then DIN1 to DIN6 and LDOUT are on
    And DIN7 is off
    When I send 51H
    Then LDOUT stays as "before"
    And DIN1 to DIN6 are off
    And DIN7 stays off
    When I send 5DH
    Then LDOUT stays as "before"
    And DIN1 to DIN6 are on
    And DIN7 stays off
    When I send 50H
    Then DIN1 to DIN6 and LDOUT are off
    And DIN7 stays off
    When I send 5DH
    Then DIN1 to DIN6 and LDOUT are on
    And DIN7 stays off

  @SM8133B-REG-ON
  Scenario: 5CH and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 5CH
    Then DIN1 to DIN6 stay as "before"
    And DIN7 and LDOUT are off
    When I send 5BH
    Then DIN1 to DIN4 stay as "before"
    And DIN7 and LDOUT are on
    And DIN5 and DIN6 are off
    When I send 5CH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 and DIN6 are on
    And DIN7 and LDOUT are off
    When I send 5AH
    Then DIN1 to DIN4 stay as "before"
    And DIN7 is on
    And DIN5 and DIN6 are off
    And LDOUT stays off
    When I send 5CH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 and DIN6 are on
    And DIN7 is off
    And LDOUT stays off
    When I send 59H
    Then DIN1 to DIN4 stay as "before"
    And LDOUT is on
    And DIN5 and DIN6 are off
    And DIN7 stays off
    When I send 5CH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 and DIN6 are on
    And LDOUT is off
    And DIN7 stays off
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN5 and DIN6 are off
    And DIN7 and LDOUT stay off
    When I send 5CH
    Then DIN1 to DIN4 stay as "before"
    And DIN5 and DIN6 are on
    And DIN7 and LDOUT stay off
    When I send 57H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 and LDOUT are on
    And DIN1 to DIN4 are off
    When I send 5CH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 are on
    And DIN7 and LDOUT are off
    When I send 56H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 is on
    And DIN1 to DIN4 are off
    And LDOUT stays off
    When I send 5CH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 are on
    And DIN7 is off
    And LDOUT stays off
    When I send 55H
    Then DIN5 and DIN6 stay as "before"
    And LDOUT is on
    And DIN1 to DIN4 are off
    And DIN7 stays off
    When I send 5CH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 are on
    And LDOUT is off
    And DIN7 stays off
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 are off
    And DIN7 and LDOUT stay off
    When I send 5CH
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4 are on
    And DIN7 and LDOUT stay off
    When I send 53H
    Then DIN7 and LDOUT are on
    And DIN1 to DIN6 are off
    When I send 5CH
    Then DIN1 to DIN6 are on
    And DIN7 and LDOUT are off
    When I send 52H
    Then DIN7 is on
    And DIN1 to DIN6 are off
    And LDOUT stays off
    When I send 5CH
    Then DIN1 to DIN6 are on
    And DIN7 is off
    And LDOUT stays off
    When I send 51H
    Then LDOUT is on
    And DIN1 to DIN6 are off
    And DIN7 stays off
    When I send 5CH
    Then DIN1 to DIN6 are on
    And LDOUT is off
    And DIN7 stays off
    When I send 50H
    Then DIN1 to DIN6 are off
    And DIN7 and LDOUT stay off
    When I send 5CH
    Then DIN1 to DIN6 are on
    And DIN7 and LDOUT stay off

  @SM8133B-REG-ON
  Scenario: 5BH and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 5BH
    Then DIN1 to DIN4, DIN7 and LDOUT stay as "before"
    And DIN5 and DIN6 are off
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And LDOUT is off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And LDOUT is on
    And DIN5 and DIN6 stay off
    When I send 59H
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN7 is off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN7 is on
    And DIN5 and DIN6 stay off
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN7 and LDOUT are off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then DIN1 to DIN4 stay as "before"
    And DIN7 and LDOUT are on
    And DIN5 and DIN6 stay off
    When I send 57H
    Then DIN7 and LDOUT stay as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 are off
    When I send 5BH
    Then DIN7 and LDOUT stay as "before"
    And DIN1 to DIN4 are on
    And DIN5 and DIN6 are off
    When I send 56H
    Then DIN7 stays as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 and LDOUT are off
    When I send 5BH
    Then DIN7 stays as "before"
    And DIN1 to DIN4 and LDOUT are on
    And DIN5 and DIN6 are off
    When I send 55H
    Then LDOUT stays as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 and DIN7 are off
    When I send 5BH
    Then LDOUT stays as "before"
    And DIN1 to DIN4 and DIN7 are on
    And DIN5 and DIN6 are off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN1 to DIN4, DIN7 and LDOUT are off
    When I send 5BH
    Then DIN1 to DIN4, DIN7 and LDOUT are on
    And DIN5 and DIN6 are off
    When I send 53H
    Then DIN7 and LDOUT stay as "before"
    And DIN1 to DIN4 are off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then DIN7 and LDOUT stay as "before"
    And DIN1 to DIN4 are on
    And DIN5 and DIN6 stay off
    When I send 52H
    Then DIN7 stays as "before"
    And DIN1 to DIN4 and LDOUT are off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then DIN7 stays as "before"
    And DIN1 to DIN4 and LDOUT are on
    And DIN5 and DIN6 stay off
    When I send 51H
    Then LDOUT stays as "before"
    And DIN1 to DIN4 and DIN7 are off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then LDOUT stays as "before"
    And DIN1 to DIN4 and DIN7 are on
    And DIN5 and DIN6 stay off
    When I send 50H
    Then DIN1 to DIN4, DIN7 and LDOUT are off
    And DIN5 and DIN6 stay off
    When I send 5BH
    Then DIN1 to DIN4, DIN7 and LDOUT are on
    And DIN5 and DIN6 stay off

  @SM8133B-REG-ON
  Scenario: 5AH and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 stay as "before"
    And DIN5, DIN6 and LDOUT are off
    When I send 59H
    Then DIN1 to DIN4 stay as "before"
    And LDOUT is on
    And DIN7 is off
    And DIN5 and DIN6 stay off
    When I send 5AH
    Then DIN1 to DIN4 stay as "before"
    And DIN7 is on
    And LDOUT is off
    And DIN5 and DIN6 stay off
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN7 is off
    And DIN5, DIN6 and LDOUT stay off
    When I send 5AH
    Then DIN1 to DIN4 stay as "before"
    And DIN7 is on
    And DIN5, DIN6 and LDOUT stay off
    When I send 57H
    Then DIN7 stays as "before"
    And DIN5, DIN6 and LDOUT are on
    And DIN1 to DIN4 are off
    When I send 5AH
    Then DIN7 stays as "before"
    And DIN1 to DIN4 are on
    And DIN5, DIN6 and LDOUT are off
    When I send 56H
    Then DIN7 stays as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 are off
    And LDOUT stays off
    When I send 5AH
    Then DIN7 stays as "before"
    And DIN1 to DIN4 are on
    And DIN5 and DIN6 are off
    And LDOUT stays off
    When I send 55H
    Then DIN5, DIN6 and LDOUT are on
    And DIN1 to DIN4 and DIN7 are off
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 are on
    And DIN5, DIN6 and LDOUT are off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN1 to DIN4 and DIN7 are off
    And LDOUT stays off
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 are on
    And DIN5 and DIN6 are off
    And LDOUT stays off
    When I send 53H
    Then DIN7 stays as "before"
    And LDOUT is on
    And DIN1 to DIN4 are off
    And DIN5 and DIN6 stay off
    When I send 5AH
    Then DIN7 stays as "before"
    And DIN1 to DIN4 are on
    And LDOUT is off
    And DIN5 and DIN6 stay off
    When I send 52H
    Then DIN7 stays as "before"
    And DIN1 to DIN4 are off
    And DIN5, DIN6 and LDOUT stay off
    When I send 5AH
    Then DIN7 stays as "before"
    And DIN1 to DIN4 are on
    And DIN5, DIN6 and LDOUT stay off
    When I send 51H
    Then LDOUT is on
    And DIN1 to DIN4 and DIN7 are off
    And DIN5 and DIN6 stay off
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 are on
    And LDOUT is off
    And DIN5 and DIN6 stay off
    When I send 50H
    Then DIN1 to DIN4 and DIN7 are off
    And DIN5, DIN6 and LDOUT stay off
    When I send 5AH
    Then DIN1 to DIN4 and DIN7 are on
    And DIN5, DIN6 and LDOUT stay off

  @SM8133B-REG-ON
  Scenario: 59H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 59H
    Then DIN1 to DIN4 and LDOUT stay as "before"
    And DIN5 to DIN7 are off
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And LDOUT is off
    And DIN5 to DIN7 stay off
    When I send 59H
    Then DIN1 to DIN4 stay as "before"
    And LDOUT is on
    And DIN5 to DIN7 stay off
    When I send 57H
    Then LDOUT stays as "before"
    And DIN5 to DIN7 are on
    And DIN1 to DIN4 are off
    When I send 59H
    Then LDOUT stays as "before"
    And DIN1 to DIN4 are on
    And DIN5 to DIN7 are off
    When I send 56H
    Then DIN5 to DIN7 are on
    And DIN1 to DIN4 and LDOUT are off
    When I send 59H
    Then DIN1 to DIN4 and LDOUT are on
    And DIN5 to DIN7 are off
    When I send 55H
    Then LDOUT stays as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 are off
    And DIN7 stays off
    When I send 59H
    Then LDOUT stays as "before"
    And DIN1 to DIN4 are on
    And DIN5 and DIN6 are off
    And DIN7 stays off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN1 to DIN4 and LDOUT are off
    And DIN7 stays off
    When I send 59H
    Then DIN1 to DIN4 and LDOUT are on
    And DIN5 and DIN6 are off
    And DIN7 stays off
    When I send 53H
    Then LDOUT stays as "before"
    And DIN7 is on
    And DIN1 to DIN4 are off
    And DIN5 and DIN6 stay off
    When I send 59H
    Then LDOUT stays as "before"
    And DIN1 to DIN4 are on
    And DIN7 is off
    And DIN5 and DIN6 stay off
    When I send 52H
    Then DIN7 is on
    And DIN1 to DIN4 and LDOUT are off
    And DIN5 and DIN6 stay off
    When I send 59H
    Then DIN1 to DIN4 and LDOUT are on
    And DIN7 is off
    And DIN5 and DIN6 stay off
    When I send 51H
    Then LDOUT stays as "before"
    And DIN1 to DIN4 are off
    And DIN5 to DIN7 stay off
    When I send 59H
    Then LDOUT stays as "before"
    And DIN1 to DIN4 are on
    And DIN5 to DIN7 stay off
    When I send 50H
    Then DIN1 to DIN4 and LDOUT are off
    And DIN5 to DIN7 stay off
    When I send 59H
    Then DIN1 to DIN4 and LDOUT are on
    And DIN5 to DIN7 stay off

  @SM8133B-REG-ON
  Scenario: 58H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 58H
    Then DIN1 to DIN4 stay as "before"
    And DIN5 to DIN7 and LDOUT are off
    When I send 57H
    Then DIN5 to DIN7 and LDOUT are on
    And DIN1 to DIN4 are off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN5 to DIN7 and LDOUT are off
    When I send 56H
    Then DIN5 to DIN7 are on
    And DIN1 to DIN4 are off
    And LDOUT stays off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN5 to DIN7 are off
    And LDOUT stays off
    When I send 55H
    Then DIN5, DIN6 and LDOUT are on
    And DIN1 to DIN4 are off
    And DIN7 stays off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN5, DIN6 and LDOUT are off
    And DIN7 stays off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN1 to DIN4 are off
    And DIN7 and LDOUT stay off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN5 and DIN6 are off
    And DIN7 and LDOUT stay off
    When I send 53H
    Then DIN7 and LDOUT are on
    And DIN1 to DIN4 are off
    And DIN5 and DIN6 stay off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN7 and LDOUT are off
    And DIN5 and DIN6 stay off
    When I send 52H
    Then DIN7 is on
    And DIN1 to DIN4 are off
    And DIN5, DIN6 and LDOUT stay off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN7 is off
    And DIN5, DIN6 and LDOUT stay off
    When I send 51H
    Then LDOUT is on
    And DIN1 to DIN4 are off
    And DIN5 to DIN7 stay off
    When I send 58H
    Then DIN1 to DIN4 are on
    And LDOUT is off
    And DIN5 to DIN7 stay off
    When I send 50H
    Then DIN1 to DIN4 are off
    And DIN5 to DIN7 and LDOUT stay off
    When I send 58H
    Then DIN1 to DIN4 are on
    And DIN5 to DIN7 and LDOUT stay off

  @SM8133B-REG-ON
  Scenario: 57H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 57H
    Then DIN5 to DIN7 and LDOUT stay as "before"
    And DIN1 to DIN4 are off
    When I send 56H
    Then DIN5 to DIN7 stay as "before"
    And LDOUT is off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then DIN5 to DIN7 stay as "before"
    And LDOUT is on
    And DIN1 to DIN4 stay off
    When I send 55H
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN7 is off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN7 is on
    And DIN1 to DIN4 stay off
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 and LDOUT are off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 and LDOUT are on
    And DIN1 to DIN4 stay off
    When I send 53H
    Then DIN7 and LDOUT stay as "before"
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then DIN7 and LDOUT stay as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 stay off
    When I send 52H
    Then DIN7 stays as "before"
    And DIN5, DIN6 and LDOUT are off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then DIN7 stays as "before"
    And DIN5, DIN6 and LDOUT are on
    And DIN1 to DIN4 stay off
    When I send 51H
    Then LDOUT stays as "before"
    And DIN5 to DIN7 are off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then LDOUT stays as "before"
    And DIN5 to DIN7 are on
    And DIN1 to DIN4 stay off
    When I send 50H
    Then DIN5 to DIN7 and LDOUT are off
    And DIN1 to DIN4 stay off
    When I send 57H
    Then DIN5 to DIN7 and LDOUT are on
    And DIN1 to DIN4 stay off

  @SM8133B-REG-ON
  Scenario: 56H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 56H
    Then DIN5 to DIN7 stay as "before"
    And DIN1 to DIN4 and LDOUT are off
    When I send 55H
    Then DIN5 and DIN6 stay as "before"
    And LDOUT is on
    And DIN7 is off
    And DIN1 to DIN4 stay off
    When I send 56H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 is on
    And LDOUT is off
    And DIN1 to DIN4 stay off
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 is off
    And DIN1 to DIN4 and LDOUT stay off
    When I send 56H
    Then DIN5 and DIN6 stay as "before"
    And DIN7 is on
    And DIN1 to DIN4 and LDOUT stay off
    When I send 53H
    Then DIN7 stays as "before"
    And LDOUT is on
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 stay off
    When I send 56H
    Then DIN7 stays as "before"
    And DIN5 and DIN6 are on
    And LDOUT is off
    And DIN1 to DIN4 stay off
    When I send 52H
    Then DIN7 stays as "before"
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 and LDOUT stay off
    When I send 56H
    Then DIN7 stays as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 and LDOUT stay off
    When I send 51H
    Then LDOUT is on
    And DIN5 to DIN7 are off
    And DIN1 to DIN4 stay off
    When I send 56H
    Then DIN5 to DIN7 are on
    And LDOUT is off
    And DIN1 to DIN4 stay off
    When I send 50H
    Then DIN5 to DIN7 are off
    And DIN1 to DIN4 and LDOUT stay off
    When I send 56H
    Then DIN5 to DIN7 are on
    And DIN1 to DIN4 and LDOUT stay off

  @SM8133B-REG-ON
  Scenario: 55H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 55H
    Then DIN5, DIN6 and LDOUT stay as "before"
    And DIN1 to DIN4 and DIN7 are off
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And LDOUT is off
    And DIN1 to DIN4 and DIN7 stay off
    When I send 55H
    Then DIN5 and DIN6 stay as "before"
    And LDOUT is on
    And DIN1 to DIN4 and DIN7 stay off
    When I send 53H
    Then LDOUT stays as "before"
    And DIN7 is on
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 stay off
    When I send 55H
    Then LDOUT stays as "before"
    And DIN5 and DIN6 are on
    And DIN7 is off
    And DIN1 to DIN4 stay off
    When I send 52H
    Then DIN7 is on
    And DIN5, DIN6 and LDOUT are off
    And DIN1 to DIN4 stay off
    When I send 55H
    Then DIN5, DIN6 and LDOUT are on
    And DIN7 is off
    And DIN1 to DIN4 stay off
    When I send 51H
    Then LDOUT stays as "before"
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 and DIN7 stay off
    When I send 55H
    Then LDOUT stays as "before"
    And DIN5 and DIN6 are on
    And DIN1 to DIN4 and DIN7 stay off
    When I send 50H
    Then DIN5, DIN6 and LDOUT are off
    And DIN1 to DIN4 and DIN7 stay off
    When I send 55H
    Then DIN5, DIN6 and LDOUT are on
    And DIN1 to DIN4 and DIN7 stay off

  @SM8133B-REG-ON
  Scenario: 54H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 54H
    Then DIN5 and DIN6 stay as "before"
    And DIN1 to DIN4, DIN7 and LDOUT are off
    When I send 53H
    Then DIN7 and LDOUT are on
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 stay off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN7 and LDOUT are off
    And DIN1 to DIN4 stay off
    When I send 52H
    Then DIN7 is on
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 and LDOUT stay off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN7 is off
    And DIN1 to DIN4 and LDOUT stay off
    When I send 51H
    Then LDOUT is on
    And DIN5 and DIN6 are off
    And DIN1 to DIN4 and DIN7 stay off
    When I send 54H
    Then DIN5 and DIN6 are on
    And LDOUT is off
    And DIN1 to DIN4 and DIN7 stay off
    When I send 50H
    Then DIN5 and DIN6 are off
    And DIN1 to DIN4, DIN7 and LDOUT stay off
    When I send 54H
    Then DIN5 and DIN6 are on
    And DIN1 to DIN4, DIN7 and LDOUT stay off

  @SM8133B-REG-ON
  Scenario: 53H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 53H
    Then DIN7 and LDOUT stay as "before"
    And DIN1 to DIN6 are off
    When I send 52H
    Then DIN7 stays as "before"
    And LDOUT is off
    And DIN1 to DIN6 stay off
    When I send 53H
    Then DIN7 stays as "before"
    And LDOUT is on
    And DIN1 to DIN6 stay off
    When I send 51H
    Then LDOUT stays as "before"
    And DIN7 is off
    And DIN1 to DIN6 stay off
    When I send 53H
    Then LDOUT stays as "before"
    And DIN7 is on
    And DIN1 to DIN6 stay off
    When I send 50H
    Then DIN7 and LDOUT are off
    And DIN1 to DIN6 stay off
    When I send 53H
    Then DIN7 and LDOUT are on
    And DIN1 to DIN6 stay off

  @SM8133B-REG-ON
  Scenario: 52H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 52H
    Then DIN7 stays as "before"
    And DIN1 to DIN6 and LDOUT are off
    When I send 51H
    Then LDOUT is on
    And DIN7 is off
    And DIN1 to DIN6 stay off
    When I send 52H
    Then DIN7 is on
    And LDOUT is off
    And DIN1 to DIN6 stay off
    When I send 50H
    Then DIN7 is off
    And DIN1 to DIN6 and LDOUT stay off
    When I send 52H
    Then DIN7 is on
    And DIN1 to DIN6 and LDOUT stay off

  @SM8133B-REG-ON
  Scenario: 51H and each lower ON command, in both orders
    Given the state is "×1 mode", reached by "the ON command"
    And VIN is 4.2 V
    Then the current into DIN1 to DIN7 is noted as "before"
    And the voltage at LDOUT is noted as "before"
    When I send 51H
    Then LDOUT stays as "before"
    And DIN1 to DIN7 are off
    When I send 50H
    Then LDOUT is off
    And DIN1 to DIN7 stay off
    When I send 51H
    Then LDOUT is on
    And DIN1 to DIN7 stay off
