format: 1
# Every way ends at 3.6 V, where the datasheet states its limits, and writes the same settings:
# DIN1 to DIN4 in group A at 10 mA, DIN5 and DIN6 in group B at 9 mA (low range), DIN7 at 20 mA.
# Each way fits its own LEDs. In the middle of a scenario, take only a way that fits the same ones.
states:
  - name: standby
    meaning: Every output is off, and the other registers hold their settings.
    ways:
      power-up:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H
      50H in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 5 ms
        - I send 50H
        - I wait 5 ms
  - name: LDO alone
    meaning: The LDO is on, and every LED is off.
    ways:
      51H in standby after a boost:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 5 ms
        - I send 50H
        - I wait 5 ms
        - I send 51H
        - I wait 5 ms
  - name: soft start
    meaning: The LEDs have just been turned on, and their current has not come up yet.
    ways:
      the ON command:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 10 µs
  - name: ×1 mode
    meaning: LEDs are on, and VIN passes through to VOUT.
    ways:
      the ON command:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - the pump is in ×1 mode
      a mode reset:
        - LEDs of 3.0 V to 3.1 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.0 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - the pump is in ×1.5 mode
        - VIN is 3.6 V
        - I wait 2.2 s
        - the pump is in ×1 mode
  - name: ×1.5 mode
    meaning: LEDs are on, and the pump boosts.
    ways:
      the ON command:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - the pump is in ×1.5 mode
      a falling supply:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 4.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - the pump is in ×1 mode
        - VIN is 3.6 V
        - the pump is in ×1.5 mode
  - name: held in reset
    meaning: RESETB is low.
    ways:
      RESETB in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 5 ms
        - RESETB goes low
        - I wait 5 ms
  - name: thermal shutdown
    meaning: The outputs are set to on, and heat has stopped the pump.
    ways:
      heat in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 5 ms
        - the temperature is 210 °C
  - name: LDO stopped
    meaning: An overload has stopped the LDO, for a while or for good. The LEDs are still on.
    ways:
      an overload:
        - LEDs of 3.0 V to 3.1 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 5 ms
        - a load of 5.6 Ω on LDOUT for 20 ms
      twelve overloads:
        - LEDs of 3.0 V to 3.1 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT
        - VIN is 3.6 V
        - RESETB goes high
        - I send 00H, 13H, 25H, 39H, 42H, 64H, 5FH
        - I wait 5 ms
        - a load of 5.6 Ω on LDOUT for 24 s
        - I wait 2.2 s
        - LDOUT is off

