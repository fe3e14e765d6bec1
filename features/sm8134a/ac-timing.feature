Feature: AC characteristics
  Each timing is taken to its limit while the others stay relaxed. The frames must then set the
  same currents as they do at 100 kHz.

  Background:
    Given LEDs of at most 3.2 V on DIN1 to DIN5
    And VIN is 3.6 V
    And I send 00H

  Scenario Outline: Frames work with <timing>
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "relaxed"
    When I send 00H
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H, 5AH with <timing>
    Then the current into DIN1 to DIN5 is the same as "relaxed"

    @SM8134A-AC-TSCK
    Examples:
      | timing         |
      | tSCK = 2000 ns |
      | tSCK = 20 ms   |

    @SM8134A-AC-TWH
    Examples:
      | timing       |
      | tWH = 800 ns |

    @SM8134A-AC-TWL
    Examples:
      | timing       |
      | tWL = 800 ns |

    @SM8134A-AC-TCS
    Examples:
      | timing        |
      | tCS = 1000 ns |

    @SM8134A-AC-TCH
    Examples:
      | timing       |
      | tCH = 800 ns |

    @SM8134A-AC-TCR
    Examples:
      | timing        |
      | tCR = 1000 ns |

    @SM8134A-AC-TDS
    Examples:
      | timing       |
      | tDS = 600 ns |

    @SM8134A-AC-TDH
    Examples:
      | timing       |
      | tDH = 600 ns |

  @SM8134A-AC-ALL @inspection-extended
  Scenario Outline: Frames work with every timing at its limit, and <clock>
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN5 is noted as "relaxed"
    When I send 00H
    Then DIN1 to DIN5 are off
    When I send 2AH, 45H, 5AH with tSCK = 2000 ns, <clock>, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    Then the current into DIN1 to DIN5 is the same as "relaxed"

    Examples:
      | clock        |
      | tWH = 800 ns |
      | tWL = 800 ns |
