format: 1
chip: SM8133B
title: Charge-pump driver for six backlight LEDs in two groups and a flash LED, with an LDO
datasheet:
  vendor: Seiko NPC
  document: NC0503CE (2006.04)

pins:
  - {name: VIN, role: supply, currentLimit: 700 mA}
  - {name: GND, role: ground}
  - {name: PGND, role: ground}
  - {name: EN, role: logic}
  - {name: SCK, role: logic}
  - {name: SDA, role: logic}
  - {name: RESETB, role: logic}
  # An LED counts as on above a tenth of its smallest dimming step.
  - {name: DIN1, role: sink, onAbove: 0.1 mA}
  - {name: DIN2, role: sink, onAbove: 0.1 mA}
  - {name: DIN3, role: sink, onAbove: 0.1 mA}
  - {name: DIN4, role: sink, onAbove: 0.1 mA}
  - {name: DIN5, role: sink, onAbove: 0.1 mA}
  - {name: DIN6, role: sink, onAbove: 0.1 mA}
  - {name: DIN7, role: sink, onAbove: 0.5 mA}
  - {name: LDOUT, role: regulator, onAbove: 0.3 V}
  - {name: VOUT, role: pump, onAbove: 2 V}
  - {name: C1M, role: switching, onAbove: 100 kHz}
  - {name: C1P, role: passive}
  - {name: C2M, role: passive}
  - {name: C2P, role: passive}
control: {protocol: three-wire, pins: [EN, SCK, SDA]}
pumpRatios: [1, 1.5]

absoluteMaxima:
  - {of: VIN, min: -0.3 V, max: 5.5 V}
  - {of: "EN, SCK, SDA, RESETB", min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: DIN1 to DIN7, min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: VOUT, max: 5.5 V}
  - {of: VOUT, max: 500 mA}
  - {of: LDOUT, max: 200 mA}
  - {of: Tj, max: 125 °C}
conditions:
  - {name: VIN, min: 2.7 V, typ: 3.6 V, max: 4.6 V}
  - {name: Ta, min: -30 °C, typ: 25 °C, max: 85 °C}

application:
  - LEDs of at most 3.0 V on DIN1 to DIN7
  - a load of 10 mA on LDOUT

explore:
  rules:
    opening: [VIN is 3.6 V; RESETB goes high; I send 00H]
    move:
      - I send <byte>
      - I send <frames>
      - I send <dimming>, <enable>
      - I send <setup>, <dimming>
      - I send <frames> with <timing>
      - <odd>
      - <other>
    other:
      - I wait <wait>
      - VIN is <supply>
      - RESETB goes low for 1 ms
      - RESETB goes low; I send <byte>; check; RESETB goes high
      - VIN is 0 V; VIN is 3.6 V; I send 00H
    byte: [<dimming>, <dimming>, <dimming>, <enable>, <enable>, <setup>, <reset>]
    dimming: [20H..2FH, 30H..3FH, 40H..4FH]
    enable: [50H..5FH]
    setup: [10H..1FH, <range>]
    range: [60H, 62H, 64H, 66H, 68H, 6AH, 6CH, 6EH] # The lowest bit has no function.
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
    grouping: [0..15]
    group-a: [0..15]
    group-b: [0..15]
    flash: [0..15]
    "on": [0..15]
    range: ["0", "2", "4", "6", "8", "10", "12", "14"]
conventions:
  settling: 5 ms # The longest soft start is 3 ms.
  same: 3 % # Under half of the 6.7 % between the two highest codes.
  rise: 0.5 %
compatibility:
  outputs: 15 % # The widest guaranteed gain error is 10 %.
  steps: 5 %

