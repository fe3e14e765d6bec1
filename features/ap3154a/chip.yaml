format: 1
chip: AP3154A
title: Charge-pump driver for four backlight LEDs, set by counted pulses or dimmed by PWM
datasheet:
  vendor: Diodes
  document: AP3154A datasheet (2009)

pins:
  - {name: VIN, role: supply, currentLimit: 400 mA}
  - {name: GND, role: ground}
  - {name: SDI, role: logic}
  # Between level 1, of at most 0.05 mA, and the lowest level 2, of 0.41 mA.
  - {name: D1, role: sink, onAbove: 0.1 mA}
  - {name: D2, role: sink, onAbove: 0.1 mA}
  - {name: D3, role: sink, onAbove: 0.1 mA}
  - {name: D4, role: sink, onAbove: 0.1 mA}
  - {name: VOUT, role: pump, onAbove: 2 V}
  - {name: C1N, role: switching, onAbove: 100 kHz}
  - {name: C1P, role: passive}
  - {name: C2N, role: passive}
  - {name: C2P, role: passive}
control: {protocol: pulses, pins: [SDI], pulse: {TSLO: 10 µs, TSHI: 10 µs, TSEP: 1 ms}}
pumpRatios: [1, 1.5, 2]

absoluteMaxima:
  - {of: VIN, min: -0.3 V, max: 6 V}
  - {of: SDI, min: -0.3 V, max: 0.3 V, above: VIN}
  - {of: VOUT, max: 150 mA}
  - {of: Tj, min: -40 °C, max: 150 °C}
conditions:
  - {name: VIN, min: 2.7 V, typ: 3.5 V, max: 5.5 V}
  - {name: Ta, min: -40 °C, typ: 25 °C, max: 85 °C}

application:
  - LEDs of at most 3.0 V on D1 to D4

explore:
  rules:
    # After waking, neither the selection nor the levels are specified, so both are set at once.
    opening: [VIN is 3.5 V; SDI goes high; I wait 10 ms; <begin>]
    begin: ["I send commands 5, <end>"]
    move:
      - I send command <command>
      - I send command <command>
      - I send commands <select>, <dim>
      - I send command <step> <times> times
      - I send command <end>; I send command <step> <times> times
      - I send command <command> with <timing>
      - <other>
    other:
      - I wait <wait>
      - VIN is <supply>
      - SDI goes low for <rest>; I wait 10 ms; <begin>
      - SDI goes low; check; SDI goes high; I wait 10 ms; <begin>
      - VIN is 1.2 V; VIN is 3.5 V; I wait 10 ms; <begin>
      - I send command 63; <pwm>; I send command 63 with TSEP = 110 ms
      - I send command 63; SDI goes low for 101 ms; I wait 10 ms; <begin>
    pwm:
      - I send command <command> with TSEP = 110 ms
      - I apply 10 cycles of <rate> at <duty> duty to SDI; I wait 110 ms; check the mean
      - I send 30 pulses; I wait at most 4.99 ms; I send 33 pulses; I wait 110 ms; check
    command: [<dim>, <select>, 13..16, 17..20]
    dim: [<end>, <step>]
    end: ["3", "4"]
    step: ["1", "2"]
    select: ["5", 5..12]
    times: [2..15]
    timing: [TSLO = 50 ns, TSHI = 50 ns, TSLO = 50 ns and TSHI = 50 ns, TSLO ≤ 50 µs and TSHI ≤ 50 µs, TSEP = 801 µs]
    rest: [2 ms, 801 µs, 100 ms]
    rate: [200 Hz, 1.5 kHz]
    duty: [50 %, 25 %, 75 %]
    wait: [1 ms, 20 ms, 600 ms]
    supply: [3.5 V, 2.7 V, 3.1 V, 4.2 V, 5.5 V]
  registers:
    level1: [0..15]
    level2: [0..15]
    level3: [0..15]
    level4: [0..15]
    selection: [1..4, "8", "12", "14", "15"]
    scale: [0..3]
    pwm: [0..1]
conventions:
  settling: 10 ms # The soft start is typically 1 ms. Neither it nor the soft stop has a maximum.
  same: 3 % # Under half of the 7 % between the two closest levels.
  rise: 0.5 %
compatibility:
  outputs: 20 % # A legal channel may be 10 % and a further 5 % off.
  steps: 8 %

