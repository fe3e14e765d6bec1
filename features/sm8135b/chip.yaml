format: 1
chip: SM8135B
title: Charge-pump driver for four backlight LEDs, set by a resistor and dimmed by pulses
datasheet:
  vendor: Seiko NPC
  document: NC0707AE (2007.11)

pins:
  - {name: VIN, role: supply, currentLimit: 400 mA}
  - {name: GND, role: ground}
  - {name: PGND, role: ground}
  - {name: EN, role: logic}
  # An LED counts as on above about a tenth of its lowest level.
  - {name: DIN1, role: sink, onAbove: 0.025 mA}
  - {name: DIN2, role: sink, onAbove: 0.025 mA}
  - {name: DIN3, role: sink, onAbove: 0.025 mA}
  - {name: DIN4, role: sink, onAbove: 0.025 mA}
  - {name: VOUT, role: pump, onAbove: 2 V}
  - {name: C1M, role: switching, onAbove: 100 kHz}
  - {name: ISET, role: passive}
  - {name: C1P, role: passive}
  - {name: C2M, role: passive}
  - {name: C2P, role: passive}
control: {protocol: pulses, pins: [EN], pulse: {TENL: 10 µs, TENH: 10 µs}}
pumpRatios: [1, 1.5, 2]

absoluteMaxima:
  - {of: VIN, min: -0.3 V, max: 5.5 V}
  - {of: EN, min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: DIN1 to DIN4, min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: VOUT, max: 5.5 V}
  - {of: VOUT, max: 500 mA}
  - {of: Tj, max: 125 °C}
conditions:
  - {name: VIN, min: 2.7 V, typ: 3.6 V, max: 4.6 V}
  - {name: Ta, min: -30 °C, typ: 25 °C, max: 85 °C}

application:
  - LEDs of at most 3.0 V on DIN1 to DIN4
  - a resistor of 120 kΩ on ISET

explore:
  rules:
    opening:
      - VIN is 3.6 V; EN goes high
      - EN goes high; VIN is 3.6 V
    move:
      - I send <count> pulses
      - I send <count> pulses
      - I send <count> pulses with <timing>
      - <restart>
      - <other>
    restart:
      - EN goes low for <rest>; I wait 8 ms
      - EN goes low for <rest>; I send <count> pulses # During the soft start.
      - EN goes low; check; EN goes high
      - EN is released; check; EN goes high
    other:
      - I wait <wait>
      - VIN is <supply>
      - VIN is 0 V; VIN is 3.6 V
      - I apply 1 cycle of 2.5 kHz at 1 % duty to EN; check the mean
    count: [1..3, 1..17]
    timing: [TENL = 3.0 µs, TENH = 3.0 µs, TENL = 3.0 µs and TENH = 3.0 µs, TENL ≤ 500 µs, TENH = 20 ms]
    rest: [2 ms, 1.51 ms, 100 ms]
    wait: [1 ms, 20 ms, 1.5 s]
    supply: [3.6 V, 3.3 V, 4.2 V, 4.6 V]
  registers:
    count: [0..15]
conventions:
  settling: 8 ms # The longest soft start is 3 ms, and the current then rises for about 2 ms.
  same: 10 % # The levels are 29 % apart.
  rise: 5 %
compatibility:
  outputs: 15 % # The guaranteed gain error is 10 %.
  steps: 10 % # Wide enough for both table 1 and the formula.

