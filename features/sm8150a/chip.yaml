format: 1
chip: SM8150A
title: Charge-pump driver for six backlight LEDs and a flash LED, with two LDOs and a buck
datasheet:
  vendor: Seiko NPC
  document: NC0506DE (2007.06)

pins:
  # VIN stands for VIN1 to VIN3, tied together. DCOUT is the buck's output, after its coil.
  - {name: VIN, role: supply, currentLimit: 1 A}
  - {name: VEN, role: supply, currentLimit: 50 mA}
  - {name: GND, role: ground}
  - {name: PGND, role: ground}
  - {name: SCL, role: logic}
  - {name: SDA, role: logic, onAbove: 0.9 V}
  - {name: SBN, role: logic}
  - {name: DIN1, role: sink, onAbove: 0.15 mA}
  - {name: DIN2, role: sink, onAbove: 0.15 mA}
  - {name: DIN3, role: sink, onAbove: 0.15 mA}
  - {name: DIN4, role: sink, onAbove: 0.15 mA}
  - {name: DIN5, role: sink, onAbove: 0.15 mA}
  - {name: DIN6, role: sink, onAbove: 0.15 mA}
  - {name: DIN7, role: sink, onAbove: 1 mA}
  - {name: LDOUT1, role: regulator, onAbove: 0.15 V}
  - {name: LDOUT2, role: regulator, onAbove: 0.15 V}
  - {name: DCOUT, role: regulator, onAbove: 0.15 V}
  - {name: VOUT, role: pump, onAbove: 2 V}
  - {name: C1M, role: switching, onAbove: 100 kHz}
  - {name: LX, role: switching, onAbove: 100 kHz}
  - {name: FB, role: passive}
  - {name: VREF, role: passive}
  - {name: C1P, role: passive}
  - {name: C2M, role: passive}
  - {name: C2P, role: passive}
control: {protocol: i2c, pins: [SCL, SDA], address: 0x09}
pumpRatios: [1, 1.5, 2]

absoluteMaxima:
  - {of: "VIN, VEN", min: -0.3 V, max: 5.5 V}
  - {of: "SCL, SDA, SBN", min: -0.3 V, max: 0.3 V, above: VEN}
  - {of: "DIN1 to DIN7, LDOUT1, LDOUT2, LX, FB", min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: VOUT, max: 5.5 V}
  - {of: VOUT, max: 600 mA}
  - {of: "LX, DCOUT", max: 1.2 A}
  - {of: "LDOUT1, LDOUT2", max: 1 A}
  - {of: Tj, max: 125 °C}
conditions:
  - {name: VIN, min: 2.7 V, typ: 3.6 V, max: 4.6 V}
  - {name: VEN, min: 1.8 V, typ: 2.8 V, max: 4.6 V}
  - {name: Ta, min: -30 °C, typ: 25 °C, max: 85 °C}

application:
  - LEDs of at most 3.0 V on DIN1 to DIN7
  - a divider of 200 kΩ over 100 kΩ on FB
  - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT

explore:
  rules:
    opening: ["VIN is 3.6 V; VEN is 2.8 V; SCL, SDA and SBN go high"]
    move:
      - I send <byte>
      - I send <bytes>
      - I send <dimming>, <dimming>, <enable>
      - I send <bytes> with <timing>
      - I play <traffic> on the bus
      - <strobe>
      - <other>
    strobe: [SBN goes low during the next check; check]
    other:
      - I wait <wait>
      - VIN is <supply>
      - VEN is <logic>
      - I send E0H; I wait 0.3 ms; I send <ldo>, <enable> # The procedure for a new voltage.
      - I send <four>, <four>, <bytes>
      - <restart>
    restart:
      - VEN is 0 V; VEN is 2.8 V
      - VEN is 0 V; check; VEN is 2.8 V
      - VIN is 1.9 V; VIN is 3.6 V # Under every legal lockout.
    byte: [<dimming>, <dimming>, <dimming>, <enable>, <enable>, <ldo>, <buck>]
    bytes: [<byte>, "<byte>, <bytes>"]
    four: ["<dimming>, <dimming>, <dimming>, <dimming>"]
    dimming: [00H..1FH, 20H..3FH, 40H..4FH, 60H..7FH] # A torch above 4FH may not last.
    enable: [E0H..FFH, E0H..FFH, FCH..FFH, E0H]
    ldo: [80H..87H, A0H..A7H]
    buck: [C0H, D0H]
    traffic:
      - S 12H <byte> P
      - S <stranger> <byte> P
      - S <stranger> Sr 12H <byte> P
      - S 12H <byte> Sr 12H <byte> P
      - S 12H <byte> 0b<bit><bit><bit> P
      - S 12H <byte> P <byte> P
    stranger: [00H, 02H, 10H, 13H, 16H, 1AH, 24H, 32H, 52H, 92H] # Each address bit wrong, and more.
    bit: ["0", "1"]
    timing:
      - <limit>
      - fSCL = 10 kHz
      - fSCL = 400 kHz, tLOW = 1.3 µs, tHD;STA = 0.6 µs, tSU;DAT = 100 ns, tSU;STO = 0.6 µs and tBUF = 1.3 µs
    limit: [fSCL = 400 kHz, tLOW = 1.3 µs, tHIGH = 0.6 µs, tHD;STA = 0.6 µs, tHD;DAT = 50 ns, tHD;DAT ≤ 0.9 µs, tSU;DAT = 100 ns, tSU;STO = 0.6 µs, tBUF = 1.3 µs]
    wait: [1 ms, 20 ms, 1.5 s]
    supply: [3.6 V, 2.7 V, 3.0 V, 3.3 V, 4.2 V, 4.6 V]
    logic: [2.8 V, 1.8 V, 3.3 V]
  registers:
    main: [0..31]
    sub: [0..31]
    torch: [0..15]
    strobe: [0..31]
    ldo1: [0..7]
    ldo2: [0..7]
    buck: [0..1]
    enable: [0..31]
