# HP, Agilent or Keysight E3631A. It needs a null-modem cable with DTR and DSR.
format: 1
identity: E3631A
baud: 9600
framing: 8N2
terminator: "\n"
time: 1 s
# One command switches all three outputs on, so all begin at 0 V. *RST would open the limits wide.
start: ["SYST:REM", "APPL P6V,0,0.01", "APPL P25V,0,0.01", "APPL N25V,0,0.01"]
finish: ["SYST:LOC"]
errors: "SYST:ERR?"
supply:
  outputs:
    - {name: P6V, volts: 6 V, amps: 5 A, voltStep: 1 mV, ampStep: 1 mA}
    - {name: P25V, volts: 25 V, amps: 1 A, voltStep: 2 mV, ampStep: 1 mA}
  set: ["INST {output}", "CURR {amps}", "VOLT {volts}"]
  enable: ["OUTP ON"]
  # It stays on at 0 V. Off switches all three outputs, and can leave -0.6 V, past the parts' ratings.
  disable: []
voltage: {commands: ["MEAS:VOLT? {output}"]}
current: {commands: ["MEAS:CURR? {output}"]}