errata:
  - id: table-and-formula
    problem: >-
      Table 1 differs from the formula of 1/√2 a pulse by up to about 4 %.
    reading: >-
      The features give the table, and the band admits both.
    requirements: [SM8135B-DIM-TABLE]
  - id: supply-for-80-ma
    problem: >-
      80 mA needs 3.0 V in the list of features and 3.3 V in the operating conditions. It is
      typical in the first and a minimum in the table.
    reading: >-
      The tables count.
    requirements: [SM8135B-OP-VIN, SM8135B-DC-IOUT]
  - id: total-current
    problem: >-
      Four LEDs at 60 kΩ or 82 kΩ would pass the total of 80 mA.
    reading: >-
      Those scenarios use two.
    requirements: [SM8135B-RSET-LAW, SM8135B-DC-RSET, SM8135B-HOST-TOTAL]
  - id: step-before-shutdown
    problem: >-
      The level steps on EN's falling edge, so a shutdown dims one step first. A low of more than
      0.5 ms and up to 1.5 ms may or may not shut the part down.
    reading: >-
      The model dims first. What follows such a low is not judged.
    requirements: [SM8135B-DIM-EDGE, SM8135B-DC-TCEH]
  - id: current-resistor
    problem: >-
      The LED current's row names no resistor.
    reading: >-
      It is the 120 kΩ that gives the typical 20 mA.
    requirements: [SM8135B-DC-ILED, SM8135B-DC-MATCH]
  - id: leakage-voltage
    problem: >-
      Leakage is given at 4.9 V on a DIN pin, which is past VIN + 0.3 V.
    reading: >-
      That scenario is stress. A second one checks the limit at VIN.
    requirements: [SM8135B-DC-ILEAK]
  - id: pin-voltage
    problem: >-
      The LED drive pin voltage has no note here. The SM8134A's note makes it the point at which
      boost starts.
    reading: >-
      It is measured at the switch-over, on a falling VIN.
    requirements: [SM8135B-DC-VDIN]
  - id: rise-time-start
    problem: >-
      The 2 ms to reach the set current could run from EN or from the end of the soft start.
    reading: >-
      The model takes the second. The band admits both.
    requirements: [SM8135B-START-RISE]
  - id: thermal-past-maximum
    problem: >-
      Thermal shutdown, at about 170 °C, lies past the absolute maximum of 125 °C, and has no
      limits.
    reading: >-
      Its scenarios are stress. The behaviour is judged at 200 °C and back at 25 °C, and the
      thresholds get a compatibility band.
    requirements: [SM8135B-TSD-STOP, SM8135B-TSD-LEVELS]
  - id: vout-under-load
    problem: >-
      The VOUT row has no condition. It describes the clamp, which a loaded pump may not reach.
    reading: >-
      It is judged in a boost mode at the lightest load.
    requirements: [SM8135B-DC-VOUT]
  - id: boost-quiescent-current
    problem: >-
      The supply currents in the boost modes are given with no load, but only a load makes the
      part boost.
    reading: >-
      One LED runs at the lowest level, and its current times the ratio is taken off. This is a
      departure from the stated condition.
    requirements: [SM8135B-DC-IDD2, SM8135B-DC-IDD3]
  - id: reaching-x2
    problem: >-
      At 3.6 V no LED that the clamp can drive needs ×2 mode, and below 3.3 V no load is promised.
    reading: >-
      ×2 is reached at 2.7 V, where the mode is judged and the LED current is not. For a limit at
      3.6 V, the supply is raised before the next mode reset is due.
    requirements: [SM8135B-DC-IDD3, SM8135B-MODE-X2]
  - id: matching-formula
    problem: >-
      Matching has no formula.
    reading: >-
      Each channel is compared with the mean of the four.
    requirements: [SM8135B-DC-MATCH]
  - id: mode-not-readable
    problem: >-
      The pump's mode can be neither commanded nor read.
    reading: >-
      VIN and the LEDs' forward voltage bring it about, and it is observed on C1M, VOUT and the
      supply current.
    requirements: [SM8135B-MODE-X1, SM8135B-MODE-BOOST]
  - id: supply-range-criterion
    problem: >-
      The supply range and the output current name neither a forward voltage nor how well the load
      must be held.
    reading: >-
      The LEDs are the 3.5 V of the other NPC parts, and each must keep 90 % of its current with
      ample supply.
    requirements: [SM8135B-OP-VIN, SM8135B-DC-IOUT]
  - id: no-lockout
    problem: >-
      No under-voltage lockout is described.
    reading: >-
      The model has none. What a dip below 2.7 V does is not judged.
    requirements: [SM8135B-START-EN-HIGH]
  - id: through-mode
    problem: >-
      In ×1 mode VIN passes through to VOUT, with no tolerance given.
    reading: >-
      With no load, VOUT may be 0.1 V lower.
    requirements: [SM8135B-OP-VIN0]
  - id: step-time
    problem: >-
      Nothing says how fast the current follows a pulse.
    reading: >-
      Any fall of 1 % during a low of 400 µs counts.
    requirements: [SM8135B-DIM-EDGE]
  - id: hold-in-x2
    problem: >-
      The hold after a mode reset in ×2 shows only on the LED current, which is not promised at
      2.7 V.
    reading: >-
      The dip of VOUT is recorded. An LED that is lit may go dark for 250 µs, which is the hold and
      50 µs of ours for VOUT to recover.
    requirements: [SM8135B-MODE-HOLD, SM8135B-MODE-NO-SKIP]
  - id: dim-pin
    problem: >-
      The boost is said to need current control by a DIM pin, which the part does not have.
    reading: >-
      It is DIN, as on the SM8133B and SM8134A.
    requirements: [SM8135B-HOST-LED-FIXED]
  - id: laws-without-tolerance
    problem: >-
      The two formulas for the current, the rise time, the period of the mode reset and the thermal
      thresholds have no tolerance.
    reading: >-
      A small miss differs, and a gross one fails. Our limits are 80 % to 125 % for a level, 15 %
      for the resistor's law, 0.2 ms to 5 ms for the rise, 0.6 s to 1.7 s for the period, and 25 °C
      for each threshold, with at least 5 °C between the two.
    requirements:
      [SM8135B-DIM-STEP, SM8135B-RSET-ORDER, SM8135B-DC-TSS, SM8135B-MODE-RETURN, SM8135B-TSD-STOP]
  - id: clamp-at-high-supply
    problem: >-
      The VOUT limits are given at 3.6 V, where ×1.5 cannot pass 5.4 V even with no clamp.
    reading: >-
      Up to 4.6 V, the part must keep VOUT within its own absolute maximum of 5.5 V.
    requirements: [SM8135B-DC-VOUT]
  - id: enable-while-hot
    problem: >-
      The section on thermal shutdown does not mention EN.
    reading: >-
      Only the output stops. The rules for pulses and for standby name no exception, so they hold.
      EN's limits are given at 25 °C, and are not tried there.
    requirements: [SM8135B-TSD-STOP, SM8135B-DIM-STEP, SM8135B-STANDBY]

