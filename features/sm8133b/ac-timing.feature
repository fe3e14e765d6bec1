Feature: AC characteristics
  Each timing is taken to its limit while the others stay relaxed. The frames must then set the
  same currents as they do at 100 kHz.

  Background:
    Given LEDs of at most 3.0 V on DIN1 to DIN7
    And VIN is 3.6 V
    And RESETB goes high
    And I send 00H

  Scenario Outline: Frames work with <timing>
    When I send 2AH, 45H, 5AH
    Then the current into DIN1 to DIN7 is noted as "relaxed"
    When I send 00H
    Then DIN1 to DIN7 are off
    When I send 2AH, 45H, 5AH with <timing>
    Then the current into DIN1 to DIN7 is the same as "relaxed"

    @SM8133B-AC-TSCK
    Examples:
      | timing         |
      | tSCK = 2000 ns |
      | tSCK = 20 ms   |

    @SM8133B-AC-TWH
    Examples:
      | timing       |
      | tWH = 800 ns |

    @SM8133B-AC-TWL
    Examples:
      | timing       |
      | tWL = 800 ns |

    @SM8133B-AC-TCS
    Examples:
      | timing        |
      | tCS = 1000 ns |

    @SM8133B-AC-TCH
    Examples:
      | timing       |
      | tCH = 800 ns |

    @SM8133B-AC-TCR
    Examples:
      | timing        |
      | tCR = 1000 ns |

    @SM8133B-AC-TDS
    Examples:
      | timing       |
      | tDS = 600 ns |

    @SM8133B-AC-TDH
    Examples:
      | timing       |
      | tDH = 600 ns |
