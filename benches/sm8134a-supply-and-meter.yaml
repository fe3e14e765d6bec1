# An SM8134A on the Arduino Mega, with a simpler fixture. A bench supply gives VIN, and a meter in
# series with it reads the supply current.
format: 1
chip: SM8134A

rig:
  device: serial:/dev/ttyACM0
  # The rig's own names for the part's logic pins.
  pins: {EN: L0, SCK: L1, SDA: L2}

instruments:
  - {name: supply, model: DP832, device: "serial:/dev/ttyUSB0", calibrated: 2026-03-02}
  # This meter reports no serial number, so the record takes it from here.
  - {name: meter, model: 34401A, device: "serial:/dev/ttyUSB1,format=7E2", serial: US36000000, calibrated: 2026-01-15, due: 2028-01-15}

supplies:
  # The rig's switch times the power-up, and lets its watchdog cut the power.
  - {pin: VIN, instrument: supply, output: 1, select: S0=7}

loads:
  # Give the range that the fitted LEDs really have, at every current that they will carry.
  - {pins: [DIN1, DIN2, DIN3, DIN4, DIN5], load: an LED of 2.9 V to 3.0 V, select: S2=1}
  - {pins: [DIN1, DIN2, DIN3, DIN4, DIN5], load: an LED of 3.7 V to 3.9 V, select: S2=3}

signals:
  # The uncertainty is the fixture's: the shunt's tolerance and the amplifier's offset.
  - {signal: I(DIN1), rig: V(A0), shunt: 2 Ω, gain: 50, uncertainty: 0.4 % + 8 µA}
  - {signal: I(DIN2), rig: V(A1), shunt: 2 Ω, gain: 50, uncertainty: 0.4 % + 8 µA}
  - {signal: I(DIN3), rig: V(A2), shunt: 2 Ω, gain: 50, uncertainty: 0.4 % + 8 µA}
  - {signal: I(DIN4), rig: V(A3), shunt: 2 Ω, gain: 50, uncertainty: 0.4 % + 8 µA}
  - {signal: I(DIN5), rig: V(A4), shunt: 0.4 Ω, gain: 50, uncertainty: 0.4 % + 40 µA}
  - {signal: V(VOUT), rig: V(A8), gain: 0.5, uncertainty: 0.1 %}
  - {signal: F(C1M), rig: F(COUNT)}
  # For an instrument it is the whole uncertainty: take it from the meter's datasheet.
  - {signal: I(VIN), instrument: meter, uncertainty: 0.05 % + 2 µA}
