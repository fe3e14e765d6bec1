Feature: Typical application circuits

  @SM8150A-APP-1
  Scenario: Three main LEDs, one sub LED, a strobe and LDO1
    Given LEDs of at most 3.2 V on DIN1 to DIN3, DIN5 and DIN7
    And DIN4, DIN6 and FB are tied to GND
    And a load of 50 mA on LDOUT1
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 7FH, 84H, FEH
    Then DIN1 to DIN3, DIN5 and LDOUT1 are on
    And the current into DIN1 to DIN3 and DIN5 is about 25 mA
    And the voltage at LDOUT1 is about 2.8 V
    And DIN7, LDOUT2 and DCOUT are off
    When SBN goes low during the next check
    Then DIN1 to DIN3, DIN5, DIN7 and LDOUT1 are on
    And the current into DIN7 is about 300 mA
    When I send E0H
    Then DIN1 to DIN3, DIN5, DIN7 and LDOUT1 are off

  @SM8150A-APP-2
  Scenario: Two main LEDs, two sub LEDs, a torch and the buck
    Given LEDs of at most 3.2 V on DIN1, DIN2 and DIN5 to DIN7
    And DIN3 and DIN4 are tied to GND
    And a divider of 200 kΩ over 100 kΩ on FB
    And a load of 100 mA on DCOUT
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high
    When I send 1FH, 3FH, 4AH, D0H, FCH
    Then DIN1, DIN2, DIN5 to DIN7 and DCOUT are on
    And the current into DIN1, DIN2, DIN5 and DIN6 is about 25 mA
    And the current into DIN7 is about 96.8 mA
    And the voltage at DCOUT is about 1.8 V
    And LDOUT1 and LDOUT2 are off
    When I send C0H, E0H
    Then DIN1, DIN2, DIN5 to DIN7 and DCOUT are off
