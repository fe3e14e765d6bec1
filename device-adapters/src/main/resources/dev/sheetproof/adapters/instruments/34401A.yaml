# HP, Agilent or Keysight 34401A. It needs a null-modem cable with DTR and DSR.
# Some leave the factory set to 7E2: add ",format=7E2" to the device.
format: 1
identity: 34401A
baud: 9600
framing: 8N2
terminator: "\n"
time: 1.5 s
start: ["SYST:REM"]
finish: ["SYST:LOC"]
errors: "SYST:ERR?"
voltage: {commands: ["MEAS:VOLT:DC? DEF,DEF"]}
current: {commands: ["MEAS:CURR:DC? DEF,DEF"]}
