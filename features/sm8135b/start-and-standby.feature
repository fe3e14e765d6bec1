Feature: Start-up and standby

  Background:
    Given a resistor of 120 kΩ on ISET
    And LEDs of at most 3.0 V on DIN1 to DIN4

  @SM8135B-START-EN
  Scenario: The part waits in standby for EN
    When VIN is 3.6 V
    Then DIN1 to DIN4 stay off
    And the current into VIN is at most 1.00 µA
    When EN goes high
    Then DIN1 to DIN4 are on

  @SM8135B-START-EN-HIGH @inspection-extended
  Scenario: With EN already high, power alone starts the part at its highest level
    Given EN goes high
    When VIN is 3.6 V
    Then the current into DIN1 to DIN4 is noted as "at power-up"
    When EN goes low for 2 ms
    Then the current into DIN1 to DIN4 is the same as "at power-up"

  @SM8135B-DC-TPOR
  Scenario: Pulses 1.00 ms after power-up are counted
    Given EN goes high
    When VIN is 3.6 V for just 1.00 ms
    And I send 3 pulses with TENH = 3.0 µs
    Then the current into DIN1 to DIN4 is noted as "straight after power-up"
    When EN goes low for 2 ms
    And I send 3 pulses
    Then the current into DIN1 to DIN4 is the same as "straight after power-up"

  # These LEDs need no boost at this supply, so only the soft start can cause one.
  @SM8135B-START-BOOST
  Scenario: The pump boosts during the soft start, and then returns to ×1
    Given VIN is 3.8 V
    When EN goes high
    Then C1M turns on within 0.70 ms
    And the highest voltage at VOUT is at least 4.0 V (our limit)
    And the pump is in ×1 mode

  @SM8135B-START-BOOST
  Scenario: The boost lasts for the soft start
    Given VIN is 3.8 V
    When EN goes high
    And I wait 0.3 ms
    And I send 1 pulse
    Then the time until C1M turns off is at least 0.3 ms (our limit)

  @SM8135B-START-PULSES @inspection
  Scenario: Pulses count during the soft start
    Given VIN is 3.6 V
    When EN goes high
    And I wait 8 ms
    And I send 6 pulses
    Then the current into DIN1 to DIN4 is noted as "after the soft start"
    When EN goes low for 2 ms
    And I send 6 pulses
    Then the current into DIN1 to DIN4 is the same as "after the soft start"

  @SM8135B-STANDBY @inspection-extended
  Scenario: Standby stops a boosting pump
    Given LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
    And VIN is 3.6 V
    When EN goes high
    And I send 1 pulse
    Given the pump is in ×1.5 mode
    When EN goes low
    Then DIN1 to DIN4 and C1M are off
    And the current into VIN is at most 1.00 µA
