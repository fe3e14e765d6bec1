format: 1
states:
  - name: standby
    meaning: Every channel is off, and the dimming registers hold their settings.
    ways:
      50H from ×1 mode:
        - the state is "×1 mode", reached by "the ON command"
        - I send 50H
        - DIN1 to DIN5 are off
  - name: soft start
    meaning: A channel has just been turned on, and its current has not come up yet.
    ways:
      the ON command:
        - LEDs of at most 3.2 V on DIN1 to DIN5
        - VIN is 4.2 V
        - I send 00H, 25H, 42H, 5AH
  - name: ×1 mode
    meaning: The backlight and the flash are on, and VIN passes through to VOUT.
    ways:
      the ON command:
        - the state is "soft start", reached by "the ON command"
        - DIN1 to DIN5 are on
        - the pump is in ×1 mode
notApplicable:
  - requirements: [SM8134A-DC-ISTB, SM8134A-DC-ILEAK]
    outside: [standby]
    reason: The datasheet states it for standby only.