errata:
  - id: input-current-symbols
    problem: >-
      The symbols IIL and IIH are swapped against their conditions.
    reading: >-
      The conditions count. IIH is the current with the inputs at VIN, and IIL with them at
      ground.
    requirements: [SM8133B-DC-IIH, SM8133B-DC-IIL]
  - id: clock-pin-name
    problem: >-
      The serial interface section once names a pin CSK.
    reading: >-
      It is SCK.
    requirements: [SM8133B-SER-EDGE]
  - id: reset-frame-length
    problem: >-
      A reset is said to act four clocks after its mode nibble, which could mean a 4-bit frame.
    reading: >-
      A reset is a whole 8-bit frame with any data nibble. A 4-bit frame is short, and ignored.
    requirements: [SM8133B-REG-RESET, SM8133B-SER-SHORT]
  - id: test-modes
    problem: >-
      Modes 7H to DH are the vendor's. FH is named as a serial input test, and not described.
    reading: >-
      What follows one is recorded, not judged, until the next reset. Sending one is stress.
    requirements: [SM8133B-REG-TEST]
  - id: dimming-targets
    problem: >-
      The dimming table gives targets. Only the highest code of each full range has limits.
    reading: >-
      Those are judged by their limits. The other steps get a compatibility band around the unit's
      own full scale.
    requirements: [SM8133B-DIM-A-TABLE, SM8133B-DIM-B-TABLE, SM8133B-DIM-FLASH-TABLE]
  - id: power-on-reset
    problem: >-
      The power-on reset may not complete if VIN moves slowly.
    reading: >-
      Every scenario sends 00H after power-up, except those that test the power-on reset.
    requirements: [SM8133B-POR-STATE, SM8133B-HOST-RESET]
  - id: pin-voltage
    problem: >-
      The LED drive pin voltage has no note here. The SM8134A's note makes it the point at which
      boost starts.
    reading: >-
      It is that point. A source on the pin probes each limit, and a falling VIN records the
      value.
    requirements: [SM8133B-DC-VDIN1, SM8133B-DC-VDIN7]
  - id: ldo-alone
    problem: >-
      The pump is said to start on any bit of 5H, but the LDO alone draws less than the pump in ×1
      mode.
    reading: >-
      VOUT is not judged while only the LDO is on. The pump may then keep a boost until its next
      mode reset, and LEDs that join the LDO may have no soft start.
    requirements: [SM8133B-DC-IDD1, SM8133B-SER-PUMP]
  - id: latch-time
    problem: >-
      Twelve detections 1.4 s apart span 15.4 s, not the stated 16.8 s.
    reading: >-
      The count and the period are judged, and their product is not.
    requirements: [SM8133B-LDO-LATCH, SM8133B-LDO-PERIOD]
  - id: latch-release
    problem: >-
      Only the reset command is said to release the LDO's latch.
    reading: >-
      What RESETB does to it is recorded.
    requirements: [SM8133B-LDO-RELEASE, SM8133B-LDO-RELEASE-PIN]
  - id: overcurrent-past-maximum
    problem: >-
      The LDO's overcurrent limit, up to 360 mA, lies past its absolute maximum of 200 mA.
    reading: >-
      Scenarios that trip it are stress.
    requirements: [SM8133B-DC-IOS, SM8133B-LDO-LATCH]
  - id: no-lockout
    problem: >-
      No under-voltage lockout is described.
    reading: >-
      The model has none. What a dip below 2.7 V does is not judged.
    requirements: [SM8133B-POR-STATE]
  - id: leakage-voltage
    problem: >-
      Leakage is given at 5.0 V on a DIN pin, which is past VIN + 0.3 V.
    reading: >-
      That scenario is stress. A second one checks the limit at VIN.
    requirements: [SM8133B-DC-ILEAK]
  - id: hysteresis-pins
    problem: >-
      The hysteresis is given for all four inputs, but thresholds show only through what the part
      does.
    reading: >-
      The limit is probed on EN and SCK, and searched for on RESETB. Marginal levels
      on SDA would send vendor test codes.
    requirements: [SM8133B-DC-VIHYS, SM8133B-DC-VIHYS-TYPICAL]
  - id: thermal-past-maximum
    problem: >-
      Thermal shutdown, at about 180 °C, lies past the absolute maximum of 125 °C, and has no
      limits.
    reading: >-
      Its scenarios are stress. The behaviour is judged at 210 °C and back at 25 °C, and the
      thresholds get a compatibility band.
    requirements: [SM8133B-TSD-STOP, SM8133B-DC-TSD, SM8133B-DC-TSDHYS]
  - id: thermal-settings
    problem: >-
      VOUT is said to come back after a thermal shutdown. Nothing is said of the dimming settings
      or the LDO.
    reading: >-
      VOUT can come back only if the registers are kept, and heat is not among the stated resets.
      So VOUT and the LEDs' settings are judged. The LDO is recorded.
    requirements: [SM8133B-TSD-STOP]
  - id: approximate-figures
    problem: >-
      The protections, the mode reset and the soft start have approximate figures with no tolerance.
    reading: >-
      A small miss differs, and a gross one fails. Our limits are 0.9 s to 2.1 s for 1.4 s, 50 µs to
      0.8 ms for 200 µs, 25 °C either side of a temperature, 5 °C to 40 °C of hysteresis, and a
      soft start of at least 0.05 ms.
    requirements: [SM8133B-LDO-RETRY, SM8133B-MODE-RETURN, SM8133B-TSD-STOP, SM8133B-EX-3]
  - id: dimming-law
    problem: >-
      Code n is said to select n/15, and the low range half the current, with no tolerance.
    reading: >-
      A gross miss fails. Our limits are one step or a fifth of the value, whichever is more, no
      step wider than two and a half, and 40 % to 60 % for the low range.
    requirements: [SM8133B-DIM-A, SM8133B-DIM-B, SM8133B-DIM-FLASH, SM8133B-REG-RANGE]
  - id: vout-under-load
    problem: >-
      The VOUT limits describe the clamp, which a loaded pump may not reach.
    reading: >-
      The minimum is judged at the lightest load only.
    requirements: [SM8133B-DC-VOUT]
  - id: boost-quiescent-current
    problem: >-
      The supply current in ×1.5 mode is given with no load, but only a load makes the part boost.
    reading: >-
      One LED runs at the lowest code, and 1.5 times its current is taken off. This is a departure
      from the stated condition.
    requirements: [SM8133B-DC-IDD3]
  - id: matching-formula
    problem: >-
      Matching has no formula.
    reading: >-
      Each channel is compared with the mean of the six.
    requirements: [SM8133B-DC-MATCH]
  - id: mode-not-readable
    problem: >-
      The pump's mode can be neither commanded nor read.
    reading: >-
      VIN and the LEDs' forward voltage bring it about, and it is observed on VOUT and C1M.
    requirements: [SM8133B-MODE-X1, SM8133B-MODE-BOOST-VIN]
  - id: enable-hold-edge
    problem: >-
      The text does not say from which clock edge the EN hold time runs.
    reading: >-
      It runs from the last falling edge, which gives the part the most time.
    requirements: [SM8133B-AC-TCH]
  - id: supply-range-criterion
    problem: >-
      The supply range and the output current name neither a forward voltage nor how well the load
      must be held.
    reading: >-
      One LED that just needs the boost must keep 90 % of its current when the rest of the load is
      added.
    requirements: [SM8133B-OP-VIN2, SM8133B-OP-VIN3, SM8133B-DC-IOUT]
  - id: stopped-output
    problem: >-
      Nothing says whether a stopped pump or LDO discharges its output.
    reading: >-
      A stop is observed on the LEDs, C1M and the supply current, and on the LDO under load.
    requirements: [SM8133B-MODE-STANDBY, SM8133B-LDO-ON]
  - id: through-mode
    problem: >-
      In ×1 mode VIN passes through to VOUT, with no tolerance given.
    reading: >-
      With no load, VOUT may be 0.1 V lower.
    requirements: [SM8133B-OP-VIN1]

