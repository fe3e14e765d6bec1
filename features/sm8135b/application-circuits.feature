Feature: Typical application circuits

  @SM8135B-APP-4-LEDS
  Scenario: Four LEDs at 20 mA
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.2 V on DIN1 to DIN4
    And VIN is 3.6 V
    When EN goes high
    Then DIN1 to DIN4 turn on within 3.00 ms
    And the current into DIN1 to DIN4 is about 20 mA
    And the current into DIN1 to DIN4 is noted as "highest"
    When I send 2 pulses
    Then the current into DIN1 to DIN4 is below "highest"
    And the current into DIN1 to DIN4 is about 10 mA where "highest" is 20 mA
    When EN goes low
    Then DIN1 to DIN4 are off

  @SM8135B-APP-3-LEDS
  Scenario: Three LEDs at 20 mA
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.2 V on DIN1 to DIN3
    And DIN4 is tied to GND
    And VIN is 3.6 V
    When EN goes high
    Then DIN1 to DIN3 turn on within 3.00 ms
    And the current into DIN1 to DIN3 is noted as "highest"
    When I send 2 pulses
    Then the current into DIN1 to DIN3 is below "highest"
    And the current into DIN1 to DIN3 is about 10 mA where "highest" is 20 mA
    When EN goes low
    Then DIN1 to DIN3 are off

  @SM8135B-APP-2-LEDS
  Scenario: Two LEDs at 29.3 mA
    Given a resistor of 82 kΩ on ISET
    And LEDs of at most 3.2 V on DIN1 and DIN2
    And DIN3 and DIN4 are tied to GND
    And VIN is 3.6 V
    When EN goes high
    Then DIN1 and DIN2 turn on within 3.00 ms
    And the current into DIN1 and DIN2 is about 29.3 mA
    And the current into DIN1 and DIN2 is noted as "highest"
    When I send 2 pulses
    Then the current into DIN1 and DIN2 is below "highest"
    And the current into DIN1 and DIN2 is about 10 mA where "highest" is 20 mA
    When EN goes low
    Then DIN1 and DIN2 are off

  @SM8135B-APP-4-LEDS @slow
  Scenario: The circuit with four LEDs lights and dims from each state
    Given the state is "standby", reached by "power-up"
    When EN goes high
    And I send 8 pulses
    Then DIN1 to DIN4 are on
    Given the state is "standby", reached by "a long low in ×1 mode"
    When EN goes high
    And I send 8 pulses
    Then DIN1 to DIN4 are on
    Given the state is "standby", reached by "a long low in ×2 mode"
    When EN goes high
    And I send 8 pulses
    Then DIN1 to DIN4 are on
    Given the state is "soft start", reached by "EN rising"
    When EN goes high
    And I send 8 pulses
    Then DIN1 to DIN4 are on
    Given the state is "soft start", reached by "power-up with EN high"
    When EN goes high
    And I send 8 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×1 mode", reached by "a start"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×1 mode", reached by "a mode reset"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×1.5 mode", reached by "a start"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×1.5 mode", reached by "a falling supply"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×1.5 mode", reached by "a mode reset"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×2 mode", reached by "a start"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "×2 mode", reached by "a falling supply"
    When EN goes high
    And I send 3 pulses
    Then DIN1 to DIN4 are on
    Given the state is "dimmed to off", reached by "14 pulses in ×1 mode"
    When EN goes high
    And I send 10 pulses
    Then DIN1 to DIN4 are on
    Given the state is "dimmed to off", reached by "15 pulses in ×1.5 mode"
    When EN goes high
    And I send 9 pulses
    Then DIN1 to DIN4 are on

  @SM8135B-APP-3-LEDS
  Scenario: Three LEDs keep their current in every mode
    Given the state is "standby", reached by "power-up"
    And a resistor of 120 kΩ on ISET
    And LEDs of 4.0 V to 4.1 V on DIN1 to DIN3
    And DIN4 is tied to GND
    And VIN is 4.6 V
    When EN goes high
    Then the current into DIN1 to DIN3 is noted as "highest"
    When VIN is 3.6 V
    Then the current into DIN1 to DIN3 is the same as "highest"
    When VIN is 2.7 V
    And VIN is 3.6 V
    Then the current into DIN1 to DIN3 is the same as "highest"
    When I send 2 pulses
    Then DIN1 to DIN3 are on
    And the current into DIN1 to DIN3 is below "highest"
    When EN goes low
    Then DIN1 to DIN3 are off

  @SM8135B-APP-2-LEDS
  Scenario: Two LEDs keep their current in every mode
    Given the state is "standby", reached by "power-up"
    And a resistor of 82 kΩ on ISET
    And LEDs of 4.0 V to 4.1 V on DIN1 and DIN2
    And DIN3 and DIN4 are tied to GND
    And VIN is 4.6 V
    When EN goes high
    Then the current into DIN1 and DIN2 is noted as "highest"
    When VIN is 3.6 V
    Then the current into DIN1 and DIN2 is the same as "highest"
    When VIN is 2.7 V
    And VIN is 3.6 V
    Then the current into DIN1 and DIN2 is the same as "highest"
    When I send 2 pulses
    Then DIN1 and DIN2 are on
    And the current into DIN1 and DIN2 is below "highest"
    When EN goes low
    Then DIN1 and DIN2 are off
