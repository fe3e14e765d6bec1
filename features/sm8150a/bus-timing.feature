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

  @SM8150A-AC-ALL
  Scenario Outline: A long train works with <clock> and <data>
    When I send 0AH, 33H, 45H, 62H, FCH
    Then the current into DIN1 to DIN7 is noted as "relaxed"
    When I play S 12H 05H 2AH 4FH 64H 19H 3EH 63H 08H Sr 12H 00H 7FH 4FH 2AH P S 12H 0AH P S 12H 33H 45H P on the bus with <clock>, <data>, tHD;STA = 0.6 µs, tSU;STA = 0.6 µs, tSU;STO = 0.6 µs and tBUF = 1.3 µs
    Then every byte is acknowledged
    And the current into DIN1 to DIN7 is the same as "relaxed"

    Examples:
      | clock                         | data                                |
      | tLOW = 1.3 µs, tHIGH = 1.2 µs | tHD;DAT = 0.05 µs                   |
      | tLOW = 1.3 µs, tHIGH = 1.2 µs | tHD;DAT ≤ 0.9 µs                    |
      | tLOW = 1.3 µs, tHIGH = 1.2 µs | tHD;DAT = 0.05 µs, tSU;DAT = 100 ns |
      | tLOW = 1.9 µs, tHIGH = 0.6 µs | tHD;DAT = 0.05 µs                   |
      | tLOW = 1.9 µs, tHIGH = 0.6 µs | tHD;DAT ≤ 0.9 µs                    |
      | tLOW = 1.9 µs, tHIGH = 0.6 µs | tHD;DAT = 0.05 µs, tSU;DAT = 100 ns |
      | tLOW = 1.3 µs, tHIGH = 200 µs | tHD;DAT ≤ 0.9 µs, tSU;DAT = 100 ns  |
      | tLOW = 200 µs, tHIGH = 0.6 µs | tHD;DAT = 0.05 µs, tSU;DAT = 100 ns |

  # No time has a maximum, except the data hold.
  @SM8150A-AC-FSCL @slow
  Scenario Outline: A transfer may take its time: <timing>
    When I play S 12H 15H Sr 12H F0H P on the bus with <timing>
    Then every byte is acknowledged
    And DIN1 to DIN4 are on

    Examples:
      | timing                                               |
      | tLOW = 120 ms                                        |
      | tHIGH = 120 ms                                       |
      | tHD;STA = 1.5 s, tSU;STA = 1.5 s and tSU;STO = 1.5 s |
