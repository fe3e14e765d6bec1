# Rigol DP832 and DP832A. RS-232 is an option on the first; over LAN it listens on port 5555.
format: 1
identity: DP832
baud: 9600
framing: 8N1
terminator: "\r\n"
time: 500 ms
lag: 400 ms
start: [":SYST:REM"]
finish: [":SYST:LOC"]
errors: ":SYST:ERR?"
supply:
  outputs:
    - {name: "1", volts: 30 V, amps: 3 A, voltStep: 10 mV, ampStep: 1 mA}
    - {name: "2", volts: 30 V, amps: 3 A, voltStep: 10 mV, ampStep: 1 mA}
    - {name: "3", volts: 5 V, amps: 3 A, voltStep: 10 mV, ampStep: 1 mA}
  set: [":INST:NSEL {output}", ":SOUR:CURR {amps}", ":SOUR:VOLT {volts}"]
  enable: [":INST:NSEL {output}", ":OUTP ON"]
  disable: [":INST:NSEL {output}", ":OUTP OFF"]
voltage: {commands: [":INST:NSEL {output}", ":MEAS:VOLT?"]}
current: {commands: [":INST:NSEL {output}", ":MEAS:CURR?"]}
