# 2000 Series Communications Handbook, HA026230 issue 3, chapters 3 and 5.
name: eurotherm-2400
maker: Eurotherm
also_called: eurotherm2[24]\d\d[a-z]?
identify:
  model: {at: 122, form: hex, value: "2480", matches: "2[24][3468][0-9]"} # Series, range, size, type
  version: {at: 107, form: hex, value: "0461", matches: "0[0-9A-F]{3}"}
float_mirror: 0x8000
unit: {at: 516, codes: {C: 0, F: 1, K: 2}}
decimals: {at: 525}
invalid: [0x8000]
loop:
  process: {at: 1, status: {at: 258, mask: 1}}
  setpoint: 2
  writable: true
emulator:
  unconfigured: [[1, 629], [8192, 11047], [12288, 13055]]
  programmer: {state: 23, segment: 56, programme: 8328}
  registers:
    - {at: 3, is: manual-output}
    - {at: 4, is: output}
    - {at: 5, is: working-setpoint}
    - {at: 6, is: displayed, value: 20, min: 0.1, max: 9999} # Proportional band
    - {at: 8, is: seconds, value: 360, max: 9999} # Integral time
    - {at: 9, is: seconds, value: 60, max: 9999} # Derivative time
    - {at: 11, is: lowest-setpoint}
    - {at: 12, is: highest-setpoint}
    - {at: 15, max: 0} # Set-point 1 is selected.
    - {at: 24, is: local-setpoint}
    - {at: 30, is: percent, value: 100, min: -100, max: 100} # Output limits
    - {at: 31, is: percent, min: -100, max: 100}
    - {at: 35, is: ramp}
    - {at: 75, is: status-word}
    - {at: 78, is: ramp-disabled}
    - {at: 111, is: highest-setpoint}
    - {at: 112, is: lowest-setpoint}
    - {at: 131, is: unit-address}
    - {at: 199, is: mode}
    - {at: 273, is: manual}
    - {at: 276, is: remote-selected}
    - {at: 485, is: remote-setpoint}
    - {at: 22, value: 1, min: 1, max: 1} # Programme number
    - {at: 106, max: 7} # Lower display
    - {at: 211, value: 16} # Segments in a programme
    - {at: 270, max: 0} # Autotune is off.
    - {at: 279, max: 1} # Keys are locked.
    - {at: 517, value: 1} # It has one programme.
    - {at: 521, value: 2} # Number of set-points
    - {at: 529} # Integral and derivative times are in seconds.
    - {at: 531, value: 1} # Ramps are per minute.
    - {at: 629, max: 9999} # The owner's number
    - {at: 12290, is: configuration, value: 1, max: 18} # Type K
    - {at: 516, is: configuration, max: 2}
    - {at: 525, is: configuration, value: 1, max: 2}
    - {at: 12550, is: integer-resolution}
