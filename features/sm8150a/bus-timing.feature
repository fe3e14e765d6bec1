Feature: I²C timing
  Each timing is taken to its limit while the others stay relaxed. The traffic needs every start and
  stop in it to be seen: it opens with another chip's address, and ends with bytes after a stop.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And FB is tied to GND
    And VIN is 3.6 V
    And VEN is 2.8 V
    And SCL, SDA and SBN go high

  Scenario Outline: Transfers work with <timing>
    When I send 15H, 2AH, F8H
    Then the current into DIN1 to DIN6 is noted as "relaxed"
    When I send 00H, 20H, E0H
    Then DIN1 to DIN6 are off
    When I play S 14H Sr 12H 15H P S 12H 2AH F8H P 00H 00H P on the bus with <timing>
    Then the current into DIN1 to DIN6 is the same as "relaxed"

    @SM8150A-AC-FSCL
    Examples:
      | timing         |
      | fSCL = 400 kHz |
      | fSCL = 1 kHz   |

    @SM8150A-AC-THDSTA
    Examples:
      | timing           |
      | tHD;STA = 0.6 µs |

    @SM8150A-AC-TLOW
    Examples:
      | timing        |
      | tLOW = 1.3 µs |

    @SM8150A-AC-THIGH
    Examples:
      | timing         |
      | tHIGH = 0.6 µs |

    @SM8150A-AC-TSUSTA
    Examples:
      | timing           |
      | tSU;STA = 0.6 µs |

    @SM8150A-AC-THDDAT
    Examples:
      | timing            |
      | tHD;DAT = 0.05 µs |
      | tHD;DAT ≤ 0.9 µs  |

    @SM8150A-AC-TSUDAT
    Examples:
      | timing           |
      | tSU;DAT = 100 ns |

    @SM8150A-AC-TSUSTO
    Examples:
      | timing           |
      | tSU;STO = 0.6 µs |

    @SM8150A-AC-TBUF
    Examples:
      | timing        |
      | tBUF = 1.3 µs |

  @SM8150A-AC-ALL
  Scenario Outline: Transfers work with every timing at its limit, and <clock>
    When I send 15H, 2AH, F8H
    Then the current into DIN1 to DIN6 is noted as "relaxed"
    When I send 00H, 20H, E0H
    Then DIN1 to DIN6 are off
    When I play S 14H Sr 12H 15H P S 12H 2AH F8H P 00H 00H P on the bus with fSCL = 400 kHz, <clock>, tHD;STA = 0.6 µs, tSU;STA = 0.6 µs, tHD;DAT = 0.05 µs, tSU;DAT = 100 ns, tSU;STO = 0.6 µs and tBUF = 1.3 µs
    Then the current into DIN1 to DIN6 is the same as "relaxed"

    Examples:
      | clock          |
      | tLOW = 1.3 µs  |
      | tHIGH = 0.6 µs |