requirements:
  - id: SM8135B-PIN-UNUSED
    revision: 1
    section: Pin Description
    statement: >-
      With unused DIN pins grounded, the fitted LEDs work and the grounded pins do not start the
      boost.
    method: test
  - id: SM8135B-PIN-PACKAGE
    revision: 1
    section: Pin Description
    statement: The part is a 16-pin QFN with the given pinout, dimensions and footprint.
    method: review
    reason: >-
      Dimensions are inspected, not measured electrically. The fixture relies on the pinout.
  - id: SM8135B-PIN-NC
    revision: 1
    section: Pin Description
    statement: Pin 11 stays open.
    method: host

  - id: SM8135B-MAX-ELECTRICAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The circuit keeps VIN and VOUT to 5.5 V, EN and the DIN pins to 0.3 V beyond the rails, and
      VOUT to 500 mA.
    method: host
  - id: SM8135B-MAX-THERMAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The design keeps the junction to 125 °C and dissipation to 800 mW at 25 °C on four layers.
      Storage is at -55 °C to 125 °C.
    method: host

  - id: SM8135B-OP-VIN0
    revision: 1
    section: Recommended Operating Conditions
    statement: With no load, the part works from 2.7 V to 4.6 V.
    method: test
  - id: SM8135B-OP-VIN
    revision: 1
    section: Recommended Operating Conditions
    statement: It drives 80 mA from 3.3 V to 4.6 V.
    method: test
  - id: SM8135B-OP-TA
    revision: 1
    section: Recommended Operating Conditions
    statement: It works from -30 °C to 85 °C.
    method: test
  - id: SM8135B-OP-VES
    revision: 1
    section: Recommended Operating Conditions
    statement: The host keeps EN between ground and VIN.
    method: host

  - id: SM8135B-DC-ISTB
    revision: 1
    section: Electrical Characteristics
    statement: Standby current is at most 1.00 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-IDD1
    revision: 1
    section: Electrical Characteristics
    statement: Supply current in ×1 mode with no load is at most 1.0 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-IDD2
    revision: 1
    section: Electrical Characteristics
    statement: Supply current in ×1.5 mode with no load is at most 4.5 mA.
    method: test
    basis: design
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-IDD3
    revision: 1
    section: Electrical Characteristics
    statement: Supply current in ×2 mode with no load is at most 4.5 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-VOUT
    revision: 1
    section: Electrical Characteristics
    statement: In a boost mode VOUT is clamped between 4.4 V and 5.4 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-IOUT
    revision: 1
    section: Electrical Characteristics
    statement: In a boost mode VOUT delivers at least 80 mA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-FOSC
    revision: 1
    section: Electrical Characteristics
    statement: In a boost mode the pump switches at 750 kHz to 1250 kHz.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-TPOR
    revision: 1
    section: Electrical Characteristics
    statement: The power-on reset is over within 1.00 ms.
    method: test
    basis: design
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-TSS
    revision: 2
    section: Electrical Characteristics
    statement: The LED current starts 0.70 ms to 3.00 ms after EN rises, and then climbs to its level.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-ILEAK
    revision: 1
    section: Electrical Characteristics
    statement: In standby a DIN pin at up to 4.9 V draws at most 1.00 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-ILED
    revision: 1
    section: Electrical Characteristics
    statement: In ×1 mode each channel gives 18.0 mA to 22.0 mA at its highest level.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-MATCH
    revision: 1
    section: Electrical Characteristics
    statement: In ×1 mode at the highest level, the channels match to within 5.0 %.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-VDIN
    revision: 1
    section: Electrical Characteristics
    statement: Boost starts when a DIN pin falls to about 200 mV.
    method: test
    basis: compatibility
    band: 50 %
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-RSET
    revision: 1
    section: Electrical Characteristics
    statement: The current follows the resistor on ISET down to 60 kΩ.
    method: test
    basis: design
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-TCEH
    revision: 1
    section: Electrical Characteristics
    statement: A low on EN shuts the part down after 0.50 ms to 1.50 ms.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-TENH
    revision: 1
    section: Electrical Characteristics
    statement: A high of 3.0 µs between pulses is enough.
    method: test
    basis: design
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-TENL
    revision: 1
    section: Electrical Characteristics
    statement: A low of 3.0 µs to 500 µs is a pulse.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-VIH
    revision: 1
    section: Electrical Characteristics
    statement: 1.4 V on EN is a high.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-VIL
    revision: 1
    section: Electrical Characteristics
    statement: 0.3 V on EN is a low.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-IIH
    revision: 1
    section: Electrical Characteristics
    statement: EN draws at most 10.0 µA at 3.6 V.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-DC-IIL
    revision: 1
    section: Electrical Characteristics
    statement: EN sources at most 1.0 µA at ground.
    method: test
    statedAt: [VIN, Ta]
  - id: SM8135B-EN-PULL-DOWN
    revision: 1
    section: Electrical Characteristics
    statement: EN has a pull-down, so the part shuts down when EN is left open.
    method: test
    statedAt: [VIN, Ta]

  - id: SM8135B-RSET-ORDER
    revision: 2
    section: LED Drive Current Setting
    statement: The current is roughly in inverse proportion to the resistor on ISET.
    method: test
  - id: SM8135B-RSET-LAW
    revision: 1
    section: LED Drive Current Setting
    statement: The highest current in mA is 2400 over the resistor in kΩ.
    method: test
    basis: compatibility
  - id: SM8135B-HOST-RSET
    revision: 1
    section: LED Drive Current Setting
    statement: The resistor on ISET is at least 60 kΩ.
    method: host
  - id: SM8135B-HOST-TOTAL
    revision: 1
    section: LED Drive Current Setting
    statement: The circuit keeps the total LED current to 80 mA.
    method: host
  - id: SM8135B-HOST-PULSE
    revision: 1
    section: LED Drive Current Setting
    statement: The host's pulses are low for 3.0 µs to 500 µs, and high for at least 3.0 µs.
    method: host
  - id: SM8135B-DIM-STEP
    revision: 2
    section: LED Drive Current Setting
    statement: >-
      The part starts at its highest level, and each of 13 pulses divides the current by roughly √2.
    method: test
  - id: SM8135B-DIM-OFF
    revision: 1
    section: LED Drive Current Setting
    statement: The 14th and 15th pulses leave the LEDs off.
    method: test
  - id: SM8135B-DIM-WRAP
    revision: 1
    section: LED Drive Current Setting
    statement: The count repeats every 16 pulses.
    method: test
  - id: SM8135B-DIM-EDGE
    revision: 1
    section: LED Drive Current Setting
    statement: The level changes on a pulse's falling edge.
    method: test
  - id: SM8135B-DIM-TABLE
    revision: 1
    section: LED Drive Current Setting
    statement: Each pulse divides the current by about √2, as table 1 lists.
    method: test
    basis: compatibility

  - id: SM8135B-START-EN
    revision: 1
    section: >-
      Startup: Internal Reset Time and Soft Start Time
    statement: The powered part stays in standby until EN rises.
    method: test
  - id: SM8135B-START-EN-HIGH
    revision: 1
    section: >-
      Startup: Internal Reset Time and Soft Start Time
    statement: With EN already high, the part starts by itself when power is applied.
    method: test
  - id: SM8135B-START-BOOST
    revision: 1
    section: >-
      Startup: Internal Reset Time and Soft Start Time
    statement: During the soft start the pump runs in ×1.5 mode.
    method: test
  - id: SM8135B-START-PULSES
    revision: 1
    section: >-
      Startup: Internal Reset Time and Soft Start Time
    statement: Pulses count during the soft start.
    method: test
  - id: SM8135B-START-RISE
    revision: 1
    section: >-
      Startup: Internal Reset Time and Soft Start Time
    statement: The current takes about 2 ms to reach its set value.
    method: test
    basis: compatibility
    band: 75 %

  - id: SM8135B-STANDBY
    revision: 1
    section: Switching to Standby Mode
    statement: A long low on EN stops the part and resets the count.
    method: test

  - id: SM8135B-MODE-X1
    revision: 1
    section: Boost Mode Auto-switching
    statement: While VIN can drive the set current, the part stays in ×1 mode.
    method: test
  - id: SM8135B-MODE-BOOST
    revision: 1
    section: Boost Mode Auto-switching
    statement: >-
      When a falling VIN or a rising current starves the LEDs, the part switches to ×1.5 mode.
    method: test
  - id: SM8135B-MODE-X2
    revision: 1
    section: Boost Mode Auto-switching
    statement: When ×1.5 is not enough, it switches to ×2 mode.
    method: test
  - id: SM8135B-MODE-BOOST-ONE
    revision: 1
    section: Boost Mode Auto-switching
    statement: One starved channel of the four is enough to start the boost.
    method: test
  - id: SM8135B-HOST-LED-FIXED
    revision: 1
    section: Boost Mode Auto-switching
    statement: >-
      The circuit does not switch LEDs in or out after start-up, nor limit their current by other
      means than the DIN pins.
    method: host
  - id: SM8135B-HOST-LED-SPREAD
    revision: 1
    section: Boost Mode Auto-switching
    statement: LEDs with similar forward voltages are advised, for efficiency.
    method: host

  - id: SM8135B-MODE-RETURN
    revision: 2
    section: Mode Reset Function
    statement: >-
      Roughly every second, a mode reset takes the pump down one mode, where it stays if VIN allows.
      The level does not change.
    method: test
  - id: SM8135B-MODE-NO-SKIP
    revision: 1
    section: Mode Reset Function
    statement: The pump never goes from ×2 straight to ×1.
    method: test
  - id: SM8135B-MODE-PERIOD
    revision: 1
    section: Mode Reset Function
    statement: The mode reset comes about every 1.0 s.
    method: test
    basis: compatibility
    band: 25 %
  - id: SM8135B-MODE-HOLD
    revision: 1
    section: Mode Reset Function
    statement: After a mode reset in ×1.5 the part holds ×1 for 85 µs to 200 µs.
    method: test
  - id: SM8135B-LED-WARM-UP
    revision: 1
    section: Mode Reset Function
    statement: An LED's forward voltage can fall by more than 200 mV in its first 10 s.
    method: review
    reason: It describes the LEDs, not the part.

  - id: SM8135B-TSD-STOP
    revision: 2
    section: Thermal Shutdown Circuit
    statement: >-
      Overheating to roughly 170 °C stops the output. It returns at roughly 150 °C, at the same
      level.
    method: test
  - id: SM8135B-TSD-LEVELS
    revision: 1
    section: Thermal Shutdown Circuit
    statement: The output stops at about 170 °C and returns at about 150 °C.
    method: test
    basis: compatibility
    band: 15 °C

  - id: SM8135B-APP-CAPACITORS
    revision: 1
    section: Peripheral Parts
    statement: The capacitors are X5R or X7R ceramics, with more on VIN if VOUT is unstable.
    method: host

  - id: SM8135B-APP-4-LEDS
    revision: 1
    section: Typical Application Circuits
    statement: The circuit with four LEDs at 20 mA lights, dims and shuts down.
    method: test
  - id: SM8135B-APP-3-LEDS
    revision: 1
    section: Typical Application Circuits
    statement: So does the circuit with three LEDs at 20 mA.
    method: test
  - id: SM8135B-APP-2-LEDS
    revision: 1
    section: Typical Application Circuits
    statement: So does the circuit with two LEDs at 29.3 mA.
    method: test
