# An SM8135B with a source meter on VIN, and a person who changes RSET and sets the chamber. The
# rig's pins and signals have the datasheet's names, so they need no entry.
format: 1
chip: SM8135B

rig:
  device: tcp:serial-server.example:4001

instruments:
  - {name: smu, model: Keithley 2400, device: "serial:/dev/ttyUSB0", calibrated: 2026-05-11}

supplies:
  - {pin: VIN, instrument: smu}

signals:
  - {signal: I(VIN), instrument: smu, uncertainty: 0.1 % + 10 nA}
  - {signal: V(VIN), instrument: smu, uncertainty: 0.02 % + 2 mV}

operator:
  temperature: true
  loads: [ISET]
