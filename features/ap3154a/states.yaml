# Every way starts by switching the supply off, so it also works in the middle of a scenario.
# The ways into a pump mode or PWM mode leave all channels selected, at level 16 of the 14 mA scale.
format: 1
states:
  - name: shutdown
    meaning: SDI has been low for longer than TOFF, and every register has its default.
    ways:
      power-up:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
      a long low after use:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 3.7 V to 3.9 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 3, 2, 2, 16, 17, 20, 9
        - I wait 10 ms
        - SDI goes low
        - I wait 2 ms
        - LEDs of 2.9 V to 3.0 V on D1 to D4
      a long low in PWM mode:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - I send command 63
        - SDI goes low
        - I wait 110 ms
  - name: soft start
    meaning: SDI rose just over TSEP ago, and the part is still coming up.
    ways:
      SDI rising:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 801 µs
  - name: ×1 mode
    meaning: The part takes commands, and VIN passes through to VOUT.
    ways:
      power-up:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - the pump is in ×1 mode
      leaving PWM mode:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - I send command 63
        - I apply 2 cycles of 1 kHz at 50 % duty to SDI
        - I wait 110 ms
        - I send command 63 with TSEP = 110 ms
        - the pump is in ×1 mode
  - name: ×1.5 mode
    meaning: The part takes commands, and the pump multiplies VIN by 1.5.
    ways:
      waking after use:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 3.7 V to 3.9 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 3
        - SDI goes low for 2 ms
        - I wait 10 ms
        - I send commands 5, 14, 3
        - the pump is in ×1.5 mode
  - name: ×2 mode
    meaning: The part takes commands, and the pump doubles VIN.
    ways:
      a falling supply:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 4.0 V to 4.1 V on D1 to D4
        - VIN is 5.0 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - I wait 10 ms
        - VIN is 3.7 V
        - VIN is 2.7 V
        - the pump is in ×2 mode
  - name: PWM mode
    meaning: The LEDs follow SDI, and 63 is the only command.
    ways:
      command 63 in ×1 mode:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - I send command 63
        - the pump is in ×1 mode
      command 63 in ×2 mode:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 4.0 V to 4.1 V on D1 to D4
        - VIN is 5.0 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - I wait 10 ms
        - VIN is 3.7 V
        - VIN is 2.7 V
        - I send command 63
        - the pump is in ×2 mode
  - name: lockout
    meaning: The supply is too low, and the part is disabled.
    ways:
      a falling supply:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - VIN is 1.2 V
  - name: thermal shutdown
    meaning: The die is too hot, and the part waits for it to cool.
    ways:
      heat:
        - SDI goes low
        - VIN is 0 V
        - LEDs of 2.9 V to 3.0 V on D1 to D4
        - VIN is 3.5 V
        - SDI goes high
        - I wait 10 ms
        - I send commands 5, 14, 3
        - the temperature is 200 °C

