# Every way lights all five LEDs once, with the backlight at code AH and the flash at code 5H, and
# notes their currents as "set". It leaves those codes in the registers, except in a lockout.
# All ways but "a mode reset" and the lockout end at 3.6 V, for which the tables are stated. So the
# LEDs choose the pump's mode. Do not mix ways with different LEDs in one scenario, since no LED may
# be changed once the part has started.
format: 1
states:
  - name: standby
    meaning: Every channel is off, and the dimming registers hold their settings.
    ways:
      50H in ×1 mode:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 50H
        - I wait 5 ms
      50H in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 50H
        - I wait 5 ms
      a reset:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - I send E0H
        - I wait 5 ms
        - I send 2AH, 45H
      a lockout:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - VIN is 1.5 V
        - VIN is 3.6 V
        - I send 2AH, 45H
  - name: soft start
    meaning: A channel has just been turned on, and its current has not come up yet.
    ways:
      the ON command:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 50H
        - I wait 5 ms
        - I send 5AH
        - I wait 20 µs
  - name: ×1 mode
    meaning: VIN passes through to VOUT. Each way leaves the backlight and the flash on.
    ways:
      the ON command:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
      a mode reset:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 4.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - VIN is 3.6 V
        - the pump is in ×1.5 mode
        - VIN is 4.6 V
        - I wait 2.8 s
        - the pump is in ×1 mode
  - name: backlight only
    meaning: The backlight is on, and the flash is off.
    ways:
      58H in ×1 mode:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 58H
        - I wait 5 ms
  - name: flash only
    meaning: The flash is on, and the backlight is off.
    ways:
      52H in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 52H
        - I wait 5 ms
  - name: ×1.5 mode
    meaning: The pump boosts. Each way leaves the backlight and the flash on.
    ways:
      the ON command:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
      a falling supply:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 4.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - VIN is 3.6 V
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
      the flash:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - LED of 3.7 V to 3.9 V on DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 58H
        - the pump is in ×1 mode
        - I send 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
  - name: thermal shutdown
    meaning: The die is too hot, so the output has stopped.
    ways:
      heat in ×1 mode:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - the temperature is 200 °C
      heat in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - the temperature is 200 °C
  - name: lockout
    meaning: VIN is below the under-voltage threshold, so the output has stopped and the registers are clear.
    ways:
      a falling supply:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - VIN is 1.5 V
