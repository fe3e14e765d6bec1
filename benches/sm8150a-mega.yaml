# The SM8150A on the Arduino Mega rig of docs/building-a-rig.md. Set the port, and trim each shunt's
# gain as that page says.
format: 1
chip: SM8150A

rig:
  device: serial:/dev/ttyACM0
  pins: {SCL: L0, SDA: L1, SBN: L2}

supplies:
  - {pin: VIN, volts: 3.6 V, limit: 1 A, select: S0=1}
  - {pin: VIN, volts: 2.7 V, limit: 1 A, select: S0=2}
  - {pin: VIN, volts: 3.0 V, limit: 1 A, select: S0=3}
  - {pin: VIN, volts: 3.8 V, limit: 1 A, select: S0=4}
  - {pin: VIN, volts: 4.2 V, limit: 1 A, select: S0=5}
  - {pin: VIN, volts: 4.6 V, limit: 1 A, select: S0=6}
  - {pin: VEN, volts: 2.8 V, limit: 50 mA, select: S1=1}
  - {pin: VEN, volts: 1.8 V, limit: 50 mA, select: S1=2}

loads:
  - {pins: [DIN1], load: an LED of 2.9 V to 3.0 V, select: S2=1}
  - {pins: [DIN1], load: an LED of 3.4 V to 3.5 V, select: S2=2}
  - {pins: [DIN1], load: an LED of 3.7 V to 3.9 V, select: S2=3}
  - {pins: [DIN1], load: an LED of 4.1 V to 4.2 V, select: S2=4}
  - {pins: [DIN1], load: a wire to GND, select: S2=5}
  - {pins: [DIN2, DIN3, DIN4, DIN5, DIN6], load: an LED of 2.9 V to 3.0 V, select: S3=1}
  - {pins: [DIN2, DIN3, DIN4, DIN5, DIN6], load: an LED of 3.4 V to 3.5 V, select: S3=2}
  - {pins: [DIN2, DIN3, DIN4, DIN5, DIN6], load: an LED of 3.7 V to 3.9 V, select: S3=3}
  - {pins: [DIN2, DIN3, DIN4, DIN5, DIN6], load: an LED of 4.1 V to 4.2 V, select: S3=4}
  - {pins: [DIN2, DIN3, DIN4, DIN5, DIN6], load: a wire to GND, select: S3=5}
  - {pins: [DIN7], load: an LED of 2.9 V to 3.0 V, select: S4=1}
  - {pins: [DIN7], load: an LED of 3.4 V to 3.5 V, select: S4=2}
  - {pins: [DIN7], load: an LED of 3.7 V to 3.9 V, select: S4=3}
  - {pins: [DIN7], load: an LED of 4.1 V to 4.2 V, select: S4=4}
  - {pins: [DIN7], load: a wire to GND, select: S4=5}
  - {pins: [LDOUT1], load: a load of 1 mA, select: S5=1}
  - {pins: [LDOUT1], load: a load of 10 mA, select: S5=2}
  - {pins: [LDOUT1], load: a load of 50 mA, select: S5=3}
  - {pins: [LDOUT2], load: a load of 1 mA, select: S6=1}
  - {pins: [LDOUT2], load: a load of 10 mA, select: S6=2}
  - {pins: [LDOUT2], load: a load of 50 mA, select: S6=3}
  - {pins: [FB], load: a wire to GND, select: S7=1}
  - {pins: [FB], load: a divider of 200 kΩ over 100 kΩ, select: S7=2}
  - {pins: [DCOUT], load: a load of 1 mA, select: S7=2}
  - {pins: [FB], load: a divider of 200 kΩ over 100 kΩ, select: S7=3}
  - {pins: [DCOUT], load: a load of 10 mA, select: S7=3}
  - {pins: [SDA], load: a pull-up}

signals:
  - {signal: I(DIN1), rig: V(A0), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN2), rig: V(A1), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN3), rig: V(A2), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN4), rig: V(A3), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN5), rig: V(A4), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN6), rig: V(A5), shunt: 2 Ω, gain: 50, uncertainty: 0.15 % + 8 µA}
  - {signal: I(DIN7), rig: V(A6), shunt: 0.2 Ω, gain: 50, uncertainty: 0.15 % + 80 µA}
  - {signal: V(VOUT), rig: V(A8), gain: 0.5, uncertainty: 0.1 %}
  - {signal: V(VIN), rig: V(A9), gain: 0.5, uncertainty: 0.1 %}
  - {signal: I(VIN), rig: V(A10), shunt: 0.1 Ω, gain: 50, uncertainty: 0.8 % + 0.2 mA}
  - {signal: V(VEN), rig: V(A15), gain: 0.5, uncertainty: 0.1 %}
  - {signal: F(C1M), rig: F(COUNT)}
  - {signal: V(LDOUT1), rig: V(A11)}
  - {signal: V(LDOUT2), rig: V(A12)}
  - {signal: V(DCOUT), rig: V(A13)}
  - {signal: V(FB), rig: V(A14)}
  - {signal: V(SDA), rig: V(SENSE)}