errata:
  - id: wake-level
    problem: >-
      The level after enabling is 1 in two places and 16 in a third.
    reading: >-
      Either passes, and the record shows which. The model takes 1. No other scenario depends on
      it.
    requirements: [AP3154A-WAKE-LEVEL]
  - id: level-1
    problem: >-
      Level 1 is zero in the text and 0.05 mA in table 2.
    reading: >-
      Either passes, as off.
    requirements: [AP3154A-DIM-TABLE, AP3154A-CMD-MIN]
  - id: not-stated
    problem: >-
      Nothing is said of a step past level 16 or level 1, of the channels selected after enabling,
      of whether command 13 acts on all channels, or of commands 21 to 62 and above 63.
    reading: >-
      These are recorded, not judged. The model saturates, selects all channels and scales all.
      Reserved commands are stress.
    requirements: [AP3154A-UNSTATED, AP3154A-CMD-RESERVED]
  - id: spread-default
    problem: >-
      Command 17 toggles the spread spectrum, and its first state is not given.
    reading: >-
      The change is judged, whichever way it goes. The model starts with it off, and the
      frequency's band admits both. The sweep's rate is not given either, so its width is taken
      from the shift of the frequency's middle.
    requirements: [AP3154A-CMD-SPREAD, AP3154A-EC-FCLK]
  - id: timeouts
    problem: >-
      TOFF and TSEP have no minimum.
    reading: >-
      A time of up to 50 µs must not act and one over 800 µs must. In PWM mode those are 5 ms and
      100 ms. In between nothing is judged.
    requirements: [AP3154A-EC-TOFF, AP3154A-EC-TSEP, AP3154A-EC-TOFF-PWM, AP3154A-EC-TSEP-PWM]
  - id: pwm-exit
    problem: >-
      A PWM pulse at 20 kHz to 30 kHz is also a legal command pulse, so exactly 63 of them and a
      pause leave PWM mode.
    reading: >-
      The model does so too. The PWM scenarios avoid that count.
    requirements: [AP3154A-PWM-TOGGLE, AP3154A-PWM-DUTY]
  - id: accuracy-of-mean
    problem: >-
      The accuracy of ±10 % is that of the mean of the channels, and matching is each against that
      mean.
    reading: >-
      A single channel is not held to ±10 %.
    requirements: [AP3154A-EC-IDX, AP3154A-EC-MATCH]
  - id: protection-thresholds
    problem: >-
      The protections have no thresholds, and the 500 mA into a short is past the absolute maximum
      of 150 mA.
    reading: >-
      Only the behaviour is judged, at figures of our own: off at 1.2 V and at 200 °C, at most the
      6 V rating of VIN on VOUT, and at most 1 A into a short. The model's thresholds are assumed.
      All but the lockout are stress.
    requirements: [AP3154A-PROTECT-UVLO, AP3154A-PROTECT-OVP, AP3154A-PROTECT-THERMAL, AP3154A-PROTECT-SHORT]
  - id: unused-sinks
    problem: >-
      Unused sinks go to VOUT, where the NPC parts take GND, and draw a small current that has no
      figure.
    reading: >-
      Small is at most 2 mA, a tenth of the default scale.
    requirements: [AP3154A-SINK-UNUSED]
  - id: mode-not-readable
    problem: >-
      The pump's mode can be neither commanded nor read, and nothing says how soon it steps down.
    reading: >-
      VIN and the LEDs' forward voltage bring it about, and it is observed on C1N, VOUT and the
      supply current. A part that takes over 3 s to step down differs. One that still boosts after
      10 s with ample supply does not choose its mode, and fails.
    requirements: [AP3154A-MODE-AUTO, AP3154A-MODE-DOWN]
  - id: supply-range-criterion
    problem: >-
      The supply range names no load, and the 120 mA no supply.
    reading: >-
      The default 20 mA a channel is judged at 2.7 V, as the curves show it, and 30 mA at the typical
      3.5 V. Each LED of up to 3.2 V must keep 90 % of its current with ample supply.
    requirements: [AP3154A-OP-VIN, AP3154A-OUT-TOTAL]
  - id: soft-stop
    problem: >-
      The soft start and stop have no figures beyond a typical 1 ms.
    reading: >-
      The rise and the fall are recorded.
    requirements: [AP3154A-SOFT-STOP]
  - id: selection-reset
    problem: >-
      A shutdown resets every register, but the selection's default is not given.
    reading: >-
      Any default passes that treats channels 3 and 4 alike, such as all channels or none. A part
      that still has channel 4 alone selected has not been reset.
    requirements: [AP3154A-SHUTDOWN, AP3154A-UNSTATED]
  - id: long-high-in-command
    problem: >-
      A high of 5 ms within a command is shorter than TSEP in PWM mode, but longer than a pulse
      may be high.
    reading: >-
      A part that drops such a command only differs.
    requirements: [AP3154A-EC-TSEP-PWM-SHORT]
  - id: soft-start-signal
    problem: >-
      Nothing says which signal the soft start of 1 ms shapes. VOUT may follow VIN at once or still
      hold its charge, and the LEDs may wake dark.
    reading: >-
      The rise of VOUT is recorded. The LEDs must be up soon after the earliest commands that can
      light them.
    requirements: [AP3154A-EC-TSS, AP3154A-SOFT-STOP]
  - id: first-command
    problem: >-
      No wait is asked for between enabling and the first command.
    reading: >-
      The first command may start once SDI has been high for TSEP, like any other.
    requirements: [AP3154A-EC-TSEP]
  - id: timing-at-any-supply
    problem: >-
      The table gives the timing at 3.5 V, where white LEDs need no ×2 mode. The text gives the
      protocol and its 10 MHz with no condition.
    reading: >-
      The timing is also judged in ×2 mode, at 2.7 V.
    requirements: [AP3154A-EC-TSLO, AP3154A-EC-TSHI, AP3154A-EC-TSEP, AP3154A-EC-TOFF]
  - id: laws-without-tolerance
    problem: >-
      The steps of about 1 dB, the four scales, the three frequencies, the spread of 10 % and the
      dimming by duty are stated with no tolerance.
    reading: >-
      A small miss of a target differs. A gross miss fails, at wide limits of our own.
    requirements:
      - AP3154A-CMD-UP
      - AP3154A-CMD-DOWN
      - AP3154A-CMD-SCALE
      - AP3154A-CMD-FREQUENCY
      - AP3154A-CMD-SPREAD
      - AP3154A-PWM-DUTY

