# Every way begins in standby, fits four LEDs and 120 kΩ, and ends with VIN at 3.6 V. Lit LEDs are
# left five pulses down, at about 3.5 mA. In standby and in the soft start the count is 0.
format: 1
states:
  - name: standby
    meaning: The part has power, and EN has been low for longer than the hold time.
    ways:
      power-up:
        - EN goes low
        - VIN is 0 V
        - I wait 50 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - VIN is 3.6 V
      a long low in ×1 mode:
        - the state is "×1 mode", reached by "a start"
        - EN goes low
        - I wait 5 ms
      a long low in ×2 mode:
        - the state is "×2 mode", reached by "a start"
        - EN goes low
        - I wait 5 ms
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4

  - name: soft start
    meaning: The part has just woken, and the LED current has not come up yet.
    ways:
      EN rising:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - VIN is 3.6 V
        - EN goes high
      power-up with EN high:
        - EN goes low
        - VIN is 0 V
        - I wait 50 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - EN goes high
        - VIN is 3.6 V for just 1.00 ms

  - name: ×1 mode
    meaning: The LEDs are lit, and VIN passes through to VOUT.
    ways:
      a start:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - VIN is 3.6 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×1 mode
      a mode reset:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - VIN is 2.7 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×1.5 mode
        - VIN is 3.6 V
        - I wait 2 s
        - the pump is in ×1 mode

  - name: ×1.5 mode
    meaning: The LEDs are lit, and need more than VIN.
    ways:
      a start:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
        - VIN is 3.6 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×1.5 mode
      a falling supply:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
        - VIN is 4.6 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×1 mode
        - VIN is 3.6 V
        - the pump is in ×1.5 mode
      a mode reset:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 3.9 V to 4.0 V on DIN1 to DIN4
        - VIN is 2.7 V
        - EN goes high
        - I send 1 pulse
        - the pump is in ×2 mode
        - I send 4 pulses
        - VIN is 3.6 V
        - I wait 2 s
        - the pump is in ×1.5 mode

  - name: ×2 mode
    meaning: >-
      The LEDs are lit, and needed more than 1.5 times a VIN of 2.7 V. VIN is back at 3.6 V, where
      their current can be judged, and the mode lasts until the next mode reset.
    ways:
      a start:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
        - VIN is 2.7 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×2 mode
        - VIN is 3.6 V
      a falling supply:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
        - VIN is 4.6 V
        - EN goes high
        - I send 5 pulses
        - I wait 8 ms
        - VIN is 3.6 V
        - VIN is 2.7 V
        - the pump is in ×2 mode
        - VIN is 3.6 V

  - name: dimmed to off
    meaning: The part is awake, and the count is 14 or 15, so the LEDs are off.
    ways:
      14 pulses in ×1 mode:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - VIN is 3.6 V
        - EN goes high
        - I wait 8 ms
        - I send 14 pulses
        - I wait 8 ms
      15 pulses in ×1.5 mode:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN4
        - VIN is 3.6 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×1.5 mode
        - I send 10 pulses
        - I wait 8 ms

  - name: thermal shutdown
    meaning: The part is awake, with a count of 5, and too hot to run. The scenario cools it again.
    ways:
      heat in ×1 mode:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - VIN is 3.6 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×1 mode
        - the temperature is 200 °C
        - I wait 200 ms
      heat in ×2 mode:
        - EN goes low
        - I wait 5 ms
        - a resistor of 120 kΩ on ISET
        - LEDs of 4.0 V to 4.1 V on DIN1 to DIN4
        - VIN is 2.7 V
        - EN goes high
        - I send 5 pulses
        - the pump is in ×2 mode
        - the temperature is 200 °C
        - I wait 200 ms
        - VIN is 3.6 V

