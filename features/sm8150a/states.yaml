format: 1
# Every way leaves the same settings: main 15H, sub 2CH, torch 43H, strobe 66H, LDO1 at 1.8 V and
# LDO2 at 2.5 V. No two of them have the same low bits, so a write to a wrong register shows.
states:
  - name: standby
    meaning: Both supplies are on, and every output is disabled.
    ways:
      power-on:
        - VEN is 0 V
        - VIN is 0 V
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H
      disabling every output:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - I send E0H, C0H
        - I wait 5 ms
  - name: regulators only
    meaning: An LDO or the buck runs, and every LED is disabled.
    ways:
      disabling the LEDs:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - I send E3H
        - I wait 5 ms
  - name: soft start
    meaning: The outputs have just been enabled, and the LEDs have not come up yet.
    ways:
      the enable command:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
  - name: ×1 mode
    meaning: Every output is on, and VIN passes through to VOUT.
    ways:
      the enable command:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - the pump is in ×1 mode
  # The regulators add to the supply current, so it cannot tell this mode from ×2.
  - name: ×1.5 mode
    meaning: Every output is on, and the pump boosts by half.
    ways:
      a falling supply:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.6 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - VIN is 3.6 V
        - C1M is on
  # No LED current is promised on a supply that surely needs ×2. So SBN holds the mode at 3.6 V.
  - name: ×2 mode
    meaning: Every output is on, and the pump doubles.
    ways:
      a dip with SBN low:
        - LEDs of 4.0 V to 4.1 V on DIN1 to DIN6
        - LED of 3.4 V to 3.5 V on DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 3.6 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - SBN goes low
        - VIN is 2.7 V
        - the pump is in ×2 mode
        - VIN is 3.6 V
  - name: strobe
    meaning: SBN is low, so DIN7 runs at the strobe setting and the pump cannot step down.
    ways:
      SBN going low:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - SBN goes low
        - I wait 5 ms
  - name: thermal shutdown
    meaning: The part is too hot, and has stopped its outputs.
    ways:
      overheating:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - the temperature is 200 °C
  - name: held in reset
    meaning: VEN is off, or VIN is below the lockout. The settings are lost.
    ways:
      taking VEN away:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - VEN is 0 V
      under-voltage:
        - LEDs of at most 3.0 V on DIN1 to DIN7
        - a load of 10 mA on LDOUT1, LDOUT2 and DCOUT
        - a divider of 200 kΩ over 100 kΩ on FB
        - VIN is 4.2 V
        - VEN is 2.8 V
        - SCL, SDA and SBN go high
        - I send 15H, 2CH, 43H, 66H, 81H, A2H, D0H, FFH
        - I wait 5 ms
        - VIN is 1.9 V