conventions:
  settling: 5 ms # The longest soft start is 3 ms.
  same: 1.5 % # Under half of the 3.2 % between the two highest codes.
  rise: 0.5 %
compatibility:
  outputs: 10 % # The widest guaranteed gain error is 6.7 %.
  steps: 5 %

errata:
  - id: unused-pins
    problem: >-
      Unused DIN pins are to be grounded. The text does not say how the pump treats such a pin when
      its channel is enabled.
    reading: >-
      A grounded pin does not start or hold the boost. Otherwise the datasheet's own application
      circuits, which ground some pins of a group, could never run in ×1 mode.
    requirements: [SM8150A-PIN-UNUSED]
  - id: address-byte
    problem: >-
      The address table includes the R/W bit. A read, 13H, is not described.
    reading: >-
      The 7-bit address is 09H, and its write byte 12H. 13H must change no output, and its
      acknowledge is recorded.
    requirements: [SM8150A-I2C-ADDRESS, SM8150A-I2C-READ]
  - id: table-2
    problem: >-
      The first rows of table 2 are garbled in the text, and its values are not guaranteed. Code 1
      may give no current on a backlight channel.
    reading: >-
      Code n is 25·n/31 mA on DIN1 to DIN6 and 300·n/31 mA on DIN7, as a band around the unit's
      own full scale. Backlight code 1 is recorded.
    requirements: [SM8150A-DIM-MAIN-TABLE, SM8150A-DIM-SUB-TABLE, SM8150A-DIM-TORCH-TABLE, SM8150A-DIM-STROBE-TABLE]
  - id: ldo-limits
    problem: >-
      Table 3 calls the LDO voltages not guaranteed, but section 11-5 gives them limits of ±2 %.
    reading: >-
      Section 11-5 counts, at 3.6 V, where every setting has its 0.3 V of headroom.
    requirements: [SM8150A-LDO-VOLTAGE]
  - id: ldo-load-range
    problem: >-
      The upper current of the second load regulation row is cut short in the text.
    reading: >-
      It is 200 mA: the row's figures are twice those for 100 mA.
    requirements: [SM8150A-LDO-LOAD]
  - id: ldo-current-per-output
    problem: >-
      The LDO's supply currents could be for one LDO or for both.
    reading: >-
      They are judged with one enabled, which passes under either reading.
    requirements: [SM8150A-LDO-IDD, SM8150A-LDO-IGND]
  - id: buck-limit-past-maximum
    problem: >-
      The buck's current limit, up to 1.7 A, lies past LX's absolute maximum of 1.2 A.
    reading: >-
      The probe above it is stress.
    requirements: [SM8150A-BUCK-ILIMIT]
  - id: buck-switches
    problem: >-
      Nothing says how a bench holds one switch on, or stops the switching.
    reading: >-
      FB is forced low or high. If the switch is not then seen to be on, the scenario is not
      tested. Pulling current through the ground-side switch is stress, since an open switch would
      take LX below -0.3 V.
    requirements: [SM8150A-BUCK-RONP, SM8150A-BUCK-RONN, SM8150A-BUCK-ILIMIT, SM8150A-BUCK-IDD]
  - id: thermal-settings
    problem: >-
      Nothing says whether the registers outlast a thermal shutdown.
    reading: >-
      That is recorded. The part must work when it is set up again.
    requirements: [SM8150A-TSD-STOP, SM8150A-TSD-SETTINGS]
  - id: mode-hold
    problem: >-
      No mode hold time is given.
    reading: >-
      It is recorded. The model assumes that of the other NPC parts.
    requirements: [SM8150A-MODE-HOLD]
  - id: host-rules
    problem: >-
      Four rules bind the host: the strobe time, the wait after VEN, the LDO change procedure and
      the test bits.
    reading: >-
      The suite obeys them. A current above 150 mA on DIN7 starts and ends within one program.
    requirements: [SM8150A-HOST-STROBE, SM8150A-HOST-VEN-WAIT, SM8150A-HOST-LDO-CHANGE, SM8150A-HOST-TEST-BITS]
  - id: thermal-past-maximum
    problem: >-
      Thermal shutdown, at about 170 °C, lies past the absolute maximum of 125 °C, and has no
      limits.
    reading: >-
      Its scenarios are stress. The behaviour is judged at 200 °C and back at 25 °C, and the
      thresholds get a compatibility band.
    requirements: [SM8150A-TSD-STOP, SM8150A-DC-TSD, SM8150A-DC-TSDHYS]
  - id: vout-under-load
    problem: >-
      The VOUT limits describe the clamp with no load, but only a load makes the part boost.
    reading: >-
      They are judged with one LED at 1.6 mA.
    requirements: [SM8150A-LED-VOUT]
  - id: boost-quiescent-current
    problem: >-
      The supply currents in the boost modes are given with no load, but only a load makes the
      part boost.
    reading: >-
      One LED runs at the lowest sure code, and its current times the ratio is taken off. This is
      a departure from the stated condition.
    requirements: [SM8150A-LED-IDRV15, SM8150A-LED-IDRV2]
  - id: reaching-x2
    problem: >-
      Two limits are for ×2 mode at 3.6 V, where the LEDs may not need it.
    reading: >-
      ×2 is reached at 2.7 V, and a low on SBN keeps it while the supply is raised.
    requirements: [SM8150A-LED-IDRV2, SM8150A-LED-ILED7, SM8150A-MODE-X2]
  - id: maximum-loads
    problem: >-
      The output currents are listed as maxima, with no output voltage.
    reading: >-
      Each is the least that the part must deliver, and its output must keep 90 % of its
      light-load value. The buck may sag by 20 %, since its load regulation is only typical.
    requirements: [SM8150A-LED-IOUT, SM8150A-BUCK-IDCO, SM8150A-LDO-ILDO]
  - id: bus-edges
    problem: >-
      The running VEN currents are given for edges of 300 ns.
    reading: >-
      A bench drives its own, faster edges. This is a departure from the stated condition.
    requirements: [SM8150A-DC-IEN2, SM8150A-DC-IEN3, SM8150A-HOST-BUS]
  - id: matching-formula
    problem: >-
      Matching has no formula.
    reading: >-
      Each channel is compared with the mean of the six.
    requirements: [SM8150A-LED-MATCH]
  - id: mode-not-readable
    problem: >-
      The pump's mode can be neither commanded nor read.
    reading: >-
      VIN and the LEDs' forward voltage bring it about, and it is observed on C1M, VOUT and the
      supply current.
    requirements: [SM8150A-MODE-X1, SM8150A-MODE-BOOST]
  - id: second-circuit
    problem: >-
      The heading of the second application circuit is lost from the text.
    reading: >-
      Its list of unused pins leaves DIN1, DIN2, DIN5 to DIN7 and the buck.
    requirements: [SM8150A-APP-2]
  - id: through-mode
    problem: >-
      In ×1 mode VIN passes through to VOUT, with no tolerance given.
    reading: >-
      With no load, VOUT may be 0.1 V lower.
    requirements: [SM8150A-OP-VIN1]
  - id: unfinished-byte
    problem: >-
      Nothing is said of a byte that is cut short.
    reading: >-
      The next transfer must work. A part that acts on the loose bits only differs.
    requirements: [SM8150A-I2C-UNFINISHED, SM8150A-I2C-STOP]
  - id: standby-load
    problem: >-
      The standby current is given with nothing connected, and each LED pin may leak 1 µA more.
    reading: >-
      It is judged without loads. With loads, standby means at most 20 µA.
    requirements: [SM8150A-DC-ISTB1, SM8150A-DC-ISTB2, SM8150A-STANDBY]
  - id: approximate-figures
    problem: >-
      The mode reset period, the thermal shutdown and the buck's regulation have no limits.
    reading: >-
      A small miss only differs. A gross miss fails, by limits of ours: 0.6 s to 1.6 s, 145 °C to
      195 °C with 6 °C to 40 °C of hysteresis, and about 6 % of a lightly loaded DCOUT.
    requirements: [SM8150A-MODE-RETURN, SM8150A-TSD-STOP, SM8150A-BUCK-DIVIDER]
  - id: group-alike
    problem: >-
      Matching is stated for the highest setting only, but one register sets a whole group.
    reading: >-
      From code 3 up, each channel lies within 20 % of its group's mean. That limit is ours.
    requirements: [SM8150A-DIM-MAIN, SM8150A-DIM-SUB]
  - id: sbn-without-din7
    problem: >-
      The hold on the pump's mode is described with the strobe, but names only the level of SBN.
    reading: >-
      A low on SBN holds the mode whether or not DIN7 is enabled.
    requirements: [SM8150A-SBN-BOOST]
  - id: writes-under-protection
    problem: >-
      Nothing is said of transfers during a lockout or a thermal shutdown.
    reading: >-
      A lockout keeps the registers clear for as long as it lasts. Outputs that are disabled
      during a thermal shutdown stay off after it. The acknowledges are not judged in either.
    requirements: [SM8150A-UVLO-RESET, SM8150A-I2C-BYTES]
  - id: coil-on-lx
    problem: >-
      The leakage is stated at LX, but the coil joins LX to DCOUT.
    reading: >-
      It is measured with no divider and no load. DCOUT follows LX, and is not judged.
    requirements: [SM8150A-BUCK-ILEAK]

