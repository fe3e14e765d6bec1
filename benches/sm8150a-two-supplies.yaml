# An SM8150A with VIN and VEN from one E3631A, and a fixture whose loads are all fixed.
format: 1
chip: SM8150A

rig:
  device: serial:COM3

instruments:
  - {name: supply, model: E3631A, device: "serial:COM4", serial: KR00000000, calibrated: 2026-02-09}

supplies:
  - {pin: VIN, instrument: supply, output: P6V}
  - {pin: VEN, instrument: supply, output: P25V}

# A scenario that has any other load on one of these pins, or none, is not tested.
loads:
  - {pins: [DIN1, DIN2, DIN3, DIN4, DIN5, DIN6, DIN7], load: an LED of 2.9 V to 3.1 V}
  - {pins: [SDA], load: a pull-up}

signals:
  - {signal: I(VIN), instrument: supply, uncertainty: 0.2 % + 10 mA}
