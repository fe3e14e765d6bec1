format: 1
chip: SM8134A
title: Charge-pump driver for four backlight LEDs and a flash LED
datasheet:
  vendor: Seiko NPC
  document: SM8134A datasheet (document number unknown)

pins:
  - {name: VIN, role: supply, currentLimit: 500 mA}
  - {name: GND, role: ground}
  - {name: PGND, role: ground}
  - {name: EN, role: logic}
  - {name: SCK, role: logic}
  - {name: SDA, role: logic}
  # An LED counts as on above a tenth of its first dimming step.
  - {name: DIN1, role: sink, onAbove: 0.2 mA}
  - {name: DIN2, role: sink, onAbove: 0.2 mA}
  - {name: DIN3, role: sink, onAbove: 0.2 mA}
  - {name: DIN4, role: sink, onAbove: 0.2 mA}
  - {name: DIN5, role: sink, onAbove: 1 mA}
  - {name: VOUT, role: pump, onAbove: 2 V}
  - {name: C1M, role: switching, onAbove: 100 kHz}
  - {name: C1P, role: passive}
  - {name: C2M, role: passive}
  - {name: C2P, role: passive}
control: {protocol: three-wire, pins: [EN, SCK, SDA]}
pumpRatios: [1, 1.5]

absoluteMaxima:
  - {of: VIN, min: -0.3 V, max: 5.5 V}
  - {of: "EN, SCK, SDA", min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: DIN1 to DIN5, min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: VOUT, max: 5.5 V}
  - {of: VOUT, max: 500 mA}
  - {of: Tj, max: 125 °C}
conditions:
  - {name: VIN, min: 2.7 V, typ: 3.6 V, max: 4.6 V}
  - {name: Ta, min: -30 °C, typ: 25 °C, max: 85 °C}

application:
  - LEDs of at most 3.2 V on DIN1 to DIN5

explore:
  rules:
    opening: [VIN is 3.6 V; I send 00H]
    move:
      - I send <byte>
      - I send <frames>
      - I send <dimming>, <enable>
      - I send <frames> with <timing>
      - <odd>
      - <other>
    other:
      - I wait <wait>
      - VIN is <supply>
      - VIN is 1.5 V; VIN is 3.6 V # Under every legal lockout.
      - VIN is 0 V; VIN is 3.6 V; I send 00H
    byte: [<dimming>, <dimming>, <dimming>, <enable>, <enable>, <enable>, <reset>]
    dimming: [20H..2FH, 40H..4FH]
    enable: [50H, 52H, 58H, 5AH] # The other two bits have no defined function.
    reset: [00H, E0H, 00H..0FH, E0H..EFH]
    frames: [<byte>, "<byte>, <frames>"]
    odd:
      - I send only the first <short> bits of <byte>
      - I send the bits <valid> <tail>
      - I clock the bits <tail> without raising EN; I send <byte>
      - I send the bits <valid> and leave EN high; check; EN goes low
    short: [1..7, "4", "7"]
    valid: [0000 0000, 0010 <nibble>, 0100 <nibble>, 0101 0000, 0101 1000, 0101 0010]
    tail: [<bit>, <nibble>, <valid>]
    nibble: [<bit><bit><bit><bit>]
    bit: ["0", "1"]
    timing:
      - <limit>
      - tSCK = 200 µs
      - tSCK = 2000 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns and tDH = 600 ns
    limit: [tSCK = 2000 ns, tWH = 800 ns, tWL = 800 ns, tCS = 1000 ns, tCH = 800 ns, tCR = 1000 ns, tDS = 600 ns, tDH = 600 ns]
    wait: [1 ms, 20 ms, 1.5 s]
    supply: [3.6 V, 2.7 V, 3.0 V, 3.3 V, 3.4 V, 4.2 V, 4.6 V]
  registers:
    backlight: [0..15]
    flash: [0..15]
    "on": ["0", "2", "8", "10"]
conventions:
  settling: 5 ms # The longest soft start is 3 ms.
  same: 3 % # Under half of the 6.7 % between the two highest codes.
  rise: 0.5 %
compatibility:
  outputs: 10 % # The widest guaranteed gain error is 6.7 %.
  steps: 5 %