notApplicable:
  - requirements: [SM8150A-DC-IEN2, SM8150A-DC-IEN3]
    states: [strobe]
    reason: It is stated with SBN high.
  - requirements: [SM8150A-APP-1, SM8150A-APP-2]
    reason: It is about a whole circuit with its own wiring, and not about a state.
  - requirements: [SM8150A-START, SM8150A-DC-TPOR, SM8150A-START-VEN]
    outside: [standby, held in reset]
    reason: It is about the moment when a supply comes on.
  - requirements: [SM8150A-DC-TPOR, SM8150A-START-VEN]
    states: [standby]
    reason: It is over by the time the part is in standby.
  - requirements: [SM8150A-DC-ISTB1]
    outside: [held in reset]
    reason: It is stated with VEN at 0 V.
  - requirements: [SM8150A-DC-ISTB2]
    outside: [standby]
    reason: It is stated for standby with VEN on.
  - requirements: [SM8150A-LED-ILEAK, SM8150A-BUCK-ILEAK]
    outside: [standby, held in reset]
    reason: It is stated for standby, which a reset also brings about.
  - requirements: [SM8150A-LDO-IDD, SM8150A-LDO-IGND, SM8150A-BUCK-IDD]
    outside: [regulators only]
    reason: It is stated with one regulator on, and the LEDs disabled.
  - requirements: [SM8150A-LED-IDRV1, SM8150A-LED-ILED1, SM8150A-LED-MATCH, SM8150A-OP-VIN1]
    outside: [×1 mode, strobe]
    reason: It is stated for ×1 mode.
  - requirements: [SM8150A-LED-IDRV15, SM8150A-OP-VIN15]
    outside: [×1.5 mode, strobe]
    reason: It is stated for ×1.5 mode.
  - requirements: [SM8150A-LED-IDRV2, SM8150A-LED-ILED7, SM8150A-OP-VIN2]
    outside: [×2 mode, strobe]
    reason: It is stated for ×2 mode.
  - requirements: [SM8150A-LED-VOUT, SM8150A-LED-IOUT, SM8150A-LED-FOSC]
    outside: [×1.5 mode, ×2 mode, strobe]
    reason: It is stated for the boost modes.
  - requirements: [SM8150A-MODE-RETURN, SM8150A-MODE-PERIOD]
    outside: [×1.5 mode, ×2 mode]
    reason: The mode reset acts only in a boost mode, and while SBN is high.
  - requirements: [SM8150A-MODE-X1, SM8150A-MODE-BOOST, SM8150A-MODE-X2, SM8150A-MODE-BOOST-ONE,
      SM8150A-SBN-BOOST, SM8150A-PIN-UNUSED, SM8150A-DIM-MAIN-TABLE, SM8150A-DIM-SUB-TABLE,
      SM8150A-DIM-TORCH-TABLE, SM8150A-DIM-STROBE-TABLE]
    states: [standby, regulators only]
    reason: No LED is enabled, so the pump and the sinks do not run.
  - requirements: [SM8150A-MODE-X1]
    states: [×1.5 mode, ×2 mode]
    reason: The part has left ×1 mode. Its return is a requirement of its own.
  - requirements: [SM8150A-MODE-BOOST, SM8150A-MODE-BOOST-ONE]
    states: [×2 mode]
    reason: There is no higher mode to step up to.
  - requirements: [SM8150A-LDO-VOLTAGE, SM8150A-LDO-ILDO, SM8150A-LDO-DROPOUT, SM8150A-LDO-LINE,
      SM8150A-LDO-LOAD, SM8150A-LDO-IOS, SM8150A-BUCK-VFB, SM8150A-BUCK-DIVIDER, SM8150A-BUCK-IDCO,
      SM8150A-BUCK-FOSC, SM8150A-BUCK-RONP, SM8150A-BUCK-RONN, SM8150A-BUCK-LINE, SM8150A-BUCK-LOAD,
      SM8150A-BUCK-ILIMIT]
    states: [standby]
    reason: The regulators are off.
  - requirements: [SM8150A-LDO-VOLTAGE, SM8150A-LDO-ILDO, SM8150A-LDO-DROPOUT, SM8150A-LDO-LINE,
      SM8150A-LDO-LOAD, SM8150A-LDO-IOS, SM8150A-BUCK-VFB, SM8150A-BUCK-DIVIDER, SM8150A-BUCK-IDCO,
      SM8150A-BUCK-FOSC, SM8150A-BUCK-RONP, SM8150A-BUCK-RONN, SM8150A-BUCK-LINE, SM8150A-BUCK-LOAD,
      SM8150A-BUCK-ILIMIT, SM8150A-DIM-MAIN-TABLE, SM8150A-DIM-SUB-TABLE, SM8150A-DIM-TORCH-TABLE,
      SM8150A-DIM-STROBE-TABLE, SM8150A-DC-IEN1, SM8150A-DC-IEN2, SM8150A-DC-IEN3, SM8150A-DC-IIH,
      SM8150A-DC-IIL]
    states: [soft start]
    reason: It is a settled value, and a soft start is over before that can be read.
  - requirements: [SM8150A-LED-TSS, SM8150A-SOFT-START, SM8150A-LDO-TSS, SM8150A-BUCK-TSS]
    states: [soft start]
    reason: The time runs from the command that begins a soft start.
  - requirements: [SM8150A-PIN-UNUSED, SM8150A-OP-VIN1, SM8150A-OP-VIN15, SM8150A-OP-VIN2,
      SM8150A-OP-VEN, SM8150A-OP-TA, SM8150A-DC-ISTB1, SM8150A-DC-ISTB2, SM8150A-DC-IEN1,
      SM8150A-DC-IEN2, SM8150A-DC-IEN3, SM8150A-DC-TPOR, SM8150A-DC-VUVLO, SM8150A-DC-VIH1,
      SM8150A-DC-VIL1, SM8150A-DC-VIH2, SM8150A-DC-VIL2, SM8150A-DC-IIH, SM8150A-DC-IIL,
      SM8150A-LED-IDRV1, SM8150A-LED-IDRV15, SM8150A-LED-IDRV2, SM8150A-LED-VOUT, SM8150A-LED-IOUT,
      SM8150A-LED-FOSC, SM8150A-LED-TSS, SM8150A-SOFT-START, SM8150A-LED-ILEAK, SM8150A-LED-ILED1,
      SM8150A-LED-MATCH, SM8150A-LED-ILED7, SM8150A-MODE-X1, SM8150A-MODE-BOOST, SM8150A-MODE-X2,
      SM8150A-MODE-BOOST-ONE, SM8150A-MODE-RETURN, SM8150A-MODE-PERIOD, SM8150A-AC-FSCL,
      SM8150A-AC-THDSTA, SM8150A-AC-TLOW, SM8150A-AC-THIGH, SM8150A-AC-TSUSTA, SM8150A-AC-THDDAT,
      SM8150A-AC-TSUDAT, SM8150A-AC-TSUSTO, SM8150A-AC-TBUF, SM8150A-AC-ALL, SM8150A-BUCK-IDD,
      SM8150A-BUCK-TSS, SM8150A-BUCK-VFB, SM8150A-BUCK-DIVIDER, SM8150A-BUCK-IDCO,
      SM8150A-BUCK-FOSC, SM8150A-BUCK-RONP, SM8150A-BUCK-RONN, SM8150A-BUCK-ILEAK,
      SM8150A-BUCK-LINE, SM8150A-BUCK-LOAD, SM8150A-BUCK-ILIMIT, SM8150A-LDO-IDD, SM8150A-LDO-IGND,
      SM8150A-LDO-TSS, SM8150A-LDO-VOLTAGE, SM8150A-LDO-ILDO, SM8150A-LDO-DROPOUT, SM8150A-LDO-LINE,
      SM8150A-LDO-LOAD, SM8150A-LDO-IOS, SM8150A-START, SM8150A-STANDBY, SM8150A-I2C-ADDRESS,
      SM8150A-I2C-READ, SM8150A-I2C-START, SM8150A-I2C-STOP, SM8150A-I2C-UNFINISHED,
      SM8150A-I2C-MSB, SM8150A-REG-ENABLE, SM8150A-REG-BUCK, SM8150A-REG-LDO, SM8150A-START-VEN,
      SM8150A-LDO-CHANGE, SM8150A-SBN-SELECT, SM8150A-SBN-BOOST, SM8150A-DIM-MAIN,
      SM8150A-DIM-MAIN-TABLE, SM8150A-DIM-SUB, SM8150A-DIM-SUB-TABLE, SM8150A-DIM-TORCH,
      SM8150A-DIM-TORCH-TABLE, SM8150A-DIM-STROBE, SM8150A-DIM-STROBE-TABLE, SM8150A-APP-1,
      SM8150A-APP-2]
    states: [thermal shutdown]
    reason: The part is past its absolute maximum temperature, where the limits do not hold.
  - requirements: [SM8150A-PIN-UNUSED, SM8150A-OP-VIN1, SM8150A-OP-VIN15, SM8150A-OP-VIN2,
      SM8150A-OP-VEN, SM8150A-OP-TA, SM8150A-DC-ISTB2, SM8150A-DC-IEN1, SM8150A-DC-IEN2,
      SM8150A-DC-IEN3, SM8150A-DC-VUVLO, SM8150A-DC-TSD, SM8150A-DC-TSDHYS, SM8150A-DC-VIH1,
      SM8150A-DC-VIL1, SM8150A-DC-VIH2, SM8150A-DC-VIL2, SM8150A-DC-IIH, SM8150A-DC-IIL,
      SM8150A-LED-IDRV1, SM8150A-LED-IDRV15, SM8150A-LED-IDRV2, SM8150A-LED-VOUT, SM8150A-LED-IOUT,
      SM8150A-LED-FOSC, SM8150A-LED-TSS, SM8150A-SOFT-START, SM8150A-LED-ILED1, SM8150A-LED-MATCH,
      SM8150A-LED-ILED7, SM8150A-MODE-X1, SM8150A-MODE-BOOST, SM8150A-MODE-X2,
      SM8150A-MODE-BOOST-ONE, SM8150A-MODE-RETURN, SM8150A-MODE-PERIOD, SM8150A-AC-FSCL,
      SM8150A-AC-THDSTA, SM8150A-AC-TLOW, SM8150A-AC-THIGH, SM8150A-AC-TSUSTA, SM8150A-AC-THDDAT,
      SM8150A-AC-TSUDAT, SM8150A-AC-TSUSTO, SM8150A-AC-TBUF, SM8150A-AC-ALL, SM8150A-BUCK-IDD,
      SM8150A-BUCK-TSS, SM8150A-BUCK-VFB, SM8150A-BUCK-DIVIDER, SM8150A-BUCK-IDCO,
      SM8150A-BUCK-FOSC, SM8150A-BUCK-RONP, SM8150A-BUCK-RONN, SM8150A-BUCK-LINE, SM8150A-BUCK-LOAD,
      SM8150A-BUCK-ILIMIT, SM8150A-LDO-IDD, SM8150A-LDO-IGND, SM8150A-LDO-TSS, SM8150A-LDO-VOLTAGE,
      SM8150A-LDO-ILDO, SM8150A-LDO-DROPOUT, SM8150A-LDO-LINE, SM8150A-LDO-LOAD, SM8150A-LDO-IOS,
      SM8150A-STANDBY, SM8150A-I2C-ADDRESS, SM8150A-I2C-READ, SM8150A-I2C-BYTES, SM8150A-I2C-START,
      SM8150A-I2C-STOP, SM8150A-I2C-UNFINISHED, SM8150A-I2C-MSB, SM8150A-REG-ENABLE,
      SM8150A-REG-BUCK, SM8150A-REG-LDO, SM8150A-LDO-CHANGE, SM8150A-SBN-SELECT, SM8150A-SBN-BOOST,
      SM8150A-TSD-STOP, SM8150A-DIM-MAIN, SM8150A-DIM-MAIN-TABLE, SM8150A-DIM-SUB,
      SM8150A-DIM-SUB-TABLE, SM8150A-DIM-TORCH, SM8150A-DIM-TORCH-TABLE, SM8150A-DIM-STROBE,
      SM8150A-DIM-STROBE-TABLE, SM8150A-APP-1, SM8150A-APP-2]
    states: [held in reset]
    reason: A supply is below its operating range, and the part only has to stay in reset.