requirements:
  - id: SM8133B-PIN-UNUSED
    revision: 1
    section: Pin Description
    statement: >-
      With unused DIN pins grounded, the fitted LEDs work and the grounded pins do not start the
      boost.
    method: test
  - id: SM8133B-PIN-PACKAGE
    revision: 1
    section: Pin Description
    statement: >-
      The part is a 20-pin QFN or a WL-CSP with the given pinout, dimensions and footprint.
    method: review
    reason: >-
      Dimensions are inspected, not measured electrically. The fixture relies on the pinout.

  - id: SM8133B-MAX-ELECTRICAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The circuit keeps VIN and VOUT to 5.5 V, the logic and DIN pins to 0.3 V beyond the rails,
      VOUT to 500 mA and the LDO to 200 mA.
    method: host
  - id: SM8133B-MAX-THERMAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The design keeps the junction to 125 °C, at 70 °C/W or 1429 mW at 25 °C. Storage is at -55
      °C to 125 °C.
    method: host

  - id: SM8133B-OP-VIN1
    revision: 1
    section: Recommended Operating Conditions
    statement: With no load, the part works in ×1 mode from 2.7 V to 4.6 V.
    method: test
  - id: SM8133B-OP-VIN2
    revision: 1
    section: Recommended Operating Conditions
    statement: It drives 80 mA from 3.0 V to 4.6 V.
    method: test
  - id: SM8133B-OP-VIN3
    revision: 1
    section: Recommended Operating Conditions
    statement: It drives 200 mA from 3.3 V to 4.6 V.
    method: test
  - id: SM8133B-OP-TA
    revision: 1
    section: Recommended Operating Conditions
    statement: It works from -30 °C to 85 °C.
    method: test
  - id: SM8133B-OP-VES
    revision: 1
    section: Recommended Operating Conditions
    statement: The host keeps the logic inputs between ground and VIN.
    method: host
  - id: SM8133B-HOST-TOTAL
    revision: 1
    section: Recommended Operating Conditions
    statement: The host keeps the total LED current to 200 mA.
    method: host

  - id: SM8133B-DC-ISTB
    revision: 1
    section: DC Characteristics
    statement: Standby current is at most 1.00 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IDD1
    revision: 1
    section: DC Characteristics
    statement: Supply current with the unloaded LDO alone is at most 0.7 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IDD2
    revision: 1
    section: DC Characteristics
    statement: Supply current in ×1 mode with no load is at most 1.0 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IDD3
    revision: 1
    section: DC Characteristics
    statement: Supply current in ×1.5 mode with no load is at most 4.0 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VOUT
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode VOUT is clamped between 4.8 V and 5.2 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IOUT
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode VOUT delivers at least 200 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-FOSC
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode the pump switches at 650 kHz to 850 kHz.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-TPOR
    revision: 1
    section: DC Characteristics
    statement: The power-on reset is over within 0.10 ms.
    method: test
    basis: design
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-TSS
    revision: 1
    section: DC Characteristics
    statement: An LED turns on within 3.0 ms of EN's fall.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-SOFT-START
    revision: 1
    section: DC Characteristics
    statement: >-
      There is a soft start. It has no minimum, so our band is a tenth of the typical 1.3 ms.
    method: test
    basis: compatibility
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-ILEAK
    revision: 1
    section: DC Characteristics
    statement: In standby a DIN pin at up to 5.0 V draws at most 1.00 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-MATCH
    revision: 1
    section: DC Characteristics
    statement: In ×1 mode at the highest setting, DIN1 to DIN6 match to within 3.0 %.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-ILED1
    revision: 1
    section: DC Characteristics
    statement: In ×1 mode the highest setting gives 27.0 mA to 33.0 mA on each of DIN1 to DIN6.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VDIN1
    revision: 1
    section: DC Characteristics
    statement: >-
      At the highest setting, boost starts when a backlight pin falls to between 80 mV and 150 mV.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-ILED7
    revision: 1
    section: DC Characteristics
    statement: In ×1.5 mode the highest flash setting gives 142.5 mA to 157.5 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VDIN7
    revision: 1
    section: DC Characteristics
    statement: >-
      At the highest flash setting, boost starts when DIN7 falls to between 225 mV and 375 mV.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VLDO
    revision: 1
    section: DC Characteristics
    statement: At 100 mA the LDO gives 2.94 V to 3.06 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-ILDO
    revision: 1
    section: DC Characteristics
    statement: From a 3.0 V supply the LDO delivers at least 100 mA at 2.85 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-LDO-LINE
    revision: 1
    section: DC Characteristics
    statement: At 30 mA the LDO moves by at most 1.0 % a volt, from 3.3 V to 4.6 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-LDO-LOAD
    revision: 1
    section: DC Characteristics
    statement: The LDO moves by at most 100 mV from 10 µA to 80 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IOS
    revision: 1
    section: DC Characteristics
    statement: The LDO's overcurrent protection acts between 120 mA and 360 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-TSD
    revision: 1
    section: DC Characteristics
    statement: Thermal shutdown begins at about 180 °C.
    method: test
    basis: compatibility
    band: 15 °C
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-TSDHYS
    revision: 1
    section: DC Characteristics
    statement: Thermal shutdown has a hysteresis of about 20 °C.
    method: test
    basis: compatibility
    band: 10 °C
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VIH
    revision: 1
    section: DC Characteristics
    statement: 1.8 V on a logic input is a high.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VIL
    revision: 1
    section: DC Characteristics
    statement: 0.6 V on a logic input is a low.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VIHYS
    revision: 1
    section: DC Characteristics
    statement: The inputs' hysteresis is at most 0.5 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-VIHYS-TYPICAL
    revision: 1
    section: DC Characteristics
    statement: The inputs have a hysteresis of about 0.3 V.
    method: test
    basis: compatibility
    band: 0.25 V
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IIH
    revision: 1
    section: DC Characteristics
    statement: A logic input at VIN draws at most 1.0 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-DC-IIL
    revision: 1
    section: DC Characteristics
    statement: A logic input at ground sources at most 1.0 µA.
    method: test
    statedAt: [VIN, Ta]

  - id: SM8133B-AC-TSCK
    revision: 1
    section: AC Characteristics
    statement: Any clock cycle from 2000 ns up works, as far as a stopped clock.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TWH
    revision: 1
    section: AC Characteristics
    statement: A clock high time of 800 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TWL
    revision: 1
    section: AC Characteristics
    statement: A clock low time of 800 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TCS
    revision: 1
    section: AC Characteristics
    statement: An EN setup time of 1000 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TCH
    revision: 1
    section: AC Characteristics
    statement: An EN hold time of 800 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TCR
    revision: 1
    section: AC Characteristics
    statement: 1000 ns between frames is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TDS
    revision: 1
    section: AC Characteristics
    statement: A data setup time of 600 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-TDH
    revision: 1
    section: AC Characteristics
    statement: A data hold time of 600 ns is enough.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-AC-ALL
    revision: 1
    section: AC Characteristics
    statement: Frames work with all the AC limits met at once, and none to spare.
    method: test
    statedAt: [VIN, Ta]

  - id: SM8133B-EFFICIENCY
    revision: 1
    section: VOUT Efficiency
    statement: Curves show the efficiency for six sets of LED and LDO currents.
    method: review
    reason: They are typical curves with no figures in the text, and set no limit.

  - id: SM8133B-SER-MSB
    revision: 1
    section: Serial Interface
    statement: A frame is a mode nibble and then a data nibble, most significant bit first.
    method: test
  - id: SM8133B-SER-EDGE
    revision: 1
    section: Serial Interface
    statement: SDA is read on SCK's rising edges.
    method: test
  - id: SM8133B-SER-ENABLE
    revision: 1
    section: Serial Interface
    statement: Clocks count only while EN is high.
    method: test
  - id: SM8133B-SER-LATCH
    revision: 1
    section: Serial Interface
    statement: A frame takes effect when EN falls, and not before.
    method: test
  - id: SM8133B-SER-LATCH-DELAY
    revision: 1
    section: Serial Interface
    statement: A frame acts almost at once after EN falls. No time is given.
    method: test
    basis: unspecified
  - id: SM8133B-SER-LONG
    revision: 1
    section: Serial Interface
    statement: Of a longer frame, the first eight bits count and the rest are ignored.
    method: test
  - id: SM8133B-SER-SHORT
    revision: 1
    section: Serial Interface
    statement: A frame of fewer than eight bits is ignored.
    method: test
  - id: SM8133B-SER-ORDER
    revision: 1
    section: Serial Interface
    statement: Registers may be written in any order, and the last write to each stands.
    method: test
  - id: SM8133B-SER-PUMP
    revision: 1
    section: Serial Interface
    statement: Turning an LED group on starts the pump, which then feeds VOUT.
    method: test
  - id: SM8133B-SER-STANDBY
    revision: 1
    section: Serial Interface
    statement: With every output off the part is in standby, and keeps its other settings.
    method: test
  - id: SM8133B-SER-WRITE-ONLY
    revision: 1
    section: Serial Interface
    statement: No register can be read back.
    method: review
    reason: >-
      It describes the absence of a feature. The part has no pin that could carry an answer.
  - id: SM8133B-POR-STATE
    revision: 1
    section: Serial Interface
    statement: After power-up every register is zero and the part is in standby.
    method: test
  - id: SM8133B-HOST-RESET
    revision: 1
    section: Serial Interface
    statement: The host sends a reset, 0H or EH, after power-up.
    method: host
  - id: SM8133B-HOST-DIM-FIRST
    revision: 1
    section: Serial Interface
    statement: The host is advised to set the dimming before it turns a group on.
    method: host
  - id: SM8133B-HOST-FLOATING
    revision: 1
    section: Serial Interface
    statement: >-
      No logic input floats. Pull-downs hold them, RESETB too, if the host can lose its supply.
    method: host

  - id: SM8133B-REG-RESET
    revision: 1
    section: Control Data
    statement: Mode 0H or EH, with any data, clears every register.
    method: test
  - id: SM8133B-REG-GROUP
    revision: 1
    section: Control Data
    statement: >-
      In mode 1H, D1 to D4 move DIN3 to DIN6 from group A to group B. DIN1 and DIN2 are always in
      A.
    method: test
  - id: SM8133B-REG-ON
    revision: 1
    section: Control Data
    statement: In mode 5H, D1 to D4 switch group A, group B, DIN7 and the LDO.
    method: test
  - id: SM8133B-REG-RANGE
    revision: 1
    section: Control Data
    statement: >-
      In mode 6H, D1 to D3 halve the range of group A, group B and DIN7. D4 does nothing.
    method: test
  - id: SM8133B-REG-TEST
    revision: 1
    section: Control Data
    statement: Modes 7H to DH and FH are test modes.
    method: test
    basis: unspecified
  - id: SM8133B-HOST-TEST-MODES
    revision: 1
    section: Control Data
    statement: The host sends no mode but 0H to 6H and EH.
    method: host
  - id: SM8133B-DIM-A
    revision: 1
    section: Control Data
    statement: Mode 2H dims group A alone, from off through 15 rising steps of n/15.
    method: test
  - id: SM8133B-DIM-A-TABLE
    revision: 1
    section: Control Data
    statement: Group A's targets are 2 mA a step up to 30 mA, or 1 mA a step up to 15 mA.
    method: test
    basis: compatibility
  - id: SM8133B-DIM-B
    revision: 1
    section: Control Data
    statement: Mode 3H dims group B alone, from off through 15 rising steps of n/15.
    method: test
  - id: SM8133B-DIM-B-TABLE
    revision: 1
    section: Control Data
    statement: Group B's targets are 2 mA a step up to 30 mA, or 1 mA a step up to 15 mA.
    method: test
    basis: compatibility
  - id: SM8133B-DIM-FLASH
    revision: 1
    section: Control Data
    statement: Mode 4H dims DIN7 alone, from off through 15 rising steps of n/15.
    method: test
  - id: SM8133B-DIM-FLASH-TABLE
    revision: 1
    section: Control Data
    statement: The flash's targets are 10 mA a step up to 150 mA, or 5 mA a step up to 75 mA.
    method: test
    basis: compatibility

  - id: SM8133B-LDO-ON
    revision: 1
    section: LDO
    statement: The last bit of mode 5H switches the LDO, with or without the LEDs.
    method: test
  - id: SM8133B-LDO-DETECT
    revision: 1
    section: LDO
    statement: An overload stops the LDO after about 200 µs.
    method: test
    basis: compatibility
    band: 50 %
    statedAt: [VIN, Ta]
  - id: SM8133B-LDO-RETRY
    revision: 1
    section: LDO
    statement: A continuous overload stops the LDO for a while, and it starts again by itself.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-LDO-PERIOD
    revision: 1
    section: LDO
    statement: It starts again after about 1.4 s.
    method: test
    basis: compatibility
    band: 25 %
    statedAt: [VIN, Ta]
  - id: SM8133B-LDO-LATCH
    revision: 1
    section: LDO
    statement: Twelve overloads in a row stop the LDO for good. Fewer in a row do not.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-LDO-RELEASE
    revision: 1
    section: LDO
    statement: A reset command releases the stopped LDO, and switching it off and on does not.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8133B-LDO-RELEASE-PIN
    revision: 1
    section: LDO
    statement: RESETB may or may not release the stopped LDO.
    method: test
    basis: unspecified
    statedAt: [VIN, Ta]

  - id: SM8133B-TSD-STOP
    revision: 1
    section: Thermal Shutdown Circuit
    statement: Overheating stops VOUT, and it returns on cooling.
    method: test

  - id: SM8133B-RESETB
    revision: 1
    section: RESETB Input
    statement: A low on RESETB clears every register, and holds the part in standby.
    method: test

  - id: SM8133B-MODE-STANDBY
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: A reset, or turning every output off, takes the part from ×1 or ×1.5 mode to standby.
    method: test
  - id: SM8133B-MODE-X1
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: While VIN can drive the set current, the part stays in ×1 mode.
    method: test
  - id: SM8133B-MODE-BOOST-VIN
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: When VIN falls too low for the set current, the part switches to ×1.5 mode.
    method: test
  - id: SM8133B-MODE-BOOST-CURRENT
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: >-
      When the set current rises past what VIN can drive, the part switches to ×1.5 mode.
    method: test
  - id: SM8133B-MODE-BOOST-ONE
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: One starved channel of the seven is enough to start the boost.
    method: test
  - id: SM8133B-MODE-RETURN
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: A periodic mode reset returns the part to ×1 mode, where it stays if VIN allows.
    method: test
  - id: SM8133B-MODE-PERIOD
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: The mode reset comes about every 1.4 s.
    method: test
    basis: compatibility
    band: 25 %
  - id: SM8133B-MODE-HOLD
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: >-
      After a mode reset the part holds ×1 mode for 85 µs to 200 µs, so the LEDs are out for 200
      µs at most.
    method: test
  - id: SM8133B-HOST-LED-FIXED
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: >-
      The circuit does not switch LEDs in or out after start-up, nor limit their current by other
      means than the DIN pins.
    method: host
  - id: SM8133B-HOST-LED-SPREAD
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: LEDs with similar forward voltages are advised, for efficiency.
    method: host
  - id: SM8133B-LED-WARM-UP
    revision: 1
    section: VOUT Output Circuit Mode Switching
    statement: An LED's forward voltage can fall by more than 200 mV in its first 10 s.
    method: review
    reason: It describes the LEDs, not the part.

  - id: SM8133B-EX-1
    revision: 1
    section: Startup Sequence
    statement: 2FH, 58H lights DIN1 to DIN6 at 30 mA after the soft start.
    method: test
  - id: SM8133B-EX-2
    revision: 1
    section: Startup Sequence
    statement: 13H, 25H, 3AH, 5CH lights DIN1 to DIN4 at 10 mA, and DIN5 and DIN6 at 20 mA.
    method: test
  - id: SM8133B-EX-3
    revision: 1
    section: Startup Sequence
    statement: >-
      After 2FH, 58H, the frames 50H and 58H turn the LEDs off and on again with a new soft start,
      and RESETB turns them off.
    method: test

  - id: SM8133B-APP-CIRCUIT
    revision: 1
    section: Typical Application Circuit
    statement: >-
      Unused DIN pins go to GND, and an unused LDOUT stays open. RESETB may follow the host's
      supply.
    method: host

  - id: SM8133B-APP-CAPACITORS
    revision: 1
    section: Peripheral Parts
    statement: The capacitors are X5R or X7R ceramics, with more on VIN if VOUT is unstable.
    method: host
  - id: SM8133B-APP-CORNERS
    revision: 1
    section: Peripheral Parts
    statement: Nothing is connected to the metal at the package's corners.
    method: host