errata:
  - id: input-current-symbols
    problem: >-
      The symbols IIL and IIH are swapped against their conditions.
    reading: >-
      The conditions count. IIH is the current with the inputs at VIN, and IIL with them at
      ground.
    requirements: [SM8134A-DC-IIH, SM8134A-DC-IIL]
  - id: clock-pin-name
    problem: >-
      The serial interface section once names a pin CSK.
    reading: >-
      It is SCK.
    requirements: [SM8134A-SER-EDGE]
  - id: reset-frame-length
    problem: >-
      A reset is said to act four clocks after its mode nibble, which could mean a 4-bit frame.
    reading: >-
      A reset is a whole 8-bit frame with any data nibble. A 4-bit frame is short, and ignored.
    requirements: [SM8134A-REG-RESET, SM8134A-SER-SHORT]
  - id: test-modes
    problem: >-
      Modes other than 0H, 2H, 4H, 5H and EH are the vendor's, and are not described. 1H, 3H and
      6H do work on the SM8133B.
    reading: >-
      What follows one is recorded, not judged, until the next reset. Sending one is stress.
    requirements: [SM8134A-REG-TEST]
  - id: dimming-targets
    problem: >-
      The dimming table gives targets. Only backlight code AH and flash code FH have limits.
    reading: >-
      Those two are judged by their limits. The other steps get a compatibility band around the
      unit's own full scale.
    requirements: [SM8134A-DIM-BACKLIGHT-TABLE, SM8134A-DIM-FLASH-TABLE]
  - id: power-on-reset
    problem: >-
      The power-on reset may not complete if VIN moves slowly.
    reading: >-
      Every scenario sends 00H after power-up, except those that test the power-on reset.
    requirements: [SM8134A-POR-STATE, SM8134A-HOST-RESET]
  - id: pin-voltage
    problem: >-
      The LED drive pin voltage reads like a running value, but its note makes it the point at
      which boost starts.
    reading: >-
      It is measured at the switch-over, on a falling VIN.
    requirements: [SM8134A-DC-VDIN1, SM8134A-DC-VDIN5]
  - id: undefined-on-bits
    problem: >-
      The pump is said to start on any bit of 5H, but only D1 and D3 are defined.
    reading: >-
      D2 and D4 light no LED. What they do to VOUT is recorded.
    requirements: [SM8134A-REG-ON, SM8134A-REG-ON-SPARE]
  - id: mode-hold-minimum
    problem: >-
      The mode hold time is at least 85 µs in the text and 80 µs in the figure.
    reading: >-
      It is judged from 80 µs to 200 µs, as the pause in switching at C1M.
    requirements: [SM8134A-MODE-HOLD]
  - id: example-2-order
    problem: >-
      Example 2 is 2AH, 4CH, 58H, 5AH in the text and 2AH, 58H, 4CH, 5AH in the flow chart. It
      draws 200 mA, which needs VIN of at least 3.4 V.
    reading: >-
      Both orders run, at 3.6 V.
    requirements: [SM8134A-EX-2]
  - id: thermal-past-maximum
    problem: >-
      Thermal shutdown, at about 170 °C, lies past the absolute maximum of 125 °C, and has no
      limits.
    reading: >-
      Its scenarios are stress. The behaviour is judged at 200 °C and back at 25 °C, and the
      thresholds get a compatibility band.
    requirements: [SM8134A-TSD-STOP, SM8134A-DC-TSD, SM8134A-DC-TSDHYS]
  - id: vout-under-load
    problem: >-
      The VOUT limits describe the clamp, which a loaded pump may not reach.
    reading: >-
      The minimum is judged at the lightest load only.
    requirements: [SM8134A-DC-VOUT]
  - id: boost-quiescent-current
    problem: >-
      The supply current in ×1.5 mode is given with no load, but only a load makes the part boost.
    reading: >-
      One LED runs at the lowest code, and 1.5 times its current is taken off. This is a departure
      from the stated condition.
    requirements: [SM8134A-DC-IDD2]
  - id: matching-formula
    problem: >-
      Matching has no formula.
    reading: >-
      Each channel is compared with the mean of the four.
    requirements: [SM8134A-DC-MATCH]
  - id: mode-not-readable
    problem: >-
      The pump's mode can be neither commanded nor read.
    reading: >-
      VIN and the LEDs' forward voltage bring it about, and it is observed on VOUT and C1M.
    requirements: [SM8134A-MODE-X1, SM8134A-MODE-BOOST-VIN]
  - id: enable-hold-edge
    problem: >-
      The text does not say from which clock edge the EN hold time runs.
    reading: >-
      It runs from the last falling edge, which gives the part the most time.
    requirements: [SM8134A-AC-TCH]
  - id: supply-range-criterion
    problem: >-
      The supply range names a load, but not how well the part must hold it.
    reading: >-
      Each LED must keep 90 % of its current at 4.6 V, which is the width of the backlight's
      tolerance.
    requirements: [SM8134A-OP-VIN2, SM8134A-OP-VIN3, SM8134A-OP-VIN4]
  - id: output-current-criterion
    problem: >-
      The maximum output current names no output voltage.
    reading: >-
      One LED of at most 3.8 V must keep its current. The 3.5 V LEDs at 200 mA and 3.4 V in the
      operating conditions imply that much at 3.6 V.
    requirements: [SM8134A-DC-IOUT]
  - id: stopped-output
    problem: >-
      Nothing says whether a stopped pump discharges VOUT.
    reading: >-
      A stop is observed on the LEDs, C1M and the supply current. VOUT is not judged.
    requirements: [SM8134A-MODE-STANDBY, SM8134A-UVLO-RESET, SM8134A-TSD-STOP]
  - id: through-mode
    problem: >-
      In ×1 mode VIN passes through to VOUT, with no tolerance given.
    reading: >-
      With no load, VOUT may be 0.1 V lower.
    requirements: [SM8134A-OP-VIN1]
  - id: rough-figures
    problem: >-
      The mode reset's period, the thermal thresholds, the soft start and the delay after EN falls
      are stated as behaviours, with a typical figure or none.
    reading: >-
      A near miss differs, and a gross miss fails. Our limits are a period of 0.8 s to 2.1 s, a
      shutdown at 140 °C to 200 °C that ends at least 4 °C lower and not below 110 °C, a soft start
      of at least 50 µs, and a delay of at most 1 ms.
    requirements: [SM8134A-MODE-RETURN, SM8134A-TSD-STOP, SM8134A-EX-2, SM8134A-SER-LATCH]
  - id: one-code-for-four
    problem: >-
      One code sets four backlight LEDs, but their matching has a limit at 20 mA only.
    reading: >-
      At the other codes each must be within 20 % of their mean. That limit is ours.
    requirements: [SM8134A-DIM-BACKLIGHT]
  - id: frames-while-hot
    problem: >-
      The registers are said to survive a thermal shutdown. Frames during one are not mentioned.
    reading: >-
      The serial interface is described with no exception, so they are taken. The output stays
      stopped until the part has cooled.
    requirements: [SM8134A-TSD-STOP]