notApplicable:
  - requirements: [SM8135B-DC-ISTB, SM8135B-DC-ILEAK, SM8135B-START-EN]
    outside: [standby]
    reason: The datasheet states it for standby only.
  - requirements: [SM8135B-DC-IIL]
    outside: [standby]
    reason: EN cannot rest at ground in any other state.
  - requirements: [SM8135B-DC-IIH, SM8135B-DC-TCEH, SM8135B-DC-TENL]
    states: [standby]
    reason: In standby EN is low and has been for long. A high ends the state.
  - requirements: [SM8135B-DC-IDD1]
    outside: [×1 mode, dimmed to off]
    reason: The datasheet states it for ×1 mode only.
  - requirements: [SM8135B-DC-IDD2]
    outside: [×1.5 mode, soft start, dimmed to off]
    reason: The datasheet states it for ×1.5 mode only.
  - requirements: [SM8135B-DC-IDD3]
    outside: [×2 mode, dimmed to off]
    reason: The datasheet states it for ×2 mode only.
  - requirements: [SM8135B-DC-ILED, SM8135B-DC-MATCH, SM8135B-DC-VDIN]
    outside: [×1 mode]
    reason: The datasheet states it for lit LEDs in ×1 mode only.
  - requirements: [SM8135B-DC-VOUT, SM8135B-DC-FOSC]
    outside: [soft start, ×1.5 mode, ×2 mode]
    reason: It describes the boosting pump, and nothing says that the pump boosts here.
  - requirements: [SM8135B-DC-IOUT]
    outside: [×1.5 mode, ×2 mode]
    reason: The datasheet states it for the boost modes, once the part has started.
  - requirements: [SM8135B-DC-TSS, SM8135B-START-RISE, SM8135B-START-BOOST]
    outside: [standby, soft start]
    reason: It describes a start from standby.
  - requirements: [SM8135B-START-PULSES]
    outside: [soft start]
    reason: The datasheet states it for the soft start only.
  - requirements: [SM8135B-OP-VIN0]
    states: [×1 mode, ×1.5 mode, ×2 mode]
    reason: Lit LEDs are a load.
  - requirements:
      - SM8135B-DC-TCEH
      - SM8135B-DC-TENH
      - SM8135B-DC-TENL
      - SM8135B-DC-VIH
      - SM8135B-DC-VIL
      - SM8135B-DC-IIH
    states: [thermal shutdown]
    reason: The limit is given at 25 °C.
  - requirements: [SM8135B-DIM-STEP, SM8135B-DIM-OFF, SM8135B-DIM-WRAP]
    states: [thermal shutdown]
    reason: The datasheet says that the setting is stored, and not whether pulses still count.
  - requirements: [SM8135B-OP-TA]
    states: [thermal shutdown]
    reason: This state lies far outside the range of temperatures.
  - requirements:
      - SM8135B-DC-TENH
      - SM8135B-DIM-STEP
      - SM8135B-DIM-OFF
      - SM8135B-DIM-WRAP
    states: [standby]
    reason: The count is held at 0 in standby, and the first high ends the state.
  - requirements:
      - SM8135B-OP-VIN
      - SM8135B-OP-VIN0
      - SM8135B-DC-RSET
      - SM8135B-RSET-ORDER
      - SM8135B-RSET-LAW
      - SM8135B-DIM-EDGE
      - SM8135B-DIM-TABLE
      - SM8135B-PIN-UNUSED
      - SM8135B-MODE-X1
      - SM8135B-MODE-BOOST
      - SM8135B-MODE-BOOST-ONE
      - SM8135B-APP-4-LEDS
      - SM8135B-APP-3-LEDS
      - SM8135B-APP-2-LEDS
    states: [thermal shutdown]
    reason: It describes a running output, and the output is stopped.
  - requirements:
      - SM8135B-OP-VIN
      - SM8135B-DIM-EDGE
      - SM8135B-MODE-BOOST
      - SM8135B-MODE-BOOST-ONE
    states: [standby]
    reason: It describes lit LEDs, and none is lit in standby.
  - requirements: [SM8135B-DC-RSET, SM8135B-RSET-ORDER, SM8135B-RSET-LAW, SM8135B-DIM-TABLE]
    states: [standby, soft start, dimmed to off]
    reason: It gives the size of a settled LED current, and there is none here.
  - requirements: [SM8135B-MODE-BOOST, SM8135B-MODE-BOOST-ONE]
    states: [×2 mode]
    reason: There is no higher mode, and a mode reset does not lead to ×1.
  - requirements: [SM8135B-MODE-X2]
    outside: [×1.5 mode, ×2 mode]
    reason: It describes the change from ×1.5 to ×2, with the LEDs lit.
  - requirements: [SM8135B-MODE-RETURN]
    states: [standby, soft start, thermal shutdown]
    reason: The mode reset belongs to a pump that runs and has finished its start.
  - requirements: [SM8135B-MODE-PERIOD, SM8135B-MODE-HOLD]
    outside: [×1.5 mode, ×2 mode]
    reason: It describes a mode reset after which the LEDs need the boost again.
  - requirements: [SM8135B-MODE-NO-SKIP]
    outside: [×2 mode]
    reason: The datasheet states it for ×2 mode only.
  - requirements: [SM8135B-TSD-LEVELS]
    states: [standby]
    reason: The output is off at any temperature.

notCovered:
  - requirements: [SM8135B-DC-IDD2, SM8135B-DC-IIH]
    states: [soft start]
    reason: The soft start is over before a meter settles, and the capacitors charge during it.
  - requirements: [SM8135B-DC-IDD2, SM8135B-DC-IDD3]
    states: [dimmed to off]
    reason: >-
      With no load a part may leave the boost at any moment. The limit is tried straight after the
      LEDs go off in each boost mode, but the mode is not known then.
  - requirements: [SM8135B-DIM-EDGE]
    states: [soft start, dimmed to off]
    reason: Nothing says how soon dark LEDs light, so the edge that counted cannot be told.
  - requirements: [SM8135B-TSD-LEVELS]
    reason: >-
      The two targets are compared once, in ×1.5 mode, since a sweep takes long. SM8135B-TSD-STOP
      holds the temperatures to wide limits in each of the pump's modes.
  - requirements: [SM8135B-MODE-PERIOD]
    reason: >-
      The target is compared once, in ×1.5 mode, and SM8135B-MODE-RETURN holds the period to wide
      limits on every way into that mode. In ×2 the pump does not pause, so only the time that it
      takes to come down to ×1 is judged, under SM8135B-MODE-NO-SKIP.
  - requirements:
      - SM8135B-PIN-UNUSED
      - SM8135B-MODE-BOOST-ONE
      - SM8135B-RSET-ORDER
      - SM8135B-APP-3-LEDS
      - SM8135B-APP-2-LEDS
    reason: >-
      It needs other LEDs or another resistor than the ways fit, and these are not changed while the
      part runs. Scenarios with their own circuits take the part through the pump's modes instead.
  - requirements: [SM8135B-DC-RSET, SM8135B-RSET-LAW]
    reason: >-
      It needs another resistor than the ways fit, and is tried after a start in ×1 mode.
      SM8135B-RSET-ORDER holds the same resistors to wide limits in every mode.
  - requirements: [SM8135B-DC-VDIN]
    reason: It needs one LED at a time and a slow sweep, so each pin is measured after a start only.
