@stress @slow
Feature: Thermal shutdown in every state, and frames during it
  Each way into a state is in states.yaml. It leaves the backlight at code AH and the flash at code
  5H, and notes their currents as "set". 5AH then shows what the dimming registers hold.

  @SM8134A-TSD-STOP
  Scenario Outline: Overheating stops the output twice, and keeps the settings in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    And C1M is off
    When the temperature is 25 °C
    Then DIN1 to DIN4 are <backlight>
    And DIN5 is <flash>
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    When I send 5AH
    Then DIN1 to DIN5 stay off
    And C1M is off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state          | way              | backlight | flash |
      | standby        | 50H in ×1 mode   | off       | off   |
      | standby        | 50H in ×1.5 mode | off       | off   |
      | standby        | a reset          | off       | off   |
      | standby        | a lockout        | off       | off   |
      | soft start     | the ON command   | on        | on    |
      | ×1 mode        | the ON command   | on        | on    |
      | backlight only | 58H in ×1 mode   | on        | off   |
      | flash only     | 52H in ×1.5 mode | off       | on    |
      | ×1.5 mode      | the ON command   | on        | on    |
      | ×1.5 mode      | a falling supply | on        | on    |
      | ×1.5 mode      | the flash        | on        | on    |
      | ×1 mode | a mode reset | on        | on    |

  @SM8134A-TSD-STOP
  Scenario Outline: Neither time nor frames start the output in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    Then DIN1 to DIN5 are off
    When I wait 3 s
    Then DIN1 to DIN5 stay off
    And C1M is off
    When I send 50H, 5AH
    Then DIN1 to DIN5 stay off
    When I send E0H, 2AH, 45H, 5AH
    Then DIN1 to DIN5 stay off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"
    When the temperature is 200 °C
    Then DIN1 to DIN5 are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state            | way               |
      | thermal shutdown | heat in ×1 mode   |
      | thermal shutdown | heat in ×1.5 mode |

  @SM8134A-REG-RESET
  Scenario Outline: Both resets clear every register in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 05H
    And the temperature is 25 °C
    And I send 5AH
    Then DIN1 to DIN5 are off
    Given the state is "<state>", reached by "<way>"
    When I send EAH
    And the temperature is 25 °C
    And I send 2AH, 45H
    Then DIN1 to DIN5 are off

    Examples:
      | state            | way               |
      | thermal shutdown | heat in ×1 mode   |
      | thermal shutdown | heat in ×1.5 mode |

  @SM8134A-REG-ON
  Scenario Outline: The ON register takes a write in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 58H
    And the temperature is 25 °C
    Then the current into DIN1 to DIN4 is between 90 % and 110 % of "set" (our limit)
    And DIN5 is off
    When the temperature is 200 °C
    And I send 52H
    And the temperature is 25 °C
    Then the current into DIN5 is between 90 % and 110 % of "set" (our limit)
    And DIN1 to DIN4 are off

    Examples:
      | state            | way               |
      | thermal shutdown | heat in ×1 mode   |
      | thermal shutdown | heat in ×1.5 mode |

  @SM8134A-DIM-BACKLIGHT @SM8134A-DIM-FLASH
  Scenario Outline: The dimming registers take a write in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 25H, 42H
    And the temperature is 25 °C
    Then the current into DIN1 to DIN5 is noted as "written hot"
    When I send 25H, 42H
    Then the current into DIN1 to DIN5 is the same as "written hot"

    Examples:
      | state            | way               |
      | thermal shutdown | heat in ×1 mode   |
      | thermal shutdown | heat in ×1.5 mode |

  @SM8134A-SER-STANDBY @SM8134A-MODE-STANDBY
  Scenario Outline: 50H leads to standby and keeps the dimming in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When I send 50H
    And the temperature is 25 °C
    Then DIN1 to DIN5 are off
    And the current into VIN is at most 1.00 µA
    When I send 5AH
    Then the current into DIN1 to DIN5 is the same as "set"

    Examples:
      | state            | way               |
      | thermal shutdown | heat in ×1 mode   |
      | thermal shutdown | heat in ×1.5 mode |

  @SM8134A-UVLO-RESET
  Scenario Outline: Under-voltage clears the registers in <state>, reached by <way>
    Given the state is "<state>", reached by "<way>"
    When VIN is 1.5 V
    And VIN is 3.6 V
    And the temperature is 25 °C
    And I send 5AH
    Then DIN1 to DIN5 are off

    Examples:
      | state            | way               |
      | thermal shutdown | heat in ×1 mode   |
      | thermal shutdown | heat in ×1.5 mode |

  @SM8134A-SER-SHORT
  Scenario: Short frames are ignored in thermal shutdown
    Given the state is "thermal shutdown", reached by "heat in ×1 mode"
    When I send only the first 7 bits of 50H, 00H
    And I send only the first 4 bits of 00H
    And the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-SER-LONG
  Scenario: Only the first eight bits count in thermal shutdown
    Given the state is "thermal shutdown", reached by "heat in ×1 mode"
    When I send the bits 0101 1000 0101 0010
    And the temperature is 25 °C
    Then DIN1 to DIN4 are on
    And DIN5 is off

  @SM8134A-SER-ENABLE
  Scenario: Clocks while EN is low are ignored in thermal shutdown
    Given the state is "thermal shutdown", reached by "heat in ×1 mode"
    When I clock the bits 0000 0000 without raising EN
    And I send 5AH
    And the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"

  @SM8134A-SER-LATCH
  Scenario: A frame waits for EN to fall in thermal shutdown
    Given the state is "thermal shutdown", reached by "heat in ×1 mode"
    When I send the bits 0101 0000 and leave EN high
    And the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"
    When EN goes low
    Then DIN1 to DIN5 are off

  @SM8134A-MODE-RETURN
  Scenario: The mode reset works after a thermal shutdown
    Given the state is "thermal shutdown", reached by "heat in ×1.5 mode"
    When the temperature is 25 °C
    Given the pump is in ×1.5 mode
    When VIN is 4.6 V
    And I wait 2.8 s
    Then the pump is in ×1 mode

  @SM8134A-TSD-STOP
  Scenario: A part that comes out of a lockout too hot stays dark
    Given the state is "lockout", reached by "a falling supply"
    When the temperature is 200 °C
    And VIN is 3.6 V
    And I send 2AH, 45H, 5AH
    Then DIN1 to DIN5 are off
    When the temperature is 25 °C
    Then the current into DIN1 to DIN5 is the same as "set"

  # In turn: standby, a soft start, the flash alone, ×1.5 mode and a lockout.
  @SM8134A-DC-TSD
  Scenario: No state shuts down below the band
    Given the state is "standby", reached by "50H in ×1.5 mode"
    When I send 21H, 41H
    And the temperature is 153 °C
    And I send 5AH
    Then DIN5 is on
    When the temperature is 25 °C
    And I send 50H, 5AH
    And I wait 100 µs
    And the temperature is 153 °C
    Then DIN5 is on
    When the temperature is 25 °C
    And I send 52H
    And I wait 5 ms
    And the temperature is 153 °C
    Then DIN5 is on
    When the temperature is 25 °C
    And I send 5AH
    And I wait 5 ms
    And the temperature is 153 °C
    Then DIN5 is on
    When the temperature is 25 °C
    And VIN is 1.5 V
    And the temperature is 153 °C
    And VIN is 3.6 V
    And I send 41H, 52H
    Then DIN5 is on

  # The datasheet gives only rough figures. These limits fail a gross miss.
  @SM8134A-TSD-STOP
  Scenario: The output stops, and returns, near the stated temperatures
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    When I send 00H, 21H, 58H
    And the temperature sweeps from 120 °C to 200 °C in steps of 2 °C
    Then the level at which DIN1 turns off is between 140 °C and 200 °C (our limit)
    And the level at which DIN1 turns off is noted as "shutdown"
    When the temperature sweeps from 200 °C to 100 °C in steps of 2 °C
    Then the level at which DIN1 turns on is at least 110 °C (our limit)
    And the level at which DIN1 turns on is at least 4 °C below "shutdown" (our limit)
