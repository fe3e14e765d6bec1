# The SM8134A on the Arduino Mega rig of docs/building-a-rig.md. Set the port, and trim each shunt's
# gain as that page says.
format: 1
chip: SM8134A

rig:
  device: serial:/dev/ttyACM0
  pins: {EN: L0, SCK: L1, SDA: L2}

supplies:
  - {pin: VIN, volts: 3.6 V, limit: 500 mA, select: S0=1}
  - {pin: VIN, volts: 2.7 V, limit: 500 mA, select: S0=2}
  - {pin: VIN, volts: 3.0 V, limit: 500 mA, select: S0=3}
  - {pin: VIN, volts: 3.8 V, limit: 500 mA, select: S0=4}
  - {pin: VIN, volts: 4.2 V, limit: 500 mA, select: S0=5}
  - {pin: VIN, volts: 4.6 V, limit: 500 mA, select: S0=6}

loads:
  - {pins: [DIN1], load: an LED of 2.9 V to 3.0 V, select: S2=1}
  - {pins: [DIN1], load: an LED of 3.4 V to 3.5 V, select: S2=2}
  - {pins: [DIN1], load: an LED of 3.7 V to 3.9 V, select: S2=3}
  - {pins: [DIN1], load: an LED of 4.1 V to 4.2 V, select: S2=4}
  - {pins: [DIN1], load: a wire to GND, select: S2=5}
  - {pins: [DIN2, DIN3, DIN4], load: an LED of 2.9 V to 3.0 V, select: S3=1}
  - {pins: [DIN2, DIN3, DIN4], load: an LED of 3.4 V to 3.5 V, select: S3=2}
  - {pins: [DIN2, DIN3, DIN4], load: an LED of 3.7 V to 3.9 V, select: S3=3}
  - {pins: [DIN2, DIN3, DIN4], load: an LED of 4.1 V to 4.2 V, select: S3=4}
  - {pins: [DIN2, DIN3, DIN4], load: a wire to GND, select: S3=5}
  - {pins: [DIN5], load: an LED of 2.9 V to 3.0 V, select: S4=1}
  - {pins: [DIN5], load: an LED of 3.4 V to 3.5 V, select: S4=2}
  - {pins: [DIN5], load: an LED of 3.7 V to 3.9 V, select: S4=3}
  - {pins: [DIN5], load: an LED of 4.1 V to 4.2 V, select: S4=4}
  - {pins: [DIN5], load: a wire to GND, select: S4=5}

signals:
  - {signal: I(DIN1), rig: V(A0), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN2), rig: V(A1), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN3), rig: V(A2), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN4), rig: V(A3), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN5), rig: V(A4), shunt: 0.4 Ω, gain: 50, uncertainty: 0.15 % + 40 µA}
  - {signal: V(VOUT), rig: V(A8), gain: 0.5, uncertainty: 0.1 %}
  - {signal: V(VIN), rig: V(A9), gain: 0.5, uncertainty: 0.1 %}
  - {signal: F(C1M), rig: F(COUNT)}
