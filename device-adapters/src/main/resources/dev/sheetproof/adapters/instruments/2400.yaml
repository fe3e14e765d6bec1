# Keithley 2400, as a voltage source that measures its own output.
format: 1
identity: MODEL 2400
baud: 9600
framing: 8N1
terminator: "\r"
time: 500 ms
start:
  - "*CLS"
  - ":OUTP:STAT 0"
  - ":SOUR:FUNC VOLT"
  - ":FORM:ELEM VOLT,CURR"
  - ":TRIG:COUN 1"
finish: []
errors: ":SYST:ERR?"
supply:
  outputs:
    - {name: "1", volts: 21 V, amps: 1.05 A, voltStep: 0.5 mV, ampStep: 0.1 mA}
  set: [":SENS:CURR:PROT {amps}", ":SOUR:VOLT:LEV {volts}"]
  enable: [":OUTP:STAT 1"]
  disable: [":OUTP:STAT 0"]
# What is sourced and not sensed reads as its setting, so each reading turns its own sense on.
voltage: {commands: [':SENS:FUNC "VOLT"', ":READ?"], values: 2, take: 1}
current: {commands: [':SENS:FUNC "CURR"', ":READ?"], values: 2, take: 2}
