# Every way lights all five LEDs once, with the backlight at code AH and the flash at code 5H, and
# notes their currents as "set". It leaves those codes in the registers, except in a lockout.
# All ways but "a mode reset" and the lockout end at 3.6 V, for which the tables are stated. So the
# LEDs choose the pump's mode. A scenario takes one way only, since no LED may be changed once the
# part has started.
format: 1
states:
  - name: standby
    meaning: Every channel is off, and the dimming registers hold their settings.
    ways:
      50H in ×1 mode:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 50H
        - I wait 5 ms
      50H in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 50H
        - I wait 5 ms
      a reset:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - I send E0H
        - I wait 5 ms
        - I send 2AH, 45H
      a lockout:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - VIN is 1.5 V
        - VIN is 3.6 V
        - I send 2AH, 45H
  - name: soft start
    meaning: A channel has just been turned on, and its current has not come up yet.
    ways:
      the ON command:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 50H
        - I wait 5 ms
        - I send 5AH
  - name: ×1 mode
    meaning: VIN passes through to VOUT. Each way leaves the backlight and the flash on.
    ways:
      the ON command:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
      a mode reset:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 4.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - VIN is 3.6 V
        - the pump is in ×1.5 mode
        - VIN is 4.6 V
        - I wait 2.8 s
        - the pump is in ×1 mode
  - name: backlight only
    meaning: The backlight is on, and the flash is off.
    ways:
      58H in ×1 mode:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 58H
        - I wait 5 ms
  - name: flash only
    meaning: The flash is on, and the backlight is off.
    ways:
      52H in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - I send 52H
        - I wait 5 ms
  - name: ×1.5 mode
    meaning: The pump boosts. Each way leaves the backlight and the flash on.
    ways:
      the ON command:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
      a falling supply:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 4.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - VIN is 3.6 V
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
      the flash:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN4
        - LED of 3.7 V to 3.9 V on DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 58H
        - the pump is in ×1 mode
        - I send 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
  - name: thermal shutdown
    meaning: The die is too hot, so the output has stopped.
    ways:
      heat in ×1 mode:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - the temperature is 200 °C
      heat in ×1.5 mode:
        - LEDs of 3.7 V to 3.9 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the pump is in ×1.5 mode
        - the current into DIN1 to DIN5 is noted as "set"
        - the temperature is 200 °C
  - name: lockout
    meaning: VIN is below the under-voltage threshold, so the output has stopped and the registers are clear.
    ways:
      a falling supply:
        - LEDs of 2.8 V to 3.0 V on DIN1 to DIN5
        - VIN is 3.6 V
        - I send 00H, 2AH, 45H, 5AH
        - the current into DIN1 to DIN5 is noted as "set"
        - VIN is 1.5 V
