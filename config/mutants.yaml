# The mutants of the models that the features do not catch, and why no bench could. scripts/mutate
# reads this. A name is CLASS.METHOD: CHANGE, and * stands for any text.

# Code that changes nothing at the part's pins. These mutants are not run.
notThePart:
  - reason: It judges the host, for replay and for the safety rules.
    mutants:
      - "blocks.HostRule.*"
      - "blocks.LongHold.*"
      - "blocks.Stopwatch$Breach.*"
      - "blocks.Stopwatch$Gap.least*"
      - "blocks.Stopwatch.audit*"
      - "blocks.Stopwatch.breach*"
      - "blocks.Stopwatch.gap*"
      - "blocks.Stopwatch.restart*"
      - "blocks.ChargePump.checkTotal*"
      - "blocks.I2cPort.auditTransfer*"
      - "blocks.I2cPort.noteIllegalHost*"
      - "blocks.LogicInput.neverFloating*"
      - "blocks.PowerMonitor.poweredAt*"
      - "blocks.PowerMonitor.surely*"
      - "blocks.PumpLoad.target*"
      - "blocks.Sink.target*"
      - "ap3154a.PwmTrain*"
      - "ap3154a.Circuit.beginCommand*"
      - "ap3154a.Circuit.doubt*"
      - "sm8135b.Circuit.timeLow*"
      - "sm8150a.HostRules.*"
      - "sm8150a.Buck.bounded*"
      - "*.onCaptureEnd*"
      - "*: removed call to monitor::*"
      - "*: removed call to hostrule*"
      - "*: removed call to pwmtrain::*"
      - "*: removed call to longhold::*"
      - "*: removed call to stopwatch::*"
      - "*: removed call to board::testcode"
      - "*: removed call to *::checktotal"
      - "*: removed call to *::limittotal"
      - "*: removed call to *::noteillegalhost"
      - "*: removed call to *::audittransfer"
      - "*: removed call to *::doubt"
  - reason: It puts a command into words, for replay.
    mutants:
      - "ap3154a.Words.*"
      - "ap3154a.Settings.selectedCurrents*"
      - "blocks.Register.state*"
      - "blocks.ThreeWirePort.bits*"
      - "sm8133b.Circuit.group*"
      - "*.meaning*"
      - "*: replaced return value with \"\""
  - reason: It only says where the datasheet is silent, which the unchanged reference decides.
    mutants:
      - "blocks.ChargePump.checkRatings*"
      - "blocks.PowerMonitor.inRange*"
      - "blocks.PumpLoad.highestForwardVolts*"
      - "blocks.Sink.floating*"
      - "blocks.Sink.forwardVolts*"
      - "blocks.Sink.stated*"
      - "blocks.SupplyRange.allows*"
      - "blocks.SupplyRange.covers*"
      - "ap3154a.Settings.forget*"
      - "*.known:*"
      - "*: removed call to board::stateknown"
  - reason: It names the part's states, for the derived faults.
    mutants:
      - "*.nameStates*"
      - "blocks.ChargePump.inMode*"
      - "blocks.ChargePump.softStarting*"
      - "blocks.PowerMonitor.powered:*"
      - "blocks.Sink.rising*"
      - "*: removed call to *::namestates"
      - "*: removed call to wiring::addregister"

# Mutants that are run, and pass.
survivors: []