notApplicable:
  - requirements:
      [SM8133B-SER-MSB, SM8133B-SER-EDGE, SM8133B-SER-ENABLE, SM8133B-SER-LATCH, SM8133B-SER-LONG,
       SM8133B-SER-SHORT, SM8133B-REG-GROUP, SM8133B-REG-RANGE, SM8133B-DIM-A, SM8133B-DIM-B,
       SM8133B-DIM-FLASH, SM8133B-AC-TSCK, SM8133B-AC-TWH, SM8133B-AC-TWL, SM8133B-AC-TCS,
       SM8133B-AC-TCH, SM8133B-AC-TCR, SM8133B-AC-TDS, SM8133B-AC-TDH, SM8133B-AC-ALL,
       SM8133B-SER-ORDER, SM8133B-SER-STANDBY, SM8133B-REG-ON, SM8133B-REG-RESET, SM8133B-LDO-ON,
       SM8133B-MODE-STANDBY, SM8133B-POR-STATE, SM8133B-OP-TA, SM8133B-OP-VIN1, SM8133B-TSD-STOP,
       SM8133B-DC-TSD, SM8133B-DC-TSDHYS]
    states: [held in reset]
    reason: While RESETB is low, every register stays clear, no frame acts and no output runs.
  - requirements:
      [SM8133B-AC-TSCK, SM8133B-AC-TWH, SM8133B-AC-TWL, SM8133B-AC-TCS, SM8133B-AC-TCH,
       SM8133B-AC-TCR, SM8133B-AC-TDS, SM8133B-AC-TDH, SM8133B-AC-ALL, SM8133B-DC-VIH,
       SM8133B-DC-VIL, SM8133B-DC-IIH, SM8133B-DC-IIL, SM8133B-DC-VIHYS, SM8133B-DC-VIHYS-TYPICAL,
       SM8133B-DC-TSS, SM8133B-SOFT-START, SM8133B-OP-TA, SM8133B-OP-VIN1, SM8133B-DC-VLDO,
       SM8133B-DC-ILDO, SM8133B-DC-LDO-LINE, SM8133B-DC-LDO-LOAD, SM8133B-DC-IOS,
       SM8133B-LDO-DETECT, SM8133B-LDO-RETRY, SM8133B-LDO-PERIOD, SM8133B-LDO-LATCH,
       SM8133B-LDO-RELEASE]
    states: [thermal shutdown]
    reason: >-
      The datasheet states it for 25 °C, or for up to 85 °C. It does not say what the LDO does in a
      thermal shutdown.
  - requirements: [SM8133B-DC-ISTB, SM8133B-DC-ILEAK]
    outside: [standby, held in reset]
    reason: The datasheet states it for standby only.
  - requirements: [SM8133B-DC-IDD1]
    outside: [LDO alone]
    reason: The datasheet states it for the LDO alone.
  - requirements:
      [SM8133B-DC-IDD2, SM8133B-DC-ILED1, SM8133B-DC-MATCH, SM8133B-DC-VDIN1, SM8133B-DC-VDIN7]
    outside: [×1 mode]
    reason: The datasheet states it for ×1 mode, or for the moment at which that mode ends.
  - requirements:
      [SM8133B-DC-IDD3, SM8133B-DC-VOUT, SM8133B-DC-IOUT, SM8133B-DC-FOSC, SM8133B-DC-ILED7,
       SM8133B-OP-VIN2, SM8133B-OP-VIN3, SM8133B-MODE-RETURN, SM8133B-MODE-PERIOD,
       SM8133B-MODE-HOLD]
    outside: [×1.5 mode]
    reason: The datasheet states it for ×1.5 mode only.
  - requirements: [SM8133B-MODE-BOOST-VIN, SM8133B-MODE-BOOST-CURRENT, SM8133B-MODE-BOOST-ONE]
    outside: [×1 mode, LDO stopped]
    reason: It says how ×1 mode ends, once the LEDs are lit.
  - requirements: [SM8133B-MODE-X1]
    states: [×1.5 mode, held in reset, thermal shutdown]
    reason: The pump is stopped, or boosts already. MODE-RETURN says how a boost ends.
  - requirements:
      [SM8133B-PIN-UNUSED, SM8133B-DIM-A-TABLE, SM8133B-DIM-B-TABLE, SM8133B-DIM-FLASH-TABLE]
    outside: [×1 mode, ×1.5 mode, LDO stopped]
    reason: It is about the settled current of LEDs that are lit.
  - requirements: [SM8133B-SER-PUMP]
    outside: [standby, LDO alone]
    reason: It says how a pump starts that the ON register had stopped.
  - requirements: [SM8133B-SOFT-START]
    outside: [standby]
    reason: The soft start belongs to the pump, which may run already while any ON bit is set.
  - requirements: [SM8133B-MODE-STANDBY]
    states: [standby]
    reason: The part is in standby already.
  - requirements: [SM8133B-DC-TSS]
    states: [held in reset]
    reason: No LED turns on while RESETB is low.
  - requirements: [SM8133B-DC-VLDO, SM8133B-DC-ILDO, SM8133B-DC-LDO-LINE, SM8133B-DC-LDO-LOAD]
    states: [standby, held in reset, LDO stopped]
    reason: The LDO is off.
  - requirements:
      [SM8133B-DC-IOS, SM8133B-LDO-DETECT, SM8133B-LDO-RETRY, SM8133B-LDO-PERIOD, SM8133B-LDO-LATCH]
    states: [standby, held in reset]
    reason: The LDO is off, so it cannot be overloaded.
  - requirements: [SM8133B-DC-IOS, SM8133B-LDO-DETECT]
    states: [LDO stopped]
    reason: The LDO has stopped already.
  - requirements:
      [SM8133B-DC-VLDO, SM8133B-DC-ILDO, SM8133B-DC-LDO-LINE, SM8133B-DC-LDO-LOAD, SM8133B-DC-IIH,
       SM8133B-DC-IIL, SM8133B-OP-TA, SM8133B-OP-VIN1, SM8133B-LDO-LATCH, SM8133B-LDO-PERIOD,
       SM8133B-DC-TSD, SM8133B-DC-TSDHYS]
    states: [soft start]
    reason: It is about a settled value or a slow change, and a soft start is over within 3 ms.
  - requirements: [SM8133B-LDO-RELEASE]
    outside: [LDO stopped]
    reason: Only a stopped LDO can be released.
  - requirements: [SM8133B-DC-TPOR]
    reason: It is about the moment of power-up, which comes before every state.
  - requirements: [SM8133B-EX-1, SM8133B-EX-2, SM8133B-EX-3]
    reason: >-
      Each example is one fixed sequence from a reset. Its commands are tested in each state under
      their own requirements.