notApplicable:
  - requirements:
      - AP3154A-CMD-UP
      - AP3154A-CMD-DOWN
      - AP3154A-CMD-MAX
      - AP3154A-CMD-MIN
      - AP3154A-CMD-SELECT
      - AP3154A-CMD-SCALE
      - AP3154A-CMD-SPREAD
      - AP3154A-CMD-FREQUENCY
      - AP3154A-EX-CH2
      - AP3154A-EC-TSLO
      - AP3154A-EC-TSHI
      - AP3154A-EC-TSEP
      - AP3154A-PWM-TOGGLE
    states: [shutdown, lockout, thermal shutdown]
    reason: A disabled part takes no commands.
  - requirements:
      - AP3154A-CMD-UP
      - AP3154A-CMD-DOWN
      - AP3154A-CMD-MAX
      - AP3154A-CMD-MIN
      - AP3154A-CMD-SELECT
      - AP3154A-CMD-SCALE
      - AP3154A-CMD-SPREAD
      - AP3154A-CMD-FREQUENCY
      - AP3154A-EX-CH2
    states: [PWM mode]
    reason: PWM mode ignores these commands, which is AP3154A-PWM-NO-CONFIG.
  - requirements:
      - AP3154A-CMD-UP
      - AP3154A-CMD-DOWN
      - AP3154A-CMD-MAX
      - AP3154A-CMD-MIN
      - AP3154A-CMD-SELECT
      - AP3154A-CMD-SCALE
      - AP3154A-CMD-SPREAD
      - AP3154A-CMD-FREQUENCY
      - AP3154A-EX-CH2
      - AP3154A-PWM-TOGGLE
    states: [soft start]
    reason: >-
      A command needs TSEP before and after it, so it acts when the soft start is over. Commands
      that begin in the soft start are tested under AP3154A-EC-TSEP.
  - requirements:
      - AP3154A-OUT-TOTAL
      - AP3154A-EC-IDX
      - AP3154A-EC-MATCH
      - AP3154A-SINK-UNUSED
      - AP3154A-DIM-TABLE
    states: [soft start]
    reason: It is about the settled current.
  - requirements: [AP3154A-EC-TSEP, AP3154A-EC-TOFF]
    states: [PWM mode]
    reason: PWM mode has a time of its own for this.
  - requirements: [AP3154A-EC-TOFF]
    states: [shutdown, lockout]
    reason: The part is disabled already.
  - requirements:
      - AP3154A-EC-TOFF-PWM
      - AP3154A-EC-TSEP-PWM
      - AP3154A-EC-TSEP-PWM-SHORT
      - AP3154A-PWM-DUTY
      - AP3154A-PWM-LINEAR
      - AP3154A-PWM-NO-CONFIG
    outside: [PWM mode]
    reason: It is stated for PWM mode only.
  - requirements:
      - AP3154A-OUT-TOTAL
      - AP3154A-EC-IDX
      - AP3154A-EC-MATCH
      - AP3154A-EC-FCLK
      - AP3154A-EC-FSSP
      - AP3154A-EC-ISCP
      - AP3154A-MODE-AUTO
      - AP3154A-MODE-DOWN
      - AP3154A-DIM-TABLE
      - AP3154A-SINK-UNUSED
      - AP3154A-PROTECT-OVP
    states: [shutdown, lockout, thermal shutdown]
    reason: The pump and the sinks of a disabled part are off.
  - requirements: [AP3154A-PROTECT-SHORT]
    states: [shutdown, lockout, thermal shutdown]
    reason: The pump is off, so there is no current to limit.
  - requirements: [AP3154A-OP-VIN, AP3154A-OP-TA]
    states: [shutdown]
    reason: A part that is shut down does no work.
  - requirements:
      - AP3154A-OP-VIN
      - AP3154A-OP-TA
      - AP3154A-EC-ISHDN
      - AP3154A-EC-VIL
      - AP3154A-EC-VIH
      - AP3154A-EC-ISDI
    states: [lockout, thermal shutdown]
    reason: The supply or the temperature is outside the range for which it is stated.
  - requirements: [AP3154A-EC-IQ]
    outside: [×1 mode, PWM mode]
    reason: It is stated for a settled part in ×1 mode only.
  - requirements: [AP3154A-EC-TSS]
    outside: [soft start]
    reason: It describes the soft start only.
  - requirements: [AP3154A-EC-FCLK, AP3154A-EC-FSSP]
    states: [soft start]
    reason: The pump does not switch yet.
  - requirements: [AP3154A-EC-FCLK, AP3154A-EC-FSSP]
    states: [×1 mode]
    reason: The pump does not switch.
  - requirements: [AP3154A-MODE-DOWN]
    states: [soft start, ×1 mode]
    reason: There is no lower mode to return to.
  - requirements: [AP3154A-WAKE-LEVEL, AP3154A-WAKE-SCALE]
    outside: [shutdown]
    reason: >-
      It describes how the part leaves shutdown. AP3154A-SHUTDOWN covers the reset from each other
      state.
  - requirements: [AP3154A-PROTECT-THERMAL]
    states: [lockout]
    reason: A part without a supply has nothing left to disable.

notCovered:
  - requirements: [AP3154A-DIM-TABLE]
    states: [×1 mode, ×1.5 mode, ×2 mode, PWM mode]
    reason: >-
      The targets are compared once, so that one cause differs once. The law of the levels is
      judged in every state that takes commands, under AP3154A-CMD-DOWN.
  - requirements: [AP3154A-EC-FCLK, AP3154A-EC-FSSP]
    states: [×1.5 mode, ×2 mode, PWM mode]
    reason: >-
      The typical value is compared once, so that one cause differs once. Wider limits are judged
      in each pump mode, under AP3154A-CMD-FREQUENCY and AP3154A-CMD-SPREAD.
  - requirements: [AP3154A-EC-ISCP]
    states: [soft start, ×1 mode, ×1.5 mode, ×2 mode, PWM mode]
    reason: >-
      The typical value is compared once, since each short can harm the part. The upper limit is
      judged in every state, under AP3154A-PROTECT-SHORT.
  - requirements: [AP3154A-EC-TOFF]
    states: [thermal shutdown]
    reason: A bench sees the effect only after cooling, which may reset the registers too.