notApplicable:
  - requirements: [SM8134A-DC-ISTB, SM8134A-DC-ILEAK]
    outside: [standby]
    reason: The datasheet states it for standby only.
  - requirements: [SM8134A-DC-IDD1]
    outside: [×1 mode, backlight only, flash only]
    reason: The datasheet states it for ×1 mode only.
  - requirements: [SM8134A-DC-ILED1, SM8134A-DC-MATCH]
    outside: [×1 mode, backlight only]
    reason: The datasheet states it for a lit backlight in ×1 mode only.
  - requirements:
      [SM8134A-DC-IDD2, SM8134A-DC-VOUT, SM8134A-DC-IOUT, SM8134A-DC-FOSC, SM8134A-MODE-HOLD]
    outside: [×1.5 mode, backlight only, flash only]
    reason: The datasheet states it for ×1.5 mode only.
  - requirements: [SM8134A-DC-ILED5]
    outside: [×1.5 mode, flash only]
    reason: The datasheet states it for a lit flash in ×1.5 mode only.
  - requirements: [SM8134A-DC-VDIN1]
    outside: [×1 mode, backlight only]
    reason: It is the point at which a lit backlight leaves ×1 mode.
  - requirements: [SM8134A-DC-VDIN5]
    outside: [×1 mode, flash only]
    reason: It is the point at which a lit flash leaves ×1 mode.
  - requirements: [SM8134A-DC-TSS, SM8134A-SOFT-START]
    outside: [standby, backlight only, flash only]
    reason: A soft start begins only from a channel that is off, in a part that may light it.
  - requirements: [SM8134A-SER-PUMP]
    outside: [standby]
    reason: Only in standby does the pump wait for an ON command.
  - requirements: [SM8134A-EX-1, SM8134A-EX-2, SM8134A-EX-3]
    outside: [standby]
    reason: The examples begin with every channel off.
  - requirements: [SM8134A-MODE-STANDBY]
    states: [standby]
    reason: The part is there already.
  - requirements: [SM8134A-MODE-X1]
    states: [×1.5 mode]
    reason: >-
      A part that boosts looks at its supply again only at a mode reset, which SM8134A-MODE-RETURN
      covers.
  - requirements: [SM8134A-MODE-RETURN, SM8134A-MODE-PERIOD]
    states: [standby, thermal shutdown, lockout]
    reason: The pump is stopped.
  - requirements: [SM8134A-DC-TPOR]
    reason: It is a time from power-up, at which the part is in none of these states yet.
  - requirements: [SM8134A-OP-VIN2]
    states: [standby]
    reason: No LED draws current.
  - requirements: [SM8134A-OP-VIN3, SM8134A-OP-VIN4]
    states: [standby, backlight only, flash only]
    reason: Only the backlight and the flash together can draw this load.
  - requirements:
      [SM8134A-SER-MSB, SM8134A-SER-EDGE, SM8134A-SER-ENABLE, SM8134A-SER-LATCH, SM8134A-SER-LONG,
       SM8134A-SER-SHORT, SM8134A-SER-ORDER, SM8134A-SER-STANDBY, SM8134A-REG-RESET, SM8134A-REG-ON,
       SM8134A-DIM-BACKLIGHT, SM8134A-DIM-FLASH, SM8134A-DIM-BACKLIGHT-TABLE,
       SM8134A-DIM-FLASH-TABLE, SM8134A-OP-VIN1, SM8134A-OP-VIN2, SM8134A-OP-VIN3, SM8134A-OP-VIN4,
       SM8134A-OP-TA, SM8134A-PIN-UNUSED, SM8134A-MODE-X1, SM8134A-MODE-BOOST-VIN,
       SM8134A-MODE-BOOST-CURRENT, SM8134A-MODE-BOOST-ONE, SM8134A-MODE-STANDBY, SM8134A-AC-TSCK,
       SM8134A-AC-TWH, SM8134A-AC-TWL, SM8134A-AC-TCS, SM8134A-AC-TCH, SM8134A-AC-TCR,
       SM8134A-AC-TDS, SM8134A-AC-TDH, SM8134A-AC-ALL, SM8134A-DC-VIH, SM8134A-DC-VIL,
       SM8134A-DC-IIH, SM8134A-DC-IIL]
    states: [lockout]
    reason: >-
      The supply is below the recommended range. The output is stopped, and the registers are held
      clear.
  - requirements:
      [SM8134A-AC-TSCK, SM8134A-AC-TWH, SM8134A-AC-TWL, SM8134A-AC-TCS, SM8134A-AC-TCH,
       SM8134A-AC-TCR, SM8134A-AC-TDS, SM8134A-AC-TDH, SM8134A-AC-ALL, SM8134A-DC-VIH,
       SM8134A-DC-VIL, SM8134A-DC-IIH, SM8134A-DC-IIL, SM8134A-OP-VIN1, SM8134A-OP-VIN2,
       SM8134A-OP-VIN3, SM8134A-OP-VIN4, SM8134A-OP-TA, SM8134A-PIN-UNUSED]
    states: [thermal shutdown]
    reason: The datasheet states it for temperatures far below that of a shutdown.
  - requirements:
      [SM8134A-MODE-X1, SM8134A-MODE-BOOST-VIN, SM8134A-MODE-BOOST-CURRENT, SM8134A-MODE-BOOST-ONE,
       SM8134A-DIM-BACKLIGHT-TABLE, SM8134A-DIM-FLASH-TABLE]
    states: [thermal shutdown]
    reason: The output is stopped, so no LED draws current.
  - requirements: [SM8134A-DIM-BACKLIGHT-TABLE]
    states: [standby, flash only]
    reason: The backlight is off.
  - requirements: [SM8134A-DIM-FLASH-TABLE]
    states: [standby, backlight only]
    reason: The flash is off.
  - requirements: [SM8134A-DC-VUV]
    states: [thermal shutdown, lockout]
    reason: The limits are stated at 25 °C, for a supply that falls from its working range.
  - requirements: [SM8134A-DC-TSDHYS]
    outside: [thermal shutdown]
    reason: The hysteresis only decides when a shutdown ends.