notCovered:
  - requirements: [SM8150A-AC-FSCL, SM8150A-AC-THDSTA, SM8150A-AC-TLOW, SM8150A-AC-THIGH,
      SM8150A-AC-TSUSTA, SM8150A-AC-THDDAT, SM8150A-AC-TSUDAT, SM8150A-AC-TSUSTO, SM8150A-AC-TBUF]
    reason: Each bus timing is tried alone in one state, and all of them together in every state.
  - requirements: [SM8150A-DIM-MAIN-TABLE, SM8150A-DIM-SUB-TABLE, SM8150A-DIM-TORCH-TABLE,
      SM8150A-DIM-STROBE-TABLE]
    reason: The targets are compared once, at 3.6 V. The dimmers are tried in every state.
  - requirements: [SM8150A-DC-TSD, SM8150A-DC-TSDHYS]
    reason: A slow sweep finds the temperatures once. The shutdown is tried from every state.
  - requirements: [SM8150A-DC-VIH2, SM8150A-DC-VIL2]
    states: [soft start]
    reason: A bench cannot move VEN and settle within a soft start.
  - requirements: [SM8150A-OP-VIN1, SM8150A-OP-VIN15, SM8150A-OP-VIN2, SM8150A-PIN-UNUSED]
    reason: It needs LEDs or wiring of its own, so its scenarios take none of these ways.
  - requirements: [SM8150A-LDO-DROPOUT, SM8150A-BUCK-RONP, SM8150A-BUCK-RONN, SM8150A-BUCK-ILIMIT]
    reason: It needs a low supply or a forced pin, and is measured with that regulator alone.
  - requirements: [SM8150A-SOFT-START]
    reason: The soft start is promised for the start from standby. A later one may be shorter.
  - requirements: [SM8150A-LED-IDRV15, SM8150A-LED-IDRV2, SM8150A-LED-ILED7, SM8150A-LED-VOUT,
      SM8150A-LED-IOUT, SM8150A-LED-FOSC]
    states: [strobe]
    reason: This way leads to a strobe in ×1 mode. The way into ×2 mode has SBN low too.