requirements:
  - id: AP3154A-OUT-TOTAL
    revision: 1
    section: Features
    statement: The part drives 30 mA on each channel, 120 mA in all.
    method: test
  - id: AP3154A-EFFICIENCY
    revision: 1
    section: Features
    statement: Efficiency reaches 88 %.
    method: review
    reason: It is a best case with no conditions, so nothing can fail it.

  - id: AP3154A-PACKAGE
    revision: 1
    section: Pin Descriptions
    statement: >-
      The part is a DFN3030-12 with the given pinout, dimensions, marking and taping, and meets
      RoHS.
    method: review
    reason: >-
      These are inspected or certified, not measured electrically. The fixture relies on the
      pinout.
  - id: AP3154A-APP-CIRCUIT
    revision: 1
    section: Pin Descriptions
    statement: >-
      The circuit has 1 µF on VIN, on VOUT and across each flying pair, and the exposed pad on
      ground.
    method: host

  - id: AP3154A-MAX-ELECTRICAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: >-
      The circuit keeps VIN to 6 V, SDI to 0.3 V beyond the rails, and the output to 150 mA.
    method: host
  - id: AP3154A-MAX-THERMAL
    revision: 1
    section: Absolute Maximum Ratings
    statement: The design keeps dissipation to 0.85 W and the junction between -40 °C and 150 °C.
    method: host
  - id: AP3154A-MAX-ESD
    revision: 1
    section: Absolute Maximum Ratings
    statement: The pins stand 2 kV by the human body model and 200 V by the machine model.
    method: review
    reason: It needs an ESD tester, and can destroy the part.

  - id: AP3154A-OP-VIN
    revision: 1
    section: Recommended Operating Conditions
    statement: The part works from 2.7 V to 5.5 V.
    method: test
  - id: AP3154A-OP-TA
    revision: 1
    section: Recommended Operating Conditions
    statement: It works from -40 °C to 85 °C.
    method: test

  - id: AP3154A-EC-IQ
    revision: 1
    section: Electrical Characteristics
    statement: Supply current in ×1 mode with no load is about 1.2 mA.
    method: test
    basis: compatibility
    band: 50 %
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-ISHDN
    revision: 1
    section: Electrical Characteristics
    statement: Shutdown current is at most 6 µA.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-IDX
    revision: 1
    section: Electrical Characteristics
    statement: At the 20 mA setting, the mean of the channels is within 10 %.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-MATCH
    revision: 1
    section: Electrical Characteristics
    statement: At 2 mA and at 20 mA, each channel is within 5 % of their mean.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TSS
    revision: 1
    section: Electrical Characteristics
    statement: The soft start takes about 1 ms.
    method: test
    basis: compatibility
    band: 75 %
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-FCLK
    revision: 1
    section: Electrical Characteristics
    statement: The pump switches at about 0.6 MHz, 1.2 MHz or 1.8 MHz.
    method: test
    basis: compatibility
    band: 20 %
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-FSSP
    revision: 1
    section: Electrical Characteristics
    statement: The spread spectrum reaches about 10 % above the nominal frequency.
    method: test
    basis: compatibility
    band: 50 %
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-VIL
    revision: 1
    section: Electrical Characteristics
    statement: 0.4 V on SDI is a low, over the whole supply range.
    method: test
    statedAt: [Ta]
  - id: AP3154A-EC-VIH
    revision: 1
    section: Electrical Characteristics
    statement: 1.6 V on SDI is a high, over the whole supply range.
    method: test
    statedAt: [Ta]
  - id: AP3154A-EC-TSLO
    revision: 1
    section: Electrical Characteristics
    statement: A low of 0.05 µs to 50 µs is a pulse.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TSHI
    revision: 1
    section: Electrical Characteristics
    statement: Pulses may be 0.05 µs to 50 µs apart.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TOFF
    revision: 1
    section: Electrical Characteristics
    statement: A low of more than 800 µs shuts the part down.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TOFF-PWM
    revision: 1
    section: Electrical Characteristics
    statement: In PWM mode a low of more than 100 ms shuts it down.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TSEP
    revision: 1
    section: Electrical Characteristics
    statement: A high of more than 800 µs ends a command.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TSEP-PWM
    revision: 1
    section: Electrical Characteristics
    statement: In PWM mode a high of more than 100 ms ends a command.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-TSEP-PWM-SHORT
    revision: 1
    section: Electrical Characteristics
    statement: In PWM mode a high of 5 ms does not end a command.
    method: test
    basis: compatibility
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-ISDI
    revision: 1
    section: Electrical Characteristics
    statement: SDI leaks at most 1 µA either way.
    method: test
    statedAt: [VIN, Ta]
  - id: AP3154A-EC-ISCP
    revision: 1
    section: Electrical Characteristics
    statement: About 500 mA flows into a short on VOUT.
    method: test
    basis: compatibility
    band: 75 % # A weak pump delivers less into a short, which does no harm.
    statedAt: [VIN, Ta]
  - id: AP3154A-HOST-PULSE
    revision: 1
    section: Electrical Characteristics
    statement: >-
      A command's lows and highs last 0.05 µs to 50 µs, and SDI rests high for more than TSEP
      between commands.
    method: host
  - id: AP3154A-HOST-PWM
    revision: 1
    section: Electrical Characteristics
    statement: >-
      PWM is at 0.2 kHz to 1.5 kHz or 20 kHz to 30 kHz, with lows and highs of at least 1 µs.
    method: host
  - id: AP3154A-THERMAL-RESISTANCE
    revision: 1
    section: Electrical Characteristics
    statement: Thermal resistance is about 160 °C/W to ambient and 21 °C/W to the case.
    method: review
    reason: >-
      It is a property of the package and the board, and the junction's temperature cannot be read
      at the pins.

  - id: AP3154A-CURVES
    revision: 1
    section: Typical Performance Characteristics
    statement: >-
      Curves show efficiency, switching on and off, matching, ripple, thresholds and PWM.
    method: review
    reason: They are typical curves with no figures in the text, and set no limit.

  - id: AP3154A-MODE-AUTO
    revision: 1
    section: General Functional Description
    statement: The pump takes the lowest of ×1, ×1.5 and ×2 that gives every sink its headroom.
    method: test
  - id: AP3154A-MODE-DOWN
    revision: 1
    section: General Functional Description
    statement: >-
      The pump returns to a lower mode when it can. No time is given, so our band is 3 s.
    method: test
    basis: compatibility
  - id: AP3154A-WAKE-LEVEL
    revision: 1
    section: General Functional Description
    statement: After enabling, every channel is at level 1, or by another passage at level 16.
    method: test
  - id: AP3154A-WAKE-SCALE
    revision: 1
    section: General Functional Description
    statement: After enabling, the scale is 20 mA and the frequency 1.2 MHz.
    method: test

  - id: AP3154A-CMD-UP
    revision: 1
    section: Serial Digital Interface
    statement: Command 1 raises the selected channels by one level, which is about 1 dB.
    method: test
  - id: AP3154A-CMD-DOWN
    revision: 1
    section: Serial Digital Interface
    statement: Command 2 lowers the selected channels by one level, which is about 1 dB.
    method: test
  - id: AP3154A-CMD-MAX
    revision: 1
    section: Serial Digital Interface
    statement: Command 3 sets them to level 16.
    method: test
  - id: AP3154A-CMD-MIN
    revision: 1
    section: Serial Digital Interface
    statement: Command 4 sets them to level 1.
    method: test
  - id: AP3154A-CMD-SELECT
    revision: 1
    section: Serial Digital Interface
    statement: Commands 5 to 12 select channels for dimming, and the others keep their levels.
    method: test
  - id: AP3154A-CMD-SCALE
    revision: 1
    section: Serial Digital Interface
    statement: >-
      Commands 13 to 16 set the scales of 2, 14, 20 and 30 mA, and 14 to 16 do so for all channels.
    method: test
  - id: AP3154A-CMD-SPREAD
    revision: 1
    section: Serial Digital Interface
    statement: Command 17 switches the upward spread spectrum of 10 % on and off.
    method: test
  - id: AP3154A-CMD-FREQUENCY
    revision: 1
    section: Serial Digital Interface
    statement: Commands 18 to 20 set the switching frequencies of 0.6, 1.2 and 1.8 MHz.
    method: test
  - id: AP3154A-CMD-RESERVED
    revision: 1
    section: Serial Digital Interface
    statement: Commands 21 to 62 are reserved, and those above 63 are not defined.
    method: test
    basis: unspecified
  - id: AP3154A-UNSTATED
    revision: 1
    section: Serial Digital Interface
    statement: >-
      Steps past either end, the first selection and the reach of command 13 are not described.
    method: test
    basis: unspecified
  - id: AP3154A-HOST-RESERVED
    revision: 1
    section: Serial Digital Interface
    statement: The host sends no command but 1 to 20 and 63.
    method: host

  - id: AP3154A-DIM-TABLE
    revision: 1
    section: Dimming Control Current Level Setting
    statement: The 16 levels of each scale lie about 1 dB apart, as table 2 lists.
    method: test
    basis: compatibility

  - id: AP3154A-SINK-UNUSED
    revision: 1
    section: Disabled Current Sinks
    statement: A sink tied to VOUT draws only a small current, and the others work.
    method: test

  - id: AP3154A-SOFT-STOP
    revision: 1
    section: Soft-Start and Soft-Stop
    statement: The current rises and falls softly. No figures are given.
    method: test
    basis: unspecified

  - id: AP3154A-SOFT-SWITCH
    revision: 1
    section: Soft-Start and Soft-Stop
    statement: A change of mode is soft too, to limit the inrush current.
    method: review
    reason: It has no figure, and the inrush depends on the board's capacitors and the source.
  - id: AP3154A-PROTECT-SHORT
    revision: 1
    section: Short-Circuit Protection
    statement: The current into a short on VOUT is limited, and the part survives it.
    method: test
  - id: AP3154A-PROTECT-SHORT-FLYING
    revision: 1
    section: Short-Circuit Protection
    statement: The same protection covers the flying capacitors' pins.
    method: review
    reason: >-
      It has no figure, and shorting a switching pin needs a fixture of its own and can destroy
      the part.

  - id: AP3154A-PROTECT-OVP
    revision: 1
    section: Over-Voltage Protection
    statement: VOUT is limited when no mode can satisfy a sink.
    method: test

  - id: AP3154A-PROTECT-UVLO
    revision: 1
    section: Under-Voltage Lockout
    statement: A low supply disables the part.
    method: test

  - id: AP3154A-PROTECT-THERMAL
    revision: 1
    section: Thermal Shutdown
    statement: Overheating disables the part, and it resumes after cooling.
    method: test

  - id: AP3154A-PWM-DUTY
    revision: 1
    section: PWM Dimming Control
    statement: >-
      In PWM mode the LEDs follow SDI, so their mean current follows the duty, in both
      frequency ranges.
    method: test
  - id: AP3154A-PWM-LINEAR
    revision: 1
    section: PWM Dimming Control
    statement: The mean current is the duty's share of the set current.
    method: test
    basis: compatibility

  - id: AP3154A-SHUTDOWN
    revision: 1
    section: SDI Command Timing
    statement: >-
      A shutdown turns the LEDs off and resets every register. A high on SDI wakes the part.
    method: test
  - id: AP3154A-PWM-TOGGLE
    revision: 1
    section: SDI Command Timing
    statement: >-
      The part wakes in SDI mode. Command 63 enters PWM mode, and the next one leaves it.
    method: test
  - id: AP3154A-PWM-NO-CONFIG
    revision: 1
    section: SDI Command Timing
    statement: In PWM mode no other command has an effect.
    method: test

  - id: AP3154A-EX-CH2
    revision: 1
    section: Channel Configuration Example
    statement: Commands 10 and 2 dim channel 2 by one level, and leave the others alone.
    method: test