notCovered:
  - requirements:
      [SM8134A-AC-TSCK, SM8134A-AC-TWH, SM8134A-AC-TWL, SM8134A-AC-TCS, SM8134A-AC-TCH,
       SM8134A-AC-TCR, SM8134A-AC-TDS, SM8134A-AC-TDH]
    reason: >-
      Each timing is taken to its limit alone after a reset. SM8134A-AC-ALL takes them all there
      together, in each state.
  - requirements: [SM8134A-AC-ALL, SM8134A-DC-VIH, SM8134A-DC-VIL]
    states: [×1 mode]
    reason: The limits are stated at 3.6 V, and the way through a mode reset ends at 4.6 V.
  - requirements: [SM8134A-DC-IIH, SM8134A-DC-IIL]
    reason: >-
      The input currents are read on one way each into standby, ×1 mode and ×1.5 mode. A soft start
      is too short for a reading.
  - requirements: [SM8134A-SER-MSB, SM8134A-SER-EDGE]
    reason: >-
      It has its own scenarios for a few frames only. The frames of SM8134A-AC-ALL need the right
      order and edge too, in each state.
  - requirements: [SM8134A-SER-ORDER]
    reason: >-
      Every command follows every other, lit and dark, but not on each way. Each register has its
      own test on each way.
  - requirements: [SM8134A-SER-SHORT, SM8134A-SER-LONG, SM8134A-SER-ENABLE, SM8134A-SER-LATCH]
    states: [thermal shutdown]
    reason: Heating takes long, so it is tested on one of the two ways.
  - requirements: [SM8134A-POR-STATE]
    reason: >-
      A loss of power passes through the lockout, which is tested on every way. The power-up itself
      is tested from a few of them.
  - requirements: [SM8134A-DC-ILED1]
    reason: >-
      Its one scenario starts from a reset. SM8134A-EX-1 holds the backlight to the same limits in
      more states, and after a boost.
  - requirements: [SM8134A-DC-FOSC]
    reason: >-
      Its one scenario starts from a reset. SM8134A-MODE-BOOST-VIN holds the frequency to the same
      limits on each way into ×1.5 mode.
  - requirements: [SM8134A-DC-IDD1, SM8134A-DC-MATCH]
    states: [×1 mode]
    reason: >-
      The limit is stated at 3.6 V, and the way through a mode reset ends at 4.6 V. Another scenario
      tests it at 3.6 V after a boost.
  - requirements: [SM8134A-DC-IDD1, SM8134A-DC-IDD2, SM8134A-DC-VOUT, SM8134A-MODE-HOLD]
    states: [backlight only, flash only]
    reason: >-
      The way into this state gives the other pump mode. Other scenarios test it with this group
      alone.
  - requirements: [SM8134A-DC-IOUT, SM8134A-DC-VDIN1, SM8134A-DC-VDIN5, SM8134A-PIN-UNUSED]
    reason: >-
      It needs some DIN pins on ground, and every way fits five LEDs. Its scenarios set the part up
      themselves.
  - requirements: [SM8134A-MODE-BOOST-VIN, SM8134A-MODE-BOOST-CURRENT, SM8134A-MODE-BOOST-ONE]
    reason: >-
      It needs LEDs that some or all of the ways do not fit. Its scenarios set the part up
      themselves, with each group on, and boost more than once.
  - requirements: [SM8134A-MODE-X1]
    states: [flash only]
    reason: The way into this state boosts. Other scenarios run the flash alone in ×1 mode.
  - requirements: [SM8134A-MODE-RETURN]
    reason: >-
      It shows only in a part that boosts. It is tested on each way that does, and after a soft
      start and a thermal shutdown.
  - requirements: [SM8134A-OP-VIN1, SM8134A-OP-VIN2, SM8134A-OP-VIN3, SM8134A-OP-VIN4]
    reason: Each supply range names its own load, so its scenarios set the part up themselves.
  - requirements: [SM8134A-OP-TA]
    reason: >-
      At each end of the range, one scenario goes through the states in turn, but not on every way.
  - requirements: [SM8134A-EX-1, SM8134A-EX-2, SM8134A-EX-3]
    reason: >-
      The examples run after a reset. Example 1 also runs on the ways whose LEDs need no boost.
  - requirements:
      [SM8134A-DIM-BACKLIGHT-TABLE, SM8134A-DIM-FLASH-TABLE, SM8134A-MODE-PERIOD,
       SM8134A-SOFT-START, SM8134A-DC-TSD, SM8134A-DC-TSDHYS]
    reason: >-
      It is only a target, so it is compared once, and one cause gives one difference. The behaviour
      behind it is judged in more states.