notCovered:
  - requirements:
      [SM8133B-AC-TSCK, SM8133B-AC-TWH, SM8133B-AC-TWL, SM8133B-AC-TCS, SM8133B-AC-TCH,
       SM8133B-AC-TCR, SM8133B-AC-TDS, SM8133B-AC-TDH]
    reason: >-
      Each AC limit is tried alone from a reset only. All of them are tried together in each state,
      under AC-ALL.
  - requirements: [SM8133B-RESETB]
    states: [LDO stopped]
    reason: >-
      After twelve overloads the datasheet leaves open what RESETB does to the LDO, and the
      reference then judges no output.
  - requirements:
      [SM8133B-SER-MSB, SM8133B-SER-EDGE, SM8133B-SER-ENABLE, SM8133B-SER-LATCH, SM8133B-SER-LONG,
       SM8133B-SER-SHORT, SM8133B-REG-GROUP, SM8133B-REG-RANGE, SM8133B-DIM-A, SM8133B-DIM-B,
       SM8133B-DIM-FLASH, SM8133B-AC-ALL, SM8133B-DC-VIH, SM8133B-DC-VIL, SM8133B-DC-IIH,
       SM8133B-DC-IIL, SM8133B-SER-STANDBY, SM8133B-REG-RESET, SM8133B-LDO-ON, SM8133B-POR-STATE,
       SM8133B-TSD-STOP, SM8133B-MODE-X1, SM8133B-LDO-RETRY]
    states: [LDO stopped]
    reason: >-
      Twelve overloads take 26 s, so it is tried after one. After twelve, every register is written
      under SER-ORDER, and reset under LDO-RELEASE.
  - requirements: [SM8133B-OP-TA, SM8133B-DC-TSS, SM8133B-LDO-RELEASE]
    states: [LDO stopped]
    reason: >-
      An overload is stress, and twelve take 26 s, so it is not tried after both kinds of stop.
  - requirements: [SM8133B-DC-VIHYS, SM8133B-DC-VIHYS-TYPICAL]
    reason: >-
      A hysteresis takes a slow sweep, which is made once for each pin. The thresholds themselves
      are probed in each state.
  - requirements: [SM8133B-DC-TSD, SM8133B-DC-TSDHYS]
    reason: >-
      The fine sweep is made once, in ×1 mode. TSD-STOP makes a coarse one in both modes, and heats
      the part in each state.
  - requirements:
      [SM8133B-LDO-DETECT, SM8133B-LDO-PERIOD, SM8133B-MODE-PERIOD, SM8133B-DIM-A-TABLE,
       SM8133B-DIM-B-TABLE, SM8133B-DIM-FLASH-TABLE]
    reason: >-
      The typical value is compared once, so that one cause gives one "differs". A gross miss fails
      on more ways, under LDO-RETRY, MODE-RETURN or the dimming law.
  - requirements: [SM8133B-LDO-LATCH]
    reason: >-
      A count takes 24 s, so it is made on one way into each state in which the LDO runs, and once
      in a scenario.
  - requirements:
      [SM8133B-PIN-UNUSED, SM8133B-DC-VDIN1, SM8133B-DC-VDIN7, SM8133B-MODE-BOOST-VIN,
       SM8133B-MODE-BOOST-CURRENT, SM8133B-MODE-BOOST-ONE, SM8133B-OP-VIN1, SM8133B-OP-VIN2,
       SM8133B-OP-VIN3]
    reason: >-
      It needs its own loads or its own supply, and LEDs must not be changed once they are lit. So
      its scenarios set the part up by themselves.
