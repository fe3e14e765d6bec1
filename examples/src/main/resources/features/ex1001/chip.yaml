format: 1
chip: EX1001
title: Invented driver for one LED, dimmed by a tap
datasheet: {vendor: Example, document: none; the requirements below stand for it}
steps: com.example.lamp

pins:
  - {name: VIN, role: supply, currentLimit: 100 mA}
  - {name: GND, role: ground}
  - {name: EN, role: logic}
  - {name: LED, role: sink, onAbove: 0.1 mA}
control: {protocol: pulses, pins: [EN], pulse: {TLOW: 100 µs, THIGH: 100 µs}}
pumpRatios: []

absoluteMaxima:
  - {of: VIN, min: -0.3 V, max: 5.5 V}
conditions:
  - {name: VIN, min: 3.3 V, typ: 3.6 V, max: 5.0 V}
application: [LED of at most 3.0 V on LED]
conventions: {settling: 1 ms, same: 2 %, rise: 5 %}
compatibility: {outputs: 60 %, steps: 10 %}
errata: []

requirements:
  - id: EX1001-BRIGHT
    revision: 1
    section: Operation
    statement: A high on EN lights the LED with 9 mA to 11 mA.
    method: test
  - id: EX1001-DIM
    revision: 1
    section: Operation
    statement: Each tap on EN switches between that and 1 mA to 3 mA.
    method: test
  - id: EX1001-STANDBY
    revision: 1
    section: Standby
    statement: A low of 2 ms on EN shuts the part down, and it starts bright again.
    method: test