requirements:
  - id: SM8134A-PIN-UNUSED
    revision: 1
    section: Pin Description
    statement: >-
      With unused DIN pins grounded, the fitted LEDs work and the grounded pins do not start the
      boost.
    method: test
  - id: SM8134A-PIN-PACKAGE
    revision: 1
    section: Pin Description
    statement: The part is a 16-pin QFN with the given pinout, dimensions and footprint.
    method: review
    reason: >-
      Dimensions are inspected, not measured electrically. The fixture relies on the pinout.

  - id: SM8134A-MAX-ELECTRICAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The circuit keeps VIN and VOUT to 5.5 V, the logic and DIN pins to 0.3 V beyond the rails,
      and VOUT to 500 mA.
    method: host
  - id: SM8134A-MAX-THERMAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The design keeps the junction to 125 °C and dissipation to 800 mW at 25 °C on four layers,
      derated by 8 mW/°C. Storage is at -55 °C to 125 °C.
    method: host

  - id: SM8134A-OP-VIN1
    revision: 1
    section: Recommended Operating Conditions
    statement: With no load, the part works in ×1 mode from 2.7 V to 4.6 V.
    method: test
  - id: SM8134A-OP-VIN2
    revision: 1
    section: Recommended Operating Conditions
    statement: It drives 80 mA into 3.5 V LEDs from 3.0 V to 4.6 V.
    method: test
  - id: SM8134A-OP-VIN3
    revision: 1
    section: Recommended Operating Conditions
    statement: It drives 180 mA into 3.5 V LEDs from 3.3 V to 4.6 V.
    method: test
  - id: SM8134A-OP-VIN4
    revision: 1
    section: Recommended Operating Conditions
    statement: It drives 200 mA into 3.5 V LEDs from 3.4 V to 4.6 V.
    method: test
  - id: SM8134A-OP-TA
    revision: 1
    section: Recommended Operating Conditions
    statement: It works from -30 °C to 85 °C.
    method: test
  - id: SM8134A-OP-VES
    revision: 1
    section: Recommended Operating Conditions
    statement: The host keeps the logic inputs between ground and VIN.
    method: host

  - id: SM8134A-DC-ISTB
    revision: 1
    section: DC Characteristics
    statement: Standby current is at most 1.00 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-IDD1
    revision: 1
    section: DC Characteristics
    statement: Supply current in ×1 mode with no load is at most 1.0 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-IDD2
    revision: 1
    section: DC Characteristics
    statement: Supply current in ×1.5 mode with no load is at most 4.0 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-VOUT
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode VOUT is clamped between 4.6 V and 5.2 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-IOUT
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode VOUT delivers at least 200 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-FOSC
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode the pump switches at 650 kHz to 850 kHz.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-TPOR
    revision: 1
    section: DC Characteristics
    statement: The power-on reset is over within 1.0 ms.
    method: test
    basis: design
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-TSS
    revision: 1
    section: DC Characteristics
    statement: An LED turns on within 3.0 ms of EN's fall.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-SOFT-START
    revision: 1
    section: DC Characteristics
    statement: There is a soft start. It has no minimum, so our band is a tenth of the typical 1.0 ms.
    method: test
    basis: compatibility
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-ILEAK
    revision: 1
    section: DC Characteristics
    statement: In standby a DIN pin at VIN draws at most 1.00 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-MATCH
    revision: 1
    section: DC Characteristics
    statement: In ×1 mode at the 20 mA setting, DIN1 to DIN4 match to within 3.0 %.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-ILED1
    revision: 1
    section: DC Characteristics
    statement: In ×1 mode the 20 mA setting gives 19.0 mA to 21.0 mA on each of DIN1 to DIN4.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-VDIN1
    revision: 1
    section: DC Characteristics
    statement: At the 20 mA setting, boost starts when a backlight pin falls to about 160 mV.
    method: test
    basis: compatibility
    band: 50 %
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-ILED5
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode the highest flash setting gives 140 mA to 160 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-VDIN5
    revision: 1
    section: DC Characteristics
    statement: At the highest flash setting, boost starts when DIN5 falls to about 400 mV.
    method: test
    basis: compatibility
    band: 50 %
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-VUV
    revision: 1
    section: DC Characteristics
    statement: The lockout threshold, on a falling VIN, lies between 1.6 V and 2.2 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-TSD
    revision: 1
    section: DC Characteristics
    statement: Thermal shutdown begins at about 170 °C.
    method: test
    basis: compatibility
    band: 15 °C
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-TSDHYS
    revision: 1
    section: DC Characteristics
    statement: Thermal shutdown has a hysteresis of about 20 °C.
    method: test
    basis: compatibility
    band: 10 °C
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-VIH
    revision: 1
    section: DC Characteristics
    statement: 1.8 V on a logic input is a high.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-VIL
    revision: 1
    section: DC Characteristics
    statement: 0.6 V on a logic input is a low.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-IIH
    revision: 1
    section: DC Characteristics
    statement: A logic input at VIN draws at most 1.0 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-DC-IIL
    revision: 1
    section: DC Characteristics
    statement: A logic input at ground sources at most 1.0 µA.
    method: test
    statedAt: [VIN, Ta]

  - id: SM8134A-AC-TSCK
    revision: 1
    section: AC Characteristics
    statement: Any clock cycle from 2000 ns up works, as far as a stopped clock.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TWH
    revision: 1
    section: AC Characteristics
    statement: A clock high time of 800 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TWL
    revision: 1
    section: AC Characteristics
    statement: A clock low time of 800 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TCS
    revision: 1
    section: AC Characteristics
    statement: An EN setup time of 1000 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TCH
    revision: 1
    section: AC Characteristics
    statement: An EN hold time of 800 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TCR
    revision: 1
    section: AC Characteristics
    statement: 1000 ns between frames is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TDS
    revision: 1
    section: AC Characteristics
    statement: A data setup time of 600 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-TDH
    revision: 1
    section: AC Characteristics
    statement: A data hold time of 600 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8134A-AC-ALL
    revision: 1
    section: AC Characteristics
    statement: Frames work with all the AC limits met at once, and none to spare.
    method: test
    statedAt: [VIN, Ta]

  - id: SM8134A-EFFICIENCY
    revision: 1
    section: VOUT Efficiency
    statement: Curves show the efficiency for four sets of LED currents.
    method: review
    reason: They are typical curves with no figures in the text, and set no limit.

  - id: SM8134A-SER-MSB
    revision: 1
    section: Serial Interface
    statement: A frame is a mode nibble and then a data nibble, most significant bit first.
    method: test
  - id: SM8134A-SER-EDGE
    revision: 1
    section: Serial Interface
    statement: SDA is read on SCK's rising edges.
    method: test
  - id: SM8134A-SER-ENABLE
    revision: 1
    section: Serial Interface
    statement: Clocks count only while EN is high.
    method: test
  - id: SM8134A-SER-LATCH
    revision: 1
    section: Serial Interface
    statement: A frame takes effect when EN falls, and not before.
    method: test
  - id: SM8134A-SER-LATCH-DELAY
    revision: 1
    section: Serial Interface
    statement: A frame acts almost at once after EN falls. No time is given.
    method: test
    basis: unspecified
  - id: SM8134A-SER-LONG
    revision: 1
    section: Serial Interface
    statement: Of a longer frame, the first eight bits count and the rest are ignored.
    method: test
  - id: SM8134A-SER-SHORT
    revision: 1
    section: Serial Interface
    statement: A frame of fewer than eight bits is ignored.
    method: test
  - id: SM8134A-SER-ORDER
    revision: 1
    section: Serial Interface
    statement: Registers may be written in any order, and the last write to each stands.
    method: test
  - id: SM8134A-SER-PUMP
    revision: 1
    section: Serial Interface
    statement: Turning a channel on starts the pump, which then feeds VOUT.
    method: test
  - id: SM8134A-SER-STANDBY
    revision: 1
    section: Serial Interface
    statement: With every channel off the part is in standby, and keeps its dimming settings.
    method: test
  - id: SM8134A-SER-WRITE-ONLY
    revision: 1
    section: Serial Interface
    statement: No register can be read back.
    method: review
    reason: >-
      It describes the absence of a feature. The part has no pin that could carry an answer.
  - id: SM8134A-POR-STATE
    revision: 1
    section: Serial Interface
    statement: After power-up every register is zero and the part is in standby.
    method: test
  - id: SM8134A-HOST-RESET
    revision: 1
    section: Serial Interface
    statement: The host sends a reset, 0H or EH, after power-up.
    method: host
  - id: SM8134A-HOST-DIM-FIRST
    revision: 1
    section: Serial Interface
    statement: The host is advised to set the dimming before it turns a channel on.
    method: host
  - id: SM8134A-HOST-FLOATING
    revision: 1
    section: Serial Interface
    statement: No logic input floats. Pull-downs hold them if the host can lose its supply.
    method: host

  - id: SM8134A-REG-RESET
    revision: 1
    section: Control Data
    statement: Mode 0H or EH, with any data, clears every register.
    method: test
  - id: SM8134A-REG-ON
    revision: 1
    section: Control Data
    statement: >-
      In mode 5H, D1 switches DIN1 to DIN4 and D3 switches DIN5. D2 and D4 switch no LED.
    method: test
  - id: SM8134A-REG-ON-SPARE
    revision: 1
    section: Control Data
    statement: D2 and D4 of mode 5H may or may not start the pump.
    method: test
    basis: unspecified
  - id: SM8134A-REG-TEST
    revision: 1
    section: Control Data
    statement: The other modes are the vendor's test modes.
    method: test
    basis: unspecified
  - id: SM8134A-HOST-TEST-MODES
    revision: 1
    section: Control Data
    statement: The host sends no mode but 0H, 2H, 4H, 5H and EH.
    method: host
  - id: SM8134A-DIM-BACKLIGHT
    revision: 1
    section: Control Data
    statement: Mode 2H dims DIN1 to DIN4 alone, from off through 15 rising steps.
    method: test
  - id: SM8134A-DIM-BACKLIGHT-TABLE
    revision: 1
    section: Control Data
    statement: The backlight's targets are 2 mA a step, up to 30 mA.
    method: test
    basis: compatibility
  - id: SM8134A-DIM-FLASH
    revision: 1
    section: Control Data
    statement: Mode 4H dims DIN5 alone, from off through 15 rising steps.
    method: test
  - id: SM8134A-DIM-FLASH-TABLE
    revision: 1
    section: Control Data
    statement: The flash's targets are 10 mA a step, up to 150 mA.
    method: test
    basis: compatibility

  - id: SM8134A-TSD-STOP
    revision: 1
    section: Thermal Shutdown Circuit
    statement: Overheating stops the output. It returns on cooling, with the settings kept.
    method: test

  - id: SM8134A-UVLO-RESET
    revision: 1
    section: Under Voltage Lockout Circuit
    statement: Under-voltage stops the output and clears every register.
    method: test

  - id: SM8134A-MODE-STANDBY
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: A reset, or turning every output off, takes the part from ×1 or ×1.5 mode to standby.
    method: test
  - id: SM8134A-MODE-X1
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: While VIN can drive the set current, the part stays in ×1 mode.
    method: test
  - id: SM8134A-MODE-BOOST-VIN
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: When VIN falls too low for the set current, the part switches to ×1.5 mode.
    method: test
  - id: SM8134A-MODE-BOOST-CURRENT
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: >-
      When the set current rises past what VIN can drive, the part switches to ×1.5 mode.
    method: test
  - id: SM8134A-MODE-BOOST-ONE
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: One starved channel of the five is enough to start the boost.
    method: test
  - id: SM8134A-MODE-RETURN
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: A periodic mode reset returns the part to ×1 mode, where it stays if VIN allows.
    method: test
  - id: SM8134A-MODE-PERIOD
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: The mode reset comes about every 1.4 s.
    method: test
    basis: compatibility
    band: 25 %
  - id: SM8134A-MODE-HOLD
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: >-
      After a mode reset the part holds ×1 mode for 80 µs to 200 µs, so the LEDs are out for 200
      µs at most.
    method: test
  - id: SM8134A-HOST-LED-FIXED
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: >-
      The circuit does not switch LEDs in or out after start-up, nor limit their current by other
      means than the DIN pins.
    method: host
  - id: SM8134A-HOST-LED-SPREAD
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: LEDs with similar forward voltages are advised, for efficiency.
    method: host
  - id: SM8134A-LED-WARM-UP
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: An LED's forward voltage can fall by more than 200 mV in its first 10 s.
    method: review
    reason: It describes the LEDs, not the part.

  - id: SM8134A-EX-1
    revision: 1
    section: Startup Sequence
    statement: 2AH, 58H lights DIN1 to DIN4 at 20 mA after the soft start.
    method: test
  - id: SM8134A-EX-2
    revision: 1
    section: Startup Sequence
    statement: 2AH, 4CH, 58H, 5AH lights DIN1 to DIN4 at 20 mA, and then DIN5 at 120 mA.
    method: test
  - id: SM8134A-EX-3
    revision: 1
    section: Startup Sequence
    statement: >-
      2FH, 58H, 26H, 4FH, 5AH lights DIN1 to DIN4 at 30 mA, dims them to 12 mA, and adds DIN5 at
      150 mA.
    method: test
  - id: SM8134A-HOST-TOTAL
    revision: 1
    section: Startup Sequence
    statement: The host keeps the total LED current to 200 mA.
    method: host

  - id: SM8134A-APP-CIRCUIT
    revision: 1
    section: Typical Application Circuit
    statement: >-
      The circuit has 1.0 µF flying capacitors, 4.7 µF on VIN and on VOUT, and its unused DIN pins
      on GND.
    method: host

  - id: SM8134A-APP-CAPACITORS
    revision: 1
    section: Peripheral Parts
    statement: The capacitors are X5R or X7R ceramics, with more on VIN if VOUT is unstable.
    method: host