requirements:
  - id: SM8150A-PIN-UNUSED
    revision: 1
    section: 7. Pin Description
    statement: >-
      With unused DIN pins grounded, the fitted LEDs work and the grounded pins do not start the
      boost.
    method: test
  - id: SM8150A-HOST-PINS
    revision: 1
    section: 7. Pin Description
    statement: >-
      VEN's source gives at least 1.8 mA beside the pull-ups. SCL, SDA and SBN have no pull
      resistors of their own. An unused LDOUT or LX stays open.
    method: host
  - id: SM8150A-PIN-PACKAGE
    revision: 1
    section: 7. Pin Description
    statement: The part is a 28-pin QFN with the given pinout, dimensions and footprint.
    method: review
    reason: >-
      Dimensions are inspected, not measured electrically. The fixture relies on the pinout.

  - id: SM8150A-MAX-ELECTRICAL
    revision: 1
    section: 9. Absolute Maximum Ratings
    statement: >-
      The circuit keeps the supplies and VOUT to 5.5 V, other pins to 0.3 V beyond their rails,
      VOUT to 600 mA, LX to 1.2 A and each LDO to 1 A.
    method: host
  - id: SM8150A-MAX-THERMAL
    revision: 1
    section: 9. Absolute Maximum Ratings
    statement: >-
      The design keeps the junction to 125 °C, at 90 °C/W or 1.1 W. Storage is at -55 °C to 125
      °C.
    method: host

  - id: SM8150A-OP-VIN1
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: With no load, the part works in ×1 mode from 2.7 V to 4.6 V.
    method: test
  - id: SM8150A-OP-VIN15
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: It drives 150 mA into 3.5 V LEDs from 3.0 V to 4.6 V.
    method: test
  - id: SM8150A-OP-VIN2
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: It drives 450 mA into 3.5 V LEDs from 3.3 V to 4.6 V.
    method: test
  - id: SM8150A-OP-VEN
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: It takes commands with VEN from 1.8 V to 4.6 V.
    method: test
  - id: SM8150A-OP-TA
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: It works from -30 °C to 85 °C.
    method: test
  - id: SM8150A-OP-VDATA
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: The host keeps the logic inputs between ground and VEN.
    method: host
  - id: SM8150A-HOST-STROBE
    revision: 1
    section: 10. Recommended Operating Conditions
    statement: DIN7 carries more than 150 mA for 250 ms at most, as torch or as strobe.
    method: host

  - id: SM8150A-DC-ISTB1
    revision: 1
    section: 11-1. Common Blocks
    statement: With VEN at 0 V, the standby current is at most 1 µA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-ISTB2
    revision: 1
    section: 11-1. Common Blocks
    statement: With VEN applied, the standby current is at most 1 µA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-IEN1
    revision: 1
    section: 11-1. Common Blocks
    statement: With the inputs high, VEN draws at most 1 µA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-IEN2
    revision: 1
    section: 11-1. Common Blocks
    statement: With the bus at 400 kHz, VEN draws at most 0.5 mA at 2.8 V.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-IEN3
    revision: 1
    section: 11-1. Common Blocks
    statement: With the bus at 400 kHz, VEN draws at most 1.8 mA at 4.6 V.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-TPOR
    revision: 1
    section: 11-1. Common Blocks
    statement: The power-on reset is over within 1 ms.
    method: test
    basis: design
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-VUVLO
    revision: 1
    section: 11-1. Common Blocks
    statement: The lockout threshold, on a falling VIN, lies between 2.0 V and 2.65 V.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-TSD
    revision: 1
    section: 11-1. Common Blocks
    statement: Thermal shutdown begins at about 170 °C.
    method: test
    basis: compatibility
    band: 15 °C
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-TSDHYS
    revision: 1
    section: 11-1. Common Blocks
    statement: Thermal shutdown has a hysteresis of about 20 °C.
    method: test
    basis: compatibility
    band: 10 °C
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-VIH1
    revision: 1
    section: 11-1. Common Blocks
    statement: With VEN at 2.3 V or more, 1.8 V on an input is a high.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-VIL1
    revision: 1
    section: 11-1. Common Blocks
    statement: With VEN at 2.3 V or more, 0.6 V on an input is a low.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-VIH2
    revision: 1
    section: 11-1. Common Blocks
    statement: With VEN below 2.3 V, 1.5 V on an input is a high.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-VIL2
    revision: 1
    section: 11-1. Common Blocks
    statement: With VEN below 2.3 V, 0.3 V on an input is a low.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-IIH
    revision: 1
    section: 11-1. Common Blocks
    statement: An input at VEN draws at most 1.0 µA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-DC-IIL
    revision: 1
    section: 11-1. Common Blocks
    statement: An input at ground sources at most 1.0 µA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-CURVES
    revision: 1
    section: 11-1. Common Blocks
    statement: Reference curves in section 11 show supply currents and efficiencies.
    method: review
    reason: They are typical curves with no figures in the text, and set no limit.

  - id: SM8150A-LED-IDRV1
    revision: 1
    section: 11-2. White LED Driver
    statement: Supply current in ×1 mode with no load is at most 1 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-IDRV15
    revision: 1
    section: 11-2. White LED Driver
    statement: Supply current in ×1.5 mode with no load is at most 8 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-IDRV2
    revision: 1
    section: 11-2. White LED Driver
    statement: Supply current in ×2 mode with no load is at most 10 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-VOUT
    revision: 1
    section: 11-2. White LED Driver
    statement: In a boost mode VOUT is clamped between 4.6 V and 5.2 V.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-IOUT
    revision: 1
    section: 11-2. White LED Driver
    statement: In a boost mode VOUT delivers 450 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-FOSC
    revision: 1
    section: 11-2. White LED Driver
    statement: The pump switches at 0.85 MHz to 1.15 MHz.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-TSS
    revision: 1
    section: 11-2. White LED Driver
    statement: An LED turns on within 3 ms of being enabled.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-SOFT-START
    revision: 1
    section: 11-2. White LED Driver
    statement: >-
      There is a soft start. It has no minimum, so our band is a tenth of the typical 1 ms.
    method: test
    basis: compatibility
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-ILEAK
    revision: 1
    section: 11-2. White LED Driver
    statement: In standby a DIN pin at VIN draws at most 1.0 µA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-ILED1
    revision: 1
    section: 11-2. White LED Driver
    statement: In ×1 mode the highest setting gives 23.5 mA to 26.5 mA on each of DIN1 to DIN6.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-MATCH
    revision: 1
    section: 11-2. White LED Driver
    statement: In ×1 mode at the highest setting, DIN1 to DIN6 match to within 3.0 %.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LED-ILED7
    revision: 1
    section: 11-2. White LED Driver
    statement: In ×2 mode the highest setting gives 280 mA to 320 mA on DIN7.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-MODE-X1
    revision: 1
    section: 11-2. White LED Driver
    statement: While VIN can drive the set current, the part stays in ×1 mode.
    method: test
  - id: SM8150A-MODE-BOOST
    revision: 1
    section: 11-2. White LED Driver
    statement: >-
      When a falling VIN or a rising current starves the LEDs, the part switches to ×1.5 mode.
    method: test
  - id: SM8150A-MODE-X2
    revision: 1
    section: 11-2. White LED Driver
    statement: When ×1.5 is not enough, it switches to ×2 mode.
    method: test
  - id: SM8150A-MODE-BOOST-ONE
    revision: 1
    section: 11-2. White LED Driver
    statement: One starved channel of the seven is enough to start the boost.
    method: test
  - id: SM8150A-MODE-RETURN
    revision: 1
    section: 11-2. White LED Driver
    statement: A periodic mode reset takes the pump down one mode, where it stays if VIN allows.
    method: test
  - id: SM8150A-MODE-PERIOD
    revision: 1
    section: 11-2. White LED Driver
    statement: The mode reset comes about every second.
    method: test
    basis: compatibility
    band: 25 %
  - id: SM8150A-MODE-HOLD
    revision: 1
    section: 11-2. White LED Driver
    statement: The time for which a mode reset holds the lower mode is not given.
    method: test
    basis: unspecified
  - id: SM8150A-HOST-LED-SPREAD
    revision: 1
    section: 11-2. White LED Driver
    statement: LEDs with similar forward voltages are advised, for efficiency.
    method: host

  - id: SM8150A-AC-FSCL
    revision: 1
    section: 11-3. I²C Interface
    statement: Any clock up to 400 kHz works.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-THDSTA
    revision: 1
    section: 11-3. I²C Interface
    statement: A hold time of 0.6 µs after a start is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-TLOW
    revision: 1
    section: 11-3. I²C Interface
    statement: A clock low time of 1.3 µs is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-THIGH
    revision: 1
    section: 11-3. I²C Interface
    statement: A clock high time of 0.6 µs is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-TSUSTA
    revision: 1
    section: 11-3. I²C Interface
    statement: A setup time of 0.6 µs before a repeated start is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-THDDAT
    revision: 1
    section: 11-3. I²C Interface
    statement: Any data hold time from 0.05 µs to 0.9 µs works.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-TSUDAT
    revision: 1
    section: 11-3. I²C Interface
    statement: A data setup time of 100 ns is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-TSUSTO
    revision: 1
    section: 11-3. I²C Interface
    statement: A setup time of 0.6 µs before a stop is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-TBUF
    revision: 1
    section: 11-3. I²C Interface
    statement: 1.3 µs between a stop and a start is enough.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-AC-ALL
    revision: 1
    section: 11-3. I²C Interface
    statement: Transfers work with all the bus limits met at once, and none to spare.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-HOST-BUS
    revision: 1
    section: 11-3. I²C Interface
    statement: The bus rises and falls within 300 ns, and each line carries at most 400 pF.
    method: host

  - id: SM8150A-BUCK-IDD
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The buck draws at most 1.2 mA with no load and no switching.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-TSS
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The buck's output is stable about 1 ms after it is enabled.
    method: test
    basis: compatibility
    band: 75 %
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-VFB
    revision: 1
    section: 11-4. DC/DC Converter
    statement: At 1 mA the buck holds FB at 0.588 V to 0.612 V.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-DIVIDER
    revision: 1
    section: 11-4. DC/DC Converter
    statement: >-
      The divider sets DCOUT to 0.6 V × (R1 + R2) / R2, from 1.2 V to 3.0 V, to within the 2 % of
      FB.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-IDCO
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The buck delivers 500 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-FOSC
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The buck switches at 1.7 MHz to 2.3 MHz.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-RONP
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The supply-side switch has at most 1.0 Ω at 50 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-RONN
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The ground-side switch has at most 0.8 Ω at 50 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-ILEAK
    revision: 1
    section: 11-4. DC/DC Converter
    statement: In standby, LX at half of VIN leaks at most 1.0 µA either way.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-LINE
    revision: 1
    section: 11-4. DC/DC Converter
    statement: From 2.7 V to 4.6 V, DCOUT typically moves by 10 mV. Our band is three times that.
    method: test
    basis: compatibility
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-LOAD
    revision: 1
    section: 11-4. DC/DC Converter
    statement: From 1 mA to 300 mA, DCOUT typically moves by 60 mV. Our band is twice that.
    method: test
    basis: compatibility
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-BUCK-ILIMIT
    revision: 1
    section: 11-4. DC/DC Converter
    statement: The supply-side switch limits its current between 0.8 A and 1.7 A.
    method: test
    statedAt: [VIN, VEN, Ta]

  - id: SM8150A-LDO-IDD
    revision: 1
    section: 11-5. LDO
    statement: An unloaded LDO draws at most 0.8 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-IGND
    revision: 1
    section: 11-5. LDO
    statement: At 50 mA an LDO draws at most 1.2 mA more than its load.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-TSS
    revision: 1
    section: 11-5. LDO
    statement: An LDO's output is stable about 1 ms after it is enabled.
    method: test
    basis: compatibility
    band: 75 %
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-VOLTAGE
    revision: 1
    section: 11-5. LDO
    statement: At 1 mA each of the eight settings gives its voltage to within 2 %.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-ILDO
    revision: 1
    section: 11-5. LDO
    statement: Each LDO delivers 300 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-DROPOUT
    revision: 1
    section: 11-5. LDO
    statement: Dropout is at most 0.2 V at 100 mA, 0.4 V at 200 mA and 0.6 V at 300 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-LINE
    revision: 1
    section: 11-5. LDO
    statement: At 30 mA an LDO moves by at most 60 mV from 3.6 V to 4.6 V.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-LOAD
    revision: 1
    section: 11-5. LDO
    statement: From 5 mA, an LDO moves by at most 30 mV at 100 mA and 60 mV at 200 mA.
    method: test
    statedAt: [VIN, VEN, Ta]
  - id: SM8150A-LDO-IOS
    revision: 1
    section: 11-5. LDO
    statement: An LDO's overcurrent protection acts between 350 mA and 950 mA.
    method: test
    statedAt: [VIN, VEN, Ta]

  - id: SM8150A-START
    revision: 1
    section: 12-1. Startup Method
    statement: >-
      The part wakes in standby with every register zero, and leaves standby when any output is
      enabled.
    method: test

  - id: SM8150A-STANDBY
    revision: 1
    section: 12-2. Standby Mode
    statement: With every output disabled the part is in standby, and keeps its other settings.
    method: test
  - id: SM8150A-RESET-VEN
    revision: 1
    section: 12-2. Standby Mode
    statement: Taking VEN to 0 V clears every register and puts the part in standby.
    method: test

  - id: SM8150A-I2C-ADDRESS
    revision: 1
    section: 12-3. I²C Interface
    statement: The part acknowledges the address 09H, and ignores every other.
    method: test
  - id: SM8150A-I2C-READ
    revision: 1
    section: 12-3. I²C Interface
    statement: A read from its address changes nothing.
    method: test
  - id: SM8150A-I2C-BYTES
    revision: 1
    section: 12-3. I²C Interface
    statement: Each further byte of a transfer is acknowledged and applied, whatever it holds.
    method: test
  - id: SM8150A-I2C-START
    revision: 1
    section: 12-3. I²C Interface
    statement: A transfer begins with a start or a repeated start, and then an address.
    method: test
  - id: SM8150A-I2C-STOP
    revision: 1
    section: 12-3. I²C Interface
    statement: A stop ends the transfer, also in the middle of a byte.
    method: test
  - id: SM8150A-I2C-UNFINISHED
    revision: 1
    section: 12-3. I²C Interface
    statement: A byte that a stop cuts short is dropped.
    method: test
    basis: compatibility
  - id: SM8150A-I2C-MSB
    revision: 1
    section: 12-3. I²C Interface
    statement: A data byte is three register bits and five data bits, most significant first.
    method: test
  - id: SM8150A-REG-ENABLE
    revision: 1
    section: 12-3. I²C Interface
    statement: >-
      The five bits of register 7 switch the main group, the sub group, DIN7 and the two LDOs.
    method: test
  - id: SM8150A-REG-BUCK
    revision: 1
    section: 12-3. I²C Interface
    statement: The top data bit of register 6 switches the buck.
    method: test
  - id: SM8150A-REG-LDO
    revision: 1
    section: 12-3. I²C Interface
    statement: Registers 4 and 5 each set their own LDO alone.
    method: test
  - id: SM8150A-REG-TEST
    revision: 1
    section: 12-3. I²C Interface
    statement: The other bits of registers 4, 5 and 6 are the vendor's test bits.
    method: test
    basis: unspecified
  - id: SM8150A-START-VEN
    revision: 1
    section: 12-3. I²C Interface
    statement: The part takes commands from 1 ms after VEN is applied.
    method: test
  - id: SM8150A-LDO-CHANGE
    revision: 1
    section: 12-3. I²C Interface
    statement: An LDO takes a new voltage when it is disabled for 0.3 ms around the change.
    method: test
  - id: SM8150A-HOST-VEN-WAIT
    revision: 1
    section: 12-3. I²C Interface
    statement: The host applies VIN first, and sends nothing for 1 ms after VEN.
    method: host
  - id: SM8150A-HOST-LDO-CHANGE
    revision: 1
    section: 12-3. I²C Interface
    statement: The host changes an LDO's voltage only while it is disabled, for at least 0.3 ms.
    method: host
  - id: SM8150A-HOST-TEST-BITS
    revision: 1
    section: 12-3. I²C Interface
    statement: The host writes 0 to the test bits.
    method: host

  - id: SM8150A-SBN-SELECT
    revision: 1
    section: 12-4. Torch/Strobe Selecting
    statement: >-
      While DIN7 is enabled, a high on SBN selects the torch setting and a low the strobe setting.
    method: test
  - id: SM8150A-SBN-BOOST
    revision: 1
    section: 12-4. Torch/Strobe Selecting
    statement: While SBN is low, the pump steps up and never down.
    method: test

  - id: SM8150A-TSD-STOP
    revision: 1
    section: 12-5. Thermal Shutdown Circuit
    statement: Overheating stops every output, and the part works again after cooling.
    method: test
  - id: SM8150A-TSD-SETTINGS
    revision: 1
    section: 12-5. Thermal Shutdown Circuit
    statement: The registers may or may not outlast a thermal shutdown.
    method: test
    basis: unspecified

  - id: SM8150A-UVLO-RESET
    revision: 1
    section: 12-6. Undervoltage Lockout Circuit
    statement: Under-voltage clears every register and puts the part in standby.
    method: test

  - id: SM8150A-DIM-MAIN
    revision: 1
    section: 12-7. Register Settings Table
    statement: Register 0 dims DIN1 to DIN4 alone, from off through 31 rising steps.
    method: test
  - id: SM8150A-DIM-MAIN-TABLE
    revision: 1
    section: 12-7. Register Settings Table
    statement: The main group's targets rise evenly to 25 mA.
    method: test
    basis: compatibility
  - id: SM8150A-DIM-SUB
    revision: 1
    section: 12-7. Register Settings Table
    statement: Register 1 dims DIN5 and DIN6 alone, from off through 31 rising steps.
    method: test
  - id: SM8150A-DIM-SUB-TABLE
    revision: 1
    section: 12-7. Register Settings Table
    statement: The sub group's targets rise evenly to 25 mA.
    method: test
    basis: compatibility
  - id: SM8150A-DIM-TORCH
    revision: 1
    section: 12-7. Register Settings Table
    statement: Register 2 dims the torch alone, from off through 31 rising steps.
    method: test
  - id: SM8150A-DIM-TORCH-TABLE
    revision: 1
    section: 12-7. Register Settings Table
    statement: The torch's targets rise evenly to 300 mA.
    method: test
    basis: compatibility
  - id: SM8150A-DIM-STROBE
    revision: 1
    section: 12-7. Register Settings Table
    statement: Register 3 dims the strobe alone, from off through 31 rising steps.
    method: test
  - id: SM8150A-DIM-STROBE-TABLE
    revision: 1
    section: 12-7. Register Settings Table
    statement: The strobe's targets rise evenly to 300 mA.
    method: test
    basis: compatibility

  - id: SM8150A-APP-1
    revision: 1
    section: 13. Typical Application Circuits
    statement: The circuit with DIN1 to DIN3, DIN5, a strobe on DIN7 and LDO1 works.
    method: test
  - id: SM8150A-APP-2
    revision: 1
    section: 13. Typical Application Circuits
    statement: The circuit with DIN1, DIN2, DIN5 to DIN7 and the buck works.
    method: test
  - id: SM8150A-APP-CIRCUIT
    revision: 1
    section: 13. Typical Application Circuits
    statement: >-
      VOUT has 2.2 µF and less than 4.7 µF. Unused DIN pins and an unused FB go to GND. SCL, SDA
      and SBN have pull-ups of 1 kΩ to 10 kΩ to VEN.
    method: host

  - id: SM8150A-APP-CAPACITORS
    revision: 1
    section: 14. Usage Notes
    statement: The capacitors are X5R or X7R ceramics, with more on VIN if an output is unstable.
    method: host
  - id: SM8150A-APP-MOUNTING
    revision: 1
    section: 14. Usage Notes
    statement: >-
      The rear pad goes to GND through thermal vias, on a board of four or more layers with a
      wiring ratio above 200 %.
    method: host
